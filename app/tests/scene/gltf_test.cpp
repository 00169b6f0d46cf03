#include <draco/compression/encode.h>
#include <draco/mesh/triangle_soup_mesh_builder.h>
#include <fmt/format.h>
#include <meshoptimizer.h>

#include <nlohmann/json.hpp>

#include "tests/support/models.hpp"

namespace frustum {
namespace {

/// Starts as one node with the triangle (0,0,0) (1,0,0) (0,1,0).
class Gltf : public ModelFiles {
 protected:
  Gltf() {
    addAccessor(packed<float>({0, 0, 0, 1, 0, 0, 0, 1, 0}),
                R"("componentType": 5126, "count": 3, "type": "VEC3")");
  }

  /// Sets what a JSON pointer leads to.
  void set(const std::string& pointer, const std::string& json) {
    file_[nlohmann::json::json_pointer(pointer)] = nlohmann::json::parse(json);
  }
  void setInPrimitive(const std::string& pointer, const std::string& json) {
    set("/meshes/0/primitives/0" + pointer, json);
  }

  /// These return the number of what they add.
  std::string addView(const std::string& bytes) {
    file_["bufferViews"].push_back(
        {{"buffer", 0}, {"byteOffset", buffer_.size()}, {"byteLength", bytes.size()}});
    buffer_ += bytes + std::string((4 - bytes.size() % 4) % 4, '\0');
    return std::to_string(file_["bufferViews"].size() - 1);
  }
  std::string addAccessor(const std::string& bytes, const std::string& members) {
    set("/accessors/-", R"({"bufferView": )" + addView(bytes) + ", " + members + "}");
    return std::to_string(file_["accessors"].size() - 1);
  }
  std::string addFloats(const std::vector<float>& numbers, const std::string& type, int count) {
    return addAccessor(packed(numbers), R"("componentType": 5126, "type": ")" + type + R"(", "count": )" +
                                            std::to_string(count));
  }

  /// An accessor of zeros, which takes no room in the file.
  std::string addUnstored(std::size_t count, const std::string& type = "VEC3") {
    file_["accessors"].push_back({{"componentType", 5126}, {"count", count}, {"type", type}});
    return std::to_string(file_["accessors"].size() - 1);
  }
  void setInstances(std::size_t count) {
    set("/nodes/0/extensions/EXT_mesh_gpu_instancing/attributes/TRANSLATION", addUnstored(count));
  }
  /// Puts node 0 beneath a chain in which each node has the one before as its child twice.
  void doubleFirstNode(int times) {
    for (int node = 0; node < times; ++node)
      set("/nodes/-", fmt::format(R"({{"children": [{0}, {0}]}})", node));
    set("/scenes/0/nodes/0", std::to_string(times));
  }

  std::string glb() {
    file_["buffers"][0] = {{"byteLength", buffer_.size()}};
    std::string json = file_.dump();
    json.resize((json.size() + 3) / 4 * 4, ' ');
    const auto word = [](std::size_t value) {
      return packed<std::uint32_t>({static_cast<std::uint32_t>(value)});
    };
    const std::string chunks =
        word(json.size()) + "JSON" + json + word(buffer_.size()) + "BIN" + '\0' + buffer_;
    return "glTF" + word(2) + word(12 + chunks.size()) + chunks;
  }
  Model read() { return load("model.glb", glb()); }
  Model readWithBufferAt(const std::string& uri) {
    scratch.write("my data.bin", buffer_);
    file_["buffers"][0] = {{"byteLength", buffer_.size()}, {"uri", uri}};
    return load("model.gltf", file_.dump());
  }

  const std::vector<Vec3> triangle{{0, 0, 0}, {1, 0, 0}, {0, 1, 0}};

