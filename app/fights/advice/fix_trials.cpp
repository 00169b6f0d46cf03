#include "fights/advice/fix_trials.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "base/error.hpp"
#include "formats/counted.hpp"

namespace frustum {
namespace {

/// Culling may lose this percentage of the covered pixels, along silhouettes, without a warning.
constexpr std::size_t kToleratedPercentCulled = 1;

std::string cullingWarning(const Measurement& before, const Measurement& after) {
  const bool losesMuch = 100 * after.covered < (100 - kToleratedPercentCulled) * before.covered;
  if (!losesMuch) return "";
  return fmt::format("hides {} only a back face",
                     counted(before.covered - after.covered, "pixel that shows", "pixels that show"));
}

std::string otherSideWarning(std::size_t pixelsBefore, std::size_t pixelsAfter) {
  const char* effect =
      pixelsAfter > pixelsBefore ? "makes z-fighting worse on the other side" : "does not fix the other side";
  return fmt::format("{}, where {}", effect, counted(pixelsAfter, "pixel fights", "pixels fight"));
}

class FixTrials {
 public:
  /// Measures the unfixed shot from every pose.
  FixTrials(PoseMeasurer& measurer, const Measurement& unfixed, const SetupSource& source)
      : measurer_(measurer),
        unfixed_(unfixed),
        source_(source),
        nearbyPoses_(posesNear(unfixed)),
        poseBehind_(poseBehind(unfixed)) {
    observeNearby();
    observeBehind();
  }

  const ObservedFights& observed() const { return observed_; }
  const Diagnosis& withoutFixes() const { return withoutFixes_; }

  /// The weakest setting that is clean near the user's pose, or else the strongest, if that helps at all.
  std::optional<Fix> weakestThatWorks(const std::vector<Candidate>& settings) {
    for (const Candidate& candidate : settings) {
      const bool isStrongest = &candidate == &settings.back();
      const std::size_t tooManyPixels = isStrongest ? withoutFixes_.nearbyPixels : 1;
      std::optional<Fix> fix = tryCandidate(candidate, tooManyPixels);
      if (fix) return fix;
    }
    return std::nullopt;
  }

 private:
  void observeNearby() {
    observed_.nearestVisible = unfixed_.nearestVisible;
    observed_.add(unfixed_);
    withoutFixes_.count(unfixed_);
    if (!nearbyPoses_.empty()) measurer_.expect(nearbyPoses_.front(), unfixed_.shot);
    for (std::size_t i = 0; i < nearbyPoses_.size(); ++i) {
      // The user's own pose comes last, since only the fixes need it.
      measurer_.expect(i + 1 < nearbyPoses_.size() ? nearbyPoses_[i + 1] : unfixed_.shot.camera.pose,
                       unfixed_.shot);
      const Measurement nearby = measurer_.fightsFrom(nearbyPoses_[i], unfixed_.shot);
      withoutFixes_.count(nearby);
      observed_.add(nearby);
      if (!poseBehind_) poseBehind_ = poseBehind(nearby);
    }
    for (const ObservedFights::Fight& fight : observed_.fights)
      fightingObjects_.insert({fight.front, fight.back});
  }

  /// The pose behind is dropped if none of the fighting objects can be seen from it.
  void observeBehind() {
    if (!poseBehind_) return;
    Shot behind = unfixed_.shot;
    behind.camera.pose = *poseBehind_;
    if (!showsAFightingObject(behind)) return poseBehind_.reset();
    unfixedPixelsBehind_ = pixelsAmongFightingObjects(measurer_.fightsFrom(*poseBehind_, behind));
  }

  /// A remedy that this camera cannot take gives nothing, so that it does not cost the others.
  std::optional<Setup> setupWith(const Candidate& candidate) const {
    try {
      return source_.with(candidate.options);
    } catch (const InputError&) {
      return std::nullopt;
    }
  }

