#pragma once

#include "render/image.hpp"

namespace frustum {

/// What the X server shows at that place, as a screenshot would.
Image screenPixels(int left, int top, PixelSize size);

}  // namespace frustum
