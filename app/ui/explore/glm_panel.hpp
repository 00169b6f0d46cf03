#pragma once

#include "math/glm_comparison.hpp"
#include "ui/kit/ui.hpp"

namespace frustum {

/// glm's matrix, with each cell's distance from ours.
void glmPanel(Ui& ui, const Rect& area, const GlmResult& result, Notation notation);

/// Says whether the two match and why not, in a strip cut from the bottom of `area`.
void glmVerdict(Ui& ui, Rect& area, const GlmComparison& comparison);

}  // namespace frustum
