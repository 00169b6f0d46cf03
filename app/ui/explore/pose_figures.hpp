// What the outside view adds about where a camera stands and looks.
#pragma once

#include "math/camera.hpp"
#include "render/figure.hpp"
#include "render/palette.hpp"

namespace frustum {

/// What the view matrix is made from and what it gives: the up vector, and the camera's three axes.
void addViewAxes(Figure& figure, const Camera& camera, double length, const Palette& palette);

/// The rectangle at the target's distance, which both frustums of a stereo pair pass through.
void addScreenPlane(Figure& figure, const Camera& left, const Palette& palette);

}  // namespace frustum
