#include <gmock/gmock.h>

#include <algorithm>

#include "fights/advice/caveats.hpp"
#include "fights/advice/fix_trials.hpp"
#include "fights/advice/verdict.hpp"
#include "scene/shapes.hpp"
#include "setup/model/scene_store.hpp"
#include "tests/support/pictures.hpp"
#include "tests/support/random.hpp"

namespace frustum {
namespace {

/// In the plane at `z`. A negative size makes it face −Z.
Object sheetAt(const char* name, double z, double halfSize) {
  const double w = halfSize;
  const double h = std::abs(halfSize);
  return {name, shared(quad({{{-w, -h, z}, {w, -h, z}, {w, h, z}, {-w, h, z}}}))};
}

class Fixes : public GlTest {
 protected:
  Measurement measured(const Options& more = {}) {
    const frustum::Setup setup = source.with(more);
    return detector.measure(shotOf(setup, scene ? scene : scenes.sceneFor(setup), {240, 160}));
  }
  std::vector<Fix> offered() { return diagnose(detector, measured(), source).fixes; }
  std::optional<Fix> offered(Remedy remedy) {
    for (const Fix& fix : offered()) {
      if (fix.candidate.remedy == remedy) return fix;
    }
    return std::nullopt;
  }
  void show(std::vector<Object> objects, const Options& options) {
    scene = std::make_shared<const Scene>(std::move(objects));
    source.given = options;
  }

