// V · P keeps P's w row, since a view matrix leaves w alone. V's rotation turns P's first, second and last
// columns, which stay at right angles. V's translation is added to the third.

#include <fmt/format.h>

#include "inspection/broken_patterns.hpp"
#include "inspection/clip_planes.hpp"
#include "inspection/matrix_cells.hpp"
#include "math/digits.hpp"

namespace frustum {
namespace {

/// Other matrices can look like this by chance, so a plain camera in another layout wins against it.
constexpr double kWrongOrderPenalty = 3;

/// In radians. Columns whose directions are less certain than this would pass any test of a right angle.
constexpr double kMostColumnError = 0.05;
/// In radians: what a product of floats leaves of a right angle.
constexpr double kRightAngleTolerance = 1e-5;

/// Near and far that need no more digits than this, together, look typed.
constexpr int kDigitsOfRoundPlanes = 4;
/// Planes that we found by trying a move must be rounder still.
constexpr int kDigitsOfMendedPlanes = 3;
/// A sound depthBase is (f + n)/(f − n), a little over 1.
constexpr double kSoundDepthBase = 1.1;
/// People move a camera back by multiples of this.
constexpr double kRoundMove = 0.5;
/// Negating a moved matrix can give round planes too, but only close together.
constexpr double kLeastFarOverNear = 3.5;
/// A wrong sign leaves depthBase near −1. It takes a move to bring it below this.
constexpr double kHighestMovedDepthBase = -1.6;

Finding orderFinding(Severity severity, const std::string& evidence) {
  const char* title =
      severity == Severity::Hint ? "Multiplied in the wrong order?" : "Multiplied in the wrong order";
  return {"multiplication-order", severity, title, evidence,
          "Apply the view matrix first: projection × view for column vectors, and view × projection for row "
          "vectors."};
}

bool hasBarePerspectiveWRow(const Mat4& matrix) {
  const Vec4 wRow = glm::transpose(matrix)[3];
  return glm::abs(wRow) == Vec4(0, 0, 1, 0);
}

/// The projection's scales, with no depth: that is mixed up with the translation.
Decomposition scalesAlone(const PrintedMatrix& matrix) {
  PrintedMatrix bare;
  at(bare.values, kXScaleCell) = glm::length(matrix.values[0]);
  at(bare.errors, kXScaleCell) = glm::length(matrix.errors[0]);
  at(bare.values, kYScaleCell) = glm::length(matrix.values[1]);
  at(bare.errors, kYScaleCell) = glm::length(matrix.errors[1]);
  at(bare.values, kWFromZCell) = at(matrix.values, kWFromZCell);
  return decompose(bare);
}

bool columnsArePerpendicular(const PrintedMatrix& matrix, int a, int b) {
  const double lengthA = glm::length(matrix.values[a]);
  const double lengthB = glm::length(matrix.values[b]);
  const double angleError = glm::length(matrix.errors[a]) / lengthA + glm::length(matrix.errors[b]) / lengthB;
  const double tolerance = (2 * angleError + kRightAngleTolerance) * lengthA * lengthB;
  return angleError < kMostColumnError && std::abs(glm::dot(matrix.values[a], matrix.values[b])) <= tolerance;
}

bool isRotatedAfterProjection(const Decomposition& parts) {
  const bool isBareProjection = parts.isCamera && !parts.worldFromEye;
  const bool isSoundViewProjection = parts.skew == 0 && !readingsOf(parts).empty();
  if (isBareProjection || isSoundViewProjection) return false;
  const PrintedMatrix& matrix = parts.source;
  return columnsArePerpendicular(matrix, 0, 1) && columnsArePerpendicular(matrix, 0, 3) &&
         columnsArePerpendicular(matrix, 1, 3);
}

BrokenPattern rotatedAfterProjection(const Decomposition& parts) {
  const Finding finding =
      orderFinding(Severity::Error,
                   "The w row is that of a plain projection, but the other rows are rotated. So the camera's "
                   "rotation is applied after the projection, in clip space.");
  return {MatrixKind::Broken, finding, scalesAlone(parts.source), kWrongOrderPenalty};
}

bool hasRoundPlanes(const std::vector<Reading>& readings, int mostDigits) {
  return !readings.empty() && digitsNeeded(readings.front()) <= mostDigits;
}

/// A negated depth scale with round planes is mixed handedness, and no move.
bool isSoundWhenNegated(const Decomposition& parts) {
  const std::vector<Reading> readings = readingsOf(decompose(negativeOf(parts.source)));
  if (!hasRoundPlanes(readings, kDigitsOfRoundPlanes)) return false;
  const Lens& lens = readings.front().lens;
  return lens.farPlane > kLeastFarOverNear * lens.nearPlane;
}

/// The projection, without a move of `zMove` along z or any along x and y.
Decomposition withoutMove(const Decomposition& parts, double zMove) {
  PrintedMatrix mended = parts.source;
  at(mended.values, kDepthScaleCell) -= zMove * at(mended.values, kWFromZCell);
  at(mended.errors, kDepthScaleCell) += kFloatStepAtOne * std::abs(zMove);
  for (const std::size_t row : {0U, 1U}) at(mended.values, {row, 2}) = 0;
  return decompose(mended);
}

/// A move by a round distance, without which the planes would be round too.
std::optional<BrokenPattern> roundMoveAfterProjection(const Decomposition& parts) {
  const std::vector<Reading> asItIs = readingsOf(parts);
  const double zMove = std::round((parts.depthBase.value - kSoundDepthBase) / kRoundMove) * kRoundMove;
  if (zMove == 0 || parts.reversed() || hasRoundPlanes(asItIs, kDigitsOfRoundPlanes)) return std::nullopt;
  const Decomposition meant = withoutMove(parts, zMove);
  if (!hasRoundPlanes(readingsOf(meant), kDigitsOfMendedPlanes)) return std::nullopt;

  const bool drawsNothing = asItIs.empty();
  Finding finding = orderFinding(drawsNothing ? Severity::Error : Severity::Hint,
                                 fmt::format("The depth scale is a normal value plus a translation of {} "
                                             "along z. That translation was applied after the projection.",
                                             significantDigits(zMove, 4)));
  finding.corrected =
      withoutNegativeZero(meant.source.values * translation({parts.xShift, parts.yShift, zMove}));
  return BrokenPattern{MatrixKind::Broken, finding, meant, kWrongOrderPenalty};
}

/// A move by any distance, if it has pushed all depth out of range.
std::optional<BrokenPattern> largeMoveAfterProjection(const Decomposition& parts) {
  const bool drawsNothing = readingsOf(parts).empty();
  const bool depthRises = parts.depthTerm.value < 0;
  if (!drawsNothing || !depthRises || parts.depthBase.value > kHighestMovedDepthBase) return std::nullopt;
  const Finding finding = orderFinding(
      Severity::Error, fmt::format("Nothing is drawn, because depth never rises above {}. This happens when "
                                   "the camera's translation along z is applied after the projection.",
                                   significantDigits(parts.depthBase.value, 4)));
  return BrokenPattern{MatrixKind::Broken, finding, scalesAlone(parts.source), kWrongOrderPenalty};
}

}  // namespace

std::optional<BrokenPattern> wrongMultiplicationOrder(const Decomposition& parts) {
  if (!hasBarePerspectiveWRow(parts.source.values)) return std::nullopt;
  if (isRotatedAfterProjection(parts)) return rotatedAfterProjection(parts);

  // A view that only moves leaves the pattern of a bare projection.
  const bool isBareProjection = parts.isCamera && !parts.worldFromEye && !parts.oblique;
  const bool isTurnedOrMirrored = parts.quarterTurns != 0 || parts.xScale.value <= 0;
  if (!isBareProjection || isTurnedOrMirrored || isSoundWhenNegated(parts)) return std::nullopt;
  if (auto broken = roundMoveAfterProjection(parts)) return broken;
  return largeMoveAfterProjection(parts);
}

}  // namespace frustum
