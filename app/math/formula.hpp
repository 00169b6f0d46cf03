#pragma once

#include "math/convention.hpp"
#include "math/expression.hpp"
#include "math/lens.hpp"

namespace frustum {

/// Which inputs a formula is written in: l, r, b, t, or the angle θ and the aspect a.
enum class FormulaForm { Window, Fov };

/// The projection matrix as a textbook prints it for this convention. It is written apart from
/// clipFromEye(), and a test holds the two equal. Orthographic lenses have only the window form.
Grid<Expression> projectionFormula(const Lens& lens, const Convention& convention, FormulaForm form,
                                   FovAxis axis);

}  // namespace frustum
