#include <fmt/format.h>

#include "base/text.hpp"
#include "tests/support/failing_jobs.hpp"
#include "tests/support/models.hpp"

namespace frustum {
namespace {

constexpr std::string_view kObj = "v 0 0 0\nv 2 0 0\nv 2 1 0\nv 0 1 3\no sheet\nf 1 2 3 4\n";
constexpr std::string_view kStl =
    "solid empty\nendsolid empty\nsolid one\nfacet normal 0 0 0\nouter loop\nvertex 0 0 0\nvertex 2 0 "
    "0\nvertex 0 1 3\n"
    "endloop\nendfacet\nendsolid one\n";
constexpr std::string_view kPly =
    "ply\nformat ascii 1.0\nelement vertex 3\nproperty float x\nproperty float y\nproperty float z\nelement "
    "face 1\n"
    "property list uchar int vertex_indices\nend_header\n0 0 0\n2 0 0\n0 1 3\n3 0 1 2\n";
// The triangle (0,0,0) (1,0,0) (0,1,0), placed twice, and a camera.
constexpr std::string_view kGltf =
    R"({"asset": {"version": "2.0"}, "scene": 0, "scenes": [{"nodes": [0, 2, 3]}],
  "nodes": [{"name": "parent", "translation": [10, 0, 0], "children": [1]}, {"name": "leaf", "mesh": 0, "scale": [2, 2, 2]},
            {"name": "leaf", "mesh": 0, "scale": [-1, 1, 1]}, {"name": "lens", "camera": 0, "translation": [1, 2, 9]}],
  "cameras": [{"type": "perspective", "perspective": {"yfov": 0.7, "aspectRatio": 2, "znear": 0.5, "zfar": 50}}],
  "materials": [{"pbrMetallicRoughness": {"baseColorFactor": [1, 0.2176, 0, 1]}}],
  "meshes": [{"primitives": [{"attributes": {"POSITION": 0}, "material": 0}]}],
  "accessors": [{"bufferView": 0, "componentType": 5126, "count": 3, "type": "VEC3", "min": [0,0,0], "max": [1,1,0]}],
  "bufferViews": [{"buffer": 0, "byteLength": 36}],
  "buffers": [{"byteLength": 36, "uri": "data:application/octet-stream;base64,AAAAAAAAAAAAAAAAAACAPwAAAAAAAAAAAAAAAAAAgD8AAAAA"}]})";

using Models = ModelFiles;

TEST_F(Models, GiveTheSameGeometryHoweverTheyWereSaved) {
  for (const auto& [extension, text] :
       {std::pair{"obj", kObj}, {"stl", kStl}, {"ply", kPly}, {"gltf", kGltf}}) {
    const std::string name = fmt::format("model.{}", extension);
    const std::vector<Vec3> clean = cornersOf(load(name, text));
    ASSERT_GE(clean.size(), 3U);
    std::string littleEndian = "\xFF\xFE";
    std::string bigEndian;
    for (const char c : text) {
      littleEndian += {c, '\0'};
      bigEndian += {'\0', c};
    }
    for (const std::string& bytes :
         {"\xEF\xBB\xBF" + std::string(text), littleEndian, bigEndian, replaced(text, "\n", "\r\n")}) {
      EXPECT_EQ(cornersOf(load(name, bytes)), clean) << name;
    }
    EXPECT_EQ(cornersOf(load("Größe 模型/é." + replaced(replaced(extension, "l", "L"), "obj", "OBJ"), text)),
              clean);
  }
}

TEST_F(Models, TakeColoursFromAMaterialFileOrDoWithout) {
  const std::string obj = "mtllib paint.mtl\nusemtl red\n" + std::string(kObj);
  EXPECT_EQ(cornersOf(load("missing.obj", obj)), cornersOf(load("plain.obj", kObj)));
  EXPECT_THAT(load("missing.obj", obj).notes, hasNote("paint.mtl"));
  scratch.write("paint.mtl", "\xEF\xBB\xBFnewmtl red\r\nKd 1 0.5 0.25\r\n");
  EXPECT_EQ(load("painted.obj", obj).objects.at(0).colour, glm::vec3(1, 0.5, 0.25));
}

