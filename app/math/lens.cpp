#include "math/lens.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "base/error.hpp"

namespace frustum {
namespace {

/// tan(π/4) is not quite 1 in doubles, and at 90° people check the numbers by hand.
double halfTangent(double degrees) {
  return degrees == 90 ? 1 : std::tan(glm::radians(degrees) / 2);
}

// Within these, a ratio of any two lengths fits a 32-bit float, and so does every cell of the matrix.
constexpr double kShortestLength = 1e-15;
constexpr double kLongestLength = 1e15;

Lens scaledWindow(Lens lens, double xFactor, double yFactor) {
  lens.left *= xFactor;
  lens.right *= xFactor;
  lens.bottom *= yFactor;
  lens.top *= yFactor;
  return lens;
}

std::optional<std::string> whyNoInterval(Plane lowPlane, double low, Plane highPlane, double high) {
  if (!(low < high)) {
    return fmt::format("{} ({:g}) must be less than {} ({:g})", nameOf(lowPlane), low, nameOf(highPlane),
                       high);
  }
  if (high - low < kShortestLength || static_cast<float>(low) == static_cast<float>(high)) {
    return fmt::format("{} ({}) and {} ({}) are too close for the 32-bit floats of a GPU", nameOf(lowPlane),
                       low, nameOf(highPlane), high);
  }
  return std::nullopt;
}

}  // namespace

std::string_view nameOf(Plane plane) {
  constexpr std::array<std::string_view, 6> kNames{"left", "right", "bottom", "top", "near", "far"};
  return kNames.at(static_cast<std::size_t>(plane));
}

double Lens::fovDegrees(FovAxis axis) const {
  const double size = axis == FovAxis::Vertical ? height() : width();
  return glm::degrees(2 * std::atan(size / (2 * nearPlane)));
}

Vec3 Lens::pointAt(Vec2 across, double distance) const {
  const Vec2 onWindow = (Vec2(left + right, bottom + top) + across * Vec2(width(), height())) / 2.0;
  return {onWindow * (isPerspective() ? distance / nearPlane : 1), -distance};
}

std::array<Vec3, 4> Lens::cornersAt(double distance) const {
  return {pointAt({-1, -1}, distance), pointAt({1, -1}, distance), pointAt({1, 1}, distance),
          pointAt({-1, 1}, distance)};
}

Lens perspectiveLens(double fovYDegrees, double aspect, double nearPlane, double farPlane) {
  const double top = nearPlane * halfTangent(fovYDegrees);
  return {Projection::Perspective, -top * aspect, top * aspect, -top, top, nearPlane, farPlane};
}

Lens withFov(const Lens& lens, FovAxis axis, double degrees) {
  if (!lens.isPerspective()) {
    throw InputError("an orthographic camera has no fov; give left, right, bottom and top instead");
  }
  if (!(degrees > 0 && degrees < 180)) {
    throw InputError(fmt::format("fov ({:g}) must be more than 0 and less than 180 degrees", degrees));
  }
  const double size = 2 * lens.nearPlane * halfTangent(degrees);
  const double factor = size / (axis == FovAxis::Vertical ? lens.height() : lens.width());
  return scaledWindow(lens, factor, factor);
}

Lens withAspect(const Lens& lens, double aspect, FovAxis keep) {
  if (!(aspect > 0 && std::isfinite(aspect))) {
    throw InputError(fmt::format("aspect ({:g}) must be a finite number more than 0", aspect));
  }
  const double factor = aspect / lens.aspect();
  return keep == FovAxis::Vertical ? scaledWindow(lens, factor, 1) : scaledWindow(lens, 1, 1 / factor);
}

Lens withNear(const Lens& lens, double nearPlane, NearKeeps keeps) {
  if (lens.isPerspective() && !(nearPlane > 0)) {
    throw InputError(fmt::format(
        "near ({:g}) must be more than 0: at 0, the rectangle on the near plane has no size", nearPlane));
  }
  if (!std::isfinite(nearPlane)) throw InputError(fmt::format("near ({:g}) must be finite", nearPlane));
  const double factor = lens.isPerspective() && keeps == NearKeeps::Angle ? nearPlane / lens.nearPlane : 1;
  Lens result = scaledWindow(lens, factor, factor);
  result.nearPlane = nearPlane;
  return result;
}

Lens centred(const Lens& lens) {
  const double x = lens.width() / 2;
  const double y = lens.height() / 2;
  return {lens.projection, -x, x, -y, y, lens.nearPlane, lens.farPlane};
}

Lens withProjection(const Lens& lens, Projection projection, double subjectDistance) {
  if (projection == lens.projection) return lens;
  Lens result = lens;
  result.projection = projection;
  // Each projection has a freedom that the other lacks: an infinite far, a near behind the eye.
  if (projection == Projection::Orthographic) {
    if (lens.isInfinite()) result.farPlane = 100 * std::max(subjectDistance, lens.nearPlane);
    return scaledWindow(result, subjectDistance / lens.nearPlane, subjectDistance / lens.nearPlane);
  }
  if (result.farPlane <= 0) result.farPlane = 2 * subjectDistance;
  if (result.nearPlane <= 0) result.nearPlane = std::min(subjectDistance, result.farPlane) / 10;
  return scaledWindow(result, result.nearPlane / subjectDistance, result.nearPlane / subjectDistance);
}

std::optional<std::string> whyImpossible(const Lens& lens) {
  const std::array values{lens.left, lens.right, lens.bottom, lens.top, lens.nearPlane, lens.farPlane};
  for (const Plane plane : {Plane::Near, Plane::Far, Plane::Left, Plane::Right, Plane::Bottom, Plane::Top}) {
    const double value = values.at(static_cast<std::size_t>(plane));
    if (!(std::abs(value) <= kLongestLength) && !(plane == Plane::Far && value == kInfinity)) {
      return fmt::format("{} ({:g}) must be within ±{:g}", nameOf(plane), value, kLongestLength);
    }
  }
  if (lens.isPerspective() && lens.nearPlane < kShortestLength) {
    return fmt::format("near ({:g}) must be at least {:g}", lens.nearPlane, kShortestLength);
  }
  if (!lens.isPerspective() && lens.isInfinite()) {
    return "far (inf) must be finite for an orthographic camera, or every point gets the same depth";
  }
  if (auto why = whyNoInterval(Plane::Near, lens.nearPlane, Plane::Far, lens.farPlane)) return why;
  if (auto why = whyNoInterval(Plane::Left, lens.left, Plane::Right, lens.right)) return why;
  return whyNoInterval(Plane::Bottom, lens.bottom, Plane::Top, lens.top);
}

}  // namespace frustum
