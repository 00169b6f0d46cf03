// Lines that explain the camera's picture, drawn over it.
#pragma once

#include "render/camera_view.hpp"
#include "ui/kit/ui.hpp"

namespace frustum {

/// The edges of the scene's bounding box, continued to where each of the world's axes vanishes.
void drawVanishingPoints(Ui& ui, const Rect& picture, const CameraView& view);

/// The edges of the triangles that carry a chequered pattern.
void drawTriangleEdges(Ui& ui, const Rect& picture, const CameraView& view);

}  // namespace frustum
