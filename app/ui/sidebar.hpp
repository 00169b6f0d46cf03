#pragma once

#include "ui/kit/ui.hpp"
#include "ui/workspace.hpp"

namespace frustum {

/// The sliders and switches that make the camera.
void sidebar(Ui& ui, Workspace& workspace, const Rect& area);

}  // namespace frustum
