#include "ui/derive/step_panels.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "formats/display_numbers.hpp"
#include "ui/kit/widgets.hpp"
#include "ui/paint/paragraph.hpp"
#include "ui/paint/typeset.hpp"

namespace frustum {
namespace {

constexpr double kLineGap = 5;

std::vector<Span> presentedText(const Ui& ui, const Step& step) {
  std::vector<Span> spans = ui.hasCaption ? std::vector<Span>() : mathSpans(step.text, {});
  spans.insert(spans.begin(), {step.title + ". ", {.face = Face::Bold}});
  spans.push_back({" " + step.assumption, {ui.palette.warning}});
  return spans;
}

void navigation(Ui& ui, Lab& lab, Rect area, const Derivation& derivation, int number) {
  const int count = static_cast<int>(derivation.steps.size());
  if (button(ui, area.cutRight(72, 3),
             {"Next →", "You can also press the right arrow key", number < count, number < count}))
    lab.slides().stepDerivation(1);
  if (button(ui, area.cutLeft(34, 3),
             {"←", "Goes back one step. You can also press the left arrow key", false, number > 1}))
    lab.slides().stepDerivation(-1);
  std::vector<MenuItem> items;
  for (int i = 1; i <= count; ++i) {
    items.push_back({fmt::format("{}. {}", i, derivation.steps[static_cast<std::size_t>(i - 1)].title),
                     [&lab, by = i - number] { lab.slides().stepDerivation(by); }, i == number});
  }
  menu(ui, area, {.label = fmt::format("{} of {}", number, count), .id = "Steps"}, items);
}

/// A step's equations at one size. Each has its symbols on the left and its numbers on the right, or where
/// that is too wide, below them.
class EquationTable {
 public:
  EquationTable(const Ui& ui, const std::vector<Equation>& equations, double size, double width) {
    double rightWidth = 0;
    for (const Equation& equation : equations) {
      const auto& [symbols, numbers] = lines_.emplace_back(
          Typeset(ui, equation.symbols, size, width), Typeset(ui, equation.numbers, size, width - kIndent));
      leftWidth_ = std::max(leftWidth_, symbols.width());
      rightWidth = std::max(rightWidth, numbers.width());
    }
    spareWidth_ = width - leftWidth_ - rightWidth;
    for (const auto& [symbols, numbers] : lines_) {
      height_ += isStacked() ? symbols.height() + numbers.height() + 3 * kLineGap
                             : std::max(symbols.height(), numbers.height()) + kLineGap;
    }
  }

  bool isStacked() const { return spareWidth_ < kColumnGap; }
  double height() const { return height_; }

  /// Spreads the lines a little if `room` is more than they need.
  void draw(Ui& ui, Rect& rows, double room) const {
    const double spare = std::clamp((room - height_) / static_cast<double>(lines_.size()), 0.0, 16.0);
    const double top = rows.top;
    const double divide = rows.left + leftWidth_ + std::min(spareWidth_ / 2, 40.0);
    for (const auto& [symbols, numbers] : lines_) {
      if (isStacked()) {
        symbols.drawIn(rows.cutTop(symbols.height(), kLineGap), ui.palette.text, Align::Left);
        numbers.drawIn(rows.cutTop(numbers.height(), 2 * kLineGap).inset(kIndent, 0), ui.palette.depth,
                       Align::Left);
        continue;
      }
      const Rect line = rows.cutTop(std::max(symbols.height(), numbers.height()) + kLineGap + spare);
      symbols.drawAt({line.left, line.centre().y}, ui.palette.text);
      numbers.drawAt({divide + std::min(spareWidth_ / 2, 24.0), line.centre().y}, ui.palette.depth);
    }
    if (!isStacked()) ui.fill({divide, top, divide + 1, rows.top}, ui.palette.rule);
  }

 private:
  static constexpr double kColumnGap = 20;
  static constexpr double kIndent = 12;

