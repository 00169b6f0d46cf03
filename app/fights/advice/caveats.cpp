#include "fights/advice/caveats.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <map>

#include "base/text.hpp"
#include "fights/advice/pair_text.hpp"
#include "formats/counted.hpp"
#include "scene/picking.hpp"

namespace frustum {
namespace {

/// A note stays one line by naming no more cameras than this.
constexpr std::size_t kMostCamerasNamed = 3;

/// Rays along each side of the picture. Clipping that matters covers much of it, but weaving may not.
constexpr int kClippingGridSide = 24;
constexpr int kWeavingGridSide = 48;
/// A ground that runs to the horizon is always cut by far somewhere, so far may clip this share unremarked.
constexpr double kToleratedShareBeyondFar = 0.25;

/// A ray goes on from this share beyond a hit, so that it does not meet that surface again.
constexpr double kRayRestartShare = 1e-9;
/// Two surfaces run together where they are within 16° of parallel, and this share of the view's height.
constexpr double kLeastCosineTogether = 0.96;
constexpr double kWidestGapInViewHeights = 0.02;
/// Fewer rays than this say too little about two objects.
constexpr int kFewestWeavingRays = 12;
/// To weave, they run together nearly everywhere, and each is in front for a fair share of it.
constexpr double kLeastShareTogether = 0.9;
constexpr double kLeastShareInFront = 0.1;
/// They also change places more than once along a typical line of the grid. A flat shore does so once.
constexpr double kFewestChangesPerLine = 1.5;

/// Calls `visit` with the pixel and the ray of each point of a coarse grid over the picture.
template <class Visit>
void forGridOfRays(const Shot& shot, int side, Visit visit) {
  const Vec2 size(shot.size.width, shot.size.height);
  for (int row = 0; row < side; ++row) {
    for (int column = 0; column < side; ++column) {
      const Vec2 pixel = (Vec2(column, row) + 0.5) / static_cast<double>(side) * size;
      visit(pixel, rayThrough(pixel, shot.camera, shot.size));
    }
  }
}

std::optional<Hit> firstSolid(const Shot& shot, const Ray& ray) {
  return firstHit(*shot.scene, ray,
                  [&](const Hit& hit) { return isSolidFrom(ray.direction, hit, *shot.scene, shot.faces); });
}

std::optional<std::string> originNote(const Scene& scene) {
  constexpr int kDistanceDigits = 3;
  const Bounds& bounds = scene.bounds();
  if (bounds.empty()) return std::nullopt;
  const double distance = glm::length(bounds.centre());
  if (distance < kFarFromOriginInSizes * bounds.radius()) return std::nullopt;
  const double floatStep = floatStepAt(bounds.centre());
  return fmt::format(
      "The model is {} from the origin, where 32-bit floats are {} apart. Frustum Lab draws it as if it were "
      "at the origin. In an engine that does not, surfaces less than {} apart can show z-fighting. Move the "
      "model to the origin.",
      shown(distance, kDistanceDigits), shown(floatStep, kAdvisedDigits),
      shown(kFloatStepsInSafeGap * floatStep, kAdvisedDigits));
}

std::optional<std::string> fileCamerasNote(const std::vector<FileCamera>& cameras) {
  if (cameras.empty()) return std::nullopt;
  std::vector<std::string> names;
  for (const FileCamera& camera : cameras) {
    if (names.size() < kMostCamerasNamed) names.push_back(inQuotes(camera.name));
  }
  if (cameras.size() > kMostCamerasNamed) names.emplace_back("more");
  const bool several = cameras.size() > 1;
  return fmt::format(
      "The file has its own camera{}: {}. Use the Scene menu or --file-camera to look through {}.",
      several ? "s" : "", listed(names, "and"), several ? "them" : "it");
}

/// How often the object in front changes along the grid's rows, or along its columns.
struct OrderChanges {
  /// By the place of each line that meets the two objects.
  std::map<double, bool> wasFirstInFront;
  int count = 0;

  void note(double line, bool isFirstInFront) {
    bool& last = wasFirstInFront.try_emplace(line, isFirstInFront).first->second;
    if (last != isFirstInFront) ++count;
    last = isFirstInFront;
  }
  bool areFrequent() const {
    return count >= kFewestChangesPerLine * static_cast<double>(wasFirstInFront.size());
  }
};

/// What the grid's rays have seen of two objects that lie one right behind the other.
struct LayerTally {
  int firstInFront = 0;
  int secondInFront = 0;
  OrderChanges alongRows;
  OrderChanges alongColumns;
  /// The rest is only of the rays at which the two run together.
  int together = 0;
  Bounds extent;
  double distanceSum = 0;
  double gapSum = 0;

