#include "code/analysis.hpp"

#include <fmt/format.h>
#include <algorithm>
#include <cmath>
#include <set>

#include "base/text.hpp"
#include "code/judge/binding.hpp"
#include "code/judge/guesses.hpp"
#include "code/judge/mending.hpp"

namespace frustum::code {
namespace {

/// One product with a name in it could be a log's "x/y". Two assignments of them are code.
constexpr int kFewestFormulasOfCode = 2;

NoMatrix whyNoMatrix(const Program& program) {
  NoMatrix why;
  int formulas = 0;
  forEachNode(program, [&](const Node& statement) {
    if (statement.kind == NodeKind::Unparsed && !statement.children.empty()) {
      why.unreadLines.push_back(statement.extent.line);
      if (isAmong(statement.children[0].text, "switch match")) formulas += kFewestFormulasOfCode;
    }
    if (statement.kind != NodeKind::Assign && statement.kind != NodeKind::Declare &&
        statement.kind != NodeKind::Return)
      return;
    forEachNode(statement, [&](const Node& node) {
      const auto isName = [](const Node& operand) { return operand.kind == NodeKind::Name; };
      const bool isProduct = node.kind == NodeKind::Binary && isAmong(node.text, "* /");
      if (isProduct && std::any_of(node.children.begin(), node.children.end(), isName)) ++formulas;
    });
  });
  why.isCode = formulas >= kFewestFormulasOfCode;
  std::sort(why.unreadLines.begin(), why.unreadLines.end());
  return why;
}

/// For f and n, as the formulas have them, in a function whose parameters are far and near.
std::string likelyName(const Run& run, std::string_view unset) {
  const std::optional<NamedRole> meant = roleInName(unset);
  for (const Input& input : run.inputs) {
    const std::string& name = input.key.first;
    const std::optional<NamedRole> named = roleInName(name);
    const bool hasSameRole = meant && named && named->role == meant->role;
    if (input.kind == InputKind::Parameter && name != unset && hasSameRole)
      return fmt::format(" (did you mean {}?)", inQuotes(name));
  }
  return "";
}

/// Adds what the result rests on that was not understood, and if `withNames` the names that have no value.
void addSkipped(std::vector<Skipped>& skipped, const Program& program, const Run& run, bool withNames) {
  for (const Number& cell : run.result->cells) {
    for (const StepId id : run.trace.historyOf(cell.step, Conditions::Followed)) {
      const Step& step = run.trace[id];
      const bool isUnsetName =
          withNames && step.kind == StepKind::Input && step.isOpen && step.first == kNoStep;
      if (step.kind != StepKind::NotUnderstood && !isUnsetName) continue;
      const Node& node = *step.node;
      const bool isCall = node.kind == NodeKind::Call && !isUnsetName;
      const std::string text = inQuotes(program.textOf(isCall ? node.children[0] : node));
      const std::string reason =
          text + (isUnsetName ? " has no value here" + likelyName(run, program.textOf(node))
                  : isCall    ? " is an unknown function"
                              : " was not understood");
      const auto known = std::find_if(skipped.begin(), skipped.end(),
                                      [&](const Skipped& other) { return other.line == node.extent.line; });
      if (known == skipped.end()) {
        skipped.push_back({node.extent.line, reason});
      } else if (known->reason.find(reason) == std::string::npos) {
        known->reason += "; " + reason;
      }
    }
  }
  std::sort(skipped.begin(), skipped.end(),
            [](const Skipped& a, const Skipped& b) { return a.line < b.line; });
}

Finding skippedFinding(const std::vector<Skipped>& skipped) {
  Finding finding{"not-understood", Severity::Warning, "Some of the code could not be run", "",
                  "Correct it, paste the missing code too, or write a number there. Until then, the result "
                  "is not checked."};
  for (const Skipped& each : skipped) {
    finding.evidence +=
        fmt::format("{}Line {}: {}.", finding.evidence.empty() ? "" : " ", each.line, each.reason);
    addLine(finding.lines, each.line);
  }
  return finding;
}

/// A function's own switch is off until the user turns it on. One from outside the text stays in doubt.
void settleSwitches(Harness& harness, const Run& first) {
  for (const Parameter& parameter : harness.parameters) {
    const auto isIt = [&](const Input& input) { return input.key == parameter.key; };
    const double usually =
        first.trace[std::find_if(first.inputs.begin(), first.inputs.end(), isIt)->step].value;
    const bool isSettled = parameter.kind == InputKind::Parameter || usually != 0;
    if (parameter.role == Role::Switch && isSettled)
      harness.settings.values.try_emplace(parameter.key, usually);
  }
}

/// If the formulas would be right for near and far of the other sign, then the slip is in those.
std::optional<Verdict> verdictOnSigns(const Program& program, Harness& harness, const Fit& fit) {
  const Parameter* nearPlane = withRole(harness.parameters, Role::Near);
  const Parameter* farPlane = withRole(harness.parameters, Role::Far);
  if (nearPlane == nullptr || farPlane == nullptr || !nearPlane->value || !farPlane->value)
    return std::nullopt;
  Harness other = harness;
  negatePlanes(other.parameters);
  const std::optional<Fit> otherFit = Trials(program, other, kTestCameraCount).bestFit();
  if (!otherFit || !(nearPlane->isNegative ? otherFit->wrong.none() && fit.wrong.any()
                                           : favoursSignedPlanes(*otherFit, fit, program, harness)))
    return std::nullopt;
  const Finding finding = signOfPlanesFinding(program, harness, *otherFit);
  // With slips in the formulas as well, those are found once the signs are right.
  Verdict verdict{*otherFit, {finding}};
  verdict.fit.wrong = Trials(program, harness, kTestCameraCount).wrongIn(*otherFit);
  return verdict;
}

void traceLines(Analysis& analysis, const Run& run) {
  analysis.isLiteral = analysis.library.empty();
  for (const Cell cell : kCells) {
    std::set<int> lines;
    const StepId last = run.result->cells[analysis.verdict.fit.storedPlaceOf(cell)].step;
    for (const StepId id : run.trace.historyOf(last)) {
      lines.insert(run.trace[id].node->extent.line);
      if (run.trace[id].kind == StepKind::Input || run.trace[id].isOpen) analysis.isLiteral = false;
    }
    analysis.linesOfCells.at(placeOf(cell)) = {lines.begin(), lines.end()};
  }
}

/// An exercise can ask for glm's usual convention, so that two wrong signs do not pass as another one.
Required requiredByComment(std::string_view source) {
  if (source.find("must match glm::perspective") == std::string_view::npos) return {};
  return {
      .handed = Handedness::Right, .clipDepth = ClipDepth::MinusOneToOne, .reversed = false, .flipY = false};
}

std::optional<Analysis> analyseWith(Analysis analysis) {
  const Program& program = *analysis.program;
  Harness& harness = analysis.harness;
  const Run first = run(program, harness.settings);
  if (!first.result) return std::nullopt;
  // A library's convention is known, and is held against the wanted one by its numbers.
  if (!first.result->library.empty()) harness.required = {};
  harness.parameters = parametersOf(first);
  applyAssumptions(harness, analysis.assumptions);
  settleSwitches(harness, first);
  std::optional<Fit> fit = Trials(program, harness, kTestCameraCount).bestFit();
  if (!fit) return std::nullopt;
  fit = settleGuesses(program, harness, analysis.assumptions, *fit);

  const std::optional<Verdict> onSigns = verdictOnSigns(program, harness, *fit);
  Verdict& verdict = analysis.verdict = onSigns ? *onSigns : verdictOnCells(analysis.program, harness, *fit);
  addVerdictOnUse(verdict, program, harness);
  for (const Finding& note : onSigns ? std::vector<Finding>() : notesOn(harness, verdict.fit))
    verdict.findings.push_back(note);

  const Run tested = harness.runOn(program, harness.testCamera(0));
  // A parameter whose value was not understood follows its slider, but that is no check of the code.
  if (harness.settings.values.empty()) addSkipped(analysis.skipped, program, first, false);
  addSkipped(analysis.skipped, program, tested, true);
  if (!analysis.skipped.empty()) verdict.findings.push_back(skippedFinding(analysis.skipped));
  if (harness.settings.entry) analysis.entry = program.functions[*harness.settings.entry].name;
  analysis.library = tested.result->library;
  traceLines(analysis, tested);
  analysis.guesses = guessesOf(analysis, tested);
  return analysis;
}

}  // namespace

std::variant<Analysis, NoMatrix> analyse(const std::string& source, const Assumptions& assumptions,
                                         const Required& required) {
  if (source.size() > kLargestCodeBytes) return NoMatrix();
  const auto program = std::make_shared<const Program>(parse(source, languageOf(source, assumptions)));
  RunSettings settings = firstSettings(*program, assumptions);
  const Required wanted = required == Required() ? requiredByComment(source) : required;
  std::optional<Analysis> fallback;
  for (const std::optional<std::size_t> entry : entriesOf(*program, assumptions)) {
    settings.entry = entry;
    std::optional<Analysis> analysis = analyseWith({program, assumptions, {settings, {}, wanted}, {}});
    // A literal at the top level may be there for a function to use.
    if (analysis && !analysis->isLiteral) return std::move(*analysis);
    if (!fallback) fallback = std::move(analysis);
  }
  if (fallback) return std::move(*fallback);
  return whyNoMatrix(*program);
}

Lens startingLens(const Analysis& analysis, const Lens& lens) {
  Lens start = lens;
  start.projection = analysis.verdict.fit.projection;
  if (whyImpossible(start))
    start = start.isPerspective() ? Lens() : Lens{.projection = Projection::Orthographic};
  return withGivenValues(analysis.harness.parameters, start);
}

Outcome outcomeOf(const Analysis& analysis, const Lens& lens, Drive drive) {
  const Parameters& parameters = analysis.harness.parameters;
  const Fit& fit = analysis.verdict.fit;
  const Lens start = startingLens(analysis, lens);
  Lens asked = drive == Drive::BySliders && lens.projection == fit.projection ? lens : start;
  const bool canBeOffCentre =
      withRole(parameters, Role::Left) != nullptr || withRole(parameters, Role::Bottom) != nullptr;
  if (!canBeOffCentre) asked = centred(asked);

  Outcome outcome;
  RunSettings settings = analysis.harness.settings;
  bool isCamera = true;
  for (const Parameter& parameter : parameters) {
    const bool fitsALens =
        parameter.followsLens() && (!parameter.value || hasValueOf(parameter, parameters, start));
    const bool isMoved =
        !parameter.value || (drive == Drive::BySliders && !hasValueOf(parameter, parameters, asked));
    const bool isFromLens =
        fitsALens && !parameter.isMisgiven && (drive == Drive::BySliders || !parameter.value);
    if (isFromLens && isMoved) settings.values[parameter.key] = valueFor(parameter, asked);
    const auto value = settings.values.find(parameter.key);
    outcome.values.push_back(value != settings.values.end() ? value->second
                                                            : parameter.value.value_or(std::nan("")));
    outcome.isFromLens.push_back(isFromLens);
    if (parameter.followsLens() && !fitsALens) isCamera = false;
  }

  const Run result = run(*analysis.program, settings);
  Mat4 stored = result.result ? result.matrix() : Mat4(std::nan("")) * Mat4(std::nan(""));
  for (std::size_t place = 0; result.result && place < kCellCount; ++place) {
    const std::vector<StepId> history = result.trace.historyOf(result.result->cells[place].step);
    const auto isPlaceholder = [&](StepId id) {
      return result.trace[id].isOpen && result.trace[id].first == kNoStep;
    };
    if (std::any_of(history.begin(), history.end(), isPlaceholder))
      at(stored, kCells.at(place)) = std::nan("");
  }
  outcome.matrix = withoutNegativeZero(fit.oriented(stored));

  const bool isEndless = withRole(parameters, Role::Far) == nullptr && fit.judged[placeOf({2, 2})];
  if (isEndless) asked.farPlane = kInfinity;
  if (isCamera && fit.judged.all()) outcome.asked = asked;
  if (outcome.asked && fit.wrong.any()) outcome.corrected = fit.expectedFor(asked);
  if (!outcome.corrected && analysis.verdict.mended && analysis.skipped.empty()) {
    for (const Parameter& parameter : parameters) {
      if (parameter.isMisgiven) settings.values.erase(parameter.key);
    }
    const Run mended = run(*analysis.verdict.mended, settings);
    if (mended.result) outcome.corrected = withoutNegativeZero(fit.oriented(mended.matrix()));
  }
  return outcome;
}

}  // namespace frustum::code