TEST_F(Models, WithoutMaterialsCanBeToldApart) {
  const Model model = load("two.obj", "v 0 0 0\nv 1 0 0\nv 0 1 0\no wall\nf 1 2 3\no poster\nf 1 2 3\n");
  EXPECT_GT(glm::distance(model.objects.at(0).colour, model.objects.at(1).colour), 0.2);
}

TEST_F(Models, KeepTransformsNamesColoursAndCameras) {
  const Model model = load("scene.gltf", kGltf);
  // The mirrored copy's corners are in the other order, so that it still faces +Z.
  EXPECT_THAT(cornersOf(model), testing::ElementsAre(Vec3(10, 0, 0), Vec3(12, 0, 0), Vec3(10, 2, 0), Vec3(0),
                                                     Vec3(0, 1, 0), Vec3(-1, 0, 0)));
  EXPECT_EQ(model.objects[0].name, "leaf");
  EXPECT_EQ(model.objects[1].name, "leaf (2)");
  EXPECT_NEAR(model.objects[0].colour.g, 0.5, 0.01);
  const FileCamera& camera = model.cameras.at(0);
  EXPECT_NEAR(camera.lens.fovDegrees(FovAxis::Vertical), glm::degrees(0.7), 1e-4);
  EXPECT_EQ(camera.pose, (Pose{{1, 2, 9}, {1, 2, 8}}));
  EXPECT_EQ(turnedZUp(model).cameras.at(0).pose.eye, Vec3(1, 9, -2));
}

TEST_F(Models, KeepTheirDigitsFarFromTheOrigin) {
  const Model model = load(
      "site.obj", "v 500000.01 4000000.02 7\nv 500001.01 4000000.02 7\nv 500000.01 4000001.02 7\nf 1 2 3\n");
  EXPECT_LT(glm::distance(cornersOf(model).at(1), Vec3(500001.01, 4000000.02, 7)), 1e-6);
  EXPECT_TRUE(model.objects.at(0).recentred);
}

TEST_F(Models, AreRefusedWithTheirNameAndTheCause) {
  const auto stlClaiming = [](std::uint32_t triangles) {
    return std::string(80, '\0') + std::string(reinterpret_cast<const char*>(&triangles), 4) +
           std::string(60, '\0');
  };
  const std::vector<std::array<std::string, 3>> cases{
      {"empty.obj", "", "it is empty"},
      {"notes.txt", "hello", "must end in .gltf"},
      {"points.obj", "v 0 0 0\nv 1 1 1\n", "no faces"},
      {"index.obj", "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 9\n", "out of range"},
      {"nan.obj", "v 0 nan 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n", "not a number"},
      {"short.stl", std::string(kStl.substr(0, 100)), "cut short"},
      {"binary.stl", stlClaiming(5), "cut short"},
      {"huge.stl", stlClaiming(30'000'000), "the limit is 20,000,000"},
      {"short.ply", std::string(kPly.substr(0, kPly.size() - 14)), "cut short"},
      {"index.ply", replaced(kPly, "3 0 1 2", "3 0 1 7"), "vertex 7"},
      {"short.gltf", std::string(kGltf.substr(0, 300)), "not valid glTF"}};
  for (const auto& refused : cases) {
    EXPECT_THAT([&] { load(refused[0], refused[1]); },
                testing::AllOf(refusesWith(refused[0]), refusesWith(refused[2])));
  }
}

TEST(IsolatedWork, SurvivesACrashAndAnEndlessLoopAndCanBeCancelled) {
  Progress progress;
  for (const char* how : {"abort", "memory"})
    EXPECT_THAT([&] { runIsolated(crashingJob(), how, progress); }, refusesWith("crash"));
  EXPECT_THAT([&] { runIsolated(endlessJob(), "", progress); }, refusesWith("reading did not finish"));
  EXPECT_EQ(progress.share, 0.5);
  progress.cancelled = true;
  EXPECT_THROW(runIsolated(endlessJob(), "", progress), Cancelled);
}

}  // namespace
}  // namespace frustum