 private:
  nlohmann::json file_ = nlohmann::json::parse(R"({"asset": {"version": "2.0"}, "scenes": [{"nodes": [0]}],
    "nodes": [{"mesh": 0}], "meshes": [{"primitives": [{"attributes": {"POSITION": 0}}]}], "accessors": []})");
  std::string buffer_;
};

TEST_F(Gltf, FindsItsBufferInsideOrBeside) {
  expectPoints(cornersOf(read()), triangle);
  EXPECT_THAT(read().notes, testing::IsEmpty());
  expectPoints(cornersOf(readWithBufferAt("my%20data.bin")), triangle);
  EXPECT_THAT([&] { readWithBufferAt("lost.bin"); }, refusesWith("lost.bin"));
}

TEST_F(Gltf, ReadsQuantisedPositions) {
  setInPrimitive("/attributes/POSITION",
                 addAccessor(packed<std::int16_t>({0, 0, 0, 9, 32767, 0, 0, 9, 0, -32768, 0, 9}),
                             R"("componentType": 5122, "count": 3, "type": "VEC3")"));
  set("/bufferViews/1/byteStride", "8");
  expectPoints(cornersOf(read()), {{0, 0, 0}, {32767, 0, 0}, {0, -32768, 0}});
  set("/accessors/1/normalized", "true");
  expectPoints(cornersOf(read()), {{0, 0, 0}, {1, 0, 0}, {0, -1, 0}});
}

TEST_F(Gltf, ReadsMeshopt) {
  const std::vector<float> positions{0, 0, 0, 2, 0, 0, 0, 3, 0};
  std::vector<unsigned char> bytes(meshopt_encodeVertexBufferBound(3, 12));
  meshopt_encodeVertexVersion(0);
  bytes.resize(meshopt_encodeVertexBuffer(bytes.data(), bytes.size(), positions.data(), 3, 12));
  addView(packed(bytes));
  set("/buffers/1", R"({"byteLength": 36, "extensions": {"EXT_meshopt_compression": {"fallback": true}}})");
  set("/bufferViews/0",
      R"({"buffer": 1, "byteLength": 36, "extensions": {"EXT_meshopt_compression": {"buffer": 0,
      "byteOffset": 36, "byteStride": 12, "count": 3, "mode": "ATTRIBUTES", "byteLength": )" +
          std::to_string(bytes.size()) + "}}}");
  expectPoints(cornersOf(read()), {{0, 0, 0}, {2, 0, 0}, {0, 3, 0}});
  set("/bufferViews/0/extensions/EXT_meshopt_compression/byteLength", "5");
  EXPECT_THAT([&] { read(); }, refusesWith("meshopt data is damaged"));
}

TEST_F(Gltf, ReadsDracoWithAnyIndexType) {
  draco::TriangleSoupMeshBuilder soup;
  soup.Start(1);
  const std::vector<float> corners{0, 0, 0, 2, 0, 0, 0, 3, 0};
  soup.SetAttributeValuesForFace(soup.AddAttribute(draco::GeometryAttribute::POSITION, 3, draco::DT_FLOAT32),
                                 draco::FaceIndex(0), corners.data(), &corners[3], &corners[6]);
  draco::EncoderBuffer encoded;
  ASSERT_TRUE(draco::Encoder().EncodeMeshToBuffer(*soup.Finalize(), &encoded).ok());
  setInPrimitive(
      "/extensions/KHR_draco_mesh_compression",
      R"({"attributes": {"POSITION": 0}, "bufferView": )" + addView({encoded.data(), encoded.size()}) + "}");
  setInPrimitive("/indices", "1");
  set("/accessors",
      R"([{"componentType": 5126, "count": 3, "type": "VEC3"}, {"count": 3, "type": "SCALAR"}])");
  for (const char* type : {"5121", "5123", "5125"}) {
    set("/accessors/1/componentType", type);
    EXPECT_THAT(cornersOf(read()), testing::UnorderedElementsAre(Vec3(0), Vec3(2, 0, 0), Vec3(0, 3, 0)));
  }
  set("/bufferViews/1/byteLength", "12");
  EXPECT_THAT([&] { read(); }, refusesWith("Draco"));
}

