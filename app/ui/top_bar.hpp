#pragma once

#include "ui/files/file_actions.hpp"
#include "ui/kit/ui.hpp"
#include "ui/workspace.hpp"

namespace frustum {

/// The name, the tabs and the menus. The tabs start `tabsFrom` units in.
void topBar(Ui& ui, Workspace& workspace, FileActions& files, Rect area, double tabsFrom);

}  // namespace frustum
