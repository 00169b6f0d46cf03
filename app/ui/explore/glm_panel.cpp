#include "ui/explore/glm_panel.hpp"

#include "formats/glm_text.hpp"
#include "ui/kit/widgets.hpp"
#include "ui/paint/paragraph.hpp"
#include "ui/views/matrix_grid.hpp"

namespace frustum {
namespace {

/// The command line counts the ulps. A class needs only to know what kind of difference it is.
std::string plainVerdict(const GlmResult& result) {
  return result.matches && result.maxUlps > 0
             ? "Matches " + result.function + ", apart from floating-point rounding."
             : verdictText(result);
}

}  // namespace

void glmMatrix(Ui& ui, Rect area, const GlmResult& result, Notation notation) {
  ui.text(area.cutTop(20, 2), result.function, {ui.palette.comparison, Face::Bold});
  Grid<GridCell> cells = numberCells(ui.palette, result.matrix);
  for (const auto [row, column] : kCells) {
    const std::uint32_t ulps = result.ulps[row][column];
    GridCell& cell = cells[row][column];
    cell.lit = !result.matches && ulps > kOrdinaryRoundingUlps;
    if (ui.presenting() || (ulps == 0 && cell.text == "0")) continue;
    cell.remark = ulps == 0 ? "same" : "rounding";
    if (cell.lit) cell.remark = "differs";
    cell.remarkColour = cell.lit ? ui.palette.bad : ui.palette.muted;
  }
  matrixGrid(ui, "glm", area, cells, notation);
}

std::vector<Span> glmVerdict(const Ui& ui, const GlmComparison& comparison) {
  std::vector<Span> spans;
  const auto add = [&](const GlmResult& result) {
    spans.push_back({(result.matches ? "✓ " : "✗ ") + plainVerdict(result) + " ",
                     {result.matches ? ui.palette.good : ui.palette.bad, Face::Bold}});
    spans.push_back({result.note});
  };
  add(comparison.primary);
  if (comparison.frustum) {
    spans.push_back({"\n"});
    add(*comparison.frustum);
  }
  return spans;
}

void glmVerdictStrip(Ui& ui, Rect& area, const GlmComparison& comparison) {
  const Paragraph paragraph(ui, glmVerdict(ui, comparison), area.width() - 2 * kPanelPadding);
  paragraph.draw(panel(ui, area.cutBottom(paragraph.size().y + 2 * kGap, kGap)).topLeft());
}

}  // namespace frustum
