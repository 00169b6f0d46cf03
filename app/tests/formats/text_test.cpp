#include <fmt/format.h>

#include <sstream>

#include "base/files.hpp"
#include "formats/counted.hpp"
#include "formats/display_numbers.hpp"
#include "formats/matrix_text.hpp"
#include "formats/tex.hpp"
#include "formats/typed_numbers.hpp"
#include "math/projection.hpp"
#include "tests/support/property.hpp"
#include "tests/support/scratch.hpp"

namespace frustum {
namespace {

TEST(TypedNumbers, AreReadAsPeopleWriteThem) {
  const std::vector<std::pair<std::string, double>> cases{{"0,1", 0.1},
                                                          {"0.1f", 0.1},
                                                          {"1e3", 1000},
                                                          {"1E-3F", 0.001},
                                                          {"60°", 60},
                                                          {"60 deg", 60},
                                                          {"16/9", 16.0 / 9},
                                                          {"16 : 9", 16.0 / 9},
                                                          {"−5", -5},
                                                          {"+.5", 0.5},
                                                          {" 2\u00A0", 2},
                                                          {"0,125", 0.125},
                                                          {"1,000,000", 1e6},
                                                          {"1,000.5", 1000.5},
                                                          {"INF", kInfinity},
                                                          {"∞", kInfinity},
                                                          {"-infinity", -kInfinity}};
  for (const auto& [text, value] : cases) EXPECT_EQ(readNumber("x", text), value) << text;
}

TEST(TypedNumbers, AreRefusedWithTheirText) {
  for (const char* text :
       {"", "abc", "1.2.3", "nan", "--1", "1e", "0x10", "1 2", "1/2/3", "inf/inf", "f", "."}) {
    EXPECT_THAT([&] { readNumber("near", text); },
                refusesWith(fmt::format("near: \"{}\" is not a number", text)));
  }
  EXPECT_THAT([] { readNumber("far", "1,000"); }, refusesWith("could mean 1000 or 1.000"));
  EXPECT_THAT([] { readNumber("far", "1e999"); }, refusesWith("out of range"));
  EXPECT_THAT([] { readNumber("aspect", "16/0"); }, refusesWith("divides by zero"));
}

TEST(TypedNumbers, FormPoints) {
  for (const char* text :
       {"0.5,-1,2", "0.5 -1 2", "(0.5, −1, 2)", "0,5; -1; 2", "0,5 -1 2", "0,5, -1, 2", "[.5f,-1,2]"}) {
    EXPECT_EQ(readPoint("eye", text), Vec3(0.5, -1, 2)) << text;
  }
  EXPECT_THAT([] { readPoint("eye", "0,5,1,2"); }, refusesWith("should be 3 numbers"));
  EXPECT_THAT([] { readPoint("eye", "0,inf,1"); }, refusesWith("must be finite"));
}

TEST(TypedNumbers, FormSizes) {
  EXPECT_EQ(readSize("size", "1280×720"), (PixelSize{1280, 720}));
  EXPECT_EQ(readSize("size", "16384X1"), (PixelSize{16384, 1}));
  EXPECT_THAT([] { readSize("size", "16385x1"); }, refusesWith("from 1 to 16384"));
  EXPECT_THAT([] { readSize("size", "720"); }, refusesWith("such as 1280x720"));
}

TEST(Names, IgnoreCaseAndListTheAlternatives) {
  EXPECT_EQ(readName("format", "NumPy", kMatrixFormatNames), MatrixFormat::Numpy);
  EXPECT_THAT([] { readName("format", "yaml", kMatrixFormatNames); }, refusesWith("latex or csv"));
}

TEST(DisplayNumbers, UseRealSignsAndNeverShowNan) {
  EXPECT_EQ(shown(-kInfinity), "−∞");
  EXPECT_EQ(shown(std::nan("")), "—");
  EXPECT_EQ(shown(1e6), "1000000");
  EXPECT_EQ(shownCount(1234567), "1,234,567");
}

TEST(Counted, UsesTheSingularOnlyForOne) {
  EXPECT_EQ(counted(0, "triangle"), "0 triangles");
  EXPECT_EQ(counted(1, "triangle"), "1 triangle");
  EXPECT_EQ(counted(1001, "triangle"), "1,001 triangles");
  EXPECT_EQ(counted(1, "pixel fights", "pixels fight"), "1 pixel fights");
  EXPECT_EQ(counted(2, "pixel fights", "pixels fight"), "2 pixels fight");
}

TEST(Tex, TellsASignFromASubtraction) {
  const MathNode fraction = parseTex(R"(\frac{-a}{b - c})").children.at(0);
  EXPECT_EQ(fraction.children.at(0).children.at(0).kind, MathNode::Kind::Upright);
  EXPECT_EQ(fraction.children.at(1).children.at(1).kind, MathNode::Kind::Operator);
  EXPECT_THROW(parseTex(R"(\unknown)"), std::logic_error);
}

TEST(MatrixText, IsTransposedForRowVectors) {
  const Lens lens{Projection::Perspective, -1, 3, -2, 0, 2, 10};
  EXPECT_EQ(matrixText(lens, {}, Notation::ColumnVectors, MatrixFormat::Csv),
            "1,0,0.5,0\n0,2,-1,0\n0,0,-1.5,-5\n0,0,-1,0\n");
  EXPECT_EQ(matrixText(lens, {}, Notation::RowVectors, MatrixFormat::Csv),
            "1,0,0,0\n0,2,0,0\n0.5,-1,-1.5,-1\n0,0,-5,0\n");
}

TEST(Files, AreLeftWholeWhenWritingFails) {
  const Scratch scratch;
  scratch.write("folder/kept", "old");
  EXPECT_THROW(writeFile(scratch.path("folder"), "new"), SystemError);
  EXPECT_THROW(writeFile(scratch.path("missing/file"), "new"), SystemError);
  EXPECT_EQ(scratch.read("folder/kept"), "old");
  EXPECT_EQ(std::distance(std::filesystem::directory_iterator(scratch.path()), {}), 1);
}

}  // namespace
}  // namespace frustum
