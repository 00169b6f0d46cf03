#include "base/files.hpp"
#include "tests/support/commands.hpp"
#include "tests/support/gltf_sheets.hpp"
#include "tests/support/models.hpp"
#include "tests/support/scratch.hpp"

#include <filesystem>

namespace frustum {
namespace {

using testing::HasSubstr;

constexpr const char* kRepairPlanes = " --near 0.1 --far 1000 --within 40";

GltfSheets wallWithPoster() {
  return GltfSheets({{"wall", {0, 0}, {8, 8}, 0, colouredMaterial(0, 0, 1)},
                     {"poster", {1, 1}, {3, 3}, 0, colouredMaterial(1, 0, 0)}});
}

class RepairCommand : public testing::Test {
 protected:
  /// Expects the model to fail the check, and its copy to pass.
  nlohmann::json repaired(const std::string& name, const std::string& bytes, const std::string& copy) {
    const std::string model = scratch.write(name, bytes);
    EXPECT_EQ(runProgram("scan --check " + model + kRepairPlanes).status, 3);
    nlohmann::json report = jsonFrom("repair " + model + " -o " + scratch.path(copy) + kRepairPlanes);
    EXPECT_EQ(runProgram("scan --check " + scratch.path(copy) + kRepairPlanes).status, 0);
    EXPECT_EQ(scratch.read(name), bytes);
    return report;
  }

  Model load(const std::string& name) { return loadModel(pathFromUtf8(scratch.path(name)), progress); }