TEST_F(Gltf, TurnsStripsAndFansIntoTrianglesThatFaceOneWay) {
  setInPrimitive("/attributes/POSITION", addFloats({0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 1, 0}, "VEC3", 4));
  setInPrimitive("/mode", "5");
  expectPoints(cornersOf(read()), {{0, 0, 0}, {1, 0, 0}, {0, 1, 0}, {1, 0, 0}, {1, 1, 0}, {0, 1, 0}});
  setInPrimitive("/indices", addAccessor(packed<std::uint8_t>({0, 1, 3, 2}),
                                         R"("componentType": 5121, "count": 4, "type": "SCALAR")"));
  setInPrimitive("/mode", "6");
  expectPoints(cornersOf(read()), {{1, 0, 0}, {1, 1, 0}, {0, 0, 0}, {1, 1, 0}, {0, 1, 0}, {0, 0, 0}});
}

TEST_F(Gltf, PlacesInstancesWithinTheirNode) {
  set("/nodes/0", R"({"name": "tile", "mesh": 0, "scale": [2, 2, 2]})");
  set("/nodes/0/extensions/EXT_mesh_gpu_instancing/attributes/TRANSLATION",
      addFloats({0, 0, 1, 5, 0, 0}, "VEC3", 2));
  set("/nodes/0/extensions/EXT_mesh_gpu_instancing/attributes/ROTATION",
      addFloats({0, 0, 0, 1, 0, 0, 1, 0}, "VEC4", 2));
  const Model model = read();
  expectPoints(cornersOf(model), {{0, 0, 2}, {2, 0, 2}, {0, 2, 2}, {10, 0, 0}, {8, 0, 0}, {10, -2, 0}});
  EXPECT_THAT(namesIn(model.objects), testing::ElementsAre("tile", "tile #2"));
  EXPECT_EQ(model.objects[0].mesh, model.objects[1].mesh);
}

TEST_F(Gltf, PlacesASkinByItsJointsAlone) {
  set("/nodes",
      R"([{"mesh": 0, "skin": 0, "translation": [50, 0, 0]}, {"translation": [0, 0, 2]}, {"translation": [0, 0, 7]}])");
  set("/skins/0/joints", "[1, 2]");
  set("/skins/0/inverseBindMatrices", addFloats({1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0,  1,
                                                 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, -1, 1},
                                                "MAT4", 2));
  setInPrimitive("/attributes/JOINTS_0",
                 addAccessor(packed<std::uint8_t>({0, 1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0}),
                             R"("componentType": 5121, "count": 3, "type": "VEC4")"));
  setInPrimitive("/attributes/WEIGHTS_0", addFloats({1, 0, 0, 0, 0, 1, 0, 0, 0.5, 0.5, 0, 0}, "VEC4", 3));
  expectPoints(cornersOf(read()), {{0, 0, 2}, {1, 0, 6}, {0, 1, 4}});
}

TEST_F(Gltf, AppliesDefaultMorphWeightsToASparseTarget) {
  set("/accessors/1",
      R"({"componentType": 5126, "count": 3, "type": "VEC3", "sparse": {"count": 1, "indices": {"componentType": 5121}}})");
  set("/accessors/1/sparse/indices/bufferView", addView(packed<std::uint8_t>({2})));
  set("/accessors/1/sparse/values/bufferView", addView(packed<float>({0, 0, 4})));
  setInPrimitive("/targets", R"([{"POSITION": 1}])");
  expectPoints(cornersOf(read()), triangle);
  set("/meshes/0/weights", "[0.5]");
  EXPECT_EQ(cornersOf(read()).at(2), Vec3(0, 1, 2));
  set("/nodes/0/weights", "[0.25]");
  EXPECT_EQ(cornersOf(read()).at(2), Vec3(0, 1, 1));
}

TEST_F(Gltf, KeepsTheDigitsOfADistantNode) {
  set("/nodes/0/translation", "[0, 0, 4000000.001]");
  EXPECT_EQ(cornersOf(read()).at(0).z, 4000000.001);
  EXPECT_FALSE(read().objects.at(0).recentred);
  set("/nodes/0/translation", "[0, 0, 0]");
  setInPrimitive("/attributes/POSITION", addFloats({0, 0, 9e5, 1, 0, 9e5, 0, 1, 9e5}, "VEC3", 3));
  EXPECT_TRUE(read().objects.at(0).recentred);
}

