#pragma once

#include <array>
#include <cmath>
#include <limits>
#include <optional>
#include <string>
#include <string_view>

#include "math/matrix.hpp"

namespace frustum {

inline constexpr double kInfinity = std::numeric_limits<double>::infinity();

enum class Projection { Perspective, Orthographic };
enum class FovAxis { Vertical, Horizontal };
enum class NearKeeps { Angle, Window };

enum class Plane { Left, Right, Bottom, Top, Near, Far };
inline constexpr std::array kPlanes{Plane::Left, Plane::Right, Plane::Bottom,
                                    Plane::Top,  Plane::Near,  Plane::Far};
std::string_view nameOf(Plane plane);

/// The six planes of a camera. They are the truth: fov and aspect are read from them.
struct Lens {
  Projection projection = Projection::Perspective;
  // The window on the near plane.
  double left = -1;
  double right = 1;
  double bottom = -1;
  double top = 1;
  // Distances in front of the eye. Windows defines `near` and `far` as macros, hence the names.
  double nearPlane = 1;
  double farPlane = 10;

  bool isPerspective() const { return projection == Projection::Perspective; }
  bool isInfinite() const { return std::isinf(farPlane); }
  bool isCentred() const { return left == -right && bottom == -top; }
  double width() const { return right - left; }
  double height() const { return top - bottom; }
  double aspect() const { return width() / height(); }

  /// Off centre, this is the angle of a centred window of the same size.
  double fovDegrees(FovAxis axis) const;

  /// The right-handed eye-space point at `distance` whose picture is at `across`: (−1, −1) is the
  /// bottom left corner of the window and (1, 1) the top right.
  Vec3 pointAt(Vec2 across, double distance) const;

  /// The cross-section at `distance`, anticlockwise from the bottom left.
  std::array<Vec3, 4> cornersAt(double distance) const;

  bool operator==(const Lens&) const = default;
};

Lens perspectiveLens(double fovYDegrees, double aspect, double nearPlane, double farPlane);

// Resizing keeps the window's shift as a share of its size. Impossible values throw InputError.
Lens withFov(const Lens& lens, FovAxis axis, double degrees);
Lens withAspect(const Lens& lens, double aspect, FovAxis keep);
Lens withNear(const Lens& lens, double nearPlane, NearKeeps keeps);
Lens centred(const Lens& lens);

/// Switches projection so that what stands at `subjectDistance` keeps its size in the picture.
Lens withProjection(const Lens& lens, Projection projection, double subjectDistance);

/// Why no camera can have these planes, or nothing when one can.
std::optional<std::string> whyImpossible(const Lens& lens);

}  // namespace frustum
