// If the numbers are not the right matrix, we make each usual slip on purpose, and see which gives them.

#include "inspection/check.hpp"

#include <fmt/format.h>

#include <array>
#include <glm/matrix.hpp>

#include "inspection/matrix_cells.hpp"
#include "math/digits.hpp"
#include "math/projection.hpp"

namespace frustum {
namespace {

/// A number that was rounded from exactly halfway is off by its whole error, and must still pass.
constexpr double kHalfwayAllowance = 1 + 1e-9;
/// A factor with a larger relative error would let wrong cells pass.
constexpr double kMostFactorError = 0.05;
/// Once a slip is known, small differences that come from its factor are not worth listing.
constexpr double kFactorErrorOfASlip = 1e-3;

constexpr const char* kNegativeWText =
    "On paper the divide by w cancels the sign, as in courses where n and f are negative. But w is negative, "
    "so a GPU clips everything. For a GPU, negate the matrix.";

struct Slip {
  std::string id;
  std::string words;
  Mat4 matrix;
};

/// What the right matrix may have been multiplied by.
struct Factor {
  double value = 1;
  double relativeError = 0;
};

double toleranceAt(Cell cell, const PrintedMatrix& found, double wanted, Factor factor) {
  // A 0 may have been printed for a small number, but rounding never turns a 0 into one.
  if (wanted == 0 && at(found.values, cell) != 0) return kFloatNoise * std::abs(factor.value);
  const double fromPrinting = at(found.errors, cell) * kHalfwayAllowance;
  const double fromArithmetic = (factor.relativeError + kFloatNoise) * std::abs(wanted);
  const double fromCancellation = cell == kDepthScaleCell ? kFloatStepAtOne : 0;
  return fromPrinting + fromArithmetic + fromCancellation;
}

std::vector<WrongCell> cellsThatDiffer(const PrintedMatrix& found, const Mat4& expected, Factor factor) {
  std::vector<WrongCell> cells;
  for (const Cell cell : kCells) {
    const double value = at(found.values, cell);
    const double wanted = factor.value * at(expected, cell);
    const bool matches =
        std::abs(value - wanted) <= toleranceAt(cell, found, wanted, factor);  // NaN does not.
    if (!matches) cells.push_back({cell, value, withoutNegativeZero(wanted)});
  }
  return cells;
}

std::vector<Factor> factorsToTry(const PrintedMatrix& found, const Mat4& expected) {
  std::vector<Factor> factors{{1, 0}, {-1, 0}};
  // The w cell is ±1 in the right matrix, so it tells the factor.
  const Cell wCell = at(expected, kWFromZCell) != 0 ? kWFromZCell : kLastCell;
  const double w = at(found.values, wCell);
  const Factor fromW{w / at(expected, wCell), std::abs(at(found.errors, wCell) / w)};
  const bool isUseless = !std::isnormal(fromW.value) || fromW.relativeError > kMostFactorError;
  if (std::abs(w) != 1 && !isUseless) factors.push_back(fromW);
  return factors;
}

/// The layout and the factor that leave the fewest cells wrong.
Check closestMatch(const PrintedMatrix& printed, const Mat4& expected) {
  std::optional<Check> best;
  for (const bool transposed : {false, true}) {
    const PrintedMatrix found = transposedIf(transposed, printed);
    for (const Factor factor : factorsToTry(found, expected)) {
      const Check check{.transposed = transposed,
                        .factor = factor.value,
                        .cells = cellsThatDiffer(found, expected, factor)};
      if (!best || check.cells.size() < best->cells.size()) best = check;
    }
  }
  return best.value();
}

/// The parts of a convention that were taken the other way.
struct ConventionChange {
  bool range = false;
  bool hand = false;
  bool flipY = false;
  bool reversal = false;
};

/// One difference before two, so that the simplest explanation comes first.
constexpr std::array<ConventionChange, 11> kConventionChanges{{
    {.range = true},
    {.hand = true},
    {.flipY = true},
    {.reversal = true},
    {.range = true, .hand = true},
    {.range = true, .flipY = true},
    {.hand = true, .flipY = true},
    {.range = true, .reversal = true},
    {.hand = true, .reversal = true},
    {.flipY = true, .reversal = true},
    {.range = true, .hand = true, .flipY = true},
}};

Slip conventionSlip(const Camera& camera, ConventionChange change) {
  Convention other = camera.convention;
  std::string firstId;
  std::string differences;
  const auto note = [&](const char* id, const char* words) {
    if (firstId.empty()) firstId = id;
    if (!differences.empty()) differences += " and ";
    differences += words;
  };
  if (change.range) {
    other.clipDepth = otherClipDepth(other.clipDepth);
    note("wrong-depth-range",
         other.clipDepth == ClipDepth::ZeroToOne ? "for the depth range 0..1" : "for the depth range −1..1");
  }
  if (change.hand) {
    other.handed = other.handed == Handedness::Left ? Handedness::Right : Handedness::Left;
    note("wrong-handedness", other.handed == Handedness::Left ? "for a camera that looks along +z"
                                                              : "for a camera that looks along −z");
  }
  if (change.flipY) {
    other.flipY = !other.flipY;
    note("wrong-y-direction", "with Y flipped");
  }
  if (change.reversal) {
    other.reversed = !other.reversed;
    note("near-far-swapped", "with the near and far planes swapped");
  }
  return {firstId, "It is right, but " + differences + ".", clipFromEye(camera.lens, other)};
}

void addCellSlips(std::vector<Slip>& slips, const Lens& lens, const Mat4& correct) {
  const std::size_t shiftColumn = lens.isPerspective() ? 2 : 3;
  Mat4 negatedShifts = correct;
  at(negatedShifts, {0, shiftColumn}) *= -1;
  at(negatedShifts, {1, shiftColumn}) *= -1;
  slips.push_back({"shift-sign", "The off-centre terms have the wrong sign.", negatedShifts});
  slips.push_back({"mirrored-axis", "Left and right are exchanged.", scaling({-1, 1, 1}) * correct});
  slips.push_back({"depth-offset-sign", "The depth offset has the wrong sign.",
                   withCellTimes(correct, kDepthShiftCell, -1)});
  slips.push_back({"mixed-handedness", "The depth scale has the sign for the opposite handedness.",
                   withCellTimes(correct, kDepthScaleCell, -1)});
  for (const double factor : {0.5, 2.0}) {
    slips.push_back({"depth-offset-factor", "The depth offset is off by a factor of 2.",
                     withCellTimes(correct, kDepthShiftCell, factor)});
  }
  slips.push_back({"inverse", "This is the inverse of the correct matrix.", glm::inverse(correct)});
}

void addWRowSlips(std::vector<Slip>& slips, const Mat4& correct) {
  slips.push_back({"mixed-handedness",
                   "The row that makes w has the wrong sign, as if the camera looked the other way.",
                   withCellTimes(correct, kWFromZCell, -1)});
  slips.push_back({"corner-left-at-one", "The last cell still holds the 1 of the identity matrix.",
                   withCell(correct, kLastCell, 1)});
}

void addAngleSlips(std::vector<Slip>& slips, const Lens& lens, const Mat4& correct) {
  const double fov = glm::radians(lens.fovDegrees(FovAxis::Vertical));
  const double aspect = lens.aspect();
  const auto add = [&](const char* id, const char* words, double usedFov, double usedAspect) {
    const double zoom = std::tan(fov / 2) / std::tan(usedFov / 2);
    Mat4 matrix = correct;
    at(matrix, kXScaleCell) *= zoom * aspect / usedAspect;
    at(matrix, kYScaleCell) *= zoom;
    slips.push_back({id, words, matrix});
  };
  const double supplement = glm::radians(180.0) - fov;
  const double fovIfHorizontal = 2 * std::atan(std::tan(fov / 2) / aspect);
  add("degrees-as-radians", "The fov was passed to tan() in degrees, but tan() takes radians.",
      glm::degrees(fov), aspect);
  add("radians-as-degrees", "The fov was converted to radians twice.", glm::radians(fov), aspect);
  add("full-angle-as-half", "The formula uses tan(fov), and should use tan(fov / 2).", 2 * fov, aspect);
  add("fov-halved-twice", "The fov was halved twice.", fov / 2, aspect);
  add("tangent-for-cotangent", "The scales use tan(fov / 2), and should use 1 / tan(fov / 2).", supplement,
      aspect);
  add("aspect-one", "The aspect was left out, or came from an integer division.", fov, 1);
  add("aspect-inverted", "The x scale is multiplied by the aspect, and should be divided by it.", fov,
      1 / aspect);
  add("fov-on-other-axis", "The vertical fov was used as the horizontal fov.", fovIfHorizontal, aspect);
  add("fov-aspect-swapped", "Fov and aspect are exchanged.", aspect, fov);
}

std::vector<Slip> slipsFrom(const Camera& camera, const Mat4& correct) {
  std::vector<Slip> slips;
  slips.reserve(kConventionChanges.size());
  for (const ConventionChange change : kConventionChanges) slips.push_back(conventionSlip(camera, change));
  addCellSlips(slips, camera.lens, correct);
  if (camera.lens.isPerspective()) {
    addWRowSlips(slips, correct);
    addAngleSlips(slips, camera.lens, correct);
  }
  return slips;
}

/// For a check in which no cell is wrong.
Check withVerdictOnFactor(Check check) {
  check.matches = check.factor > 0;
  if (check.factor == 1) {
    check.message = "It is right.";
  } else if (check.matches) {
    check.message = fmt::format(
        "It is right: your matrix is {} times the expected matrix, and the divide by w cancels that factor.",
        significantDigits(check.factor, 4));
  } else {
    check.cause = "negative-w";
    check.message =
        fmt::format("It is right on paper: your matrix is a negative multiple of the expected matrix. {}",
                    kNegativeWText);
  }
  return check;
}

std::optional<Check> explainedBySlip(const PrintedMatrix& printed, const Camera& camera,
                                     const Mat4& correct) {
  const std::vector<Slip> slips = slipsFrom(camera, correct);
  // Any slip alone is likelier than one together with a negation.
  for (const bool negated : {false, true}) {
    for (const Slip& slip : slips) {
      Check check = closestMatch(printed, slip.matrix);
      const bool isNegated = check.factor < 0;
      if (!check.cells.empty() || isNegated != negated) continue;

      const Factor factor{check.factor, std::abs(check.factor) == 1 ? 0 : kFactorErrorOfASlip};
      check.cells = cellsThatDiffer(transposedIf(check.transposed, printed), correct, factor);
      check.cause = slip.id;
      check.message = slip.words;
      if (negated) check.message += fmt::format(" The matrix is also negated. {}", kNegativeWText);
      return check;
    }
  }
  return std::nullopt;
}

}  // namespace

Check checkAgainst(const PrintedMatrix& printed, const Camera& camera) {
  const Mat4 correct = clipFromEye(camera.lens, camera.convention);
  Check check = closestMatch(printed, correct);
  if (check.cells.empty()) return withVerdictOnFactor(check);
  if (const auto explained = explainedBySlip(printed, camera, correct)) return *explained;
  check.message = "No common mistake gives exactly these numbers.";
  return check;
}

}  // namespace frustum
