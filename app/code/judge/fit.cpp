#include "code/judge/fit.hpp"

#include <algorithm>
#include <cmath>

#include "base/error.hpp"
#include "base/text.hpp"
#include "code/judge/binding.hpp"
#include "math/projection.hpp"

namespace frustum::code {
namespace {

// What each unusual choice adds to a fit's cost. Together they stay under one wrong cell.
constexpr double kCostOfZeroToOne = 0.02;
constexpr double kCostOfLeftHanded = 0.03;
constexpr double kCostOfFlippedY = 0.05;
constexpr double kCostOfReversed = 0.1;
constexpr double kCostOfScaled = 0.2;
constexpr double kCostOfNegated = 0.3;
constexpr double kCostOfOtherLayout = 0.001;

/// A cell that should be 0 may hold this much, as the one does that keeps an infinite far plane in range.
constexpr double kLargestZero = 1e-5;

CellSet rowCells(std::size_t row) {
  return CellSet(0b1111U) << (row * kSide);
}

std::vector<Fit> everyConvention() {
  std::vector<Fit> fits;
  constexpr std::size_t kChoices = 8;
  for (unsigned number = 0; number < 1U << kChoices; ++number) {
    const std::bitset<kChoices> is(number);
    Fit fit{is[0] ? Projection::Orthographic : Projection::Perspective,
            {is[1] ? Handedness::Left : Handedness::Right,
             is[2] ? ClipDepth::ZeroToOne : ClipDepth::MinusOneToOne, is[3], is[4]},
            is[5],
            is[6]};
    fit.isScaled = is[7];
    constexpr std::array<double, kChoices> kCosts{
        0, kCostOfLeftHanded, kCostOfZeroToOne, kCostOfReversed, kCostOfFlippedY, kCostOfNegated,
        0, kCostOfScaled};
    for (std::size_t i = 0; i < kChoices; ++i) fit.cost += is[i] ? kCosts.at(i) : 0;
    fits.push_back(fit);
  }
  return fits;
}

/// By stored place.
CellSet cellsInDoubt(const Run& run, const Parameters& parameters) {
  std::vector<StepId> doubts;
  for (const Input& input : run.inputs) {
    const auto isIt = [&](const Parameter& p) { return p.key == input.key && p.followsLens(); };
    const double value = run.trace[input.step].value;
    if (std::any_of(parameters.begin(), parameters.end(), isIt) || isPartOfFormula(value)) continue;
    const std::vector<StepId> history = run.trace.historyOf(input.step);
    const auto isInput = [&](StepId id) { return run.trace[id].kind == StepKind::Input; };
    if (std::count_if(history.begin(), history.end(), isInput) == 1) doubts.push_back(input.step);
  }
  CellSet cells;
  for (std::size_t place = 0; place < kCellCount; ++place) {
    const StepId last = run.result->cells[place].step;
    const std::vector<StepId> history = run.trace.historyOf(last);
    const bool restsOnDoubt =
        std::find_first_of(history.begin(), history.end(), doubts.begin(), doubts.end()) != history.end();
    cells[place] = restsOnDoubt || run.trace.isOpen(last);
  }
  return cells;
}

}  // namespace

bool agrees(double found, double expected) {
  return std::abs(found - expected) <= (expected == 0 ? kLargestZero : kCellTolerance * std::abs(expected));
}

Run Harness::runOn(const Program& program, const Lens& lens) const {
  RunSettings chosen = settings;
  for (const Parameter& parameter : parameters) {
    if (parameter.followsLens()) chosen.values[parameter.key] = valueFor(parameter, lens);
  }
  return run(program, chosen);
}

Lens Harness::testCamera(std::size_t number, Projection projection) const {
  // No two of a camera's numbers are equal, so that a mixed-up name shows. Far is close to near, so that a
  // wrong depth cell is not nearly right. Every other camera has whole numbers, which an integer can hold.
  const auto turn = [&](std::size_t step, std::size_t period) {
    return static_cast<double>(number * step % period);
  };
  const double fraction = number % 2 == 0 ? 1 : 0.13;
  const double nearPlane = fraction * (3 + turn(2, 5));
  const double farPlane = nearPlane * (4 + turn(3, 7)) + fraction;
  Lens lens = perspectiveLens(55 + turn(17, 50) - turn(11, 31), 1.7 + 0.1 * (turn(3, 7) - turn(1, 5)),
                              nearPlane, farPlane);
  lens.projection = projection;
  const auto has = [&](Role role) { return withRole(parameters, role) != nullptr; };
  if (has(Role::FovY) || has(Role::FovX)) return lens;
  lens.right = fraction * (9 + turn(1, 4));
  lens.top = fraction * (5 + turn(1, 3));
  // A script whose own constants are centred need not allow for a window that is not.
  const auto canShift = [&](Role lowRole, Role highRole) {
    const Parameter* low = withRole(parameters, lowRole);
    const Parameter* high = withRole(parameters, highRole);
    const bool isConstant =
        low != nullptr && high != nullptr && low->kind == InputKind::Variable && low->value && high->value;
    return low != nullptr && !(isConstant && *low->value == -*high->value);
  };
  lens.left = canShift(Role::Left, Role::Right) ? -fraction * (4 + turn(1, 2)) : -lens.right;
  lens.bottom = canShift(Role::Bottom, Role::Top) ? -fraction * 2 : -lens.top;
  return lens;
}

Mat4 Fit::expectedFor(const Lens& lens) const {
  Lens asked = lens;
  asked.projection = projection;
  return withoutNegativeZero((isNegated ? -1.0 : 1.0) * clipFromEye(asked, convention));
}

Trials::Trials(const Program& program, const Harness& harness, std::size_t cameraCount)
    : harness_(harness), saysReversed_(containsAny(lowerCase(program.source), "revers")) {
  for (std::size_t number = 0; number < cameraCount; ++number) {
    cameras_.push_back(harness.testCamera(number));
    Run result = harness.runOn(program, cameras_.back());
    if (!result.result) break;
    results_.push_back(result.matrix());
    if (number == 0) firstRun_ = std::move(result);
  }
  if (firstRun_.result) inDoubt_ = cellsInDoubt(firstRun_, harness.parameters);
}

CellSet Trials::judgedIn(const Fit& fit) const {
  const auto has = [&](Role role) { return withRole(harness_.parameters, role) != nullptr; };
  const bool hasShape =
      has(Role::Aspect) || has(Role::InverseAspect) || (has(Role::Width) && has(Role::Height));
  const bool hasAngle = has(Role::FovX) || has(Role::FovY);
  const bool edgesSuffice = !hasAngle && (has(Role::Near) || fit.projection == Projection::Orthographic);
  // Without a far, it must be infinite, and then the depth scale is 0 or ±1.
  const double depthScale = std::abs(at(results_[0], {2, 2}));
  const bool isEndless =
      fit.projection == Projection::Perspective && (agrees(depthScale, 1) || agrees(depthScale, 0));

  CellSet judged = rowCells(3);
  if (has(Role::FovX) || (has(Role::FovY) && hasShape) || (edgesSuffice && has(Role::Right)))
    judged |= rowCells(0);
  if (has(Role::FovY) || (has(Role::FovX) && hasShape) || (edgesSuffice && has(Role::Top)))
    judged |= rowCells(1);
  if (has(Role::Near) && (has(Role::Far) || isEndless)) judged |= rowCells(2);
  for (const Cell cell : kCells) {
    if (inDoubt_[fit.storedPlaceOf(cell)]) judged.reset(placeOf(cell));
  }
  // Libraries differ on the sign of these in a left-handed frustum.
  if (!firstRun_.result->library.empty() && fit.convention.handed == Handedness::Left && !hasAngle)
    judged.reset(placeOf({0, 2})).reset(placeOf({1, 2}));
  return judged;
}

bool Trials::allows(const Fit& fit) const {
  const Required& required = harness_.required;
  const Convention& c = fit.convention;
  const Parameters& parameters = harness_.parameters;
  const Parameter* nearPlane = withRole(parameters, Role::Near);
  const bool hasSignedPlanes = fit.isNegated || (nearPlane != nullptr && nearPlane->isNegative);
  const bool isBox = fit.projection == Projection::Orthographic;
  const bool hasAngle =
      withRole(parameters, Role::FovY) != nullptr || withRole(parameters, Role::FovX) != nullptr;
  if (isBox && (hasAngle || fit.isNegated || fit.isScaled)) return false;
  // A product of matrices that takes negative planes follows such a course, whatever slips it has.
  const bool followsCourse =
      nearPlane != nullptr && nearPlane->isNegative && !isBox && firstRun_.multipliedMatrices;
  if (followsCourse && !fit.isNegated && !required.clipDepth) return false;
  // One column-major matrix, as in glm, is meant for a GPU, which clips all points whose w is negative.
  const bool isForGpu = harness_.settings.layout == Layout::Columns && !firstRun_.multipliedMatrices;
  if (fit.isNegated && isForGpu) return false;
  // No API has signed planes.
  if (fit.isNegated && (c.handed == Handedness::Left || c.flipY || required.clipDepth)) return false;
  // Reversing −1..1 gains nothing, so it is a slip unless the code says that it means to.
  const bool reversesInVain =
      c.reversed && c.clipDepth == ClipDepth::MinusOneToOne && !hasSignedPlanes && !saysReversed_;
  if (reversesInVain && required.reversed != true) return false;
  return required.handed.value_or(c.handed) == c.handed &&
         required.clipDepth.value_or(c.clipDepth) == c.clipDepth &&
         required.reversed.value_or(c.reversed) == c.reversed && required.flipY.value_or(c.flipY) == c.flipY;
}

Lens Trials::cameraFor(std::size_t number, const Fit& fit) const {
  Lens lens = cameras_[number];
  if (withRole(harness_.parameters, Role::Far) == nullptr && fit.projection == Projection::Perspective)
    lens.farPlane = kInfinity;
  return lens;
}

CellSet Trials::wrongIn(const Fit& fit) const {
  CellSet wrong;
  for (std::size_t number = 0; number < results_.size(); ++number) {
    const Mat4 expected = fit.expectedFor(cameraFor(number, fit));
    Mat4 found = fit.oriented(results_[number]);
    if (fit.isScaled) found /= std::abs(at(found, {3, 2}));
    for (const Cell cell : kCells) {
      if (!agrees(at(found, cell), at(expected, cell))) wrong.set(placeOf(cell));
    }
  }
  return wrong & fit.judged;
}

std::optional<Fit> Trials::bestFit() const {
  if (results_.size() < cameras_.size()) return std::nullopt;
  std::optional<Fit> best;
  for (Fit fit : everyConvention()) {
    if (fit.isTransposed != (harness_.settings.layout == Layout::Columns)) fit.cost += kCostOfOtherLayout;
    if ((best && fit.cost >= best->cost) || !allows(fit)) continue;
    fit.judged = judgedIn(fit);
    fit.wrong = wrongIn(fit);
    // A multiple is right only if all of it is.
    if (fit.isScaled && (fit.wrong.any() || !fit.judged.all())) continue;
    // A wrong sign of w is far more common than a course's signed planes, unless the code shows more of them.
    const Parameter* nearPlane = withRole(harness_.parameters, Role::Near);
    const bool showsCourse = firstRun_.multipliedMatrices || (nearPlane != nullptr && nearPlane->isNegative);
    if (fit.isNegated && fit.wrong.any() && !showsCourse) continue;
    fit.cost += static_cast<double>(fit.wrong.count());
    if (!best || fit.cost < best->cost) best = fit;
  }
  if (!best) return best;
  Fit other = *best;
  other.isTransposed = !other.isTransposed;
  best->isSymmetric = wrongIn(other).count() <= best->wrong.count();
  return best;
}

}  // namespace frustum::code
