#pragma once

#include "ui/kit/ui.hpp"
#include "ui/top_bar.hpp"

namespace frustum {

/// Acts on the shortcuts that work in every tab.
void handleShortcuts(const Ui& ui, const Desk& desk);

/// The "?" button, and the list of keys that it and the ? key open.
void keyListButton(Ui& ui, const Rect& area);

}  // namespace frustum
