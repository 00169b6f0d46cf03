#include <gmock/gmock.h>

#include <algorithm>

#include "base/error.hpp"
#include "fights/measure/detector.hpp"
#include "fights/measure/driver_check.hpp"
#include "scene/shapes.hpp"
#include "tests/support/pictures.hpp"

namespace frustum {
namespace {

using DriverCheckTest = GlTest;

TEST_F(DriverCheckTest, LearnsWhatEachFormatStores) {
  EXPECT_EQ(storageShownBy(drawKnownCase(gpu, DepthFormat::Fixed16)), (DepthStorage{16, false}));
  EXPECT_EQ(storageShownBy(drawKnownCase(gpu, DepthFormat::Fixed24)), (DepthStorage{24, false}));
  EXPECT_EQ(storageShownBy(drawKnownCase(gpu, DepthFormat::Float32)), (DepthStorage{32, true}));
}

TEST_F(DriverCheckTest, RelabelsFloatsThatStandInFor24Bits) {
  const Shot asked{nullptr, {}, {DepthFormat::Fixed24}, Faces::Both, {}};
  EXPECT_THAT(bufferInUse(asked, storageShownBy(drawKnownCase(gpu, DepthFormat::Float32))),
              testing::HasSubstr("32-bit float (which this driver uses instead of 24-bit fixed point)"));
}

TEST_F(DriverCheckTest, RefusesWrongTriangleNumbersAndWrongDepths) {
  const KnownCase drawn = drawKnownCase(gpu, DepthFormat::Fixed24);
  KnownCase misnumbered = drawn;
  std::fill(misnumbered.winners.ids.begin(), misnumbered.winners.ids.end(), 1);
  EXPECT_THROW(storageShownBy(misnumbered), SystemError);
  KnownCase blank = drawn;
  std::fill(blank.winners.depths.begin(), blank.winners.depths.end(), 0);
  EXPECT_THROW(storageShownBy(blank), SystemError);
}

TEST_F(DriverCheckTest, ManySmallObjectsCountAsOneMeshOfThemDoes) {
  std::vector<Object> tiles{{"wall", shared(quad({{{-9, -9, 0}, {9, -9, 0}, {9, 9, 0}, {-9, 9, 0}}}))}};
  Mesh merged;
  for (int i = 0; i < 144; ++i) {
    const Vec3 at{i % 12 - 6, std::floor(i / 12.0) - 6, 0.01};
    const Mesh tile = quad({at, at + Vec3(0.75, 0, 0), at + Vec3(0.75, 0.75, 0), at + Vec3(0, 0.75, 0)});
    for (const std::uint32_t index : tile.indices)
      merged.indices.push_back(static_cast<std::uint32_t>(merged.positions.size()) + index);
    merged.positions.insert(merged.positions.end(), tile.positions.begin(), tile.positions.end());
    tiles.push_back({"tile", shared(Mesh(tile))});
  }
  FightDetector detector(gpu);
  const auto count = [&](std::vector<Object> objects) {
    const Camera camera{perspectiveLens(45, 1.5, 0.1, 1000), {{5, 2, 20}, {0, 0, 0}}, {}};
    return detector
        .measure({std::make_shared<const Scene>(std::move(objects)),
                  camera,
                  {DepthFormat::Fixed16},
                  Faces::FrontOnly,
                  {240, 160}})
        .fighting();
  };
  const std::size_t whole = count({tiles[0], {"tiles", shared(std::move(merged))}});
  EXPECT_GT(whole, 1000U);
  EXPECT_EQ(count(tiles), whole);
}

}  // namespace
}  // namespace frustum
