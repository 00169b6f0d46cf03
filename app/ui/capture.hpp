#pragma once

#include "render/image.hpp"
#include "ui/capture_view.hpp"
#include "ui/interface.hpp"

namespace frustum {

/// Draws the window or one of its views into an image of that size.
Image capture(Interface& interface, CaptureView view, PixelSize size);

/// The one view that needs no OpenGL.
Image vertexImage(const Scene& scene, const Camera& camera, PixelSize size);

}  // namespace frustum
