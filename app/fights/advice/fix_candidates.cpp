#include "fights/advice/fix_candidates.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <map>
#include <set>

#include "fights/scan/near_advice.hpp"
#include "fights/scan/scan_text.hpp"
#include "formats/convention_names.hpp"
#include "formats/depth_names.hpp"
#include "formats/display_numbers.hpp"
#include "setup/parameters/parameter_kinds.hpp"

namespace frustum {
namespace {

/// Near stops at this share of the distance to a surface, so that rounding it up does not clip that.
constexpr double kNearShareOfDistance = 0.9;

/// An orthographic range leaves room around the scene's bounding sphere, and for the camera to move a little.
constexpr double kRangeInRadii = 1.1;
constexpr double kRangeSlackInDistances = 0.05;
/// A range that keeps more than this share of the present one gains too little to be worth a change.
constexpr double kLongestUsefulRangeShare = 0.8;

/// The least that works is best, since a large offset pulls a decal through what stands in front of it.
constexpr std::array kOffsetUnitsTried{1, 4, 16};

Options::value_type numberOption(const Parameter& parameter, double value) {
  return {parameter.name, writtenNumbers({value})};
}

Options::value_type switchOption(const Parameter& parameter, bool on) {
  return {parameter.name, writtenSwitch(on)};
}

Options::value_type formatOption(DepthFormat format) {
  return {param::kBufferA.format.name, std::string(nameIn(kDepthFormatNames, format))};
}

Options::value_type mappingOption(DepthMapping mapping) {
  return {param::kBufferA.mapping.name, std::string(nameIn(kDepthMappingNames, mapping))};
}

/// By the names of the two objects, in alphabetical order.
using FightsByPair = std::map<std::pair<std::string, std::string>, const ObservedFights::Fight*>;

/// Of each pair that near can cure, the fight that needs the largest. Finding a near takes thousands of
/// trials, so the others are left out.
FightsByPair hardestFights(const ObservedFights& observed) {
  // The near that a gap needs grows in proportion to this.
  const auto difficulty = [](const ObservedFights::Fight& fight) {
    return fight.distances.high * fight.distances.high / fight.gap;
  };
  FightsByPair hardest;
  for (const ObservedFights::Fight& fight : observed.fights) {
    if (!isCuredByPrecision(fight.cause)) continue;
    const ObservedFights::Fight*& kept = hardest[std::minmax(fight.front, fight.back)];
    if (kept == nullptr || difficulty(fight) > difficulty(*kept)) kept = &fight;
  }
  return hardest;
}

struct NearChoice {
  double nearPlane;
  bool makesAllSafe;
};

/// The least near that makes each gap safe where it is and out to `farthest`, of those that a near below
/// `limit` can.
NearChoice nearForSafeGaps(const FightsByPair& fights, DepthPrecision trial, double farthest, double limit) {
  bool makesAllSafe = true;
  for (const auto& [names, fight] : fights) {
    const double distance = std::max(fight->distances.high, farthest);
    if (trial.verdictOn(distance, fight->gap) == GapVerdict::Clean) continue;
    const double needed = trial.smallestNear(distance, fight->gap).value_or(kInfinity);
    if (needed < limit) {
      trial.lens.nearPlane = std::max(trial.lens.nearPlane, roundedUp(needed, kAdvisedDigits));
    } else {
      makesAllSafe = false;
    }
  }
  return {trial.lens.nearPlane, makesAllSafe};
}

/// Edges are measured on the near plane, so given ones must move with it to keep the picture.
Options optionsMovingNear(const Lens& lens, double nearPlane, const Options& given) {
  const Lens moved = withNear(lens, nearPlane, NearKeeps::Angle);
  const Options edges{numberOption(param::kLeft, moved.left), numberOption(param::kRight, moved.right),
                      numberOption(param::kBottom, moved.bottom), numberOption(param::kTop, moved.top)};
  Options options{numberOption(param::kNear, nearPlane)};
  for (const auto& edge : edges) {
    if (given.contains(edge.first)) options.insert(edge);
  }
  return options;
}

/// The near that makes every gap safe. Failing that, the largest that clips nothing.
std::optional<Candidate> nearCandidate(const ObservedFights& observed, const Shot& shot,
                                       const Options& given) {
  const FightsByPair hardest = hardestFights(observed);
  if (hardest.empty()) return std::nullopt;

  // A near plane among the fighting surfaces would only win by cutting them off.
  const Lens& lens = shot.camera.lens;
  double limit = lens.farPlane;
  for (const ObservedFights::Fight& fight : observed.fights)
    limit = std::min(limit, kNearShareOfDistance * fight.distances.low);

  const double viewingDistance = shot.viewingDistance.value_or(0);
  const double usableLimit = std::min(limit, kUsableNearInDistances * viewingDistance);
  const NearChoice fromAfar = nearForSafeGaps(hardest, shot.precision(), viewingDistance, usableLimit);
  auto [nearPlane, makesAllSafe] =
      fromAfar.makesAllSafe ? fromAfar : nearForSafeGaps(hardest, shot.precision(), 0, limit);
  if (!makesAllSafe) {
    const double clipsNothing = std::min(kNearShareOfDistance * observed.nearestVisible, limit);
    nearPlane = std::max(nearPlane, roundedUp(clipsNothing, kAdvisedDigits));
  }
  const bool movesOut = nearPlane > lens.nearPlane && nearPlane < lens.farPlane;
  if (!movesOut) return std::nullopt;

  Candidate candidate{Remedy::Near, "Move near to " + shown(nearPlane),
                      optionsMovingNear(lens, nearPlane, given)};
  if (nearPlane > observed.nearestVisible) {
    candidate.warning = "clips visible surfaces, which begin at a distance of " +
                        shown(observed.nearestVisible, kAdvisedDigits);
  } else if (!makesAllSafe) {
    candidate.warning = "leaves some gaps smaller than the safe gap";
  } else if (shot.viewingDistance && !fromAfar.makesAllSafe) {
    candidate.warning = "works from here, but not up to a distance of " +
                        shownViewingDistance(viewingDistance, Unit::Unknown);
  }
  return candidate;
}

/// A negative power of ten is not exact, so this divides by the positive one: 3 / 10 is 0.3, but 3 × 0.1 is
/// not.
double timesPowerOfTen(double value, double power) {
  return power < 0 ? value / std::pow(10.0, -power) : value * std::pow(10.0, power);
}

/// `middle` ± `radius`, rounded outwards at the last advised digit of the radius.
Range roundRangeAround(double middle, double radius) {
  const double power = std::floor(std::log10(radius)) - (kAdvisedDigits - 1);
  const double unit = timesPowerOfTen(1, power);
  const double low = timesPowerOfTen(std::floor((middle - radius) / unit), power);
  const double high = timesPowerOfTen(std::ceil((middle + radius) / unit), power);
  return {withoutNegativeZero(low), high};
}

/// Just around the scene's bounding sphere, however the camera turns about it.
std::optional<Candidate> rangeCandidate(const Shot& shot) {
  const Lens& lens = shot.camera.lens;
  const Bounds& bounds = shot.scene->bounds();
  const double middle = -transformed(eyeFromWorld(shot.camera.pose), bounds.centre()).z;
  const double radius = kRangeInRadii * bounds.radius() + kRangeSlackInDistances * std::abs(middle);
  const Range range = roundRangeAround(middle, radius);
  const double nearPlane = std::max(lens.nearPlane, range.low);
  const double farPlane = std::min(lens.farPlane, range.high);

  const double longestUseful = kLongestUsefulRangeShare * (lens.farPlane - lens.nearPlane);
  const bool isUseful = nearPlane < farPlane && farPlane - nearPlane < longestUseful;
  if (!isUseful) return std::nullopt;
  return Candidate{Remedy::Range,
                   fmt::format("Range {} to {}", shown(nearPlane), shown(farPlane)),
                   {numberOption(param::kNear, nearPlane), numberOption(param::kFar, farPlane)}};
}

Candidate reversedFloatCandidate(const DepthBuffer& buffer) {
  Options options{formatOption(DepthFormat::Float32), switchOption(param::kReversed, true)};
  options[param::kClipDepth.name] = nameIn(kClipDepthNames, ClipDepth::ZeroToOne);
  if (buffer.mapping != DepthMapping::Projected) options.insert(mappingOption(DepthMapping::Projected));
  return {Remedy::ReversedFloat, "Reversed 32-bit float", options};
}

std::vector<Candidate> polygonOffsetCandidates(const ObservedFights& observed) {
  std::set<std::string> fronts;
  for (const ObservedFights::Fight& fight : observed.fights) {
    // An offset on both sides of a fight changes nothing.
    const bool wouldMoveBoth = fight.front == fight.back || fronts.contains(fight.back);
    if (!wouldMoveBoth) fronts.insert(fight.front);
  }
  if (fronts.empty()) return {};

  std::string names;
  for (const std::string& name : fronts) {
    if (!names.empty()) names += ';';
    names += name;
  }
  std::vector<Candidate> candidates;
  for (const int units : kOffsetUnitsTried) {
    const Options options{numberOption(param::kBufferA.polygonOffset, units),
                          {param::kBufferA.offsetObjects.name, names}};
    candidates.push_back({Remedy::PolygonOffset, fmt::format("Polygon offset of {}", units), options});
  }
  return candidates;
}

}  // namespace

void ObservedFights::add(const Measurement& measurement) {
  for (const FightingPair& pair : measurement.pairs) {
    if (pair.pixels > 0) fights.push_back({pair.front, pair.back, pair.cause, pair.gap, pair.distances});
  }
}

std::vector<std::vector<Candidate>> candidatesFor(const ObservedFights& observed, const Shot& shot,
                                                  const Options& given) {
  const Lens& lens = shot.camera.lens;
  std::vector<std::vector<Candidate>> remedies;
  const auto offer = [&](const Candidate& candidate) { remedies.push_back({candidate}); };

  const std::optional<Candidate> planes =
      lens.isPerspective() ? nearCandidate(observed, shot, given) : rangeCandidate(shot);
  if (planes) offer(*planes);
  if (shot.faces == Faces::Both)
    offer({Remedy::Culling, "Cull back faces", {switchOption(param::kTwoSided, false)}});
  if (shot.buffer.format < DepthFormat::Fixed24)
    offer({Remedy::MoreBits, "24-bit depth", {formatOption(DepthFormat::Fixed24)}});
  offer(reversedFloatCandidate(shot.buffer));

  const std::vector<Candidate> offsets = polygonOffsetCandidates(observed);
  if (!offsets.empty()) remedies.push_back(offsets);

  const bool allowsLogDepth = lens.isPerspective() && !lens.isInfinite();
  if (allowsLogDepth && shot.buffer.mapping != DepthMapping::Logarithmic)
    offer({Remedy::LogDepth, "Logarithmic depth", {mappingOption(DepthMapping::Logarithmic)}});
  return remedies;
}

}  // namespace frustum