TEST_F(Gltf, LeavesOutAndNamesWhatItDoesNotShow) {
  set("/scenes", R"([{"nodes": [0, 2, 3]}, {"nodes": [2]}])");
  set("/nodes", R"([{"children": [1], "extensions": {"KHR_node_visibility": {"visible": false}}},
      {"name": "wall", "mesh": 0}, {"name": "wall", "mesh": 0}, {"name": "wire", "mesh": 1}])");
  set("/meshes/1", R"({"primitives": [{"attributes": {"POSITION": 0}, "mode": 3}]})");
  set("/extensionsUsed", R"(["ACME_warp", "KHR_node_visibility"])");
  const Model model = read();
  EXPECT_THAT(namesIn(model.objects), testing::ElementsAre("wall (2)"));
  EXPECT_THAT(model.notes,
              testing::AllOf(testing::SizeIs(4), hasNote("Hidden", "wall"), hasNote("lines", "wire"),
                             hasNote("ACME_warp"), hasNote("2 scenes")));
}

TEST_F(Gltf, GivesObjectsTheirMaterialsSidesAndBlending) {
  set("/materials",
      R"([{"name": "a", "doubleSided": true}, {"name": "twin", "doubleSided": true}, {"alphaMode": "BLEND"},
      {"name": "leaves", "alphaMode": "MASK", "pbrMetallicRoughness": {"baseColorTexture": {"index": 0}}},
      {"name": "gone", "alphaMode": "MASK", "pbrMetallicRoughness": {"baseColorFactor": [1, 1, 1, 0.2]}}])");
  set("/meshes/0/primitives", "[]");
  for (const std::string material : {"0", "1", "2", "3", "3", "4"})
    set("/meshes/0/primitives/-", R"({"attributes": {"POSITION": 0}, "material": )" + material + "}");
  const Model model = read();
  const std::vector<Object>& objects = model.objects;
  ASSERT_EQ(objects.size(), 5U);
  EXPECT_TRUE(objects[0].doubleSided && !objects[0].blended);
  EXPECT_TRUE(objects[2].blended && !objects[2].doubleSided);
  EXPECT_FALSE(objects[3].blended);
  EXPECT_EQ(objects[0].material, objects[1].material);
  EXPECT_NE(objects[0].material, objects[2].material);
  EXPECT_EQ(objects[3].paint.alphaCutoff, 0.5F);
  EXPECT_TRUE(objects[3].paint.lacksTexture);
  EXPECT_THAT(model.notes, testing::AllOf(hasNote("not drawn", "material 3"), hasNote("cutoff", "gone")));
}

TEST_F(Gltf, NamesSurfacesByMeshAndMaterialWithoutTakingANodesName) {
  set("/scenes/0/nodes", "[0, 1, 2, 3]");
  set("/nodes", R"([{"mesh": 0}, {"name": "wall", "mesh": 0}, {"name": "shop", "mesh": 1}, {"mesh": 2}])");
  set("/materials", R"([{"name": "board"}, {}])");
  set("/meshes/0/name", R"("wall")");
  set("/meshes/1",
      R"({"name": "sign", "primitives": [{"attributes": {"POSITION": 0}, "material": 0}, {"attributes": {"POSITION": 0}, "material": 1}]})");
  set("/meshes/2", R"({"primitives": [{"attributes": {"POSITION": 0}}]})");
  EXPECT_THAT(namesIn(read().objects),
              testing::ElementsAre("wall (2)", "wall", "sign/board", "sign/material 1", "nodes[3]"));
}

TEST_F(Gltf, ShowsANodeUnderEachOfItsParents) {
  set("/scenes/0/nodes", "[1, 2]");
  set("/nodes", R"([{"mesh": 0}, {"children": [0]}, {"children": [0], "translation": [0, 0, 1]}])");
  expectPoints(cornersOf(read()), {{0, 0, 0}, {1, 0, 0}, {0, 1, 0}, {0, 0, 1}, {1, 0, 1}, {0, 1, 1}});
}

