// A lens as computer vision and photography describe it.
#pragma once

#include "base/size.hpp"
#include "math/lens.hpp"

namespace frustum {

/// In pixels, as OpenCV has them: y runs down, and (0, 0) is the middle of the top left pixel, so a
/// centred image W wide has cx = (W − 1) / 2.
struct Intrinsics {
  double fx = 1;
  double fy = 1;
  double cx = 0;
  double cy = 0;
};

Intrinsics intrinsicsOf(const Lens& lens, PixelSize image);

/// From a 3×3 K, given by rows or by columns. Throws InputError if it is no such matrix, or has skew.
Intrinsics intrinsicsFromK(Mat3 k);

double focalLengthMm(const Lens& lens, double sensorWidthMm);

// These keep near and far. They throw InputError for an orthographic lens or a focal length of 0 or less.
Lens withIntrinsics(Lens lens, const Intrinsics& intrinsics, PixelSize image);
Lens withFocalLength(const Lens& lens, double focalMm, double sensorWidthMm);

}  // namespace frustum