  Scratch scratch;
  Progress progress;
};

TEST_F(RepairCommand, MakesTheMoveThatScanListsAndKeepsAllElseInAGltf) {
  GltfSheets file = wallWithPoster();
  file.json["extras"] = {{"author", "anyone"}};
  file.json["extensionsUsed"] = {"VENDOR_unknown"};
  file.json["nodes"][1]["extensions"] = {{"VENDOR_unknown", {{"level", 3}}}};
  const nlohmann::json moved = repaired("room.gltf", file.json.dump(), "copy.gltf")["moved"];
  EXPECT_EQ(moved, nlohmann::json::array({jsonFrom("scan " + scratch.path("room.gltf") +
                                                   kRepairPlanes)["pairs"][0]["spots"][0]["move"]}));

  const nlohmann::json copy = nlohmann::json::parse(scratch.read("copy.gltf"));
  for (const char* key : {"extras", "extensionsUsed", "nodes", "materials", "scenes"})
    EXPECT_EQ(copy[key], file.json[key]) << key;
  std::vector<Vec3> expected = cornersOf(load("room.gltf"));
  for (std::size_t corner = 6; corner < 12; ++corner)
    expected[corner].z += moved[0]["distance"].get<double>();
  expectPoints(cornersOf(load("copy.gltf")), expected);
}

TEST_F(RepairCommand, MovesOneUserOfASharedMeshThroughItsTransformOrItsSkin) {
  GltfSheets file = wallWithPoster();
  file.json["nodes"].push_back({{"name", "safe"}, {"mesh", 1}, {"translation", {0, 0, 5}}});
  file.json["nodes"].push_back(
      {{"name", "mirrored"}, {"mesh", 1}, {"scale", {-1, 1, 10}}, {"translation", {8, 0, 0}}});
  file.json["nodes"].push_back({{"name", "skinned"}, {"mesh", 2}, {"skin", 0}});
  file.json["nodes"].push_back({{"name", "joint"}, {"scale", {1, 1, 0.1}}, {"translation", {0, 4, 0}}});
  file.json["skins"] = {{{"joints", {5}}}};
  file.json["scenes"][0]["nodes"] = {0, 1, 2, 3, 4, 5};
  file.json["meshes"].push_back(file.json["meshes"][1]);
  nlohmann::json& attributes = file.json["meshes"][2]["primitives"][0]["attributes"];
  attributes["JOINTS_0"] = file.addFloats(std::vector<float>(24, 0), "VEC4", 4);
  attributes["WEIGHTS_0"] = file.addFloats(std::vector<float>(24, 0.25), "VEC4", 4);

  const double lift = repaired("room.gltf", file.json.dump(), "copy.glb")["moved"][0]["distance"];
  std::vector<Vec3> expected = cornersOf(load("room.gltf"));
  for (std::size_t corner = 6; corner < expected.size(); ++corner)
    expected[corner].z += expected[corner].z == 0 ? lift : 0;
  expectPoints(cornersOf(load("copy.glb")), expected);
}

TEST_F(RepairCommand, ACopyInAnotherFolderStillFindsItsMaterials) {
  std::filesystem::create_directory(pathFromUtf8(scratch.path("out")));
  scratch.write("room.mtl", "newmtl red\nKd 1 0 0\nnewmtl blue\nKd 0 0 1\n");
  const std::string wall =
      "# a wall\no wall\nusemtl blue\nv 0 0 0\nv 8 0 0\nv 8 8 0\nv 0 8 0\nvt 0 0\nf 1/1 2/1 3/1 4/1\n";
  // The poster shares the wall's first vertex, and the last face is there twice.
  const std::string rest =
      "o poster\nusemtl red\nv 2 0 0\nv 2 2 0\nv 0 2 0\nf 1 -3 -2 \\\n -1\n"
      "v 0 0 3\nv 1 0 3\nv 1 1 3\nf -3 -2 -1\no twin\nusemtl blue\nf -3 -2 -1\nl 2 8\n";
  const nlohmann::json report = repaired("room.obj", "mtllib room.mtl\n" + wall + rest, "out/copy.obj");
  EXPECT_EQ(report["removed"], nlohmann::json::parse(R"([{"object": "twin", "triangles": 1}])"));

  const std::string copy = scratch.read("out/copy.obj");
  EXPECT_THAT(copy, HasSubstr("mtllib ../room.mtl\n# a wall\no wall\nusemtl blue\nv 0 0 0\nv 0 0 0.0"));
  EXPECT_THAT(copy, HasSubstr("f 1/1 3/1 4/1 5/1\n"));
  EXPECT_THAT(copy, testing::EndsWith("o twin\nusemtl blue\nl 3 9\n"));
  EXPECT_EQ(load("out/copy.obj").objects.at(1).colour, load("room.obj").objects.at(1).colour);
}

TEST_F(RepairCommand, OverwritesNothingButItsOwnCopy) {
  const std::string bytes = wallWithPoster().json.dump();
  repaired("room.gltf", bytes, "copy.gltf");
  repaired("room.gltf", bytes, "copy.gltf");

  const std::string command = "repair " + scratch.path("room.gltf") + " -o ";
  expectFailure(command + scratch.path("./room.gltf"), 2, "the model itself");
  expectFailure(command + scratch.write("other.gltf", bytes), 2, "is not overwritten");
  expectFailure(command + scratch.path("copy.obj"), 2, "must end in .gltf or .glb");
  expectFailure("repair " + scratch.write("part.stl", "solid") + " -o " + scratch.path("copy.stl"), 2,
                "modelling tool");
  EXPECT_EQ(scratch.read("other.gltf"), bytes);
}

TEST_F(RepairCommand, ListsWhatIsLeftWithItsReason) {
  const std::string model = scratch.write("room.gltf", wallWithPoster().json.dump());
  const Outcome outcome = runProgram("repair --json --near 0.1 --far 1000 --within 300 --depth-format 16 " +
                                     model + " -o " + scratch.path("copy.glb"));
  EXPECT_EQ(outcome.status, 3);
  EXPECT_THAT(nlohmann::json::parse(outcome.out)["left"].at(0)["reason"].get<std::string>(),
              HasSubstr("would be large enough to see"));
}

TEST_F(RepairCommand, ACheckGoesOnPastABadFileAndABaselineAcceptsOnlyWhatItKnows) {
  GltfSheets file = wallWithPoster();
  const std::string model = scratch.write("room.gltf", file.json.dump());
  const Outcome both =
      runProgram("scan --check --json " + scratch.write("bad.gltf", "{") + " " + model + kRepairPlanes);
  EXPECT_EQ(both.status, 2);
  const nlohmann::json files = nlohmann::json::parse(both.out)["files"];
  EXPECT_TRUE(files.at(0).contains("error"));
  EXPECT_EQ(files.at(1)["pairs"][0]["noticeable"], true);

  const std::string check =
      "scan --check --baseline " + scratch.write("known.json", both.out) + " " + model + kRepairPlanes;
  EXPECT_EQ(runProgram(check).status, 0);
  file.json["nodes"][1]["translation"] = {4, 4, 0};
  scratch.write("room.gltf", file.json.dump());
  EXPECT_EQ(runProgram(check).status, 3);
}

TEST_F(RepairCommand, TheSeparationThatFightsAdvisesPassesTheCheck) {
  GltfSheets file = wallWithPoster();
  const std::string model = scratch.write("room.gltf", file.json.dump());
  file.json["nodes"][1]["translation"] = {
      0, 0, jsonFrom("fights --no-fixes " + model + kRepairPlanes)["pairs"][0]["safe_separation"]};
  EXPECT_EQ(
      runProgram("scan --check " + scratch.write("moved.gltf", file.json.dump()) + kRepairPlanes).status, 0);
}

TEST_F(RepairCommand, AModelIsNotFramedBeyondFar) {
  const std::string model = scratch.write("room.gltf", wallWithPoster().json.dump());
  EXPECT_GT(jsonFrom("fights --no-fixes --near 0.1 --far 6 " + model)["covered_pixels"], 10'000);
}

}  // namespace
}  // namespace frustum
