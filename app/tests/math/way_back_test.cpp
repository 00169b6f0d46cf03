#include <glm/ext/matrix_projection.hpp>
#include <glm/ext/matrix_transform.hpp>

#include "math/camera.hpp"
#include "math/projection.hpp"
#include "tests/support/property.hpp"

namespace frustum {
namespace {

TEST(ViewMatrix, IsGlmsForAnyUp) {
  forRandom([](Random& random) {
    const Pose pose{random.point(20), random.point(20), random.point(3)};
    EXPECT_LT(difference(eyeFromWorld(pose), glm::lookAtRH(pose.eye, pose.target, pose.up), 1), 1e-12);
    // Turning about up keeps the angle to it.
    const Pose after = turned(pose, 70, 0);
    const auto height = [](const Pose& of) {
      return glm::dot(glm::normalize(of.target - of.eye), glm::normalize(of.up));
    };
    EXPECT_NEAR(height(after), height(pose), 1e-3);
  });
  EXPECT_THAT(whyImpossible(Pose{{0, 0, 0}, {0, 0, -4}, {0, 0, 2}}).value(),
              testing::HasSubstr("parallel to the viewing direction"));
  EXPECT_THAT(whyImpossible(Pose{{0, 0, 0}, {0, 0, -4}, {0, 0, 0}}).value(), testing::HasSubstr("direction"));
}

TEST(WayBack, UndoesTheWayThereInEveryConvention) {
  forRandom([](Random& random) {
    const Camera camera = random.camera();
    const double distance = camera.lens.nearPlane * random.uniform(1, 2);
    const Vec3 point =
        transformed(worldFromEye(camera.pose), camera.lens.pointAt(Vec2(random.point(1)), distance));
    const PointTrace there = tracePoint(point, camera, {800, 500});
    const PixelTrace back = tracePixel(there.pixel, there.depth, camera, {800, 500});
    EXPECT_LT(glm::distance(back.ndc, there.ndc), 1e-12);
    EXPECT_LT(glm::distance(back.eye, Vec3(there.eye)), 1e-8);
    EXPECT_LT(glm::distance(back.world, point), 1e-8);
  });
}

TEST(WayBack, AgreesWithGlm) {
  const Camera camera{perspectiveLens(60, 1.6, 0.5, 40), {{3, 2, 5}, {0, 1, 0}, {0.3, 1, 0}}, {}};
  const Vec3 expected = glm::unProjectNO(Vec3(120, 400, 0.93), eyeFromWorld(camera.pose),
                                         clipFromEye(camera.lens, {}), Vec4(0, 0, 800, 500));
  EXPECT_LT(glm::distance(tracePixel({120, 100}, 0.93, camera, {800, 500}).world, expected), 1e-10);
}

TEST(StereoPair, AgreesAtTheTargetsDistanceAndNowhereElse) {
  const Camera left{perspectiveLens(50, 1.5, 1, 20), {{0, 1, 6}, {0, 1, 0}}, {}};
  const auto disparity = [&](Vec3 point) {
    return tracePoint(point, rightEyeOf(left, 0.3), {1, 1}).ndc - tracePoint(point, left, {1, 1}).ndc;
  };
  EXPECT_LT(glm::length(disparity({2, 0, 0})), 1e-12);
  EXPECT_LT(disparity({2, 0, 3}).x, -0.01);
  EXPECT_GT(disparity({2, 0, -9}).x, 0.01);
  EXPECT_EQ(disparity({2, 0, -9}).y, 0);
}

}  // namespace
}  // namespace frustum
