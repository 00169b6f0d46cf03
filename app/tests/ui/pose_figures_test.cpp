#include <gmock/gmock.h>

#include "tests/support/driver.hpp"
#include "ui/explore/pose_figures.hpp"

namespace frustum {
namespace {

using PoseFigures = InterfaceTest;

TEST_F(PoseFigures, TheOpenViewMatrixShowsItsAxesAndAnUpVectorThatDiffers) {
  show({{"point-detail", "view"}});
  rest();
  for (const char* axis : {"right", "top", "back"}) EXPECT_TRUE(report.labels.contains(axis)) << axis;
  EXPECT_FALSE(report.labels.contains("up"));

  show({{"point-detail", "view"}, {"target", "0,-3,-4"}});
  rest();
  EXPECT_TRUE(report.labels.contains("up"));
}

TEST_F(PoseFigures, TheScreenPlanesCornersAreTheCornersOfBothPictures) {
  show({{"stereo", "0.7"}, {"eye", "1,2,3"}, {"target", "0,0,-4"}});
  const Camera left = setup().camera;
  Figure figure;
  addScreenPlane(figure, left, paletteOf(Theme::Dark));
  ASSERT_EQ(figure.lines.size(), 4U);
  for (const Camera& camera : {left, rightEyeOf(left, 0.7)}) {
    for (const Line& edge : figure.lines) {
      const Vec3 ndc = tracePoint(transformed(worldFromEye(left.pose), edge.from), camera, {1, 1}).ndc;
      EXPECT_NEAR(std::abs(ndc.x), 1, 1e-12);
      EXPECT_NEAR(std::abs(ndc.y), 1, 1e-12);
    }
  }
}

TEST_F(PoseFigures, TheFloorsDiagonalIsDrawnWhileThePatternBendsAtIt) {
  const auto isPinkOnTheDiagonal = [&](const char* noCorrection) {
    show({{"scene", "floor"}, {"no-correction", noCorrection}});
    rest();
    const Rect picture = control("camera view");
    const Vec2 ndc(tracePoint({-1, -1.5, -5}, setup().camera, {1, 1}).ndc);
    const glm::ivec2 pixel(picture.centre() + Vec2(ndc.x, -ndc.y) * picture.size() / 2.0);
    const Colour colour = screenshot().pixels.at(size.indexOf(pixel.x, pixel.y));
    return colour.r > colour.g + 40;
  };
  EXPECT_TRUE(isPinkOnTheDiagonal("true"));
  EXPECT_FALSE(isPinkOnTheDiagonal("false"));
}

}  // namespace

}  // namespace frustum
