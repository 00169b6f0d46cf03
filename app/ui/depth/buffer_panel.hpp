#pragma once

#include "ui/kit/ui.hpp"
#include "ui/workspace.hpp"

namespace frustum {

/// The planes and the buffer of the edited pane. `inUse` is what the driver gave it.
void bufferPanel(Ui& ui, Workspace& workspace, const Rect& area, const std::string& inUse);

}  // namespace frustum