  SetupSource source{defaultSetup()};
  ScenePtr scene;
  FightDetector detector{gpu};
  SceneStore scenes;
};

TEST_F(Fixes, AreRankedByTheirWorstCountAndWarnOfANearThatIsNotEnough) {
  // At this gap only a near beyond the ground in front of the camera is enough.
  source.given = {{"scene", "signs"}, {"gap", "0.012"}};
  const std::vector<Fix> fixes = offered();
  ASSERT_GE(fixes.size(), 4U);
  EXPECT_EQ(fixes.front().worstPixels, 0U);
  for (std::size_t i = 0; i < fixes.size(); ++i) {
    EXPECT_GT(fixes[i].poses, 16U);
    EXPECT_GE(fixes[i].worstPixels, fixes[i].fightingPixels);
    EXPECT_LE(fixes[i].worstPixels, fixes[std::min(i + 1, fixes.size() - 1)].worstPixels);
    EXPECT_EQ(!fixes[i].candidate.warning.empty(), fixes[i].candidate.remedy == Remedy::Near)
        << fixes[i].candidate.label;
  }
}

TEST_F(Fixes, TheOfferedNearHoldsInPosesThatWereNeverTried) {
  show({sheetAt("wall", 0, 20), sheetAt("sign", 0.002, 8)},
       {{"near", "0.05"}, {"far", "2000"}, {"eye", "9,2,80"}, {"target", "0,0,0"}});
  Options options = offered(Remedy::Near).value().candidate.options;
  Random random(5);
  int foughtUnfixed = 0;
  for (int i = 0; i < 30; ++i) {
    options["eye"] = std::to_string(random.uniform(7, 11)) + ",2," + std::to_string(random.uniform(78, 82));
    EXPECT_EQ(measured(options).fighting(), 0U) << options["eye"];
    foughtUnfixed += measured({{"eye", options["eye"]}}).fighting() > 0 ? 1 : 0;
  }
  EXPECT_GT(foughtUnfixed, 20);
}

TEST_F(Fixes, AnOffsetThatBreaksTheOtherSideSaysSoAndCullingCuresIt) {
  show({sheetAt("front", 0.005, 10), sheetAt("back", -0.005, -10)}, {{"near", "0.05"},
                                                                     {"far", "9000"},
                                                                     {"fov", "15"},
                                                                     {"eye", "40,15,240"},
                                                                     {"target", "0,0,0"},
                                                                     {"two-sided", "true"}});
  const Fix offset = offered(Remedy::PolygonOffset).value();
  EXPECT_EQ(offset.fightingPixels, 0U);
  EXPECT_GT(offset.worstPixels, 1000U);
  EXPECT_THAT(offset.candidate.warning, testing::HasSubstr("other side"));
  EXPECT_EQ(offered(Remedy::Culling).value().worstPixels, 0U);
  EXPECT_EQ(offered(Remedy::LogDepth).value().worstPixels, 0U);
}

TEST_F(Fixes, AnOrthographicCameraGetsATighterRange) {
  show({sheetAt("wall", 0, 3), sheetAt("sign", 0.01, 1)},
       {{"ortho", "true"}, {"near", "-5000"}, {"far", "1e8"}, {"eye", "3,1,20"}, {"target", "0,0,0"}});
  const Fix range = offered(Remedy::Range).value();
  EXPECT_EQ(range.worstPixels, 0U);
  EXPECT_EQ(measured(range.candidate.options).covered, measured().covered);
}

TEST_F(Fixes, APoseThatIsCleanByLuckIsMarginal) {
  // Seen square on, all pixels round alike: a gap of half a step is clean from every other distance.
  show({sheetAt("wall", 0, 20), sheetAt("sign", 0.03, 8)},
       {{"near", "0.4"}, {"far", "2000"}, {"depth-format", "16"}, {"target", "0,0,0"}});
  int lucky = 0;
  for (int i = 0; i < 6; ++i) {
    source.given["eye"] = "0,0," + std::to_string(40 + 0.013 * i);
    const Measurement here = measured();
    if (here.fighting() > 0) continue;
    ++lucky;
    const Diagnosis diagnosis = diagnose(detector, here, source);
    EXPECT_EQ(verdictFrom({here.covered, 0, diagnosis.nearbyPixels}).level, VerdictLevel::Doubtful);
    EXPECT_FALSE(diagnosis.fixes.empty());
  }
  EXPECT_GT(lucky, 0);
}

TEST(Verdict, IsCleanOnlyWhenAllThatCanBeCheckedHasBeen) {
  Scan found;
  const auto levelOf = [](const Evidence& evidence) { return verdictFrom(evidence).level; };
  EXPECT_EQ(levelOf({.covered = 9, .nearby = 0}), VerdictLevel::Clean);
  EXPECT_EQ(levelOf({.covered = 9}), VerdictLevel::Unproved);
  EXPECT_EQ(levelOf({.covered = 0, .nearby = 0}), VerdictLevel::Unproved);
  EXPECT_EQ(levelOf({.covered = 9, .nearby = 0, .hasWarnings = true}), VerdictLevel::Doubtful);
  EXPECT_EQ(levelOf({.covered = 9, .nearby = 0, .needsScan = true}), VerdictLevel::Unproved);
  EXPECT_EQ(levelOf({.covered = 9, .nearby = 0, .needsScan = true, .scan = &found}), VerdictLevel::Clean);
  found.spots.push_back({.fight = {}, .whyNot = WhyNot::Speck});
  found.marginalPairs = 1;
  EXPECT_EQ(levelOf({.covered = 9, .nearby = 0, .needsScan = true, .scan = &found}), VerdictLevel::Clean);
  found.spots.front().whyNot.reset();
  EXPECT_EQ(levelOf({.covered = 9, .nearby = 0, .needsScan = true, .scan = &found}), VerdictLevel::Doubtful);
}

TEST_F(Fixes, AHugeTriangleIsNamedAsTheCause) {
  const auto floor = [](const char* name, double y, double h) {
    return Object{name, shared(quad({{{-h, y, h}, {h, y, h}, {h, y, -h}, {-h, y, -h}}}))};
  };
  const Options camera{
      {"near", "0.05"}, {"far", "90000"}, {"fov", "70"}, {"eye", "0,2,10"}, {"target", "0,0,0"}};
  show({floor("ground", 0, 50000), floor("road", 0.002, 4)}, camera);
  EXPECT_EQ(measured().pairs.at(0).cause, Cause::HugeTriangle);
  show({floor("ground", 0, 50), floor("road", 0.002, 4)}, camera);
  EXPECT_EQ(measured().fighting(), 0U);
}

TEST_F(Fixes, SurfacesThatWeaveAreNamedAndAPlainCrossingIsNot) {
  Mesh ripples;
  for (std::uint32_t i = 0; i <= 20; ++i) {
    for (const float y : {-5.0F, 5.0F})
      ripples.positions.emplace_back(0.5F * static_cast<float>(i) - 5, y, i % 2 == 0 ? 0.02F : -0.02F);
    for (const std::uint32_t corner : {0U, 2U, 3U, 0U, 3U, 1U}) {
      if (i < 20) ripples.indices.push_back(2 * i + corner);
    }
  }
  const Options camera{{"near", "5"}, {"far", "50"}, {"eye", "1,1,14"}, {"target", "0,0,0"}};
  show({sheetAt("land", 0, 5), {"clouds", shared(std::move(ripples))}}, camera);
  Measurement weaving = measured();
  nameWeavingSurfaces(weaving);
  EXPECT_EQ(weaving.pairs.at(0).cause, Cause::Weaving);

  show({sheetAt("land", 0, 5), {"ramp", shared(quad({{{-5, -5, -3}, {5, -5, 3}, {5, 5, 3}, {-5, 5, -3}}}))}},
       camera);
  Measurement crossing = measured();
  nameWeavingSurfaces(crossing);
  EXPECT_GT(crossing.seams, 0U);
  EXPECT_TRUE(crossing.pairs.empty());

  // These stay close together everywhere, as a flat shore and its water do, but cross only once.
  const Mesh beach = quad({{{-5, -5, -0.1}, {5, -5, 0.1}, {5, 5, 0.1}, {-5, 5, -0.1}}});
  show({sheetAt("water", 0, 5), {"beach", shared(Mesh(beach))}}, camera);
  Measurement shore = measured();
  nameWeavingSurfaces(shore);
  for (const FightingPair& pair : shore.pairs) EXPECT_NE(pair.cause, Cause::Weaving);
}

TEST_F(Fixes, DoubleSidedObjectsFightFromBehindAndGlassHidesNothing) {
  std::vector objects{sheetAt("wall", 0, -5), sheetAt("poster", 0, -2)};
  const Options camera{{"near", "1"}, {"far", "50"}, {"eye", "2,1,14"}, {"target", "0,0,0"}};
  show(objects, camera);
  EXPECT_EQ(measured().covered, 0U);
  for (Object& object : objects) object.doubleSided = true;
  show(objects, camera);
  const std::size_t bare = measured().fighting();
  EXPECT_GT(bare, 100U);
  objects.push_back(sheetAt("glass", 2, 9));
  objects.back().blended = true;
  show(objects, camera);
  EXPECT_EQ(measured().fighting(), bare);
}

}  // namespace
}  // namespace frustum
