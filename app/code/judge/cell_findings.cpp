#include "code/judge/findings.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <algorithm>

#include "base/text.hpp"
#include "code/judge/formulas.hpp"
#include "code/judge/mending.hpp"
#include "inspection/check.hpp"
#include "inspection/matrix_cells.hpp"

namespace frustum::code {
namespace {

constexpr const char* kUnnamedSlip = "wrong-cells";

/// By the causes that checkAgainst() gives.
constexpr std::array<std::pair<std::string_view, std::string_view>, 20> kSlipTitles{{
    {"degrees-as-radians", "Degrees where radians are expected"},
    {"radians-as-degrees", "The angle is converted to radians twice"},
    {"full-angle-as-half", "The angle is not halved"},
    {"fov-halved-twice", "The angle is halved twice"},
    {"tangent-for-cotangent", "The x and y scales are inverted"},
    {"aspect-one", "The aspect ratio has no effect"},
    {"aspect-inverted", "The aspect ratio is inverted"},
    {"fov-on-other-axis", "The fov is used on the other axis"},
    {"fov-aspect-swapped", "Fov and aspect are exchanged"},
    {"shift-sign", "The off-centre terms have the wrong sign"},
    {"mirrored-axis", "The picture is mirrored"},
    {"wrong-y-direction", "The Y axis is flipped"},
    {"depth-offset-sign", "The depth offset has the wrong sign"},
    {"depth-offset-factor", "The depth offset is off by a factor of 2"},
    {"mixed-handedness", "Handedness is mixed"},
    {"wrong-handedness", "The camera looks the opposite way"},
    {"wrong-depth-range", "The depth range is wrong"},
    {"near-far-swapped", "Depth runs the wrong way"},
    {"corner-left-at-one", "The last cell was left at 1"},
    {"inverse", "The matrix is inverted"},
}};

std::string capitalised(std::string text) {
  if (text.starts_with("row")) text[0] = 'R';
  return text;
}

/// Sets the id and the title, and returns a sentence on the slip, if these cells alone would be a usual one.
std::string nameSlip(Finding& finding, CellSet cells, const Fit& fit, const Harness& harness,
                     const Run& run) {
  Camera camera{harness.testCamera(0, fit.projection), {}, fit.convention};
  if (withRole(harness.parameters, Role::Far) == nullptr) camera.lens.farPlane = kInfinity;
  Mat4 matrix = fit.expectedFor(camera.lens);
  for (const Cell cell : kCells) {
    if (cells[placeOf(cell)]) at(matrix, cell) = at(fit.oriented(run.matrix()), cell);
  }
  if (fit.isNegated) matrix = -matrix;
  if (at(matrix, kXScaleCell) < 0 && at(matrix, kYScaleCell) < 0 && fit.isNegated) {
    finding.id = "signed-planes";
    finding.title = "The picture is turned upside down";
    return "The formulas take near as a negative z coordinate. The size of the rectangle on the near plane "
           "needs the absolute value of near. ";
  }
  const Check check = checkAgainst({matrix, kCellTolerance * cellMagnitudes(matrix)}, camera);
  for (const auto& [id, title] : kSlipTitles) {
    if (id != check.cause || check.factor != 1 || check.transposed) continue;
    finding.id = id;
    finding.title = title;
    const bool saysMore = !check.message.starts_with("It is right") && !check.message.starts_with(title);
    return saysMore ? check.message + " " : "";
  }
  return "";
}

Finding findingOn(CellSet cells, const Fit& fit, const Program& program, const Harness& harness,
                  const Run& run) {
  // The window's cells rest on our guess at a unit or an axis, and the others on nothing but the formulas.
  const bool isOfWindow = (cells & ~cellGroups(fit.projection)[0]).none();
  Finding finding{kUnnamedSlip, isOfWindow ? Severity::Warning : Severity::Error,
                  cells.count() == 1 ? "A cell is wrong" : fmt::format("{} cells are wrong", cells.count()),
                  "", ""};
  finding.evidence = nameSlip(finding, cells, fit, harness, run);
  for (const Cell cell : kCells) {
    if (cells[placeOf(cell)])
      finding.evidence += fmt::format("{} should be {}. ", capitalised(nameOfCell(cell, fit, program, run)),
                                      formulaOf(cell, fit, harness, run));
  }
  finding.evidence = trimmed(finding.evidence);
  return finding;
}

/// No edit that we try changes a type, so a fraction that is lost to one is named here.
void blameIntegers(Finding& finding, CellSet cells, const Fit& fit, const Program& program, const Run& run) {
  for (const Cell cell : kCells) {
    if (!cells[placeOf(cell)]) continue;
    for (const StepId id : run.trace.historyOf(run.result->cells[fit.storedPlaceOf(cell)].step)) {
      if (run.trace[id].kind != StepKind::Truncation) continue;
      const Node& node = *run.trace[id].node;
      finding.id = "integer-division";
      finding.title = "An integer drops the fraction";
      finding.fix = fmt::format(
          "On line {}, {} is cut to a whole number. Store it in a variable or an array of floats.",
          node.extent.line, inQuotes(program.textOf(node)));
      finding.lines = {node.extent.line};
    }
  }
}

/// Those that the code sets to a plain 0, as a function does that is still being written.
CellSet cellsLeftEmpty(const Run& run, const Fit& fit) {
  CellSet empty;
  for (const Cell cell : kCells) {
    const Number& number = run.result->cells[fit.storedPlaceOf(cell)];
    const Step* store = number.step != kNoStep ? &run.trace[number.step] : nullptr;
    const bool isAssigned =
        store != nullptr && store->kind == StepKind::Store && store->node->kind == NodeKind::Assign;
    if (isAssigned && number.value == 0 && store->node->children[1].kind == NodeKind::Number)
      empty.set(placeOf(cell));
  }
  return empty & fit.wrong;
}

Finding emptyCellsFinding(CellSet cells, const Fit& fit, const Program& program, const Run& run) {
  std::vector<std::string> names;
  for (const Cell cell : kCells) {
    if (cells[placeOf(cell)]) names.push_back(nameOfCell(cell, fit, program, run));
  }
  Finding finding{"cells-left-empty", Severity::Error,
                  names.size() == 1 ? "A cell is still 0" : fmt::format("{} cells are still 0", names.size()),
                  fmt::format("A projection needs a formula in {}.", listed(names, "and")),
                  "Fill in the cells one at a time. The Derive tab shows how to find each formula."};
  for (const Cell cell : kCells) {
    if (cells[placeOf(cell)])
      addLine(finding.lines, run.trace[run.result->cells[fit.storedPlaceOf(cell)].step].node->extent.line);
  }
  return finding;
}

/// The user's code with only the lines that differ between `before` and `after`, which have earlier edits
/// too.
std::string withChangedLines(const std::string& source, const std::string& before, const std::string& after) {
  std::vector<std::string_view> lines = split(source, "\n");
  const std::vector<std::string_view> linesBefore = split(before, "\n");
  const std::vector<std::string_view> linesAfter = split(after, "\n");
  if (linesBefore.size() != lines.size() || linesAfter.size() != lines.size()) return after;
  for (std::size_t i = 0; i < lines.size(); ++i) {
    if (linesBefore[i] != linesAfter[i]) lines[i] = linesAfter[i];
  }
  return fmt::format("{}", fmt::join(lines, "\n"));
}

}  // namespace

std::string adviceFor(const Program& program, const Edit& edit) {
  const Extent& place = edit.places.front();
  const std::string_view before =
      std::string_view(program.source).substr(place.begin, place.end - place.begin);
  return fmt::format("On line {}, change {} to {}{}.", place.line, before, edit.replacement,
                     edit.places.size() > 1 ? ", and make the same change wherever it is repeated" : "");
}

Verdict verdictOnCells(const std::shared_ptr<const Program>& program, const Harness& harness,
                       const Fit& fit) {
  if (fit.wrong.none()) return {fit};
  const Trials original(*program, harness, kTestCameraCount);
  const Run& run = original.firstRun();
  const CellSet empty = cellsLeftEmpty(run, fit);
  // An edit that fills an empty cell would give the answer away, and costs the longest search.
  Fit filled = fit;
  filled.wrong &= ~empty;
  const Mending mending = empty.any() ? Mending{{}, program, filled} : mend(program, harness, fit);

  Verdict verdict{mending.fit};
  verdict.fit.wrong = original.wrongIn(mending.fit);
  CellSet left = verdict.fit.wrong & ~empty;
  CellSet ofLastFinding;
  for (std::size_t i = 0; i < mending.mends.size(); ++i) {
    const Mend& mend = mending.mends[i];
    const Program& after = i + 1 < mending.mends.size() ? *mending.mends[i + 1].before : *mending.after;
    CellSet cured = left & ~Trials(after, harness, kTestCameraCount).wrongIn(mending.fit);
    if (cured.none()) continue;
    left &= ~cured;
    // Two edits in one group of cells may undo one slip that has a name, such as near and far exchanged.
    Finding both = findingOn(cured | ofLastFinding, verdict.fit, *program, harness, run);
    const bool isOneSlip = ofLastFinding.any() && both.id != kUnnamedSlip;
    if (isOneSlip) {
      both.mendedCode = verdict.findings.back().mendedCode;
      both.fix = verdict.findings.back().fix + " ";
      both.lines = {verdict.findings.back().lines.front()};
      verdict.findings.back() = both;
      cured |= ofLastFinding;
    } else {
      verdict.findings.push_back(findingOn(cured, verdict.fit, *program, harness, run));
    }
    Finding& finding = verdict.findings.back();
    finding.fix += adviceFor(*mend.before, mend.edit);
    for (const int line : mend.lines) addLine(finding.lines, line);
    finding.mendedCode =
        withChangedLines(finding.mendedCode.value_or(program->source), mend.before->source, after.source);
    ofLastFinding = cured;
  }
  for (const CellSet group : cellGroups(fit.projection)) {
    if ((group & left).none()) continue;
    Finding& finding =
        verdict.findings.emplace_back(findingOn(group & left, verdict.fit, *program, harness, run));
    finding.lines = suspectLines(run, verdict.fit, group & left);
    finding.fix = finding.id == "corner-left-at-one"
                      ? "Start from a matrix of zeros rather than the identity, or set the last cell to 0."
                      : "Write each of these cells as the formula above.";
    blameIntegers(finding, group & left, verdict.fit, *program, run);
  }
  if (empty.any()) verdict.findings.push_back(emptyCellsFinding(empty, fit, *program, run));
  if (left.none() && empty.none()) verdict.mended = mending.after;
  return verdict;
}

}  // namespace frustum::code
