#include "ui/inspect/code_panels.hpp"

#include <fmt/format.h>
#include <algorithm>

#include "base/text.hpp"
#include "formats/display_numbers.hpp"
#include "formats/inspection_text.hpp"
#include "formats/typed_numbers.hpp"
#include "math/glm_comparison.hpp"
#include "setup/inspect/inspected_code.hpp"
#include "setup/parameters/parameters.hpp"
#include "ui/camera_controls.hpp"
#include "ui/clipboard.hpp"
#include "ui/kit/text_field.hpp"
#include "ui/kit/widgets.hpp"
#include "ui/paint/paragraph.hpp"
#include "ui/parameter_controls.hpp"
#include "ui/views/matrix_grid.hpp"

namespace frustum {
namespace {

constexpr double kGutterWidth = 26;
constexpr double kMarkOpacity = 0.22;

bool hasLine(const std::vector<int>& lines, int line) {
  return std::find(lines.begin(), lines.end(), line) != lines.end();
}

/// The likeliest line, or all of them where each needs something done to it.
std::vector<int> linesToMark(const Finding& finding, const Inspected& inspected) {
  if (finding.lines.empty()) return {};
  const code::Analysis& analysis = *inspected.pasted().code.value().analysis;
  std::vector<int> lines{finding.lines.front()};
  for (const code::Skipped& skipped : analysis.skipped) {
    if (finding.id == "not-understood") lines.push_back(skipped.line);
  }
  for (std::size_t place = 0; finding.id == "cells-left-empty" && place < code::kCellCount; ++place) {
    const std::vector<int>& made = analysis.linesOfCells.at(place);
    if (analysis.verdict.fit.wrong[place] && made.size() == 1) lines.push_back(made.front());
  }
  return lines;
}

/// That of the worst finding which blames this line.
std::optional<Colour> colourOfLine(const Ui& ui, const Inspected& inspected, int line) {
  for (const Finding& finding : inspected.inspection().findings) {
    const bool isBlamed = hasLine(linesToMark(finding, inspected), line);
    if (isBlamed && finding.severity <= Severity::Warning)
      return finding.severity == Severity::Error ? ui.palette.bad : ui.palette.warning;
  }
  return std::nullopt;
}

void drawRow(Ui& ui, const CodeField::Row& row, code::Language language, bool& isInComment) {
  const char* marker = language == code::Language::Python   ? "#"
                       : language == code::Language::Matlab ? "%"
                                                            : "//";
  isInComment = isInComment && !row.startsLine;
  const std::size_t commentStart = isInComment ? 0 : std::min(row.text.find(marker), row.text.size());
  isInComment = commentStart < row.text.size();
  const std::string_view statement = std::string_view(row.text).substr(0, commentStart);
  const Vec2 start{row.area.left, row.area.centre().y};
  ui.textAt(start, statement, kCodeStyle);
  if (isInComment)
    ui.textAt(start + Vec2(ui.widthOf(statement, kCodeStyle), 0), row.text.substr(commentStart),
              {ui.palette.muted, kCodeStyle.face, kCodeStyle.size});
}

/// glm's own, where it has that convention.
Mat4 referenceMatrix(const code::Fit& fit, const Lens& lens) {
  if (fit.isNegated) return fit.expectedFor(lens);
  const GlmComparison glm = compareWithGlm(lens, fit.convention);
  return glm.frustum.value_or(glm.primary).matrix;
}

std::vector<const Parameter*> slidersFor(const RunCode& ran) {
  std::vector<const Parameter*> sliders;
  const code::Parameters& parameters = ran.analysis->harness.parameters;
  const std::array<std::pair<code::Role, const Parameter*>, 12> pairs{
      {{code::Role::FovY, &param::kFov},
       {code::Role::FovX, &param::kFovX},
       {code::Role::Aspect, &param::kAspect},
       {code::Role::InverseAspect, &param::kAspect},
       {code::Role::Width, &param::kAspect},
       {code::Role::Height, &param::kAspect},
       {code::Role::Near, &param::kNear},
       {code::Role::Far, &param::kFar},
       {code::Role::Left, &param::kLeft},
       {code::Role::Right, &param::kRight},
       {code::Role::Bottom, &param::kBottom},
       {code::Role::Top, &param::kTop}}};
  for (const auto& [role, slider] : pairs) {
    for (std::size_t i = 0; i < parameters.size(); ++i) {
      const bool isListed = std::find(sliders.begin(), sliders.end(), slider) != sliders.end();
      if (parameters[i].role == role && ran.outcome.isFromLens[i] && !isListed) sliders.push_back(slider);
    }
  }
  return sliders;
}

std::string skippedLine(const code::Analysis& analysis) {
  const code::Skipped& first = analysis.skipped.front();
  return fmt::format("On line {}, {}", first.line, first.reason);
}

std::string wordsFor(const std::string& choice) {
  return replaced(replaced(replaced(choice, "-degrees", ", degrees"), "-radians", ", radians"), "-", " ");
}

void guessRow(Ui& ui, Lab& lab, Rect& rows, const code::Guess& guess) {
  const auto assuming = [key = guess.key](const std::string& value) {
    return [key, value](Setup& s) {
      s.codeAssumptions[key] = value;
      s.slidersDriveCode = false;
      s = withCode(s, std::string(s.pasted));
    };
  };
  const bool isOurs = isAmong(guess.key, "language function new-matrix first-index");
  const std::string label = isOurs ? wordsFor(guess.key) : guess.key;
  const TextStyle style{.face = isOurs ? Face::Regular : Face::Mono};
  constexpr double kValueWidth = 136;
  // A long name gets a row of its own.
  const bool isLong = ui.widthOf(label, style) > rows.width() - kValueWidth - kRowGap;
  if (isLong) flow(ui, rows, {{label, style}}, 2);
  Rect row = cutRow(ui, rows, 24, 3);
  const std::string id = "Guess " + guess.key;
  const Rect value = row.cutRight(std::clamp(buttonWidth(ui, wordsFor(guess.value)) + 2 * kGap, kValueWidth,
                                             isLong || !isOurs ? kValueWidth : 180.0),
                                  kRowGap);
  if (!isLong) ui.text(row, label, style);
  if (guess.choices.empty()) {
    const Edit edit = field(ui, value, id, guess.value.empty() ? "give a value" : guess.value, guess.value,
                            {.face = Face::Mono, .align = Align::Right});
    if (edit.entered)
      lab.edit([&](Setup& s) { assuming(fmt::format("{}", readNumber(guess.key, *edit.entered)))(s); }, id);
    return showRefusal(ui, lab, value, id);
  }
  std::vector<MenuItem> items;
  items.reserve(guess.choices.size());
  for (const std::string& choice : guess.choices)
    items.push_back({wordsFor(choice), editing(lab, assuming(choice)), choice == guess.value});
  menu(ui, value, {.label = wordsFor(guess.value), .id = id}, items);
}

}  // namespace

const char* referenceName(const code::Fit& fit) {
  return fit.isNegated ? "intended" : "glm";
}

void codeEditor(Ui& ui, Lab& lab, Rect& inside, const Inspected& inspected, CodeAttention& attention) {
  const std::optional<Cell> pointedAt = attention.pointedAt;
  const std::string text = lab.shown().pasted;
  const std::optional<RunCode>& ran = inspected.pasted().code;
  if (!ui.presenting()) {
    Rect top = cutRow(ui, inside);
    if (button(ui, top.cutRight(58, 3),
               {"Close", "Goes back to the matrix of the sliders", false, true, "Close code"}))
      lab.edit([](Setup& s) { s = withoutPaste(s); });
    if (button(ui, top.cutRight(58, 3), {.label = "Paste", .tip = "Replaces this code with the clipboard"}))
      ui.askToPaste();
    if (button(ui, top.cutRight(58, kRowGap), {.label = "Copy", .id = "Copy code"}))
      copyToClipboard(lab, text, "the code");
    heading(ui, top, "YOUR CODE");
  }
  const double leastHeight = inside.isBottomless() ? kFingerSize : inside.height() - kRowGap;
  if (!inside.isBottomless()) ui.fill(inside, ui.palette.window, kRounding);
  ui.scrollingRest("code", inside, [&](Rect& rows) {
    Rect column = rows;
    const Rect gutter = column.cutLeft(kGutterWidth);
    const CodeField edited = codeField(ui, column, kCodeEditorId, text, leastHeight);
    rows.top = column.top;
    const std::vector<Finding>& findings = inspected.inspection().findings;
    const int blamedLine =
        findings.empty() || findings.front().lines.empty() ? 0 : findings.front().lines.front();
    // A new paste opens on the line of its slip. On a small screen the code shares its page, and stays as it
    // is.
    const bool isNew =
        std::exchange(attention.shownText, text) != text && !edited.isActive && !ui.isCompact();
    bool isInComment = false;
    for (const CodeField::Row& row : edited.rows) {
      const Rect band{gutter.left, row.area.top, row.area.right, row.area.bottom};
      const bool madeCell =
          ran && pointedAt && hasLine(ran->analysis->linesOfCells.at(code::placeOf(*pointedAt)), row.line);
      const std::optional<Colour> mark = madeCell    ? ui.palette.ofRow(pointedAt->row)
                                         : pointedAt ? std::nullopt
                                                     : colourOfLine(ui, inspected, row.line);
      if (isNew && row.startsLine && row.line == blamedLine) ui.scrollTo(band.inset(0, -3 * band.height()));
      if (mark) ui.fill(band, *mark, 0, kMarkOpacity);
      if (row.startsLine)
        ui.text({gutter.left, band.top, gutter.right - 2, band.bottom}, std::to_string(row.line),
                {mark.value_or(ui.palette.muted), Face::Regular, kSmallText, Align::Right});
      if (!edited.isActive)
        drawRow(ui, row, ran ? ran->analysis->program->language : code::Language::Cpp, isInComment);
    }
    if (edited.typed) lab.edit([&](Setup& s) { s = withCode(s, *edited.typed); });
  });
}

std::optional<Cell> comparedMatrices(Ui& ui, const Rect& own, const Rect& wanted,
                                     const Inspected& inspected) {
  const std::optional<RunCode>& ran = inspected.pasted().code;
  const Mat4& matrix = inspected.inspection().matrix;
  const std::optional<Mat4> reference =
      !ran                 ? std::nullopt
      : ran->outcome.asked ? std::optional(referenceMatrix(ran->analysis->verdict.fit, *ran->outcome.asked))
                           : ran->outcome.corrected;
  const bool isUnchecked = inspected.inspection().kind == MatrixKind::Unknown;
  Grid<GridCell> cells = numberCells(ui.palette, matrix, isUnchecked ? "?" : "NaN");
  Grid<GridCell> referenceCells = numberCells(ui.palette, reference.value_or(Mat4(0)));
  for (const Cell cell : kCells) {
    const bool differs = reference && !ran->analysis->verdict.fit.isScaled &&
                         !code::agrees(at(matrix, cell), at(*reference, cell));
    cells[cell.row][cell.column].lit = differs;
    referenceCells[cell.row][cell.column].lit = differs;
  }

  Rect ownArea = own;
  ui.text(ownArea.cutTop(18, 2), "Yours, for column vectors", {.face = Face::Bold});
  const std::optional<Cell> pointedAt =
      matrixGrid(ui, "pasted", ownArea, cells, Notation::ColumnVectors).pointedAt;
  Rect wantedArea = wanted;
  if (!reference) {
    const bool wasRun = ran && ran->analysis->skipped.empty();
    const std::string reason = wasRun ? "The code's parameters do not describe a whole camera"
                               : ran  ? skippedLine(*ran->analysis)
                                      : "The code gives no matrix yet";
    flow(ui, wantedArea, {{reason + ". So there is no matrix to compare with.", {ui.palette.muted}}});
    return pointedAt;
  }
  const bool isGlm = ran->outcome.asked && !ran->analysis->verdict.fit.isNegated;
  ui.text(wantedArea.cutTop(18, 2), isGlm ? "glm's matrix for the same camera" : "The intended matrix",
          {ui.palette.comparison, Face::Bold});
  const std::optional<Cell> pointedAtReference =
      matrixGrid(ui, "glm", wantedArea, referenceCells, Notation::ColumnVectors).pointedAt;
  return pointedAt ? pointedAt : pointedAtReference;
}

void codeControls(Ui& ui, Lab& lab, Rect& rows, const Inspected& inspected) {
  const TextStyle note{ui.palette.muted, Face::Regular, kSmallText};
  const std::optional<RunCode>& ran = inspected.pasted().code;
  heading(ui, rows.cutTop(24, kRowGap), "ARGUMENTS");
  if (!ran) return flow(ui, rows, {{"Sliders will appear here when the code gives a matrix.", note}});
  const std::vector<const Parameter*> sliders = slidersFor(*ran);
  for (const Parameter* slider : sliders) sliderRow(ui, lab, rows, {*slider});
  const code::Parameters& parameters = ran->analysis->harness.parameters;
  std::vector<std::string> fixed;
  for (std::size_t i = 0; i < parameters.size(); ++i) {
    if (parameters[i].followsLens() && !ran->outcome.isFromLens[i])
      fixed.push_back(parameters[i].name() + " = " + shown(ran->outcome.values[i]));
  }
  if (!fixed.empty())
    flow(
        ui, rows,
        {{"These have no slider, and keep their values from the code: " + listed(fixed, "and") + ".", note}});

  heading(ui, rows.cutTop(28, 2), "HOW THE CODE WAS READ");
  for (const code::Guess& guess : ran->analysis->guesses) guessRow(ui, lab, rows, guess);
  rows.cutTop(kRowGap);
  flow(ui, rows, {{inspected.pasted().source, note}});
}

}  // namespace frustum
