#pragma once

#include "render/image.hpp"
#include "ui/interface.hpp"

namespace frustum {

enum class CaptureView { Window, Camera, Outside };

/// Draws the window or one of its views into an image of that size.
Image capture(Interface& interface, CaptureView view, PixelSize size);

}  // namespace frustum
