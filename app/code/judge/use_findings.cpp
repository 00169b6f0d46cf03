#include "code/judge/findings.hpp"

#include <fmt/format.h>
#include <algorithm>
#include <cmath>
#include <numbers>

#include "base/text.hpp"
#include "code/judge/binding.hpp"
#include "math/digits.hpp"

namespace frustum::code {
namespace {

constexpr double kWidestFovDegrees = 180;

/// Gives a finding the edit as its fix. Only the first such edit can be applied, since it moves the others.
void addWithEdit(Verdict& verdict, Finding finding, const Program& program, const Edit& edit) {
  finding.fix = adviceFor(program, edit);
  finding.lines = {edit.places.front().line};
  finding.mendedCode = withEdit(program.source, edit);
  const bool isOnlySlip = verdict.findings.empty();
  verdict.mended =
      isOnlySlip ? std::make_shared<const Program>(parse(*finding.mendedCode, program.language)) : nullptr;
  verdict.findings.push_back(std::move(finding));
}

void checkAngle(Verdict& verdict, const Program& program, Parameter& angle) {
  const double value = angle.value.value_or(0);
  if (!angle.value || !angle.isUnitStated || value <= 0) return;
  if (angle.unit == AngleUnit::Radians && value > std::numbers::pi && value < kWidestFovDegrees) {
    const double effective = glm::degrees(2 * std::atan(std::abs(std::tan(value / 2))));
    const std::string evidence = fmt::format(
        "The fov is given as {}, but the code reads it as radians. That gives a field of view of {}°.",
        significantDigits(value, 4), significantDigits(effective, 4));
    addWithEdit(verdict,
                {"degrees-as-radians", Severity::Warning, "Degrees where radians are expected", evidence, ""},
                program, {{angle.node->extent}, inRadians(program, *angle.node)});
    angle.isMisgiven = true;
  } else if (angle.unit == AngleUnit::Degrees && value < std::numbers::pi && value != std::round(value)) {
    const std::string degrees = significantDigits(glm::degrees(value), 4);
    const std::string evidence = fmt::format(
        "The fov is given as {}, but the code reads it as degrees. Read as radians, it would be {}°.",
        significantDigits(value, 4), degrees);
    addWithEdit(verdict,
                {"radians-as-degrees", Severity::Warning, "Radians where degrees are expected", evidence, ""},
                program, {{angle.node->extent}, degrees});
    angle.isMisgiven = true;
  }
}

void checkTruncation(Verdict& verdict, const Program& program, Parameter& parameter) {
  const Node* division = parameter.truncation;
  const bool isSize = parameter.role == Role::Width || parameter.role == Role::Height;
  if (division == nullptr || division->kind != NodeKind::Binary || isSize || !parameter.followsLens()) return;
  const bool isAspect = parameter.role == Role::Aspect || parameter.role == Role::InverseAspect;
  const Finding finding{
      isAspect ? "aspect-one" : "integer-division", Severity::Warning,
      fmt::format("The {} comes from an integer division", nameOf(parameter.role)),
      fmt::format("In {}, {} drops the remainder.", nameOf(program.language), program.textOf(*division)), ""};
  addWithEdit(verdict, finding, program, floatDivision(program, *division));
  parameter.isMisgiven = true;
}

/// The layout that the matrix type has, if the text leaves no doubt about its type.
std::optional<Layout> layoutOfType(const Program& program) {
  if (containsAny(lowerCase(program.source), "transpos")) return std::nullopt;
  if (containsAny(program.source, "glm::mat4") || program.language == Language::Glsl) return Layout::Columns;
  return containsAny(program.source, "Eigen::") ? std::optional(Layout::Rows) : std::nullopt;
}

int lineOfWCell(const Run& run, const Fit& fit) {
  const StepId step = run.result->cells[fit.storedPlaceOf({3, 2})].step;
  return step != kNoStep ? run.trace[step].node->extent.line : 1;
}

void checkLayout(Verdict& verdict, const Program& program, const Run& run) {
  const Fit& fit = verdict.fit;
  // Whoever multiplies a row vector from the left means the transpose.
  if (fit.isSymmetric || run.multipliedRowVector || !run.result->library.empty()) return;
  const char* effect =
      "The shader gets the transpose, which is right only if the shader computes vertex * matrix.";
  const std::optional<Layout> ofType = layoutOfType(program);
  const bool isOfOwnOrder = !containsAny(program.source, "Eigen") && program.language != Language::CSharp;
  if (run.upload && isOfOwnOrder) {
    const Upload& upload = *run.upload;
    if (upload.transposes != fit.isTransposed) return;
    Finding finding{
        "transposed-upload", Severity::Warning, "Rows are uploaded as columns",
        fmt::format("The matrix is stored in {0}-major order, but this call reads it in the other order. {1}",
                    fit.isTransposed ? "column" : "row", effect),
        "Transpose the matrix before it is uploaded."};
    finding.lines = {upload.call->extent.line};
    // WebGL 1 takes no other flag than false.
    if (upload.flag == nullptr || (isJavaScript(program.language) && !upload.transposes))
      return verdict.findings.push_back(finding);
    const std::string flag = containsAny(program.textOf(*upload.flag), "GL_")
                                 ? (upload.transposes ? "GL_FALSE" : "GL_TRUE")
                             : program.language == Language::Python ? (upload.transposes ? "False" : "True")
                                                                    : (upload.transposes ? "false" : "true");
    addWithEdit(verdict, finding, program, {{upload.flag->extent}, flag});
  } else if (ofType && (ofType == Layout::Columns) != fit.isTransposed) {
    Finding finding{"transposed-layout", Severity::Warning, "Rows and columns are exchanged",
                    fmt::format("This matrix type is {}, but the code fills it in the other order. {}",
                                ofType == Layout::Columns ? "column-major, indexed as m[column][row]"
                                                          : "indexed by row first, as m(row, column)",
                                effect),
                    "Exchange the two indices of each cell, or transpose the result."};
    finding.lines = {lineOfWCell(run, fit)};
    verdict.findings.push_back(finding);
  }
}

/// Whether this makes an array that starts with no values: a local one in C, or JavaScript's plain Array.
bool leavesCellsUnset(const Node& node, const Program& program) {
  if (node.kind == NodeKind::Call) return isJavaScript(program.language) && node.children[0].text == "Array";
  const auto holdsIt = [&](const Function& f) {
    return f.body.extent.begin <= node.extent.begin && node.extent.end <= f.body.extent.end;
  };
  const bool isRawArray = node.kind == NodeKind::Declare && node.children[0].kind == NodeKind::Nothing &&
                          containsAny(node.type, "[") && !containsAny(node.type, "static");
  return isRawArray && program.language <= Language::Cpp &&
         std::any_of(program.functions.begin(), program.functions.end(), holdsIt);
}

void checkUnsetCells(Verdict& verdict, const Program& program, const Run& run) {
  Finding finding{"cells-never-set", Severity::Warning, "Some cells are never set", "",
                  "Fill the array with zeros first."};
  int count = 0;
  for (const Number& cell : run.result->cells) {
    if (cell.step == kNoStep || !leavesCellsUnset(*run.trace[cell.step].node, program)) continue;
    ++count;
    finding.lines = {run.trace[cell.step].node->extent.line};
  }
  finding.evidence = fmt::format(
      "This array is not initialised, and the code never sets {} of its cells. Such cells are shown as 0 "
      "here.",
      count);
  if (count > 0) verdict.findings.push_back(finding);
}

}  // namespace

void addVerdictOnUse(Verdict& verdict, const Program& program, Harness& harness) {
  const Run asWritten = run(program, harness.settings);
  if (asWritten.integerCall != nullptr) {
    Finding finding{
        "integer-division", Severity::Error, "glm computes this matrix in integers",
        "All the arguments are integers, so the cells are integers too. A scale such as 2 / 800 becomes 0.",
        "Write the arguments as floats, such as 800.0f."};
    finding.lines = {asWritten.integerCall->extent.line};
    verdict = {verdict.fit, {finding}};
    for (Parameter& parameter : harness.parameters) parameter.isMisgiven = parameter.value.has_value();
    return;
  }
  // No screen is this wide, and the numbers themselves then tell that fov and aspect were exchanged.
  constexpr double kWidestAspect = 10;
  const Parameter* aspect = withRole(harness.parameters, Role::Aspect);
  const bool areSwapped = aspect != nullptr && aspect->value > kWidestAspect;
  for (Parameter& parameter : harness.parameters) {
    checkTruncation(verdict, program, parameter);
    if (isAngle(parameter.role) && !parameter.isMisgiven && !areSwapped)
      checkAngle(verdict, program, parameter);
  }
  const Run tested = harness.runOn(program, harness.testCamera(0));
  if (!tested.result) return;
  checkLayout(verdict, program, tested);
  checkUnsetCells(verdict, program, tested);
}

Finding signOfPlanesFinding(const Program& program, const Harness& harness, const Fit& fit) {
  const Parameter& nearPlane = *withRole(harness.parameters, Role::Near);
  const Parameter& farPlane = *withRole(harness.parameters, Role::Far);
  const Run tested = harness.runOn(program, harness.testCamera(0));
  Finding finding{"negative-planes", Severity::Error, "The near and far values are negative",
                  "These formulas expect near and far to be positive distances in front of the camera.", ""};
  if (!nearPlane.isNegative) {
    const bool isTurnedOver = at(tested.matrix(), {1, 1}) > 0;
    finding = {"signed-planes", Severity::Warning, "Distances are given where z coordinates are expected",
               fmt::format("These formulas take near and far as z coordinates, which are negative in front "
                           "of the camera. With positive numbers, {}.",
                           isTurnedOver ? "the picture is turned upside down, and depth runs the wrong way"
                                        : "depth runs the wrong way and leaves its range"),
               ""};
  }
  // The first line that reads near is where the sign could be changed too.
  for (const StepId id : tested.trace.historyOf(tested.result->cells[fit.storedPlaceOf({2, 2})].step)) {
    const Step& step = tested.trace[id];
    if (step.node->kind == NodeKind::Name && step.kind == StepKind::Plain)
      finding.lines = {step.node->extent.line};
  }
  const int callLine = nearPlane.node->extent.line;
  if (finding.lines != std::vector{callLine})
    finding.lines.insert(nearPlane.isNegative ? finding.lines.begin() : finding.lines.end(), callLine);
  const auto opposite = [](const Parameter& plane) { return significantDigits(-plane.value.value_or(0), 6); };
  finding.fix = fmt::format("On line {}, pass {} and {}. Or negate both values at the start of the function.",
                            callLine, opposite(nearPlane), opposite(farPlane));

  std::array planes{&nearPlane, &farPlane};
  if (nearPlane.node->extent.begin < farPlane.node->extent.begin) std::swap(planes[0], planes[1]);
  finding.mendedCode = program.source;
  for (const Parameter* plane : planes) {
    const std::string text(program.textOf(*plane->node));
    const bool isSum = plane->node->kind == NodeKind::Binary;
    finding.mendedCode = withEdit(*finding.mendedCode, {{plane->node->extent},
                                                        isSum                   ? "-(" + text + ")"
                                                        : text.starts_with('-') ? text.substr(1)
                                                                                : "-" + text});
  }
  return finding;
}

std::vector<Finding> notesOn(const Harness& harness, const Fit& fit) {
  std::vector<Finding> notes;
  const Parameter* nearPlane = withRole(harness.parameters, Role::Near);
  if (fit.isNegated) {
    const bool takesCoordinates = nearPlane != nullptr && nearPlane->isNegative;
    notes.push_back({"signed-planes", Severity::Note,
                     "The planes are z coordinates, as in the course GAMES101",
                     fmt::format("{}In this matrix w equals z, which is negative in front of the camera. The "
                                 "divide by w cancels that sign, but a GPU would clip these points first.",
                                 takesCoordinates ? "Give near and far as negative z coordinates, because "
                                                    "positive distances turn the picture upside down. "
                                                  : ""),
                     "Nothing, if you write your own rasteriser. For a GPU, negate the matrix."});
  }
  const Parameter* across = withRole(harness.parameters, Role::FovX);
  if (across != nullptr && roleInName(across->name()).value_or(NamedRole()).role != Role::FovX) {
    notes.push_back({"fov-on-other-axis", Severity::Note, "The fov is horizontal",
                     fmt::format("{} is the angle from left to right here. In glm and most other libraries "
                                 "the fov is the vertical angle.",
                                 across->name()),
                     "Nothing, if that is intended."});
  }
  return notes;
}

}  // namespace frustum::code
