#pragma once

#include "ui/kit/ui.hpp"
#include "ui/workspace.hpp"

namespace frustum {

/// The followed point at each stage. Its pixel is for a picture of size `image`.
void pointPanel(Ui& ui, Workspace& workspace, const Rect& area, PixelSize image);

}  // namespace frustum
