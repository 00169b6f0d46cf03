#pragma once

#include "ui/files/file_actions.hpp"

namespace frustum {

/// What the menus and the shortcuts act on.
struct Desk {
  Workspace& workspace;
  SlideDeck& deck;
  FileActions& files;
};

/// The name, the tabs and the menus. The tabs start `tabsFrom` units in.
void topBar(Ui& ui, const Desk& desk, Rect area, double tabsFrom);

}  // namespace frustum
