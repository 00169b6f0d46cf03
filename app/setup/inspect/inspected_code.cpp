#include "setup/inspect/inspected_code.hpp"

#include <fmt/format.h>
#include <algorithm>
#include <cmath>
#include <utility>

#include "base/error.hpp"
#include "base/text.hpp"
#include "code/judge/binding.hpp"
#include "formats/encoding.hpp"

namespace frustum {
namespace {

/// Guesses from round numbers at slips in the formulas, which running the code has settled.
constexpr std::string_view kGuessesAtFormulas =
    "degrees-as-radians radians-as-degrees full-angle-as-half fov-on-other-axis aspect-one";

bool isMoreThanNote(const Finding& finding) {
  return finding.severity != Severity::Note;
}

bool isWorthKeeping(const Finding& ofNumbers, const code::Analysis& analysis) {
  const code::Verdict& verdict = analysis.verdict;
  const auto isSlip = [](const Finding& finding) {
    return isMoreThanNote(finding) && finding.id != "not-understood";
  };
  // All else that the numbers show follows from the slip.
  if (std::any_of(verdict.findings.begin(), verdict.findings.end(), isSlip))
    return ofNumbers.id == "wrong-y-direction" && verdict.fit.wrong.none();
  const code::Parameters& parameters = analysis.harness.parameters;
  const auto isGiven = [&](code::Role role) {
    return withRole(parameters, role) != nullptr && withRole(parameters, role)->value;
  };
  const bool isWindowJudged = verdict.fit.judged[code::placeOf({1, 1})];
  if (isAmong(ofNumbers.id, "fov-aspect-swapped aspect-inverted"))
    return !isWindowJudged || isGiven(code::Role::Aspect);
  if (ofNumbers.id == "near-far-swapped") return !verdict.fit.convention.reversed;
  const bool isAgainstImage = ofNumbers.severity == Severity::Warning && ofNumbers.id == "aspect-one";
  return !isWindowJudged || !isAmong(ofNumbers.id, kGuessesAtFormulas) || isAgainstImage;
}

/// The last lines of the cell that a finding from the numbers is about.
std::vector<int> linesFor(const Finding& finding, const code::Analysis& analysis) {
  constexpr std::size_t kMostLines = 3;
  const bool isOfDepth = containsAny(finding.id, "depth near far handed negative-w");
  const Cell cell = finding.id == "corner-left-at-one"         ? Cell{3, 3}
                    : isOfDepth                                ? Cell{2, 3}
                    : containsAny(finding.id, "aspect mirror") ? Cell{0, 0}
                                                               : Cell{1, 1};
  const std::vector<int>& lines = analysis.linesOfCells.at(code::placeOf(cell));
  return {lines.rbegin(), lines.rbegin() + static_cast<std::ptrdiff_t>(std::min(lines.size(), kMostLines))};
}

Check checkFunction(const code::Analysis& analysis, const std::string& sentence) {
  const code::Fit& fit = analysis.verdict.fit;
  const std::vector<Finding>& findings = analysis.verdict.findings;
  const auto slip = std::find_if(findings.begin(), findings.end(), isMoreThanNote);
  if (slip == findings.end()) return {.matches = true, .message = "It is right. " + sentence};

  Check check{.cause = slip->id, .message = fmt::format("{}. {} {}", slip->title, slip->evidence, slip->fix)};
  Lens camera = analysis.harness.testCamera(0);
  const Mat4 found = fit.oriented(analysis.harness.runOn(*analysis.program, camera).matrix());
  if (withRole(analysis.harness.parameters, code::Role::Far) == nullptr) camera.farPlane = kInfinity;
  for (const Cell cell : kCells) {
    if (fit.wrong[code::placeOf(cell)])
      check.cells.push_back({cell, at(found, cell), at(fit.expectedFor(camera), cell)});
  }
  if (!check.cells.empty()) {
    check.message =
        fmt::format("These numbers are for fov = {:.4g}°, aspect = {:.4g}, near = {:g} and far = {:g}.\n{}",
                    camera.fovDegrees(FovAxis::Vertical), camera.aspect(), camera.nearPlane, camera.farPlane,
                    check.message);
  }
  return check;
}

}  // namespace

Inspection inspectCode(const PastedMatrix& pasted, const Destination& destination) {
  const code::Analysis& analysis = *pasted.code.value().analysis;
  const code::Outcome& outcome = pasted.code->outcome;
  // With signed planes the divide cancels the sign, so the camera is that of the negated matrix.
  PrintedMatrix printed = pasted.cells.matrix();
  const double sign = analysis.verdict.fit.isNegated ? -1 : 1;
  printed.values = withoutNegativeZero(sign * printed.values);
  Clues clues = pasted.clues;
  clues.inverse = clues.inverse.value_or(false);
  Inspection inspection = inspect(printed, destination, clues);
  inspection.matrix = pasted.cells.matrix().values;
  inspection.printedAs = PrintedAs::Rows;
  inspection.other.reset();

  const bool hasUnknownCells =
      !analysis.skipped.empty() &&
      std::any_of(kCells.begin(), kCells.end(), [&](Cell c) { return std::isnan(at(outcome.matrix, c)); });
  if (hasUnknownCells) inspection.kind = MatrixKind::Unknown;
  std::vector<Finding> findings = analysis.verdict.findings;
  for (Finding& finding : findings) {
    if (isMoreThanNote(finding) && finding.id != "not-understood") finding.corrected = outcome.corrected;
  }
  for (Finding finding : inspection.findings) {
    const auto isSame = [&](const Finding& known) { return known.id == finding.id; };
    if (!analysis.skipped.empty() || !isWorthKeeping(finding, analysis) ||
        std::any_of(findings.begin(), findings.end(), isSame))
      continue;
    finding.lines = linesFor(finding, analysis);
    findings.push_back(finding);
  }
  std::stable_sort(findings.begin(), findings.end(),
                   [](const Finding& a, const Finding& b) { return a.severity < b.severity; });
  inspection.findings = findings;
  return inspection;
}

Check checkCode(const PastedMatrix& pasted, const Camera& camera) {
  const code::Analysis& analysis = *pasted.code.value().analysis;
  const bool isFunction = analysis.library.empty() && analysis.verdict.fit.judged.all();
  if (isFunction) return checkFunction(analysis, pasted.source);
  // It has no camera of its own to set against the given one.
  if (analysis.library.empty() && !analysis.entry.empty() && analysis.skipped.empty()) {
    const Check check = checkFunction(analysis, "");
    return check.matches ? Check{.cause = "not-checked",
                                 .message = "The code could not be checked in full. " + pasted.source}
                         : check;
  }
  if (analysis.skipped.empty()) return checkAgainst(pasted.cells.matrix(), camera);
  const auto isOfSkipped = [](const Finding& finding) { return finding.id == "not-understood"; };
  const Finding& skipped =
      *std::find_if(analysis.verdict.findings.begin(), analysis.verdict.findings.end(), isOfSkipped);
  return {.cause = skipped.id,
          .message = fmt::format("{}. {} {}", skipped.title, skipped.evidence, skipped.fix)};
}

void refreshCodeCache(Setup& setup) {
  const code::Analysis* last = setup.codeCache.last.get();
  if (last != nullptr && last->program->source == setup.pasted && last->assumptions == setup.codeAssumptions)
    return;
  try {
    auto result = code::analyse(setup.pasted, setup.codeAssumptions);
    if (auto* analysis = std::get_if<code::Analysis>(&result))
      setup.codeCache.last = std::make_shared<const code::Analysis>(std::move(*analysis));
  } catch (const InputError&) {
    // Inspecting it gives the same error, where it is shown.
    return;
  }
}

Setup withCode(Setup setup, std::string_view text) {
  if (text.size() > code::kLargestCodeBytes)
    throw InputError("the code is over 64 kB, which is much too long for a projection function");
  const std::shared_ptr<const code::Analysis> before =
      std::exchange(setup.slidersDriveCode, true) ? setup.codeCache.last : nullptr;
  setup.pasted = normalisedText(std::string(text));
  setup.mistake.reset();
  setup.picked.reset();
  setup.pastedIsInverse.reset();
  refreshCodeCache(setup);
  const code::Analysis* after = setup.codeCache.last.get();
  if (after == nullptr || after->program->source != setup.pasted) return setup;

  // A value that the edit has left alone stays where its slider was dragged to.
  code::Analysis changed = *after;
  for (code::Parameter& parameter : changed.harness.parameters) {
    const code::Parameter* old =
        before != nullptr ? withRole(before->harness.parameters, parameter.role) : nullptr;
    const bool isSize = parameter.role == code::Role::Width || parameter.role == code::Role::Height;
    if (old != nullptr && old->value == parameter.value && old->isMisgiven == parameter.isMisgiven && !isSize)
      parameter.value.reset();
  }
  setup.camera.lens = startingLens(changed, setup.camera.lens);
  return setup;
}

std::string_view exerciseFunction() {
  return R"(// This must match glm::perspective.
// Fill in the 0s of m[column][row].
glm::mat4 myPerspective(
    float fovRadians, float aspect,
    float near, float far) {
  glm::mat4 m(0.0f);
  m[0][0] = 0;  // scales x
  m[1][1] = 0;  // scales y
  m[2][2] = 0;  // scales z
  m[3][2] = 0;  // shifts z
  m[2][3] = 0;  // copies -z into w
  return m;
})";
}

}  // namespace frustum
