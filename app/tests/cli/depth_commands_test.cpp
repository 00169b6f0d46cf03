#include "tests/support/commands.hpp"
#include "tests/support/scratch.hpp"

namespace frustum {
namespace {

using nlohmann::json;

TEST(DepthCommand, PredictsAndMeasures) {
  const std::string buffer = "depth --far 1000 --depth-format 16 --distance 40 --gap 0.061 --measure";
  const json result = jsonFrom(buffer + " --near 0.1");
  EXPECT_NEAR(result["step"].get<double>(), 0.244, 0.001);
  EXPECT_GT(result["safe_gap"], result["step"]);
  EXPECT_EQ(result["verdict"], "fights");
  EXPECT_NEAR(result["measured"]["fighting_share"].get<double>(), 0.75, 0.04);

  const json cured = jsonFrom(buffer + " --near " + result["min_near"].dump());
  EXPECT_EQ(cured["verdict"], "clean");
  EXPECT_EQ(cured["measured"]["fighting_share"], 0);
  expectFailure("depth --distance 500", 2, "between near (2) and far (12)");
}

TEST(FightsCommand, FixesReproduceTheirCounts) {
  for (const std::string given : {"--scene shore", "--scene decals", "--far inf",
                                  "--left -0.05 --right 0.07 --gap 0.002 --offset-objects x"}) {
    const std::string command = "fights --size 300x200 " + given;
    const json result = jsonFrom(command);
    EXPECT_EQ(result["fighting_pixels"], result["tie_pixels"].get<int>() + result["swap_pixels"].get<int>());
    ASSERT_FALSE(result["fixes"].empty());
    for (const json& fix : result["fixes"]) {
      std::vector<std::string> arguments = argumentsIn(command + " --no-fixes --json");
      for (const json& option : fix["options"]) arguments.push_back(option);
      EXPECT_EQ(json::parse(runProgram(arguments).out)["fighting_pixels"], fix["fighting_pixels"])
          << fix["label"];
    }
  }
}

TEST(FightsCommand, SaysWhenAnOffsetMissesOrNothingIsSeen) {
  const auto notes = [](const std::string& options) {
    return jsonFrom("fights --size 160x120 --no-fixes " + options)["notes"].dump();
  };
  EXPECT_THAT(notes("--scene teapot --polygon-offset 1"), testing::HasSubstr("applies to no object"));
  EXPECT_THAT(notes("--polygon-offset 1 --offset-objects Nonesuch"), testing::HasSubstr("Nonesuch"));
  EXPECT_EQ(notes("--scene decals --polygon-offset 4"), "[]");
  EXPECT_THAT(notes("--near 0.01 --far 0.02"), testing::HasSubstr("Nothing is in view"));
}

TEST(FightsCommand, FailsAPipelineOnAModelThatFights) {
  const Scratch scratch;
  const std::string square = "v 0 0 0\nv 1 0 0\nv 1 1 0\nv 0 1 0\no wall\nf 1 2 3 4\n";
  const std::string check = "fights --size 160x120 --fail-above 0 ";
  EXPECT_EQ(runProgram(check + scratch.write("clean.obj", square)).status, 0);
  const Outcome doubled = runProgram(check + scratch.write("doubled.obj", square + "f 1 2 3\n"));
  EXPECT_EQ(doubled.status, 3);
  EXPECT_THAT(doubled.out, testing::HasSubstr("duplicate faces in wall"));
  EXPECT_THAT(doubled.out, testing::HasSubstr("No depth buffer can fix coplanar faces"));
  expectFailure(check + scratch.path("absent.obj"), 2, "absent.obj");
  expectFailure("fihgts", 2, "neither a command nor a file");
}

}  // namespace
}  // namespace frustum
