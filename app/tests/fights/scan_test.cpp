#include <algorithm>
#include <glm/gtc/matrix_transform.hpp>
#include <map>
#include <thread>

#include "fights/scan/scan.hpp"
#include "fights/scan/scan_text.hpp"
#include "scene/shapes.hpp"
#include "tests/support/property.hpp"

namespace frustum {
namespace {

using testing::HasSubstr;

/// With these planes one step is 0.006 at far, and the safe gap about 0.04.
ScanRequest scanRequestFor(std::vector<Object> objects, double nearPlane = 0.1, double farPlane = 100) {
  return {std::make_shared<const Scene>(std::move(objects)),
          {perspectiveLens(60, 1.5, nearPlane, farPlane), {}, {}}};
}

Scan scanned(const ScanRequest& request) {
  Progress progress;
  return scan(request, progress);
}

Object levelTile(const char* name, double x, double y, double width = 2) {
  return {name, shared(levelRectangle({x, 0}, {x + width, width}, y))};
}

/// A rectangle on whole coordinates, at right angles to one axis. What overlaps what is plain arithmetic.
struct GridSheet {
  int axis = 0;
  double height = 0;
  Vec2 low{0};
  Vec2 high{1};
  bool flipped = false;
};

GridSheet randomGridSheet(Random& random) {
  const auto whole = [&](std::size_t count) { return static_cast<double>(random.below(count)); };
  const Vec2 low{whole(5), whole(5)};
  return {static_cast<int>(random.below(3)), 2 + whole(2) + 0.001 * whole(3), low,
          low + Vec2{1 + whole(3), 1 + whole(3)}, random.chance(0.3)};
}

Mat4 randomPlacing(Random& random, double scale) {
  const Mat4 moved = glm::translate(glm::scale(Mat4(1), Vec3(scale)), random.point(5));
  const double angle = random.chance(0.2) ? 0 : random.uniform(0, 6);
  return glm::rotate(moved, angle, random.point(1));
}

/// Cut into triangles at random, and either an instance of a unit square or rounded to floats where it is.
Object objectOfSheet(const GridSheet& sheet, const Mat4& placing, Random& random) {
  Mat4 fromSquare(0);
  const int u = (sheet.axis + 1) % 3;
  const int v = (sheet.axis + 2) % 3;
  fromSquare[0][u] = (sheet.flipped ? -1 : 1) * (sheet.high.x - sheet.low.x);
  fromSquare[1][v] = sheet.high.y - sheet.low.y;
  fromSquare[2][sheet.axis] = sheet.flipped ? -1 : 1;
  fromSquare[3][u] = sheet.flipped ? sheet.high.x : sheet.low.x;
  fromSquare[3][v] = sheet.low.y;
  fromSquare[3][sheet.axis] = sheet.height;
  fromSquare[3][3] = 1;
  const bool isInstance = random.chance();
  const Mat4 baked = isInstance ? Mat4(1) : placing * fromSquare;
  const int columns = 1 + static_cast<int>(random.below(5));
  const int rows = 1 + static_cast<int>(random.below(5));
  Mesh mesh = sampled(columns, rows, [&](double x, double y) {
    return SurfacePoint{transformed(baked, {x, y, 0}), Vec3(baked[2])};
  });
  return {"sheet", shared(std::move(mesh)), {}, isInstance ? placing * fromSquare : Mat4(1)};
}

struct SheetOverlap {
  double gap;
  double area;
};
using SheetOverlaps = std::map<std::pair<std::size_t, std::size_t>, SheetOverlap>;

SheetOverlaps overlapsByLoop(const std::vector<GridSheet>& sheets, Faces faces) {
  SheetOverlaps overlaps;
  for (std::size_t j = 0; j < sheets.size(); ++j) {
    for (std::size_t i = 0; i < j; ++i) {
      const GridSheet& a = sheets[i];
      const GridSheet& b = sheets[j];
      const Vec2 sides = glm::min(a.high, b.high) - glm::max(a.low, b.low);
      const double gap = std::abs(a.height - b.height);
      if (a.axis == b.axis && sides.x > 0 && sides.y > 0 && gap < 0.5 &&
          (a.flipped == b.flipped || faces == Faces::Both))
        overlaps[{i, j}] = {gap, sides.x * sides.y};
    }
  }
  return overlaps;
}

/// Scans the sheets at a random place, turn and scale. Returns how many pairs were in sight.
std::size_t expectScanMatchesLoop(const std::vector<GridSheet>& sheets, Random& random) {
  const double scale = random.logUniform(1e-3, 1e3);
  const Mat4 placing = randomPlacing(random, scale);
  std::vector<Object> objects;
  objects.reserve(sheets.size());
  for (const GridSheet& sheet : sheets) objects.push_back(objectOfSheet(sheet, placing, random));
  ScanRequest request = scanRequestFor(objects, 0.1 * scale, 100 * scale);
  request.faces = random.chance() ? Faces::Both : Faces::FrontOnly;

  const SheetOverlaps expected = overlapsByLoop(sheets, request.faces);
  const Scan found = scanned(request);
  EXPECT_EQ(found.pairs.size() + found.hiddenPairs, expected.size());
  EXPECT_EQ(found.marginalPairs, 0U);
  for (const ScanPair& pair : found.pairs) {
    const auto match = expected.find(std::minmax(pair.fight.front, pair.fight.back));
    if (match == expected.end()) {
      ADD_FAILURE() << "a false pair: " << pair.fight.front << " and " << pair.fight.back;
      continue;
    }
    const auto [gap, area] = match->second;
    EXPECT_NEAR(pair.fight.gap / scale, gap, 2e-5);
    EXPECT_NEAR(pair.fight.area / (scale * scale), area, 0.01 * area);
    EXPECT_EQ(pair.fight.cause, gap == 0 ? Cause::Coplanar : Cause::Quantisation);
    // A step of a 24-bit buffer at distance d is d² (1/near − 1/far) / 2²⁴.
    const double onset = std::sqrt(gap * 0x1p24 / (1 / 0.1 - 1 / 100.0));
    EXPECT_NEAR(pair.fight.fightsBeyond / scale, onset, 0.01 * onset);
  }
  return found.pairs.size();
}

// On a grid this small, sheets also share edges, meet in a T, cross, and touch back to back all the time.
TEST(Scan, FindsWhatALoopOverAllSheetsFinds) {
  std::size_t inSight = 0;
  forRandom([&](Random& random) {
    std::vector<GridSheet> sheets(20);
    for (GridSheet& sheet : sheets) sheet = randomGridSheet(random);
    inSight += expectScanMatchesLoop(sheets, random);
  });
  EXPECT_GT(inSight, 100U);
}

TEST(Scan, SeesEveryPlantedPairThatNothingCovers) {
  forRandom([](Random& random) {
    std::vector<GridSheet> sheets;
    for (const double x : {-6.0, -2.0, 2.0}) {
      const bool flipped = random.chance();
      const Vec2 corner{x + random.uniform(0, 1.5), random.uniform(0, 1.5)};
      const double gap = random.chance(0.3) ? 0 : random.uniform(0.001, 0.005);
      sheets.push_back({1, 0, {x, 0}, {x + 2, 2}, flipped});
      sheets.push_back({1, gap, corner, corner + 2.0, flipped});
    }
    EXPECT_EQ(expectScanMatchesLoop(sheets, random), 3U);
  });
}

TEST(Scan, StackedSolidsNeighboursAndCrossingsAreNoPairs) {
  forRandom([](Random& random) {
    const Mat4 placing = randomPlacing(random, 1);
    const double rise = std::tan(glm::radians(random.uniform(7, 80)));
    std::vector<Object> objects{
        {"crate", shared(box({0, 0, 0}, {2, 1, 2}))},
        {"on the crate", shared(box({0, 1, 0}, {1, 2, 2}))},
        levelTile("floor", -4, 0, 4),
        levelTile("beside the floor", -5, 0, 1),
        {"ramp", shared(quad({{{-3, -rise, 3}, {-1, rise, 3}, {-1, rise, 1}, {-3, -rise, 1}}}))}};
    for (Object& object : objects) object.worldFromObject = placing;
    ScanRequest request = scanRequestFor(objects);
    request.faces = random.chance() ? Faces::Both : Faces::FrontOnly;
    const Scan found = scanned(request);
    EXPECT_EQ(found.pairs.size() + found.hiddenPairs + found.marginalPairs, 0U);
  });
}

TEST(Scan, APairSealedInABoxIsHiddenUnlessTheBoxIsGlass) {
  std::vector objects{levelTile("a", 0, 0), levelTile("b", 1, 0),
                      Object{"box", shared(box(Vec3(-1), Vec3(4)))}};
  const Scan sealed = scanned(scanRequestFor(objects));
  EXPECT_TRUE(sealed.pairs.empty());
  EXPECT_EQ(sealed.hiddenPairs, 1U);

  objects.back().blended = true;
  const Scan behindGlass = scanned(scanRequestFor(objects));
  EXPECT_EQ(behindGlass.pairs.size(), 1U);
  EXPECT_EQ(behindGlass.hiddenPairs, 0U);
}

TEST(Scan, RanksByTheSizeOfTheFlickerAndOneMaterialLast) {
  std::vector objects{levelTile("alike", 0, 0, 8),   levelTile("alike", 0, 0, 8),
                      levelTile("apart", 10, 0.002), levelTile("under", 10, 0),
                      levelTile("small", 15, 0, 1),  levelTile("small", 15, 0, 1),
                      levelTile("large", 20, 0),     levelTile("large", 20, 0)};
  objects[0].material = objects[1].material = "brick";
  std::vector<std::string> fronts;
  for (const ScanPair& pair : scanned(scanRequestFor(objects)).pairs) {
    fronts.push_back(objects[pair.fight.front].name);
    EXPECT_EQ(pair.hasOneMaterial, fronts.back() == "alike");
  }
  EXPECT_THAT(fronts, testing::ElementsAre("large", "small", "apart", "alike"));
}

TEST(Scan, LeavesOutWhatIsSmallerThanAPixelWhereItFights) {
  // The gap fights beyond 58, where a pixel is 0.074 wide.
  const auto pairsAt = [](double width) {
    return scanned(scanRequestFor({levelTile("label", 0, 0.002, width), levelTile("floor", 0, 0)})).pairs;
  };
  EXPECT_EQ(pairsAt(0.09).size(), 1U);
  EXPECT_EQ(pairsAt(0.04).size(), 0U);
}

TEST(Scan, FindsNothingAtTheSafeNear) {
  int cured = 0;
  forRandom([&](Random& random) {
    const Mat4 placing = randomPlacing(random, 1);
    std::vector<Object> objects;
    for (int i = 0; i < 12; ++i) {
      GridSheet sheet = randomGridSheet(random);
      sheet.height = 0.004 * i + random.uniform(0, 0.002);
      sheet.high = sheet.low + random.logUniform(0.03, 4);
      objects.push_back(objectOfSheet(sheet, placing, random));
    }
    ScanRequest request = scanRequestFor(objects, random.logUniform(0.001, 0.05));
    request.precision.convention = random.convention();
    request.precision.buffer.format =
        std::array{DepthFormat::Fixed16, DepthFormat::Fixed24, DepthFormat::Float32}.at(random.below(3));
    const Scan before = scanned(request);
    const std::optional<double> safeNear = before.safeNear;
    if (!safeNear) return;
    request.precision.lens = withNear(request.precision.lens, *safeNear, NearKeeps::Angle);
    EXPECT_EQ(scanned(request).pairs.size(), 0U);
    cured += before.pairs.empty() ? 0 : 1;
  });
  EXPECT_GT(cured, 10);
}

TEST(Scan, AdvisesTheLeastNearThatHoldsUpToTheViewingDistance) {
  std::vector objects{levelTile("sign", 0, 0.002, 10), levelTile("wall", 0, 0, 20)};
  ScanRequest request = scanRequestFor(objects, 0.01, 5000);
  request.within = 30;
  const Scan found = scanned(request);
  const NearCure cure = found.nearCure.value_or(NearCure{});
  EXPECT_THAT(nearAdvice(found, request, Unit::Unknown),
              testing::EndsWith("fixes the spot up to a distance of 30."));
  request.precision.lens.nearPlane = cure.nearPlane;
  EXPECT_EQ(request.precision.verdictOn(30, 0.002), GapVerdict::Clean);
  request.precision.lens.nearPlane *= 0.9;
  EXPECT_NE(request.precision.verdictOn(30, 0.002), GapVerdict::Clean);

  objects.insert(objects.end(), 2, levelTile("twin", 20, 0));
  request = scanRequestFor(objects, 0.01, 40);
  const Scan mixed = scanned(request);
  EXPECT_FALSE(mixed.safeNear);
  EXPECT_THAT(nearAdvice(mixed, request, Unit::Unknown), HasSubstr("fixes 1 of the spots"));
}

TEST(Scan, RefusesAModelWithNothingToScan) {
  const Object line{"line", shared(Mesh{{{0, 0, 0}, {1, 0, 0}, {2, 0, 0}}, {}, {0, 1, 2}})};
  for (const std::vector<Object>& objects : {std::vector<Object>{}, std::vector{line}})
    EXPECT_THAT([&] { scanned(scanRequestFor(objects)); }, refusesWith("nothing to scan"));
}

TEST(Scan, ReportsProgressAndStopsWhenCancelled) {
  // Each of these overlaps all others, which would take many seconds.
  Mesh pile;
  for (int i = 0; i < 10'000; ++i) append(pile, levelRectangle(Vec2(0), Vec2(1), 0));
  const ScanRequest request = scanRequestFor({{"pile", shared(std::move(pile))}});
  Progress progress;
  std::atomic<bool> ended = false;
  std::thread canceller([&] {
    while (progress.share == 0 && !ended) std::this_thread::yield();
    progress.cancelled = true;
  });
  EXPECT_THROW(scan(request, progress), Cancelled);
  ended = true;
  canceller.join();
  EXPECT_LT(progress.share, 0.8);
}

}  // namespace
}  // namespace frustum
