#include <fmt/format.h>

#include <algorithm>

#include "tests/support/commands.hpp"
#include "tests/support/scratch.hpp"

namespace frustum {
namespace {

/// A square in the plane at `z`. A negative size makes it face −Z.
std::string objSquare(const char* name, double x, double z, double size) {
  return fmt::format("o {0}\nv {1} 0 {3}\nv {2} 0 {3}\nv {2} {4} {3}\nv {1} {4} {3}\nf -4 -3 -2 -1\n", name,
                     x, x + size, z, std::abs(size));
}

std::string objWallWithSign() {
  return objSquare("wall", 0, 0, 20) + objSquare("sign", 1, 0.002, 4);
}

TEST(ScanCommand, EachPairsOptionsShowItFighting) {
  const Scratch scratch;
  const std::string model =
      scratch.write("street.obj", objWallWithSign() + objSquare("poster", 10, 0, 3) +
                                      objSquare("back", 20, -5, -20) + objSquare("plaque", 9, -5.001, -2));
  for (const char* camera :
       {"--near 0.1 --far 500", "--near 0.5 --far 300 --depth-format 16 --fov-x 70",
        "--near 0.1 --far 500 --api vulkan --aspect 2", "--ortho --near 0 --far 1000 --depth-format 16"}) {
    const std::string given = model + " " + camera;
    const nlohmann::json pairs = jsonFrom("scan " + given)["pairs"];
    EXPECT_EQ(pairs.size(), 3U) << camera;
    for (const nlohmann::json& pair : pairs) {
      EXPECT_EQ(pair["confirmed"], true) << camera << pair;
      std::string command = "fights --no-fixes " + given;
      for (const nlohmann::json& option : pair["options"]) command += " " + option.get<std::string>();
      const nlohmann::json seen = jsonFrom(command)["pairs"];
      EXPECT_TRUE(std::any_of(seen.begin(), seen.end(), [&](const nlohmann::json& other) {
        return std::minmax(other["front"], other["back"]) == std::minmax(pair["front"], pair["back"]);
      })) << command;
    }
  }
}

TEST(ScanCommand, FailsAPipelineUntilNearIsSafe) {
  const Scratch scratch;
  const std::string command = "scan " + scratch.write("wall.obj", objWallWithSign()) + " --far 100";
  const Outcome failed = runProgram(command + " --near 0.1 --fail-above 0");
  EXPECT_EQ(failed.status, 3);
  EXPECT_THAT(failed.out, testing::HasSubstr("sign / wall"));
  EXPECT_EQ(runProgram(command + " --near 0.1 --fail-above 1").status, 0);

  const nlohmann::json found = jsonFrom(command + " --near 0.1");
  EXPECT_NEAR(found["pairs"][0]["gap"].get<double>(), 0.002, 1e-6);
  EXPECT_NEAR(found["pairs"][0]["area"].get<double>(), 16, 1e-3);
  const nlohmann::json cured = jsonFrom(command + " --fail-above 0 --near " + found["safe_near"].dump());
  EXPECT_EQ(cured["pairs"].size(), 0U);
  EXPECT_EQ(cured["marginal_pairs"], 0);
}

TEST(ScanCommand, CountsOfOneAreSingular) {
  const Scratch scratch;
  const std::string triangle = scratch.write("one.obj", "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n");
  EXPECT_THAT(runProgram("scan " + triangle).out, testing::HasSubstr("Scanned 1 triangle for"));
  const std::string wall = scratch.write("wall.obj", objWallWithSign());
  const std::string printed = runProgram("scan " + wall + " --near 0.01 --far 100").out;
  EXPECT_THAT(printed, testing::HasSubstr("Scanned 4 triangles for"));
  EXPECT_THAT(printed, testing::HasSubstr("1 spot of z-fighting is noticeable"));
  EXPECT_THAT(printed, testing::HasSubstr("1 pair of objects can fight"));
}

TEST(ScanCommand, NothingToScanIsAnError) {
  const Scratch scratch;
  expectFailure("scan", 2, "needs a model");
  const std::string model = scratch.write("line.obj", "v 0 0 0\nv 1 0 0\nv 2 0 0\nf 1 2 3\n");
  expectFailure("scan --fail-above 0 " + model, 2, "nothing to scan");
}

}  // namespace
}  // namespace frustum
