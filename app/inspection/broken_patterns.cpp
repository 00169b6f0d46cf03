#include "inspection/broken_patterns.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "inspection/clip_planes.hpp"
#include "inspection/matrix_cells.hpp"
#include "math/digits.hpp"
#include "math/projection.hpp"

namespace frustum {
namespace {

/// The axes of a view matrix drift from length 1 as float rotations are multiplied up.
constexpr double kUnitLengthTolerance = 1e-5;

bool cellAdmits(const PrintedMatrix& matrix, Cell cell, double value) {
  const double tolerance = at(matrix.errors, cell) + kFloatNoise * std::abs(value);
  return std::abs(at(matrix.values, cell) - value) <= tolerance;
}

/// Whether all is 0 that is 0 in a perspective matrix, but perhaps its last cell.
bool hasPerspectivePattern(const Mat4& matrix) {
  constexpr std::array<Cell, 8> kZeros{{{0, 1}, {0, 3}, {1, 0}, {1, 3}, {2, 0}, {2, 1}, {3, 0}, {3, 1}}};
  return std::all_of(kZeros.begin(), kZeros.end(), [&](Cell cell) { return at(matrix, cell) == 0; });
}

/// The lone ±1 of a perspective matrix is in the depth row, and not in the w row.
bool looksTransposed(const Mat4& matrix) {
  return std::abs(at(matrix, kWFromZCell)) != 1 && std::abs(at(matrix, kDepthShiftCell)) == 1;
}

std::optional<BrokenPattern> notFinite(const Mat4& matrix) {
  const auto isBad = [&](Cell cell) { return !std::isfinite(at(matrix, cell)); };
  const auto count = std::count_if(kCells.begin(), kCells.end(), isBad);
  if (count == 0) return std::nullopt;

  const char* verb = count == 1 ? "is" : "are";
  Finding finding{
      "not-finite", Severity::Error, "Not a number",
      fmt::format("{} of the matrix's cells {} NaN or infinite, so nothing is drawn. ", count, verb), ""};
  if (isBad(kXScaleCell) || isBad(kYScaleCell)) {
    finding.evidence += "The x or y scale is affected, as when the rectangle on the near plane has no size.";
    finding.fix = "Check whether fov, aspect or near is 0. A minimised window has a height of 0.";
  } else if (std::isnan(at(matrix, kDepthScaleCell))) {
    finding.title = "NaN from an infinite far plane";
    finding.evidence +=
        "Only depth is affected. This happens when far = ∞, because the formula then divides ∞ by ∞.";
    finding.fix =
        "Use the limit of the formula: call glm::infinitePerspective, or set the depth cells to −1 and −2n.";
  } else {
    finding.evidence += "The depth cells divide by far − near.";
    finding.fix = "Check that the near and far planes differ, and that the camera's position is finite.";
  }
  return BrokenPattern{MatrixKind::Broken, finding};
}

std::optional<BrokenPattern> cornerLeftAtOne(const Decomposition& parts) {
  const Mat4& matrix = parts.source.values;
  const bool wIsDistancePlusOne = std::abs(at(matrix, kWFromZCell)) == 1 && at(matrix, kLastCell) == 1;
  if (!hasPerspectivePattern(matrix) || !wIsDistancePlusOne) return std::nullopt;

  const Mat4 mended = withCell(matrix, kLastCell, 0);
  const Decomposition meant = decompose({mended, parts.source.errors});
  const std::vector<Reading> ifMended = readingsOf(meant);
  if (ifMended.empty()) return std::nullopt;
  // The same numbers come from a sound camera that stands exactly 1 behind the origin.
  const std::vector<Reading> ifMoved = readingsOf(parts);
  if (!ifMoved.empty() && digitsNeeded(ifMoved.front()) < digitsNeeded(ifMended.front())) return std::nullopt;

  const Finding finding{"corner-left-at-one",
                        Severity::Error,
                        "The last cell was left at 1",
                        "So w = distance + 1. Everything is drawn as if the camera were one "
                        "unit further back, and the near and far planes clip in the wrong places.",
                        "Start from a matrix of zeros rather than the identity, or set the last cell to 0.",
                        mended};
  return BrokenPattern{MatrixKind::Broken, finding, meant};
}

/// The matrix that turns −1..1 into 0..1 adds half of w to half of z. Transposed, it adds half of z to w.
std::optional<BrokenPattern> transposedCorrection(const PrintedMatrix& matrix) {
  const double depthScale = at(matrix.values, kDepthScaleCell);
  const double lastCell = at(matrix.values, kLastCell);
  if (!hasPerspectivePattern(matrix.values) || depthScale == 0 || lastCell == 0) return std::nullopt;

  const double forward = at(matrix.values, kWFromZCell) - depthScale;
  const double forwardError =
      at(matrix.errors, kWFromZCell) + at(matrix.errors, kDepthScaleCell) + kFloatNoise;
  const bool forwardIsUnit = std::abs(std::abs(forward) - 1) <= forwardError;
  const bool rowsEndAlike = cellAdmits(matrix, kLastCell, at(matrix.values, kDepthShiftCell));
  if (!forwardIsUnit || !rowsEndAlike) return std::nullopt;

  PrintedMatrix mended = matrix;
  for (const Cell halved : {kDepthScaleCell, kDepthShiftCell}) {
    at(mended.values, halved) *= 2;
    at(mended.errors, halved) *= 2;
  }
  at(mended.values, kWFromZCell) = std::round(forward);
  at(mended.values, kLastCell) = 0;

  const Finding finding{"transposed-depth-correction",
                        Severity::Error,
                        "The depth correction is transposed",
                        fmt::format("The w row is the depth row plus the usual ±1, and both rows end in {}. "
                                    "This shrinks the picture, and the far plane no longer clips.",
                                    significantDigits(lastCell, 4)),
                        "The matrix that maps depth from −1..1 to 0..1 needs its second 0.5 in the depth "
                        "row. Its constructor takes columns, so transpose that matrix.",
                        zeroToOneFromMinusOneToOne() * mended.values};
  return BrokenPattern{MatrixKind::Broken, finding, decompose(mended)};
}

bool isRigidTransform(const Decomposition& parts) {
  const auto isUnit = [](Uncertain scale) {
    return std::abs(std::abs(scale.value) - 1) <= scale.error + kUnitLengthTolerance;
  };
  const bool isSquareBox =
      parts.isCamera && !parts.isPerspective() && !parts.oblique && parts.shear == Vec2(0);
  return isSquareBox && isUnit(parts.xScale) && isUnit(parts.yScale) && isUnit(parts.depthTerm);
}

/// ortho(−1, 1, −1, 1, −1, 1) keeps lengths too, and is common.
bool isUnitOrtho(const Mat4& matrix) {
  const bool onlyNegatesZ =
      at(matrix, kXScaleCell) == 1 && at(matrix, kYScaleCell) == 1 && at(matrix, kDepthScaleCell) == -1;
  const bool isCentred = Vec2(matrix[3]) == Vec2(0);
  return onlyNegatesZ && isCentred;
}

std::optional<BrokenPattern> viewMatrix(const Decomposition& parts) {
  const Mat4& matrix = parts.source.values;
  if (!isRigidTransform(parts) || isUnitOrtho(matrix)) return std::nullopt;
  const char* title = matrix == Mat4(1) ? "This is the identity matrix" : "This is a view or model matrix";
  const Finding finding{"view-matrix", Severity::Warning, title,
                        "The matrix keeps all lengths and leaves w at 1, so it only rotates and moves "
                        "things. Used as a projection, it shows only a 2 × 2 × 2 box.",
                        "Paste the projection matrix instead. If these numbers came from the projection's "
                        "uniform, two uniforms are swapped or one was never set."};
  return BrokenPattern{MatrixKind::NotAProjection, finding};
}

}  // namespace

std::optional<BrokenPattern> brokenPattern(const Decomposition& parts) {
  if (auto broken = notFinite(parts.source.values)) {
    // The other layout will report it, with the cells in their right places.
    if (looksTransposed(parts.source.values)) return std::nullopt;
    return broken;
  }
  if (auto broken = cornerLeftAtOne(parts)) return broken;
  if (auto broken = transposedCorrection(parts.source)) return broken;
  if (auto broken = wrongMultiplicationOrder(parts)) return broken;
  return viewMatrix(parts);
}

}  // namespace frustum
