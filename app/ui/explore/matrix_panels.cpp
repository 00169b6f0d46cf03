#include "ui/explore/matrix_panels.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "formats/matrix_text.hpp"
#include "math/projection.hpp"
#include "ui/clipboard.hpp"
#include "ui/explore/glm_panel.hpp"
#include "ui/kit/widgets.hpp"
#include "ui/paint/paragraph.hpp"
#include "ui/paint/typeset.hpp"
#include "ui/parameter_controls.hpp"
#include "ui/views/matrix_grid.hpp"

namespace frustum {
namespace {

Grid<Expression> formulaOf(const Setup& setup, FormulaForm form) {
  return projectionFormula(setup.camera.lens, setup.camera.convention, form, setup.fovAxis);
}

std::string meaningOf(Cell cell, const Lens& lens) {
  const bool perspective = lens.isPerspective();
  if (cell.row < 2) {
    const char* axis = cell.row == 0 ? "x" : "y";
    if (cell.column == cell.row)
      return fmt::format("Scales {} so that the window on the near plane runs from −1 to 1.", axis);
    if (cell.column == (perspective ? 2 : 3))
      return fmt::format("Shifts {} when the window on the near plane is off centre.", axis);
  }
  if (cell.row == 2 && cell.column >= 2)
    return "Together with the next cell, maps the near and far planes to the ends of the depth range.";
  if (cell == Cell{3, 2} && perspective)
    return "Copies the distance into w. Dividing by it makes far things small.";
  if (cell == Cell{3, 3} && !perspective) return "Keeps w at 1, so the divide changes nothing.";
  return fmt::format("The {} in clip space does not depend on the {} in view space.", "xyzw"[cell.row],
                     "xyzw"[cell.column]);
}

/// The cell's formula with the numbers put in, in a box above `anchor`.
void explainCell(Ui& ui, const Setup& setup, Cell cell, const Rect& anchor) {
  const Expression formula = formulaOf(setup, setup.formulaForm)[cell.row][cell.column];
  const std::string result = texNumber(at(clipFromEye(setup.camera.lens, setup.camera.convention), cell));
  const double widest = ui.screen().width() - 2 * (kGap + kPanelPadding);
  const Typeset equation(
      ui, formula.isConstant() ? result : formula.inSymbols() + " = " + formula.inNumbers() + " = " + result,
      kLargeText, widest);
  const Paragraph meaning(ui, meaningOf(cell, setup.camera.lens), {}, widest);
  const Vec2 size{std::max(equation.width(), meaning.size().x) + 2 * kPanelPadding,
                  equation.height() + meaning.size().y + 28};
  const Rect box = Rect::around({anchor.centre().x, anchor.top - kRowGap - size.y / 2}, size)
                       .movedInto(ui.screen().inset(kGap));
  ui.onTop([&] {
    ui.fill(box, ui.palette.control, kPanelRounding);
    ui.frame(box, ui.palette.ofRow(cell.row), kPanelRounding, 1.5);
    Rect inside = box.inset(kPanelPadding, kGap);
    meaning.draw(inside.cutBottom(meaning.size().y).centre() - meaning.size() / 2.0);
    equation.drawIn(inside, ui.palette.ofRow(cell.row));
  });
}

std::string conventionLine(const Setup& setup) {
  const Convention& c = setup.camera.convention;
  return fmt::format(
      "The camera looks along {}z. Depth is {} on the near plane and {} on the far plane.{}",
      c.forwardSign() > 0 ? "+" : "−", c.ndcDepthAtNear() < 0 ? "−1" : fmt::format("{}", c.ndcDepthAtNear()),
      c.ndcDepthAtFar() < 0 ? "−1" : fmt::format("{}", c.ndcDepthAtFar()), c.flipY ? " Y points down." : "");
}

void copyMenu(Ui& ui, Lab& lab, const Rect& area) {
  constexpr std::array kLabels{"Text", "glm (C++)", "GLSL", "HLSL", "NumPy", "LaTeX", "CSV"};
  std::vector<MenuItem> formats;
  for (std::size_t i = 0; i < kLabels.size(); ++i) {
    const auto copy = [&, i] {
      const Setup& setup = lab.shown();
      copyToClipboard(lab,
                      matrixText(setup.camera.lens, setup.camera.convention, setup.notation,
                                 kMatrixFormatNames.at(i).value),
                      std::string("the matrix as ") + kLabels.at(i));
    };
    formats.push_back({kLabels.at(i), copy});
  }
  menu(ui, area, {"Copy as"}, formats);
}

Span footnote(const Ui& ui, const Setup& setup) {
  if (losesFarAsFloats(setup.camera.lens, setup.camera.convention))
    return {"! Rounded to 32-bit floats, this matrix has no far plane.",
            {ui.palette.bad, Face::Regular, kSmallText}};
  return {conventionLine(setup), {ui.palette.muted, Face::Regular, kSmallText}};
}

}  // namespace

void MatrixPanels::showGrids(Ui& ui, Lab& lab, const std::optional<Rect>& formulaArea,
                             const std::optional<Rect>& numbersArea) {
  const Setup& setup = lab.shown();
  const Grid<Expression> formula = formulaOf(setup, setup.formulaForm);
  std::vector<Grid<bool>> lit{cellsAmong(setup.highlights, setup.camera.lens.projection)};
  for (const Slider* slider : ui.litSliders) lit.push_back(cellsEnteredBy(*slider, setup));

  Grid<GridCell> numbers = numberCells(ui.palette, clipFromEye(setup.camera.lens, setup.camera.convention));
  Grid<GridCell> symbols;
  for (const Cell cell : kCells) {
    const Expression& expression = formula[cell.row][cell.column];
    GridCell& number = numbers[cell.row][cell.column];
    if (!expression.isConstant()) number.colour = ui.palette.ofRow(cell.row);
    const auto hasCell = [cell](const Grid<bool>& cells) { return cells[cell.row][cell.column]; };
    number.lit = std::any_of(lit.begin(), lit.end(), hasCell) || pointedAt_ == cell;
    symbols[cell.row][cell.column] = {expression.inSymbols(), number.colour, true, number.lit};
  }

  pointedAt_.reset();
  const Rect upper = formulaArea ? *formulaArea : numbersArea.value();
  const auto draw = [&](const char* id, const Rect& area, const Grid<GridCell>& cells) {
    if (const std::optional<Cell> cell = matrixGrid(ui, id, area, cells, setup.notation).pointedAt) {
      pointedAt_ = cell;
      explainCell(ui, setup, *cell, upper);
    }
  };
  if (formulaArea) draw("formula", *formulaArea, symbols);
  if (numbersArea) draw("matrix", *numbersArea, numbers);
}

void MatrixPanels::show(Ui& ui, Lab& lab, Rect& rows, double height,
                        const std::optional<GlmComparison>& glm) {
  constexpr double kLeastGridsHeight = 236;
  const Setup setup = lab.shown();
  const double bottom = rows.top + height;
  Rect top = cutRow(ui, rows, 24);
  copyMenu(ui, lab, top.cutRight(92));
  const char* product = setup.notation == Notation::RowVectors ? "point × matrix" : "matrix × point";
  const char* title = glm ? "OUR MATRIX" : "MATRIX";
  heading(ui, top.cutLeft(ui.widthOf(title, {.face = Face::Bold, .size = kSmallText}), kGap), title);
  ui.text(top, product, {ui.palette.muted, Face::Regular, kSmallText});

  if (glm) {
    const double room = std::max(bottom - rows.top, kLeastGridsHeight + 10);
    showGrids(ui, lab, std::nullopt, rows.cutTop(0.36 * room - kGap, kGap));
    return glmMatrix(ui, rows.cutTop(0.64 * room), glm->primary, setup.notation);
  }
  const Span note = footnote(ui, setup);
  const double room =
      std::max(bottom - rows.top - Paragraph(ui, {note}, rows.width()).size().y, kLeastGridsHeight);
  const Rect formula = rows.cutTop(0.6 * room - kGap, kGap);
  showGrids(ui, lab, formula, rows.cutTop(0.4 * room - kRowGap, kRowGap));
  flow(ui, rows, {note}, 0);
}

}  // namespace frustum
