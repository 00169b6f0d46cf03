#include "fights/advice/pair_text.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "base/text.hpp"
#include "fights/scan/scan_text.hpp"

namespace frustum {
namespace {

/// A far that is pulled in stays at least this many times near, so that the lens remains possible.
constexpr double kLeastFarInNears = 1.01;
/// Pulling far in is the usual advice, so a gain below this share is reported with an "only".
constexpr double kSmallStepGain = 0.1;
/// Float steps go by powers of two, so one can double instead. That is not worth a remark.
constexpr double kLeastReportedStepGain = -0.5;

/// What the pair would gain from a far just behind all that is in view.
std::optional<std::string> closerFarRemark(const FightingPair& pair, const Measurement& measurement,
                                           Unit unit) {
  const DepthPrecision now = measurement.shot.precision();
  const double closestFar =
      std::max(measurement.farthestVisible, kLeastFarInNears * std::abs(now.lens.nearPlane));
  DepthPrecision pulledIn = now;
  pulledIn.lens.farPlane = roundedUp(closestFar + kTinyLength, kAdvisedDigits);

  const double gain = 1 - pulledIn.stepAt(pair.distance) / now.stepAt(pair.distance);
  const bool isWorthSaying = pulledIn.lens.farPlane < now.lens.farPlane && gain > kLeastReportedStepGain;
  if (!isWorthSaying) return std::nullopt;
  const double percent = 100 * std::max(gain, 0.0);
  return fmt::format("Moving the far plane in to {} makes a depth step {}{}% smaller.",
                     shownLength(pulledIn.lens.farPlane, unit), gain < kSmallStepGain ? "only " : "",
                     shown(percent, kAdvisedDigits));
}

/// "0.015 apart", and how far that holds. Nothing if no separation is safe.
std::optional<std::string> advisedSeparation(const FightingPair& pair, const Shot& shot, Unit unit) {
  const double separation = safeSeparation(pair, shot);
  if (!std::isnormal(separation)) return std::nullopt;
  const std::string apart = shownLength(roundedUp(separation, kAdvisedDigits), unit) + " apart";
  if (!shot.viewingDistance) return apart;
  return fmt::format("{}, which is enough up to a distance of {}", apart,
                     shownViewingDistance(std::max(*shot.viewingDistance, pair.distance), unit));
}

}  // namespace

std::string pairTitle(const FightingPair& pair) {
  if (pair.front != pair.back) return pair.front + " / " + pair.back;
  return pair.cause == Cause::Coplanar ? "duplicate faces in " + pair.front : pair.front + " with itself";
}

std::string whyItFights(const FightingPair& pair, const Shot& shot, Unit unit) {
  const std::string step = shownLength(shot.precision().stepAt(pair.distance), unit);
  const std::string gap = shownLength(pair.gap, unit);
  const std::string distance = shownLength(pair.distance, unit);
  switch (pair.cause) {
    case Cause::Coplanar:
      return fmt::format(
          "These surfaces, {} away, lie in the same plane, so rounding errors decide which is drawn.",
          distance);
    case Cause::Quantisation:
      return fmt::format(
          "At a distance of {}, one depth buffer step is {}, but the surfaces are only {} apart.", distance,
          step, gap);
    case Cause::Rounding:
      return fmt::format(
          "At a distance of {}, the surfaces are {} apart and one depth step is {}. Float rounding errors "
          "use up the difference.",
          distance, gap, step);
    case Cause::Origin:
      return "These surfaces are so far from the origin that 32-bit floats round them into the same plane.";
    case Cause::HugeTriangle:
      return fmt::format(
          "At a distance of {}, the surfaces are {} apart. One is a huge triangle, and rounding its distant "
          "corners moves it by more than this gap.",
          distance, gap);
    case Cause::Weaving:
      return fmt::format(
          "At a distance of {}, the surfaces are about {} apart and cross each other many times. They "
          "flicker with any depth buffer.",
          distance, gap);
    case Cause::Rasterisation: break;
  }
  if (shot.buffer.offsetUnits > 0)
    return fmt::format(
        "At a distance of {}, the surfaces are {} apart. Polygon offset can push one through the other.",
        distance, gap);
  return fmt::format(
      "At a distance of {}, the depth buffer can resolve the gap of {}. But the vertices snap to the "
      "subpixel grid, which tilts the surfaces into each other.",
      distance, gap);
}

double safeSeparation(const FightingPair& pair, const Shot& shot) {
  // A model is seen from all sides, and face on a gap is at its smallest.
  if (shot.viewingDistance) return shot.precision().safeGapAt(std::max(*shot.viewingDistance, pair.distance));
  return shot.precision().safeGapAt(pair.distance) * pair.separationPerGap;
}

std::vector<std::string> remarksOn(const FightingPair& pair, const Measurement& measurement, Unit unit) {
  const std::optional<std::string> separation = advisedSeparation(pair, measurement.shot, unit);
  switch (pair.cause) {
    case Cause::Origin:
      return {
          "No depth buffer can fix this. Export the model near the origin, and move it with a transform."};
    case Cause::HugeTriangle:
      return {
          "Make the huge surface smaller, or split it into triangles that are at most ten times as long as "
          "their distance from the camera."};
    case Cause::Weaving:
      return {
          "Move the surfaces apart, give both the same mesh, or draw the outer surface last without a depth "
          "test."};
    case Cause::Coplanar:
      if (!separation) return {"No depth buffer can fix coplanar faces. Delete one face."};
      return {fmt::format("No depth buffer can fix coplanar faces. Delete one face, or move them {}.",
                          *separation)};
    case Cause::Quantisation:
    case Cause::Rounding:
    case Cause::Rasterisation: break;
  }

  std::vector<std::string> remarks;
  if (const auto remark = closerFarRemark(pair, measurement, unit)) remarks.push_back(*remark);
  if (separation && pair.cause != Cause::Rasterisation)
    remarks.push_back(fmt::format("Or move the surfaces {}.", *separation));
  return remarks;
}

std::optional<std::string> offsetWarning(const Scene& scene, const DepthBuffer& buffer) {
  if (buffer.offsetUnits == 0) return std::nullopt;
  const std::vector<Object>& objects = scene.objects();
  if (buffer.offsetObjects.empty()) {
    const auto isDecal = [](const Object& object) { return object.role == Role::Decal; };
    if (std::any_of(objects.begin(), objects.end(), isDecal)) return std::nullopt;
    return "The polygon offset applies to no object. Choose objects with the polygon offset fix, or with "
           "--offset-objects.";
  }
  for (const std::string_view name : split(buffer.offsetObjects, ";")) {
    const auto hasName = [&](const Object& object) { return object.name == name; };
    if (std::any_of(objects.begin(), objects.end(), hasName)) continue;
    return fmt::format(
        "No object is named {}, so it gets no polygon offset. Write the names exactly, with ; between them.",
        inQuotes(name));
  }
  return std::nullopt;
}

}  // namespace frustum