TEST_F(Gltf, HasEndlessOrthographicAndSharedCameras) {
  set("/scenes/0/nodes", "[0, 1, 2, 3, 4]");
  set("/nodes",
      R"([{"mesh": 0}, {"name": "a", "camera": 0}, {"camera": 0, "rotation": [0, 1, 0, 0], "translation": [1, 2, 3]},
      {"name": "flat", "camera": 1}, {"name": "broken", "camera": 2}])");
  set("/cameras", R"([{"type": "perspective", "perspective": {"yfov": 1, "znear": 0.5}},
      {"type": "orthographic", "orthographic": {"xmag": 3, "ymag": 2, "znear": 0, "zfar": 9}},
      {"type": "perspective", "perspective": {"yfov": 1, "znear": 0}}])");
  const Model model = read();
  ASSERT_THAT(namesIn(model.cameras), testing::ElementsAre("a", "nodes[2]", "flat"));
  EXPECT_EQ(model.cameras[0].lens, perspectiveLens(glm::degrees(1.0), 1.5, 0.5, kInfinity));
  EXPECT_EQ(model.cameras[1].lens, model.cameras[0].lens);
  EXPECT_EQ(model.cameras[1].pose, (Pose{{1, 2, 3}, {1, 2, 4}}));
  EXPECT_EQ(model.cameras[2].lens, (Lens{Projection::Orthographic, -3, 3, -2, 2, 0, 9}));
  EXPECT_THAT(model.notes, testing::AllOf(hasNote("aspect", "\"a\""), hasNote("broken", "left out")));
}

TEST_F(Gltf, IsRefusedWithTheCause) {
  EXPECT_THAT([&] { load("short.glb", glb().substr(0, 60)); }, refusesWith("cut short"));
  const std::vector<std::array<std::string, 4>> faults{
      {"/accessors/0/count", "4", "3", "do not fit"},
      {"/bufferViews/0/byteLength", "400", "36", "buffer 0 is cut short"},
      {"/nodes/0/mesh", "7", "0", "mesh 7, which is missing"},
      {"/nodes/0/children", "[0]", "[]", "loop"},
      {"/nodes/0/translation", "[1e30, 0, 0]", "[0, 0, 0]", "from the origin"},
      {"/meshes/0/primitives/0/mode", "0", "4", "lines and points"},
      {"/asset/version", R"("3.0")", R"("2.0")", "3.0"}};
  for (const auto& [pointer, wrong, right, cause] : faults) {
    set(pointer, wrong);
    EXPECT_THAT([&] { read(); }, refusesWith(cause));
    set(pointer, right);
  }
}

