#pragma once

#include <optional>

#include "math/convention.hpp"
#include "math/lens.hpp"
#include "math/matrix.hpp"

namespace frustum {

/// The projection matrix, for column vectors: clip = clipFromEye * eye.
Mat4 clipFromEye(const Lens& lens, const Convention& convention);

/// The way back: the planes at which `matrix` clips when used in `convention`, if they form a camera.
std::optional<Lens> lensOf(const Mat4& matrix, const Convention& convention);

}  // namespace frustum
