#include <fmt/format.h>

#include "base/text.hpp"
#include "tests/support/models.hpp"

namespace frustum {
namespace {

constexpr const char* kDxfTriangle = "10 0 20 0 30 0 11 1 21 0 31 0 12 0 22 0 32 1 13 0 23 0 33 1 ";

class Dxf : public ModelFiles {
 protected:
  /// Each word becomes a line.
  Model read(const std::string& entities, const std::string& blocks = "", const std::string& layers = "") {
    const std::string text = "0 SECTION 2 TABLES " + layers + " 0 ENDSEC 0 SECTION 2 BLOCKS " + blocks +
                             " 0 ENDSEC 0 SECTION 2 ENTITIES " + entities + " 0 ENDSEC 0 EOF";
    std::string lines;
    for (const std::string_view word : words(text)) lines.append(word).append("\r\n");
    return load("drawing.dxf", lines);
  }

  const std::string face = std::string("0 3DFACE ") + kDxfTriangle;
};

TEST_F(Dxf, NamesFacesByLayerAndStandsThemUpright) {
  const Model model = read(face + "8 Walls 0 LINE", "", "0 LAYER 2 WALLS 62 30");
  expectPoints(cornersOf(model), {{0, 0, 0}, {1, 0, 0}, {0, 1, 0}});
  EXPECT_EQ(model.objects.at(0).name, "Walls");
  EXPECT_EQ(model.objects.at(0).material, "#FF7F00");
  EXPECT_TRUE(model.objects.at(0).doubleSided);
  EXPECT_THAT(model.notes, hasNote("leaves out", "LINE"));
}

TEST_F(Dxf, ReadsEveryKindOfMesh) {
  const std::string square =
      "0 VERTEX 70 192 0 VERTEX 70 192 10 2 0 VERTEX 70 192 20 2 0 VERTEX 70 192 10 2 20 2 ";
  EXPECT_DOUBLE_EQ(
      areaOf(read("0 POLYLINE 70 64 " + square + "0 VERTEX 70 128 71 1 72 -2 73 4 74 -3 0 SEQEND")), 4);
  EXPECT_DOUBLE_EQ(areaOf(read("0 POLYLINE 70 16 71 2 72 2 " + square + "0 SEQEND")), 4);
  EXPECT_DOUBLE_EQ(areaOf(read("0 SOLID 10 0 11 2 22 2 13 2 23 2")), 4);
  // An L, whose first corner cannot see all the others.
  EXPECT_DOUBLE_EQ(
      areaOf(read(
          "0 MESH 100 AcDbSubDMesh 91 0 92 6 10 2 20 0 30 0 10 2 20 1 30 0 10 1 20 1 30 0 10 1 20 2 30 0 "
          "10 0 20 2 30 0 10 0 20 0 30 0 93 7 90 6 90 0 90 1 90 2 90 3 90 4 90 5")),
      3);
}

TEST_F(Dxf, PlacesNestedRotatedAndRepeatedBlocks) {
  const std::string blocks =
      "0 BLOCK 2 leaf 10 1 " + face + "62 0 0 ENDBLK 0 BLOCK 2 door 0 INSERT 2 LEAF 41 2 62 0 0 ENDBLK";
  const Model model = read("0 INSERT 2 door 10 10 50 90 62 1 70 2 44 5", blocks);
  expectPoints(cornersOf(model), {{10, 0, 2}, {10, 0, 0}, {10, 1, 2}, {10, 0, -3}, {10, 0, -5}, {10, 1, -3}});
  EXPECT_EQ(model.objects.at(0).name, "door");
  EXPECT_EQ(model.objects.at(0).material, "#FF0000");
  // Drawn from below, as a mirrored block is.
  expectPoints(cornersOf(read("0 INSERT 2 leaf 10 3 230 -1", blocks)), {{-2, 0, 0}, {-3, 0, 0}, {-2, -1, 0}});
}

TEST_F(Dxf, LeavesOutWhatIsHidden) {
  const Model model = read(face + face + "8 off " + face + "8 frozen " + face + "60 1 " + face + "67 1", "",
                           "0 LAYER 2 off 62 -7 0 LAYER 2 frozen 70 1");
  EXPECT_DOUBLE_EQ(areaOf(model), 0.5);
  EXPECT_THAT(model.notes, testing::AllOf(hasNote("Hidden", "frozen"), hasNote("paper")));
}

TEST_F(Dxf, KeepsItsDigitsAtMapCoordinates) {
  const Model model = read("0 3DFACE 10 4000000.01 11 4000001.02 12 4000000.01 32 1");
  expectPoints(cornersOf(model), {{4000000.01, 0, 0}, {4000001.02, 0, 0}, {4000000.01, 1, 0}});
  EXPECT_TRUE(model.objects.at(0).recentred);
}

TEST_F(Dxf, IsRefusedWithTheCause) {
  EXPECT_THAT([&] { read("0 3DSOLID"); }, refusesWith("3DSOLID"));
  EXPECT_THAT([&] { read("0 3DFACE 10 1,5"); }, refusesWith("\"1,5\", which is not a number"));
  EXPECT_THAT([&] { read("0 3DFACE ten 1"); }, refusesWith("line 19"));
  EXPECT_THAT([&] { read("0 POLYLINE 70 64 0 VERTEX 70 128 71 4"); }, refusesWith("vertex 4"));
  EXPECT_THAT([&] { read("0 INSERT 2 a", "0 BLOCK 2 a 0 INSERT 2 a 0 ENDBLK"); },
              refusesWith("contains itself"));
  EXPECT_THAT([&] { load("short.dxf", "0\nSECTION\n2\n"); }, refusesWith("cut short"));
  EXPECT_THAT([&] { load("binary.dxf", "AutoCAD Binary DXF\r\n"); }, refusesWith("ASCII"));
}

TEST_F(Dxf, RefusesArraysOfBlocksPastTheLimits) {
  const auto blockOf = [](const std::string& entity, int count) {
    std::string block = "0 BLOCK 2 a ";
    for (int i = 0; i < count; ++i) block += entity;
    return block + "0 ENDBLK";
  };
  const std::string million = "0 INSERT 2 a 70 1000 71 1000";
  EXPECT_THAT([&] { read("0 INSERT 2 a 70 30000 71 30000", blockOf(face, 1)); },
              refusesWith("900,000,000 copies of blocks, and the limit is 1,000,000"));
  EXPECT_THAT([&] { read(million, blockOf(face, 15)); },
              refusesWith("30,000,000 triangles, and the limit is 20,000,000"));
  EXPECT_THAT([&] { read(million, blockOf("0 LINE ", 50)); },
              refusesWith("50,000,000 entities in copies of blocks, and the limit is 20,000,000"));
}

TEST_F(Dxf, RefusesBlocksThatFanOutUnlessTheyAreHidden) {
  std::string blocks = "0 BLOCK 2 b0 " + face + "0 ENDBLK ";
  for (int level = 1; level <= 40; ++level)
    blocks += fmt::format("0 BLOCK 2 b{0} 0 INSERT 2 b{1} 0 INSERT 2 b{1} 0 ENDBLK ", level, level - 1);
  EXPECT_THAT([&] { read("0 INSERT 2 b40", blocks); },
              refusesWith("1,048,574 copies of blocks, and the limit is 1,000,000"));
  EXPECT_DOUBLE_EQ(areaOf(read(face + "0 INSERT 2 b40 8 frozen", blocks, "0 LAYER 2 frozen 70 1")), 0.5);
}

TEST_F(Dxf, RefusesMeshesThatClaimMoreThanTheyHold) {
  EXPECT_THAT([&] { read("0 MESH 100 AcDbSubDMesh 92 2000000000"); }, refusesWith("lacks a group 10"));
  EXPECT_THAT([&] { read("0 MESH 100 AcDbSubDMesh 92 0 93 2000000000"); }, refusesWith("lacks a group 90"));
  EXPECT_THAT([&] { read("0 POLYLINE 70 16 71 2000000000 72 2000000000 0 VERTEX"); },
              refusesWith("2000000000 by 2000000000 has 1 vertex"));
}

TEST_F(Dxf, RefusesAFaceWithTooManyCorners) {
  std::string mesh = "0 MESH 100 AcDbSubDMesh 92 2 10 0 20 0 30 0 10 1 20 0 30 0 93 10003 90 10002 ";
  for (int corner = 0; corner < 10'002; ++corner) mesh += fmt::format("90 {} ", corner % 2);
  EXPECT_THAT([&] { read(mesh); }, refusesWith("10,002 corners in one face, and the limit is 10,000"));
}

}  // namespace
}  // namespace frustum
