// Which fights are noticeable, held against real pixels, and that the scan and the count agree on them.
#include "fights/measure/detector.hpp"
#include "fights/measure/poses.hpp"
#include "fights/scan/scan.hpp"
#include "fights/scan/scan_text.hpp"
#include "render/camera_view.hpp"
#include "scene/shapes.hpp"
#include "setup/model/scene_store.hpp"
#include "tests/support/pictures.hpp"
#include "tests/support/property.hpp"

#include <algorithm>

namespace frustum {
namespace {

Object paintedSheet(const char* name, Vec2 low, Vec2 high, double z, glm::vec3 colour) {
  Object sheet{
      name, shared(quad({{{low.x, low.y, z}, {high.x, low.y, z}, {high.x, high.y, z}, {low.x, high.y, z}}})),
      colour};
  sheet.material = name;
  return sheet;
}

constexpr glm::vec3 kSpotRed{1, 0, 0};
constexpr glm::vec3 kSpotBlue{0, 0, 1};

class Spots : public GlTest {
 protected:
  static ScenePtr sceneOf(std::vector<Object> objects) {
    return std::make_shared<const Scene>(std::move(objects));
  }

  Scan scanOf(std::vector<Object> objects) {
    request.scene = sceneOf(std::move(objects));
    Progress progress;
    return scan(request, progress);
  }

  Measurement measureFront(std::vector<Object> objects) {
    return detector.measure({sceneOf(std::move(objects)), camera, {}, Faces::FrontOnly, {90, 60}, 100});
  }

