#pragma once

#include "ui/kit/ui.hpp"
#include "ui/workspace.hpp"

namespace frustum {

/// The prediction for both panes. `gap` is the one to mark, or 0.
void depthPlots(Ui& ui, Setup& setup, const Rect& area, double gap);

}  // namespace frustum
