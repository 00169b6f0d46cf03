#include <algorithm>
#include <glm/ext/matrix_clip_space.hpp>

#include "math/digits.hpp"
#include "math/formula.hpp"
#include "math/glm_comparison.hpp"
#include "math/observer.hpp"
#include "math/projection.hpp"
#include "tests/support/property.hpp"

namespace frustum {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

constexpr Lens kOffCentre{Projection::Perspective, -1, 3, -2, 0, 2, 10};

TEST(Projection, IsTheTextbookMatrix) {
  const Mat4 matrix = clipFromEye(kOffCentre, {});
  EXPECT_EQ(matrix, fromRows({1, 0, 0.5, 0}, {0, 2, -1, 0}, {0, 0, -1.5, -5}, {0, 0, -1, 0}));
  EXPECT_EQ(transformed(matrix, {-1, -2, -2}), Vec3(-1, -1, -1));
  EXPECT_EQ(transformed(matrix, {15, 0, -10}), Vec3(1, 1, 1));
}

TEST(Projection, SendsFrustumCornersToNdcCornersInEveryConvention) {
  forRandom([](Random& random) {
    const Lens lens = random.lens();
    for (const Convention& c : allConventions()) {
      const double lowest = c.clipDepth == ClipDepth::ZeroToOne ? 0 : -1;
      for (const Vec3 corner : Bounds{Vec3(-1), Vec3(1)}.corners()) {
        const bool isFar = corner.z > 0;
        const double distance = isFar ? std::min(lens.farPlane, 1e15) : lens.nearPlane;
        const double spread = lens.isPerspective() ? distance / lens.nearPlane : 1;
        const Vec3 eye{(corner.x < 0 ? lens.left : lens.right) * spread,
                       (corner.y < 0 ? lens.bottom : lens.top) * spread,
                       c.handed == Handedness::Left ? distance : -distance};
        const Vec3 expected{corner.x, c.flipY ? -corner.y : corner.y, isFar != c.reversed ? 1 : lowest};
        EXPECT_GT((clipFromEye(lens, c) * Vec4(eye, 1)).w, 0);
        EXPECT_LT(glm::distance(transformed(clipFromEye(lens, c), eye), expected), 1e-9);
      }
    }
  });
}

TEST(Projection, EqualsGlmInDouble) {
  forRandom([](Random& random) {
    const double fov = random.uniform(5, 170);
    const double aspect = random.logUniform(0.3, 4);
    const double n = random.logUniform(1e-4, 100);
    const double f = n * random.logUniform(1.1, 1e6);
    const auto ours = [&](Convention c) { return clipFromEye(perspectiveLens(fov, aspect, n, f), c); };
    const double radians = glm::radians(fov);
    EXPECT_LT(difference(ours({}), glm::perspectiveRH_NO(radians, aspect, n, f)), 1e-12);
    EXPECT_LT(difference(ours(conventionOf(Api::Metal)), glm::perspectiveRH_ZO(radians, aspect, n, f)),
              1e-12);
    EXPECT_LT(difference(ours(conventionOf(Api::Direct3d)), glm::perspectiveLH_ZO(radians, aspect, n, f)),
              1e-12);
    EXPECT_LT(difference(ours({.handed = Handedness::Left}), glm::perspectiveLH_NO(radians, aspect, n, f)),
              1e-12);
  });
}

TEST(Projection, CanBeReadBackIntoItsLens) {
  forRandom([](Random& random) {
    const Camera camera = random.camera();
    const Lens back = lensOf(clipFromEye(camera.lens, camera.convention), camera.convention).value();
    EXPECT_EQ(back.projection, camera.lens.projection);
    EXPECT_NEAR(back.nearPlane / camera.lens.nearPlane, 1, 1e-9);
    EXPECT_NEAR(1 / back.farPlane, 1 / camera.lens.farPlane, 1e-9);
    EXPECT_NEAR(back.left, camera.lens.left, 1e-8);
    EXPECT_NEAR(back.top, camera.lens.top, 1e-8);
  });
}

TEST(Formula, EvaluatesToTheMatrixInEveryForm) {
  forRandom([](Random& random) {
    const Camera camera = random.camera();
    const Grid<Expression> formula = projectionFormula(
        camera.lens, camera.convention, random.chance() ? FormulaForm::Fov : FormulaForm::Window,
        random.chance() ? FovAxis::Vertical : FovAxis::Horizontal);
    Mat4 values(0);
    for (const Cell cell : kCells) at(values, cell) = formula[cell.row][cell.column].value();
    EXPECT_LT(difference(values, clipFromEye(camera.lens, camera.convention)), 1e-10);
  });
}

TEST(Formula, IsWrittenAsInABook) {
  const Grid<Expression> formula = projectionFormula(kOffCentre, {}, FormulaForm::Window, FovAxis::Vertical);
  EXPECT_EQ(formula[0][0].inSymbols(), R"(\frac{2 n}{r - l})");
  EXPECT_EQ(formula[0][0].inNumbers(), R"(\frac{2 \cdot 2}{3 - (-1)})");
  EXPECT_EQ(formula[2][2].inSymbols(), R"(-\frac{f + n}{f - n})");
  EXPECT_EQ((-formula[2][2]).inSymbols(), R"(\frac{f + n}{f - n})");
}

TEST(Digits, NeverRoundTheFarPlaneAway) {
  EXPECT_EQ(tellingDigits(-1.00020002), "-1.0002");
  EXPECT_EQ(tellingDigits(-1.00000000002), "-1.00000000002");
  EXPECT_EQ(tellingDigits(0.9999996), "0.9999996");
  EXPECT_EQ(tellingDigits(1 / std::tan(glm::radians(45.0))), "1");
  EXPECT_EQ(tellingDigits(2.5e-7), "2.5e-7");
}

TEST(Lens, KeepsItsShiftAsAShareWhenResized) {
  const Lens wider = withAspect(withFov(kOffCentre, FovAxis::Vertical, 90), 3, FovAxis::Vertical);
  EXPECT_NEAR(wider.fovDegrees(FovAxis::Vertical), 90, 1e-12);
  EXPECT_NEAR(wider.left, -3, 1e-12);
  EXPECT_NEAR(wider.right, 9, 1e-12);
  EXPECT_NEAR(wider.bottom, -4, 1e-12);
}

TEST(Lens, MovesNearKeepingTheAngleOrTheWindow) {
  EXPECT_EQ(withNear(kOffCentre, 4, NearKeeps::Angle).right, 6);
  EXPECT_EQ(withNear(kOffCentre, 4, NearKeeps::Window).right, 3);
}

TEST(Lens, KeepsTheSubjectsSizeInOrthographic) {
  const Lens flat = withProjection(kOffCentre, Projection::Orthographic, 6);
  const Vec3 subject{1, -2, -6};
  EXPECT_LT(glm::distance(Vec2(transformed(clipFromEye(flat, {}), subject)),
                          Vec2(transformed(clipFromEye(kOffCentre, {}), subject))),
            1e-12);
}

TEST(PointTrace, FollowsAKnownPoint) {
  const Camera camera{perspectiveLens(90, 2, 1, 5), {{1, 0, 0}, {1, 0, -1}}, {}};
  const PointTrace trace = tracePoint({3, 1, -2}, camera, {800, 400});
  EXPECT_LT(glm::distance(trace.clip, Vec4(1, 1, 0.5, 2)), 1e-12);
  EXPECT_LT(glm::distance(trace.pixel, Vec2(600, 100)), 1e-9);
  EXPECT_NEAR(trace.depth, 0.625, 1e-12);
}

TEST(PointTrace, NamesTheSamePlanesInEveryConvention) {
  for (const Convention& convention : allConventions()) {
    const auto clippedBy = [&](Vec3 p) {
      return tracePoint(p, {perspectiveLens(90, 1, 1, 5), {}, convention}, {1, 1}).clippedBy;
    };
    EXPECT_THAT(clippedBy({0, 0, -1}), IsEmpty());
    EXPECT_THAT(clippedBy({0, 0, -5}), IsEmpty());
    EXPECT_THAT(clippedBy({0, 0, -0.9}), ElementsAre(Plane::Near));
    EXPECT_THAT(clippedBy({-7, 7, -6}), ElementsAre(Plane::Left, Plane::Top, Plane::Far));
    EXPECT_THAT(clippedBy({3, -3, -2}), ElementsAre(Plane::Right, Plane::Bottom));
  }
}

TEST(PointTrace, IsBehindTheEyeExactlyWhenWIsNotPositive) {
  Camera camera{perspectiveLens(60, 1, 1, 10), {}, {}};
  const auto isBehind = [&](Vec3 point) { return tracePoint(point, camera, {1, 1}).isBehindEye(); };
  EXPECT_TRUE(isBehind({0, 0, 3}));
  // These two fail only three of the six planes.
  EXPECT_TRUE(isBehind({50, 50, 1}));
  EXPECT_TRUE(isBehind({1, 1, 0}));
  EXPECT_FALSE(isBehind({50, 50, -0.5}));
  camera.lens.projection = Projection::Orthographic;
  EXPECT_FALSE(isBehind({0, 0, 3}));
}

TEST(PointTrace, EndsAtThePixelWhoseRayItLiesOn) {
  forRandom([](Random& random) {
    const Camera camera = random.camera();
    const Vec2 pixel{random.uniform(0, 640), random.uniform(0, 480)};
    const Vec3 point = rayThrough(pixel, camera, {640, 480}).at(1.5 * camera.lens.nearPlane);
    EXPECT_LT(glm::distance(tracePoint(point, camera, {640, 480}).pixel, pixel), 1e-6);
  });
}

TEST(Pose, CanLookStraightDown) {
  EXPECT_LT(glm::distance(transformed(eyeFromWorld({{0, 5, 0}, {0, 0, 0}}), {1, 0, -2}), Vec3(1, 2, -5)),
            1e-12);
}

TEST(GlmComparison, MatchesCentredAndOrthographicLensesInEveryConvention) {
  forRandom([](Random& random) {
    Lens lens = random.centredLens();
    if (random.chance()) lens.projection = Projection::Orthographic;
    const GlmComparison comparison = compareWithGlm(lens, random.convention());
    EXPECT_TRUE(comparison.primary.matches);
    EXPECT_LE(comparison.primary.maxUlps, kOrdinaryRoundingUlps);
  });
}

TEST(GlmComparison, ExplainsAnOffCentreWindowAndMatchesFrustum) {
  for (const bool reversed : {false, true}) {
    const GlmComparison comparison = compareWithGlm(kOffCentre, {.reversed = reversed});
    EXPECT_FALSE(comparison.primary.matches);
    EXPECT_THAT(comparison.primary.note, HasSubstr("off-centre"));
    EXPECT_EQ(comparison.frustum.value().function, "glm::frustumRH_NO");
    EXPECT_TRUE(comparison.frustum.value().matches);
  }
}

TEST(GlmComparison, GivesAReasonForEveryMismatch) {
  forRandom([](Random& random) {
    const GlmComparison comparison = compareWithGlm(random.lens(), random.convention());
    const GlmResult& best = comparison.frustum.value_or(comparison.primary);
    EXPECT_TRUE(best.matches || best.note.find("no ") != std::string::npos ||
                best.note.find("1.0") != std::string::npos);
  });
  EXPECT_THAT(compareWithGlm(perspectiveLens(60, 1, 1, kInfinity), {.reversed = true}).primary.note,
              HasSubstr("no function for reversed depth with an infinite"));
}

TEST(GlmComparison, CountsUlpsAcrossZero) {
  EXPECT_EQ(ulpsBetween(1, std::nextafter(1.0F, 2.0F)), 1U);
  EXPECT_EQ(ulpsBetween(0.0F, -0.0F), 0U);
  EXPECT_EQ(ulpsBetween(std::nextafter(0.0F, 1.0F), std::nextafter(0.0F, -1.0F)), 2U);
}

TEST(Observer, WarpsTheFrustumIntoABox) {
  const Camera camera{kOffCentre, {}, {}};
  EXPECT_EQ(warpedFromEye(camera, 10, 0), Mat4(1));
  const Mat4 warp = warpedFromEye(camera, 10, 1);
  const Vec3 diagonal = transformed(warp, {15, 0, -10}) - transformed(warp, {-1, -2, -2});
  EXPECT_NEAR(diagonal.x, diagonal.y, 1e-9);
  EXPECT_NEAR(diagonal.x, -diagonal.z, 1e-9);
  EXPECT_LT(glm::distance(Vec2(transformed(warp, {-1, -2, -2})), Vec2(transformed(warp, {-5, -10, -10}))),
            1e-9);
}

TEST(Observer, FitsTheEyeAndTheFrustumInView) {
  forRandom([](Random& random) {
    const double fov = random.uniform(5, 80);
    const Camera camera{
        perspectiveLens(fov, 1.5, 0.001, random.chance() ? kInfinity : 1e3), random.pose(), {}};
    Observer observer;
    observer.vantage = static_cast<Vantage>(random.below(3));
    const double shown = shownDistance(camera, {Vec3(-5), Vec3(5)});
    const Framing framing =
        fittedFraming(observer, camera.pose, framedPoints(camera.lens, shown, Mat4(1), true), 1.3);
    const Camera outside = observerCamera(observer, framing, camera.pose, 1.3);

    double furthestOut = 0;
    for (const double distance : {0.0, shown}) {
      for (const Vec3 corner : camera.lens.cornersAt(distance)) {
        const PointTrace trace = tracePoint(transformed(worldFromEye(camera.pose), corner), outside, {1, 1});
        EXPECT_THAT(trace.clippedBy, IsEmpty());
        furthestOut = std::max({furthestOut, std::abs(trace.ndc.x), std::abs(trace.ndc.y)});
      }
    }
    EXPECT_GT(furthestOut, 0.55);
    EXPECT_LT(shown, 100);
  });
}

}  // namespace
}  // namespace frustum