  std::vector<std::pair<Typeset, Typeset>> lines_;
  double leftWidth_ = 0;
  double spareWidth_ = 0;
  double height_ = 0;
};

/// At the largest size that fits into `room` with its numbers beside it. Failing that, it scrolls.
EquationTable fittedEquations(const Ui& ui, const Step& step, double largest, Vec2 room) {
  for (double size = largest; size > ui.smallestText(); size -= 1.5) {
    EquationTable table(ui, step.equations, size, room.x);
    if (!table.isStacked() && table.height() <= room.y) return table;
  }
  EquationTable smallest(ui, step.equations, ui.smallestText(), room.x);
  return smallest.isStacked() ? EquationTable(ui, step.equations, kBodyText, room.x) : smallest;
}

}  // namespace

double presentedStepHeight(const Ui& ui, const Step& step, double width) {
  const double inside = width - 2 * kPanelPadding;
  return Paragraph(ui, presentedText(ui, step), inside).size().y + 2 * kGap + kRowGap +
         fittedEquations(ui, step, kBodyText, {inside, kInfinity}).height();
}

void stepPanel(Ui& ui, Lab& lab, Rect& area, const Derivation& derivation, int number) {
  const Step& step = derivation.steps.at(static_cast<std::size_t>(number - 1));
  const std::string id = fmt::format("step {} {}", infoOn(derivation.route).name, number);
  if (ui.presenting()) {
    return ui.scrollingRest(id, area, [&](Rect& rows) {
      flow(ui, rows, presentedText(ui, step), kRowGap);
      fittedEquations(ui, step, kBodyText, {rows.width(), kInfinity}).draw(ui, rows, 0);
    });
  }

  Rect top = cutRow(ui, area, 28, 6);
  navigation(ui, lab, ui.isCompact() ? top : top.cutRight(204, kGap), derivation, number);
  const TextStyle titleStyle{.face = Face::Bold, .size = kLargeText};
  if (!ui.isCompact() && ui.widthOf(step.title, titleStyle) <= top.width())
    ui.text(top, step.title, titleStyle);
  else
    flow(ui, area, {{step.title, titleStyle}}, kRowGap);
  const double height = area.height();
  ui.scrollingRest(id, area, [&](Rect& rows) {
    const double bottom = rows.top + height;
    flow(ui, rows, mathSpans(step.text, {.size = 15}), kGap);
    const Span note{step.assumption.empty() ? "" : "! " + step.assumption,
                    {ui.palette.warning, Face::Regular, kSmallText}};
    const double room = bottom - rows.top - Paragraph(ui, {note}, rows.width()).size().y;
    fittedEquations(ui, step, ui.isCompact() ? 15.5 : kLargeText, {rows.width(), room})
        .draw(ui, rows, ui.isCompact() ? 0 : room);
    flow(ui, rows, {note}, 0);
  });
}

Grid<GridCell> stepCells(const Palette& palette, const Step& step) {
  Grid<GridCell> cells;
  for (const Cell cell : kCells) {
    const std::optional<Expression>& formula = step.cells[cell.row][cell.column];
    const bool isZero = formula && formula->isConstant() && formula->value() == 0;
    cells[cell.row][cell.column] = {
        .text = formula ? formula->inSymbols() : "?",
        .colour = isZero ? palette.muted : palette.ofRow(cell.row),
        .isTex = true,
        .lit = step.isNew[cell.row][cell.column],
        .remark = formula && !formula->isConstant() ? "= " + shownCell(at(step.matrix, cell)) : "",
        .remarkColour = palette.text};
  }
  return cells;
}

void matrixSoFar(Ui& ui, Rect inside, const Step& step, Notation notation) {
  if (ui.presenting()) {
    Grid<GridCell> cells = stepCells(ui.palette, step);
    for (const auto [row, column] : kCells) cells[row][column].remark.clear();
    matrixGrid(ui, "so far", inside, cells, notation);
    return;
  }
  Rect top = inside.cutTop(28, kRowGap);
  heading(ui, top.cutLeft(116), "MATRIX SO FAR");
  Typeset(ui, step.matrixName, kLargeText).drawIn(top, ui.palette.text, Align::Left);
  ui.text(inside.cutBottom(20, kRowGap),
          notation == Notation::RowVectors ? "Points are rows. Cells count from 0." : "Points are columns.",
          {ui.palette.muted, Face::Regular, kSmallText});
  matrixGrid(ui, "so far", inside, stepCells(ui.palette, step), notation);
}

void matrixBeside(Ui& ui, Rect inside, const MatrixBeside& beside) {
  Rect top = inside.cutTop(kRowHeight, 2);
  const Typeset name(ui, beside.name, kLargeText);
  name.drawIn(top.cutRight(name.width() + kGap), ui.palette.comparison);
  ui.text(top, beside.title, {ui.palette.comparison, Face::Bold});
  Grid<GridCell> cells;
  for (const auto [row, column] : kCells) {
    const Expression& formula = beside.cells[row][column];
    cells[row][column] = {formula.inSymbols(),
                          formula.isConstant() && formula.value() == 0 ? ui.palette.muted : ui.palette.text,
                          true};
  }
  matrixGrid(ui, "beside", inside, cells, Notation::ColumnVectors);
}

}  // namespace frustum
