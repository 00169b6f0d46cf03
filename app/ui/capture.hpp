#pragma once

#include "render/image.hpp"
#include "ui/interface.hpp"

namespace frustum {

enum class CaptureView { Window, Camera, Outside, Fights, Depth, Vertices };

/// Draws the window or one of its views into an image of that size.
Image capture(Interface& interface, CaptureView view, PixelSize size);

/// The one view that needs no OpenGL.
Image vertexImage(const Scene& scene, const Camera& camera, PixelSize size);

/// Whether the view is the camera's own picture, which has the camera's aspect.
inline bool looksThroughCamera(CaptureView view) {
  return view != CaptureView::Window && view != CaptureView::Outside;
}

}  // namespace frustum
