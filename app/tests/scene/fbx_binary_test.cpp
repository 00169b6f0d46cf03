#include "scene/import/assimp/fbx/fbx_records.hpp"
#include "tests/support/models.hpp"

namespace frustum {
namespace {

struct RecordToWrite {
  std::string name;
  /// Each with the letter of its type.
  std::vector<std::string> values = {};
  std::vector<RecordToWrite> children = {};
};

template <class T>
std::string fbxScalar(char type, T value) {
  return type + packed<T>({value});
}

std::string fbxString(const std::string& text, char type = 'S') {
  return fbxScalar(type, static_cast<std::uint32_t>(text.size())) + text;
}

std::string fbxArray(char type, std::uint32_t count, const std::string& stored, bool deflated = false) {
  const auto size = static_cast<std::uint32_t>(stored.size());
  return type + packed<std::uint32_t>({count, deflated ? 1U : 0U, size}) + stored;
}

std::string fbxId(std::int64_t id) {
  return fbxScalar('L', id);
}

RecordToWrite fbxObject(const std::string& record, std::int64_t id, const std::string& name,
                        const std::string& subclass, const std::vector<RecordToWrite>& children) {
  return {record, {fbxId(id), fbxString(name + '\0' + '\1' + record), fbxString(subclass)}, children};
}

RecordToWrite fbxProperty(const std::string& name, double value) {
  return {"P",
          {fbxString(name), fbxString("double"), fbxString("Number"), fbxString(""), fbxScalar('D', value)}};
}

RecordToWrite fbxConnection(std::int64_t child, std::int64_t parent) {
  return {"C", {fbxString("OO"), fbxId(child), fbxId(parent)}};
}

/// The parameter is the version of the format. From 7500 on, offsets have 64 bits.
class BinaryFbx : public ModelFiles, public testing::WithParamInterface<std::uint32_t> {
 protected:
  static std::string word(std::size_t value) {
    if (GetParam() >= 7500) return packed<std::uint64_t>({value});
    return packed<std::uint32_t>({static_cast<std::uint32_t>(value)});
  }

  static std::string header() {
    return std::string("Kaydara FBX Binary  ") + '\0' + '\x1A' + '\0' + packed<std::uint32_t>({GetParam()});
  }

  static std::string endOfList() { return word(0) + word(0) + word(0) + '\0'; }

  static void append(std::string& file, const RecordToWrite& record) {
    std::string values;
    for (const std::string& value : record.values) values += value;
    const std::size_t start = file.size();
    file += word(0) + word(record.values.size()) + word(values.size());
    file += static_cast<char>(record.name.size()) + record.name + values;
    for (const RecordToWrite& child : record.children) append(file, child);
    if (!record.children.empty()) file += endOfList();
    const std::string end = word(file.size());
    file.replace(start, end.size(), end);
  }

  static std::string fileOf(const std::vector<RecordToWrite>& records) {
    std::string file = header();
    for (const RecordToWrite& record : records) append(file, record);
    return file + endOfList();
  }

