#pragma once

#include "ui/kit/ui.hpp"
#include "ui/workspace.hpp"

namespace frustum {

/// The name, the tabs and the menus. The tabs start `tabsFrom` units in.
void topBar(Ui& ui, Workspace& workspace, Rect area, double tabsFrom);

}  // namespace frustum