  /// Nothing as soon as a pose on the user's side has `tooManyPixels`.
  std::optional<Fix> tryCandidate(const Candidate& candidate, std::size_t tooManyPixels) {
    const std::optional<Setup> setup = setupWith(candidate);
    if (!setup) return std::nullopt;
    const std::optional<Shot> drawn =
        measurer_.asDrawn(shotOf(*setup, unfixed_.shot.scene, unfixed_.shot.size));
    if (!drawn || *drawn == unfixed_.shot) return std::nullopt;
    const Shot& shot = *drawn;

    // An offset makes suspects of whole objects, and so is slow to measure. One that fails shows it sooner.
    if (candidate.remedy == Remedy::PolygonOffset && !nearbyPoses_.empty()) {
      Shot nearby = shot;
      nearby.camera.pose = nearbyPoses_.front();
      if (measurer_.leastFightingIn(nearby) >= tooManyPixels) return std::nullopt;
    }

    const bool culls = candidate.remedy == Remedy::Culling;
    const Measurement fixed =
        culls ? measurer_.wholeFrom(shot.camera.pose, shot) : measurer_.fightsFrom(shot.camera.pose, shot);
    Fix fix{candidate, {setup->camera, setup->notation, setup->buffer}};
    fix.fightingPixels = fixed.fighting();
    addPose(fix, fixed.fighting());
    for (const Pose& pose : nearbyPoses_) {
      if (fix.worstPixels >= tooManyPixels) break;
      addPose(fix, measurer_.fightsFrom(pose, shot).fighting());
    }
    if (fix.worstPixels >= tooManyPixels) return std::nullopt;

    if (culls) fix.candidate.warning = cullingWarning(unfixed_, fixed);
    if (poseBehind_) {
      const std::size_t pixelsBehind = pixelsAmongFightingObjects(measurer_.fightsFrom(*poseBehind_, shot));
      if (pixelsBehind > fix.worstPixels && fix.candidate.warning.empty())
        fix.candidate.warning = otherSideWarning(unfixedPixelsBehind_, pixelsBehind);
      addPose(fix, pixelsBehind);
    }
    return fix;
  }

  static void addPose(Fix& fix, std::size_t fightingPixels) {
    fix.worstPixels = std::max(fix.worstPixels, fightingPixels);
    ++fix.poses;
  }

  /// Nobody may ever stand behind, so other fights that show there do not count against a fix.
  std::size_t pixelsAmongFightingObjects(const Measurement& measurement) const {
    std::size_t pixels = 0;
    for (const FightingPair& pair : measurement.pairs) {
      if (fightingObjects_.contains(pair.front) && fightingObjects_.contains(pair.back))
        pixels += pair.pixels;
    }
    return pixels;
  }

  bool showsAFightingObject(const Shot& shot) const {
    std::vector<bool> isOfFightingObject{false};  // By triangle id.
    for (const Object& object : shot.scene->objects())
      isOfFightingObject.insert(isOfFightingObject.end(), object.mesh->triangleCount(),
                                fightingObjects_.contains(object.name));
    const std::vector<TriangleId> seen = exactLayersOf(shot).frontmost;
    return std::any_of(seen.begin(), seen.end(), [&](TriangleId id) { return isOfFightingObject[id]; });
  }

  PoseMeasurer& measurer_;
  const Measurement& unfixed_;
  const SetupSource& source_;
  std::vector<Pose> nearbyPoses_;
  std::optional<Pose> poseBehind_;
  ObservedFights observed_;
  std::set<std::string> fightingObjects_;
  Diagnosis withoutFixes_;
  std::size_t unfixedPixelsBehind_ = 0;
};

/// Fewer pixels come first, and then a fix without a warning.
bool isBetterFix(const Fix& a, const Fix& b) {
  if (a.worstPixels != b.worstPixels) return a.worstPixels < b.worstPixels;
  return a.candidate.warning.empty() && !b.candidate.warning.empty();
}

}  // namespace

Diagnosis checkNearby(PoseMeasurer& measurer, const Measurement& measurement) {
  Diagnosis diagnosis;
  diagnosis.count(measurement);
  for (const Pose& pose : posesNear(measurement)) {
    if (diagnosis.noticeablePixels == 0) diagnosis.count(measurer.fightsFrom(pose, measurement.shot));
  }
  return diagnosis;
}

void Diagnosis::count(const Measurement& unfixed) {
  nearbyPixels = std::max(nearbyPixels, unfixed.fighting());
  noticeablePixels = std::max(noticeablePixels, unfixed.noticeablyFighting());
}

Diagnosis diagnose(FightDetector& detector, const Measurement& measurement, const SetupSource& source) {
  PoseMeasurer measurer(detector);
  return diagnose(measurer, measurement, source, nullptr);
}

Diagnosis diagnose(PoseMeasurer& measurer, const Measurement& measurement, const SetupSource& source,
                   const std::function<void(const Diagnosis&)>& onProgress) {
  FixTrials trials(measurer, measurement, source);
  Diagnosis diagnosis = trials.withoutFixes();
  if (diagnosis.nearbyPixels == 0) return diagnosis;
  for (const std::vector<Candidate>& settings :
       candidatesFor(trials.observed(), measurement.shot, source.given)) {
    if (onProgress) onProgress(diagnosis);
    const std::optional<Fix> fix = trials.weakestThatWorks(settings);
    if (!fix) continue;
    diagnosis.fixes.push_back(*fix);
    // Equally good fixes stay in the order of the work that they take.
    std::stable_sort(diagnosis.fixes.begin(), diagnosis.fixes.end(), isBetterFix);
  }
  return diagnosis;
}

}  // namespace frustum