  /// A triangle that is shown, one that is hidden, and a camera.
  static std::string sceneFile(const std::string& vertices) {
    const auto model = [](std::int64_t id, const std::string& name, const std::string& subclass,
                          double visibility) {
      const RecordToWrite version{"Version", {fbxScalar<std::int32_t>('I', 232)}};
      const RecordToWrite properties{"Properties70", {}, {fbxProperty("Visibility", visibility)}};
      return fbxObject("Model", id, name, subclass, {version, properties});
    };
    const RecordToWrite corners{"PolygonVertexIndex", {fbxArray('i', 3, packed<std::int32_t>({0, 1, -3}))}};
    const RecordToWrite lens{
        "Properties70",
        {},
        {fbxProperty("AspectWidth", 200), fbxProperty("AspectHeight", 100), fbxProperty("FieldOfView", 90),
         fbxProperty("NearPlane", 2), fbxProperty("FarPlane", 70)}};
    const RecordToWrite version{"FBXVersion", {fbxScalar('I', GetParam())}};
    return fileOf({{"FBXHeaderExtension", {}, {version}},
                   {"Objects",
                    {},
                    {fbxObject("Geometry", 1, "", "Mesh", {{"Vertices", {vertices}}, corners}),
                     model(10, "wall", "Mesh", 1), model(11, "ghost", "Mesh", 0),
                     model(12, "eye", "Camera", 1), fbxObject("NodeAttribute", 20, "", "Camera", {lens})}},
                   {"Connections",
                    {},
                    {fbxConnection(10, 0), fbxConnection(11, 0), fbxConnection(12, 0), fbxConnection(1, 10),
                     fbxConnection(1, 11), fbxConnection(20, 12)}}});
  }
};

INSTANTIATE_TEST_SUITE_P(Versions, BinaryFbx, testing::Values(7400U, 7500U));

TEST_P(BinaryFbx, ReadsEveryTypeOfValue) {
  const std::string withZero("a\0b", 3);
  const std::string file = fileOf(
      {{"All",
        {fbxScalar<std::uint8_t>('C', 1), fbxScalar<std::uint8_t>('B', 200),
         fbxScalar<std::int16_t>('Y', -300), fbxScalar<std::int32_t>('I', -70000), fbxId(5'000'000'000),
         fbxScalar('F', 0.1F), fbxScalar('D', 4000000.001), fbxString("text"), fbxString(withZero, 'R')}}});
  EXPECT_THAT(fbxRecordsIn(file).child("All").values,
              testing::ElementsAre("1", "200", "-300", "-70000", "5000000000", "0.1", "4000000.001", "text",
                                   withZero));
}

TEST_P(BinaryFbx, StepsOverEveryTypeOfArray) {
  const std::string sixteenBytes(16, 'x');
  const std::string file = fileOf(
      {{"Arrays",
        {fbxArray('b', 16, sixteenBytes), fbxArray('i', 4, sixteenBytes), fbxArray('f', 4, sixteenBytes),
         fbxArray('l', 2, sixteenBytes), fbxArray('d', 2, sixteenBytes),
         fbxArray('d', 900, sixteenBytes, true), fbxString("after")}}});
  EXPECT_THAT(fbxRecordsIn(file).child("Arrays").values,
              testing::ElementsAre("", "", "", "", "", "", "after"));
}

TEST_P(BinaryFbx, KeepsTheTreeAndIgnoresTheFooter) {
  const RecordToWrite inner{"Inner", {}, {{"Leaf", {fbxId(7)}}}};
  const std::string file = fileOf({{"Outer", {}, {inner, {"Sibling"}}}, {"Last"}}) + "a footer";
  const FbxRecord root = fbxRecordsIn(file);
  ASSERT_EQ(root.children.size(), 2U);
  EXPECT_EQ(root.children[1].name, "Last");
  EXPECT_EQ(root.child("Outer").children.size(), 2U);
  EXPECT_EQ(root.child("Outer").child("Inner").child("Leaf").value(0), "7");
  EXPECT_EQ(root.child("Absent").value(3), "");
}

TEST_P(BinaryFbx, IsRefusedWhereverARecordIsCut) {
  const RecordToWrite leaf{"Leaf", {fbxString("text"), fbxArray('i', 1, "1234"), fbxId(1)}};
  const std::string file = fileOf({{"Outer", {}, {leaf}}});
  for (std::size_t size = header().size() + 1; size < file.size() - endOfList().size(); ++size)
    EXPECT_THAT([&] { fbxRecordsIn(file.substr(0, size)); }, refusesWith("cut short")) << size;
  EXPECT_THAT([&] { fbxRecordsIn(file.substr(0, 20)); }, refusesWith("cut short"));
}

TEST_P(BinaryFbx, IsRefusedIfARecordEndsBeforeItsValues) {
  std::string file = fileOf({{"Leaf", {fbxString("text")}}});
  file.replace(header().size(), word(1).size(), word(1));
  EXPECT_THAT([&] { fbxRecordsIn(file); }, refusesWith("longer than it says"));
}

TEST_P(BinaryFbx, OpensWithItsNamesVisibilityAndCamera) {
  const Model model =
      load("scene.fbx", sceneFile(fbxArray('d', 9, packed<double>({0, 0, 0, 1, 0, 0, 0, 1, 0}))));
  EXPECT_THAT(namesIn(model.objects), testing::ElementsAre("wall"));
  expectPoints(cornersOf(model), {{0, 0, 0}, {1, 0, 0}, {0, 1, 0}});
  EXPECT_THAT(model.notes, hasNote("Hidden", "ghost"));
  ASSERT_THAT(namesIn(model.cameras), testing::ElementsAre("eye"));
  const Lens& lens = model.cameras[0].lens;
  expectPoints({{lens.right, lens.top, lens.farPlane}}, {{2, 1, 70}});
}

TEST_P(BinaryFbx, IsRefusedIfAnArrayIsLongerThanItCanBe) {
  const auto loading = [&](std::uint32_t count, bool deflated) {
    return
        [this, count, deflated] { load("long.fbx", sceneFile(fbxArray('d', count, "12345678", deflated))); };
  };
  EXPECT_THAT(loading(3, false), refusesWith("claims 3 numbers, but its 8 bytes can hold at most 1"));
  EXPECT_THAT(loading(90'000'000, true),
              refusesWith("90,000,000 numbers, but its 8 bytes can hold at most 1,032"));
  EXPECT_THAT(loading(300'000'000, true),
              refusesWith("300,000,000 numbers in one array, and the limit is 180,000,000"));
}

TEST_P(BinaryFbx, IsRefusedIfNestedTooDeeply) {
  RecordToWrite record{"Level"};
  for (int level = 1; level < 64; ++level) record = {"Level", {}, {record}};
  const std::string deepest = fileOf({record});
  EXPECT_EQ(fbxRecordsIn(deepest).children.size(), 1U);
  EXPECT_THAT(
      [&] {
        load("deep.fbx", fileOf({{"Level", {}, {record}}}));
      },
      refusesWith("65 levels of nested records, and the limit is 64"));
}

}  // namespace
}  // namespace frustum
