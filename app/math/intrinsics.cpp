#include "math/intrinsics.hpp"

#include <fmt/format.h>

#include "base/error.hpp"

namespace frustum {
namespace {

void requireFocalLength(const Lens& lens, std::string_view name, double value) {
  if (!lens.isPerspective()) throw InputError("an orthographic camera has no focal length");
  if (!(value > 0 && std::isfinite(value)))
    throw InputError(fmt::format("{} ({:g}) must be a finite number more than 0", name, value));
}

}  // namespace

Intrinsics intrinsicsOf(const Lens& lens, PixelSize image) {
  const Vec2 pixelsPerUnit{image.width / lens.width(), image.height / lens.height()};
  return {lens.nearPlane * pixelsPerUnit.x, lens.nearPlane * pixelsPerUnit.y,
          -lens.left * pixelsPerUnit.x - 0.5, lens.top * pixelsPerUnit.y - 0.5};
}

Intrinsics intrinsicsFromK(Mat3 k) {
  if (k[0][2] != 0 || k[1][2] != 0) k = glm::transpose(k);
  if (k[0][1] != 0 || k[0][2] != 0 || k[1][2] != 0 || k[2][2] != 1) {
    throw InputError(
        "found 9 numbers, but they are not a camera matrix K, which ends in 0, 0, 1; a projection matrix has "
        "16");
  }
  if (k[1][0] != 0)
    throw InputError(
        fmt::format("this K has a skew of {:g}, which left, right, bottom and top cannot express", k[1][0]));
  return {k[0][0], k[1][1], k[2][0], k[2][1]};
}

double focalLengthMm(const Lens& lens, double sensorWidthMm) {
  return sensorWidthMm * lens.nearPlane / lens.width();
}

Lens withIntrinsics(Lens lens, const Intrinsics& intrinsics, PixelSize image) {
  requireFocalLength(lens, "fx", intrinsics.fx);
  requireFocalLength(lens, "fy", intrinsics.fy);
  lens.left = -(intrinsics.cx + 0.5) * lens.nearPlane / intrinsics.fx;
  lens.right = (image.width - intrinsics.cx - 0.5) * lens.nearPlane / intrinsics.fx;
  lens.top = (intrinsics.cy + 0.5) * lens.nearPlane / intrinsics.fy;
  lens.bottom = -(image.height - intrinsics.cy - 0.5) * lens.nearPlane / intrinsics.fy;
  return lens;
}

Lens withFocalLength(const Lens& lens, double focalMm, double sensorWidthMm) {
  requireFocalLength(lens, "focal-length", focalMm);
  return withFov(lens, FovAxis::Horizontal, glm::degrees(2 * std::atan(sensorWidthMm / (2 * focalMm))));
}

}  // namespace frustum
