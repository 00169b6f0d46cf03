// The reasons why a matrix with a camera's pattern has no near and far planes.

#include <fmt/format.h>

#include "inspection/clip_planes.hpp"
#include "inspection/diagnosis.hpp"
#include "inspection/matrix_cells.hpp"
#include "math/digits.hpp"

namespace frustum {
namespace {

/// Just over the rounding error of four decimals. With fewer, a printed 0 may be a small number.
constexpr double kMostErrorOfATrueZero = 5.1e-5;
/// In a view-projection the depth term is a difference. With a larger error, a usual near could hide in it.
constexpr double kMostErrorOfACombinedZero = 1e-3;
/// An ordinary depthBase is (f + n)/(f − n), from 1 to 1.1 once far is 21 times near. Both ends are included.
constexpr double kOrdinaryDepthBase = 1.05;
constexpr double kOrdinaryDepthBaseSpread = 0.051;

Severity severityOfZero(Uncertain zero) {
  return zero.error <= kMostErrorOfATrueZero ? Severity::Error : Severity::Warning;
}

Finding obliqueNearFinding(const Decomposition& parts) {
  // Tilting the near plane on purpose moves the depth scale too. If that is ordinary, a shift is in the wrong
  // row.
  const bool isBarePerspective = parts.isPerspective() && !parts.worldFromEye;
  const bool hasOrdinaryBase =
      std::abs(parts.depthBase.value - kOrdinaryDepthBase) < kOrdinaryDepthBaseSpread;
  const bool looksAccidental = isBarePerspective && hasOrdinaryBase && parts.depthTerm.value < 0;
  return {"oblique-near-plane", looksAccidental ? Severity::Hint : Severity::Note, "The near plane is tilted",
          "Depth depends on x or y. Mirrors, portals and water use this to clip what is behind them. It also "
          "tilts the far plane and costs depth precision.",
          "Nothing, if that is intended. Otherwise the off-centre terms are in the wrong row."};
}

Finding zeroScale(const Decomposition& parts) {
  const Severity severity = parts.isPerspective() ? severityOfZero(parts.xScale) : Severity::Warning;
  return {"zero-scale", severity, "A scale is 0", "Every point lands on one line of the picture.",
          "Check whether near is 0 or the aspect is infinite, or print more digits."};
}

Finding noDepthTerm(const Decomposition& parts) {
  const char* id = "no-depth-term";
  const char* title = "Every point gets the same depth";
  if (!parts.isPerspective()) {
    return {id, Severity::Warning, title, "The depth scale is 0, or too small to show in the printed digits.",
            "Print more digits, or check that the far plane is finite."};
  }
  const bool mayBeRounding = parts.worldFromEye && parts.depthTerm.error > kMostErrorOfACombinedZero;
  const Severity severity = mayBeRounding ? Severity::Warning : severityOfZero(parts.depthTerm);
  return {id, severity, title,
          "The cell that holds −2fn/(f − n) is 0, which means that the near plane is at 0.",
          "Put the near plane at a distance above 0, as far away as the scene allows."};
}

Finding negativeW(const Decomposition& parts) {
  return {"negative-w",
          Severity::Error,
          "w is negative",
          "The divide by w would give the right picture. But w is negative between the near and far planes, "
          "and a GPU clips all such points before it divides.",
          "Negate the whole matrix.",
          withoutNegativeZero(-parts.source.values)};
}

Finding mixedHandedness(const Decomposition& parts) {
  const std::string evidence = fmt::format(
      "The w row is for a camera that looks along {}z, but the depth row is for the opposite direction. So w "
      "is negative wherever depth is in range.",
      parts.isLeftHanded() ? "+" : "−");
  Finding finding{"mixed-handedness", Severity::Error, "Handedness is mixed", evidence, ""};
  if (parts.reversed()) {
    finding.fix =
        "Change the sign of the depth offset, the cell with 2fn. If you want reversed depth, change the sign "
        "of the 1 in the w row instead.";
    finding.corrected = withCellTimes(parts.source.values, kDepthShiftCell, -1);
  } else {
    finding.fix =
        "Change the sign of the 1 in the w row, or the sign of the depth scale. Use a view matrix with the "
        "same handedness.";
    finding.corrected = withCellTimes(parts.source.values, kWFromZCell, -1);
  }
  return finding;
}

Finding depthOutOfRange(const Decomposition& parts) {
  const Severity severity = parts.worldFromEye ? Severity::Warning : Severity::Error;
  const std::string evidence = fmt::format(
      "The matrix gives depth = {} + {} / distance. This covers neither the whole range −1..1 nor the whole "
      "range 0..1.",
      significantDigits(parts.depthBase.value, 6), significantDigits(parts.depthTerm.value, 4));
  return {"depth-out-of-range", severity, "Depth does not cover its range", evidence,
          "Check the signs of near and far: both should be positive distances."};
}

}  // namespace

Finding noPlanesFinding(const Decomposition& parts) {
  if (parts.oblique) return obliqueNearFinding(parts);
  if (parts.xScale.value == 0 || parts.yScale.value == 0) return zeroScale(parts);
  if (parts.depthTerm.admits(0)) return noDepthTerm(parts);

  const bool negatedHasPlanes =
      parts.isPerspective() && !readingsOf(decompose(negativeOf(parts.source))).empty();
  if (!negatedHasPlanes) return depthOutOfRange(parts);
  if (parts.worldFromEye || parts.bothScalesAreNegative()) return negativeW(parts);
  return mixedHandedness(parts);
}

}  // namespace frustum