TEST_F(Gltf, OpensACityOfInstancesButNotAMillion) {
  setInstances(100'000);
  EXPECT_EQ(read().objects.size(), 100'000U);
  setInstances(1'000'000);
  EXPECT_THAT([&] { read(); }, refusesWith("1,000,000 objects and instances, and the limit is 500,000"));
}

TEST_F(Gltf, CountsEachPrimitiveAndTriangleOfEachInstance) {
  setInstances(300'000);
  setInPrimitive("/indices", addAccessor(std::string(300, '\0'),
                                         R"("componentType": 5121, "count": 300, "type": "SCALAR")"));
  EXPECT_THAT([&] { read(); }, refusesWith("30,000,000 triangles, and the limit is 20,000,000"));
  set("/meshes/0/primitives/1", R"({"attributes": {"POSITION": 0}})");
  EXPECT_THAT([&] { read(); }, refusesWith("600,000 objects and instances"));
}

TEST_F(Gltf, RefusesNodesThatFanOutPastTheLimit) {
  doubleFirstNode(60);
  EXPECT_THAT([&] { read(); }, refusesWith("1,048,575 nodes, and the limit is 1,000,000"));
}

TEST_F(Gltf, RefusesTooManyCameras) {
  set("/cameras", R"([{"type": "perspective", "perspective": {"yfov": 1, "znear": 0.5}}])");
  set("/nodes/0/camera", "0");
  doubleFirstNode(17);
  EXPECT_THAT([&] { read(); }, refusesWith("100,001 cameras, and the limit is 100,000"));
}

TEST_F(Gltf, RefusesAccessorsThatClaimMoreThanIsStored) {
  setInPrimitive("/attributes/NORMAL", addUnstored(50'000'000));
  EXPECT_THAT(
      [&] { read(); },
      refusesWith("50,000,000 elements in an accessor without a buffer view, and the limit is 1,000,000"));
  set("/accessors/1/bufferView", "0");
  EXPECT_THAT([&] { read(); }, refusesWith("50,000,000 elements do not fit"));
  set("/accessors/1/count", "3");
  set("/accessors/1/sparse", R"({"count": 2000000000, "indices": {"bufferView": 0, "componentType": 5121},
      "values": {"bufferView": 0}})");
  EXPECT_THAT([&] { read(); }, refusesWith("2,000,000,000 sparse values for its 3 elements"));
}

TEST_F(Gltf, RefusesAMorphTargetLongerThanItsMesh) {
  setInPrimitive("/targets/0/POSITION", addUnstored(2'000'000'000));
  set("/meshes/0/weights", "[1]");
  EXPECT_THAT([&] { read(); }, refusesWith("morph target does not fit"));
}

TEST_F(Gltf, RefusesToReadTheSameNumbersWithoutEnd) {
  set("/skins/0/joints", "[0]");
  set("/skins/0/inverseBindMatrices", addFloats({1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1}, "MAT4", 1));
  set("/nodes/0/skin", "0");
  setInPrimitive("/attributes/JOINTS_0", addUnstored(3, "VEC4"));
  setInPrimitive("/attributes/WEIGHTS_0", addUnstored(3, "VEC4"));
  setInPrimitive("/attributes/NORMAL", addUnstored(1'000'000));
  doubleFirstNode(10);
  EXPECT_THAT([&] { read(); }, refusesWith("morph targets and skins, and the limit is 200,100,000"));
}

TEST_F(Gltf, RefusesMeshoptCountsThatItsBytesCannotHold) {
  set("/bufferViews/0/extensions/EXT_meshopt_compression",
      R"({"buffer": 0, "byteLength": 36, "byteStride": 12, "count": 100000000, "mode": "ATTRIBUTES"})");
  EXPECT_THAT([&] { read(); }, refusesWith("100,000,000 elements, but 36 bytes can hold at most 3,072"));
  set("/bufferViews/0/extensions/EXT_meshopt_compression/count", "1000000000");
  EXPECT_THAT([&] { read(); }, refusesWith("12,000,000,000 bytes of data, and the limit is 2,147,483,648"));
}

TEST_F(Gltf, RefusesDracoCountsPastTheLimits) {
  const auto setDraco = [&](char method, const std::string& counts) {
    const std::string header = std::string("DRACO\2\2\1") + method + std::string(2, '\0');
    setInPrimitive("/extensions/KHR_draco_mesh_compression/bufferView", addView(header + counts));
  };
  const std::string twoToThe28 = "\x80\x80\x80\x80\x01";
  setDraco(draco::MESH_SEQUENTIAL_ENCODING, twoToThe28 + '\3');
  EXPECT_THAT([&] { read(); }, refusesWith("268,435,456 triangles, and the limit is 20,000,000"));
  setDraco(draco::MESH_SEQUENTIAL_ENCODING, '\1' + twoToThe28);
  EXPECT_THAT([&] { read(); }, refusesWith("268,435,456 vertices"));
  setDraco(draco::MESH_EDGEBREAKER_ENCODING, "\2\3" + twoToThe28);
  EXPECT_THAT([&] { read(); }, refusesWith("268,435,456 triangles"));
}

TEST_F(Gltf, RefusesJsonThatIsNestedTooDeeply) {
  set("/nodes/0/name", R"("\")" + std::string(300, '[') + '"');
  expectPoints(cornersOf(read()), triangle);
  set("/extras", std::string(300, '[') + std::string(300, ']'));
  EXPECT_THAT([&] { read(); }, refusesWith("301 levels of nested JSON, and the limit is 256"));
}

}  // namespace
}  // namespace frustum