  ScanRequest request{nullptr, {perspectiveLens(60, 1.5, 0.1, 1000), {}, {}}};
  Camera camera{request.precision.lens, {{0.6, 0.7, 2}, {0.5, 0.5, 0}}, {}};
  FightDetector detector{gpu};
};

TEST_F(Spots, AreNoticeableExactlyWhereThePictureDependsOnWhichFaceWins) {
  // A palette of four texels, of which the first two are equal.
  const auto palette = std::make_shared<const TextureImage>(TextureImage{
      {4, 1}, {{200, 30, 30, 255}, {200, 30, 30, 255}, {30, 30, 200, 255}, {250, 250, 250, 255}}});
  const auto sheetShowing = [&](int texel, bool byVertexColour) {
    Object sheet = paintedSheet("palette", {0, 0}, {1, 1}, 0, glm::vec3(1));
    Mesh mesh = *sheet.mesh;
    if (byVertexColour) {
      mesh.colours.assign(mesh.positions.size(), palette->texels.at(static_cast<std::size_t>(texel)));
    } else {
      mesh.uvs.assign(mesh.positions.size(), glm::vec2((texel + 0.5) / 4, 0.5));
      sheet.paint.texture.image = palette;
    }
    sheet.mesh = shared(std::move(mesh));
    return sheet;
  };

  int noticeable = 0;
  for (int pair = 0; pair < 32; ++pair) {
    const Object first = sheetShowing(pair % 4, false);
    const Object second = sheetShowing(pair / 4 % 4, pair >= 16);
    const auto pictureOf = [&](const Object& winner) {
      return draw(viewThrough(camera, sceneOf({winner}), {}), {90, 60});
    };
    const bool pictureDiffers = differingPixels(pictureOf(first), pictureOf(second)) > 0;
    EXPECT_EQ(scanOf({first, second}).spots.at(0).isNoticeable(), pictureDiffers) << pair;
    EXPECT_EQ(measureFront({first, second}).pairs.at(0).isNoticeable, pictureDiffers) << pair;
    noticeable += pictureDiffers ? 1 : 0;
  }
  EXPECT_EQ(noticeable, 20);
}

TEST_F(Spots, BetweenTheSameTwoObjectsEachHaveTheirOwnCauseAndArea) {
  Object details = paintedSheet("details", {1, 1}, {1.01, 1.01}, 0, kSpotRed);
  Mesh both = *details.mesh;
  append(both, *paintedSheet("", {4, 4}, {8, 7}, 0.01, kSpotRed).mesh);
  details.mesh = shared(std::move(both));
  const std::vector objects{paintedSheet("wall", {0, 0}, {10, 10}, 0, kSpotBlue), details};

  request.within = 300;
  const Scan found = scanOf(objects);
  ASSERT_EQ(found.pairs.size(), 1U);
  ASSERT_EQ(found.spots.size(), 2U);
  EXPECT_NEAR(found.spots[0].fight.area, 12, 1e-3);
  EXPECT_EQ(found.spots[0].fight.cause, Cause::Quantisation);
  EXPECT_TRUE(found.spots[0].isNoticeable());
  EXPECT_NEAR(found.spots[1].fight.area, 1e-4, 1e-7);
  EXPECT_EQ(found.spots[1].fight.cause, Cause::Coplanar);
  EXPECT_EQ(found.spots[1].whyNot, WhyNot::Speck);

  request.within = 100;  // The plate begins to fight at 130.
  const Scan closeBy = scanOf(objects);
  EXPECT_TRUE(closeBy.noticeableSpots().empty());
  EXPECT_EQ(closeBy.pairs.size(), 1U);
}

TEST_F(Spots, AHugeGroundMakesNoSpeckOfADecal) {
  for (const double size : {2.0, 1e4}) {
    const Scan found = scanOf({paintedSheet("ground", Vec2(-size), Vec2(size), 0, kSpotBlue),
                               paintedSheet("decal", {0, 0}, {0.2, 0.2}, 0, kSpotRed)});
    EXPECT_EQ(found.noticeableSpots().size(), 1U) << size;
  }
}

TEST_F(Spots, DoubleSidedFacesBackToBackFightInTheScanAndInThePicture) {
  std::vector objects{paintedSheet("front", {0, 0}, {1, 1}, 0, kSpotRed),
                      paintedSheet("back", {1, 0}, {0, 1}, 0, kSpotBlue)};
  EXPECT_TRUE(scanOf(objects).pairs.empty());
  EXPECT_EQ(measureFront(objects).fighting(), 0U);

  for (Object& object : objects) object.doubleSided = true;
  EXPECT_EQ(scanOf(objects).noticeableSpots().size(), 1U);
  EXPECT_GT(measureFront(objects).fighting(), 500U);
}

TEST_F(Spots, ADoubleSidedHouseOnItsGroundIsHealthyWhateverIsInsideIt) {
  std::vector<Object> objects{{"ground", shared(box({-9, -1, -9}, {9, 0, 9}))},
                              {"house", shared(box({0, 0, 0}, {4, 4, 4}))},
                              {"ceiling", shared(box({0.1, 2, 0.1}, {3.9, 2.5, 3.9}))}};
  for (Object& object : objects) object.doubleSided = true;
  EXPECT_TRUE(scanOf(objects).noticeableSpots().empty());
}

TEST_F(Spots, ABlendedDecalFightsItsFloorButNotAnotherBlendedOne) {
  const Object floor = paintedSheet("floor", {-9, -9}, {9, 9}, 0, kSpotBlue);
  Object decal = paintedSheet("decal", {0, 0}, {1, 1}, 0, kSpotRed);
  const std::size_t whenOpaque = measureFront({floor, decal}).fighting();
  decal.blended = true;
  decal.paint.opacity = 0.7F;
  EXPECT_EQ(scanOf({floor, decal}).noticeableSpots().size(), 1U);
  EXPECT_NEAR(static_cast<double>(measureFront({floor, decal}).fighting()), static_cast<double>(whenOpaque),
              3);

  Object glass = floor;
  glass.blended = true;
  const Scan found = scanOf({glass, decal});
  EXPECT_TRUE(found.pairs.empty());
  EXPECT_THAT(sortOrderNote(found, *request.scene), testing::Optional(testing::HasSubstr("drawing order")));
  EXPECT_EQ(measureFront({glass, decal}).fighting(), 0U);
}

TEST_F(Spots, PolygonOffsetSettlesOnlyTheObjectThatHasIt) {
  const std::vector objects{paintedSheet("floor", {-9, -9}, {9, 9}, 0, kSpotBlue),
                            paintedSheet("with", {0, 0}, {1, 1}, 0, kSpotRed),
                            paintedSheet("without", {3, 0}, {4, 1}, 0, kSpotRed)};
  request.precision.buffer.offsetUnits = 1;
  request.precision.buffer.offsetObjects = "with";
  const Scan found = scanOf(objects);
  ASSERT_EQ(found.noticeableSpots().size(), 1U);
  EXPECT_EQ(fightTitle(found.spots.at(0).fight, *request.scene), "without / floor");
  EXPECT_EQ(found.spots.at(1).whyNot, WhyNot::PolygonOffset);
}

TEST_F(Spots, CloseCallsGiveTheCountOfTheWholePicture) {
  const SceneStore scenes;
  std::size_t partlyMeasured = 0;
  for (const SceneId id : {SceneId::Signs, SceneId::Shore, SceneId::StillLife}) {
    const frustum::Setup setup = withScene(defaultSetup(), id);
    Random random(1);
    for (int trial = 0; trial < 12; ++trial) {
      Shot shot = shotOf(setup, scenes.sceneFor(setup), {240, 160});
      shot.camera.pose.eye += random.point(0.02 * shot.camera.pose.subjectDistance());
      shot.camera.convention = random.convention();
      shot.buffer.format =
          std::array{DepthFormat::Fixed16, DepthFormat::Fixed24, DepthFormat::Float32}.at(random.below(3));
      shot.buffer.offsetUnits = random.chance(0.2) ? 1 : 0;
      const std::optional<SuspectPixels> suspects = CloseCalls(shot, subpixelBits()).suspectsIn(shot);
      if (!suspects) continue;

      const Measurement whole = detector.measure(shot);
      const Measurement part = detector.measureFights(shot, *suspects);
      EXPECT_EQ(part.ties, whole.ties) << trial;
      EXPECT_EQ(part.swaps, whole.swaps) << trial;
      partlyMeasured += part.fighting();
    }
  }
  EXPECT_GT(partlyMeasured, 1000U);
}

}  // namespace
}  // namespace frustum
