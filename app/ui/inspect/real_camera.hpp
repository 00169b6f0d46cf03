#pragma once

#include "ui/kit/ui.hpp"
#include "ui/workspace.hpp"

namespace frustum {

/// The sidebar's rows for the lens as a focal length and as intrinsics.
void realCameraSection(Ui& ui, Workspace& workspace, Rect& rows);

}  // namespace frustum
