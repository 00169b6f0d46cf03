#include "math/formula.hpp"

#include <utility>

namespace frustum {
namespace {

/// The last two cells of the third row, for a right-handed camera.
std::pair<Expression, Expression> depthTerms(const Lens& lens, const Convention& convention) {
  const Expression n("n", lens.nearPlane);
  const Expression f("f", lens.farPlane);
  const double sign = convention.reversed ? 1 : -1;

  if (convention.clipDepth == ClipDepth::MinusOneToOne) {
    if (!lens.isPerspective()) return {sign * (2 / (f - n)), sign * ((f + n) / (f - n))};
    if (lens.isInfinite()) return {sign, sign * (2 * n)};
    return {sign * ((f + n) / (f - n)), sign * (2 * f * n / (f - n))};
  }
  if (!lens.isPerspective()) return {sign * (1 / (f - n)), sign * ((convention.reversed ? f : n) / (f - n))};
  if (lens.isInfinite()) return {convention.reversed ? 0 : -1, sign * n};
  return {sign * ((convention.reversed ? n : f) / (f - n)), sign * (f * n / (f - n))};
}

}  // namespace

Grid<Expression> projectionFormula(const Lens& lens, const Convention& convention, FormulaForm form,
                                   FovAxis axis) {
  const Expression l("l", lens.left);
  const Expression r("r", lens.right);
  const Expression b("b", lens.bottom);
  const Expression t("t", lens.top);
  const Expression n("n", lens.nearPlane);
  const auto [depthScale, depthShift] = depthTerms(lens, convention);

  Grid<Expression> m;
  if (lens.isPerspective()) {
    m = {{{2 * n / (r - l), 0, (r + l) / (r - l), 0},
          {0, 2 * n / (t - b), (t + b) / (t - b), 0},
          {0, 0, depthScale, depthShift},
          {0, 0, -1, 0}}};
  } else {
    m = {{{2 / (r - l), 0, 0, -((r + l) / (r - l))},
          {0, 2 / (t - b), 0, -((t + b) / (t - b))},
          {0, 0, depthScale, depthShift},
          {0, 0, 0, 1}}};
  }

  if (lens.isPerspective() && form == FormulaForm::Fov) {
    const Expression a("a", lens.aspect());
    const Expression tangent = tanOfHalf(Expression("\\theta", lens.fovDegrees(axis)));
    m[0][0] = axis == FovAxis::Vertical ? 1 / (a * tangent) : 1 / tangent;
    m[1][1] = axis == FovAxis::Vertical ? 1 / tangent : a / tangent;
    if (lens.isCentred()) m[0][2] = m[1][2] = 0;
  }

  for (std::size_t i = 0; i < 4; ++i) {
    if (convention.handed == Handedness::Left) m[i][2] = -m[i][2];
    if (convention.flipY) m[1][i] = -m[1][i];
  }
  return m;
}

}  // namespace frustum