  /// Land that meets water also has both in front, but it goes on down and up.
  bool showsWeaving() const {
    const int rays = firstInFront + secondInFront;
    const bool stayTogether = together >= kLeastShareTogether * rays;
    const bool takeTurns = std::min(firstInFront, secondInFront) >= kLeastShareInFront * rays;
    const bool changeOften = alongRows.areFrequent() || alongColumns.areFrequent();
    return rays >= kFewestWeavingRays && stayTogether && takeTurns && changeOften;
  }
};

/// By the indices of the two objects, the lower first.
using LayerTallies = std::map<std::pair<std::size_t, std::size_t>, LayerTally>;

bool runTogether(const Hit& front, const Hit& back, const Ray& ray, const Lens& lens) {
  const double gapAlongRay = back.distance - front.distance;
  const double separation = gapAlongRay * std::abs(glm::dot(front.normal, ray.direction));
  const double viewHeight = lens.pointAt({0, 1}, front.distance).y - lens.pointAt({0, -1}, front.distance).y;
  const bool areParallel = glm::dot(front.normal, back.normal) >= kLeastCosineTogether;
  return areParallel && separation <= kWidestGapInViewHeights * viewHeight;
}

LayerTallies tallyFirstTwoLayers(const Shot& shot) {
  LayerTallies tallies;
  forGridOfRays(shot, kWeavingGridSide, [&](Vec2 pixel, Ray ray) {
    const std::optional<Hit> front = firstSolid(shot, ray);
    if (!front) return;
    ray.minDistance = front->distance + kRayRestartShare * std::abs(front->distance);
    const std::optional<Hit> back = firstSolid(shot, ray);
    if (!back || back->object == front->object) return;

    LayerTally& tally = tallies[std::minmax(front->object, back->object)];
    const bool isFirstInFront = front->object < back->object;
    int& timesInFront = isFirstInFront ? tally.firstInFront : tally.secondInFront;
    ++timesInFront;
    tally.alongRows.note(pixel.y, isFirstInFront);
    tally.alongColumns.note(pixel.x, isFirstInFront);
    if (!runTogether(*front, *back, ray, shot.camera.lens)) return;
    ++tally.together;
    tally.extent.include({pixel, 0});
    tally.distanceSum += front->distance;
    tally.gapSum += back->distance - front->distance;
  });
  return tallies;
}

void addWeavingPair(std::vector<FightingPair>& pairs, const std::string& front, const std::string& back,
                    const LayerTally& tally) {
  for (FightingPair& known : pairs) {
    if (std::minmax(known.front, known.back) != std::minmax(front, back)) continue;
    if (known.cause != Cause::Coplanar) known.cause = Cause::Weaving;
    return;
  }
  pairs.push_back({.front = front,
                   .back = back,
                   .distance = tally.distanceSum / tally.together,
                   .gap = tally.gapSum / tally.together,
                   .cause = Cause::Weaving,
                   .extent = tally.extent,
                   .middle = Vec2(tally.extent.centre())});
}

}  // namespace

std::vector<std::string> notesOnModel(const Setup& setup, const SceneStore& scenes) {
  if (setup.model.empty()) return {};
  std::vector<std::string> notes = scenes.notesFor(setup);
  if (const auto note = originNote(*scenes.sceneFor(setup))) notes.insert(notes.begin(), *note);
  if (const auto note = fileCamerasNote(scenes.camerasFor(setup))) notes.push_back(*note);
  return notes;
}

std::optional<std::string> clippingNote(const Shot& shot, Unit unit) {
  const Lens& lens = shot.camera.lens;
  int hits = 0;
  int tooNear = 0;
  int tooFar = 0;
  Range depths{kInfinity, 0};
  forGridOfRays(shot, kClippingGridSide, [&](Vec2 /*pixel*/, Ray ray) {
    ray.minDistance = std::min(0.0, lens.nearPlane);
    ray.maxDistance = kInfinity;
    const std::optional<Hit> hit = firstSolid(shot, ray);
    if (!hit || shot.scene->objects()[hit->object].isGround()) return;
    ++hits;
    if (hit->distance < lens.nearPlane) ++tooNear;
    if (hit->distance > lens.farPlane) ++tooFar;
    depths = {std::min(depths.low, hit->distance), std::max(depths.high, hit->distance)};
  });
  if (tooNear > 0) {
    return fmt::format(
        "The near plane, at {}, clips the subject, which begins at {}. The clipped parts are not counted.",
        shownLength(lens.nearPlane, unit), shownLength(depths.low, unit));
  }
  if (tooFar > kToleratedShareBeyondFar * hits) {
    return fmt::format(
        "The far plane, at {}, clips the subject, which reaches to {}. The clipped parts are not counted.",
        shownLength(lens.farPlane, unit), shownLength(depths.high, unit));
  }
  return std::nullopt;
}

std::vector<std::string> weavingNotes(const Measurement& measurement, Unit unit) {
  // Without the pixels, which are many.
  Measurement named{.shot = measurement.shot, .seams = measurement.seams, .pairs = measurement.pairs};
  nameWeavingSurfaces(named);
  for (const FightingPair& pair : named.pairs) {
    if (pair.cause != Cause::Weaving) continue;
    const std::string names = listed(std::vector{inQuotes(pair.front), inQuotes(pair.back)}, "and");
    const std::string why = whyItFights(pair, measurement.shot, unit);
    const std::string remedy = remarksOn(pair, measurement, unit).front();
    return {fmt::format("{} cross each other many times. {} {}", names, why, remedy)};
  }
  return {};
}

std::string marginalNote(std::size_t nearbyPixels) {
  return fmt::format("This camera position is free of z-fighting only by luck. After a small move, up to {}.",
                     counted(nearbyPixels, "pixel fights", "pixels fight"));
}

void nameWeavingSurfaces(Measurement& measurement) {
  if (measurement.seams == 0) return;
  const std::vector<Object>& objects = measurement.shot.scene->objects();
  for (const auto& [indices, tally] : tallyFirstTwoLayers(measurement.shot)) {
    if (!tally.showsWeaving()) continue;
    auto [front, back] = indices;
    if (tally.firstInFront <= tally.secondInFront) std::swap(front, back);
    addWeavingPair(measurement.pairs, objects[front].name, objects[back].name, tally);
  }
}

}  // namespace frustum
