// What is wrong with near and far planes that could be read: their range, direction and precision.

#include <fmt/format.h>

#include <algorithm>
#include <glm/matrix.hpp>

#include "inspection/clip_planes.hpp"
#include "inspection/diagnosis.hpp"
#include "inspection/matrix_cells.hpp"
#include "math/depth/precision.hpp"
#include "math/digits.hpp"
#include "math/projection.hpp"

namespace frustum {
namespace {

/// Perspective planes that need more digits than this, together, hardly look typed.
constexpr int kDigitsOfTypedPlanes = 3;
/// Floats alone leave less error than this in depthBase, so more comes from the printed digits.
constexpr double kMostFloatErrorOfDepthBase = 2e-6;

// One step of the depth buffer, as a share of the distance at which it is taken.
constexpr double kStepWorthANote = 0.03;
constexpr double kStepWorthAWarning = 0.1;
/// The advice aims at a step of a thousandth of the distance.
constexpr double kAdvisedStepsPerDistance = 1000;
/// With no far plane, the step is taken at a usual far, and well beyond near.
constexpr double kStandInFar = 1000;
constexpr double kLeastStandInFarOverNear = 10;

std::string rangeName(ClipDepth clipDepth) {
  return clipDepth == ClipDepth::ZeroToOne ? "0..1" : "−1..1";
}

Finding madeForOtherRange(const Decomposition& parts, ClipDepth wanted, Severity severity,
                          const std::string& evidence) {
  std::string title = "Made for the depth range " + rangeName(otherClipDepth(wanted));
  if (severity == Severity::Hint) title += "?";
  const bool wantsZeroToOne = wanted == ClipDepth::ZeroToOne;
  const char* fix =
      wantsZeroToOne ? "Use a function for the depth range 0..1, such as glm::perspectiveRH_ZO."
                     : "Use a function for the depth range −1..1, or call glClipControl with GL_ZERO_TO_ONE.";
  const Mat4 remap = zeroToOneFromMinusOneToOne();
  const Mat4 wantedFromOther = wantsZeroToOne ? remap : glm::inverse(remap);
  return {"wrong-depth-range",
          severity,
          title,
          evidence,
          fix,
          withoutNegativeZero(wantedFromOther * parts.source.values)};
}

/// Planes that could have been typed get the benefit of one digit.
bool isClearlyRounder(const Reading& other, const Reading& wanted) {
  const bool wantedLooksUntyped = wanted.lens.isPerspective() && digitsNeeded(wanted) > kDigitsOfTypedPlanes;
  const int benefit = wantedLooksUntyped ? 0 : 1;
  return digitsNeeded(other) + benefit < digitsNeeded(wanted);
}

std::string nearAndFarText(const Reading& reading) {
  return significantDigits(reading.nearPlane.value, 4) + " and " +
         significantDigits(reading.farPlane.value, 4);
}

std::optional<Finding> wrongDepthRange(const Decomposition& parts, ClipDepth wanted, const Clues& clues) {
  // A box has no eye, so its planes could be anywhere.
  if (!parts.isPerspective() && parts.worldFromEye) return std::nullopt;
  if (clues.builtFor && clues.builtFor->clipDepth == wanted) return std::nullopt;
  const ClipDepth other = otherClipDepth(wanted);
  const std::optional<Reading> asWanted = readingOf(parts, wanted);
  const std::optional<Reading> asOther = readingOf(parts, other);
  if (!asOther) return std::nullopt;

  if (clues.builtFor) {
    const std::string evidence =
        fmt::format("The function makes a matrix for the depth range {}, but this API clips depth to {}.",
                    rangeName(other), rangeName(wanted));
    return madeForOtherRange(parts, wanted, Severity::Warning, evidence);
  }
  if (!asWanted) {
    return madeForOtherRange(parts, wanted, Severity::Warning,
                             "The matrix never gives a depth below 0. With the range −1..1, the far plane "
                             "clips nothing and half of the range is unused.");
  }
  if (!isClearlyRounder(*asOther, *asWanted)) return std::nullopt;
  const std::string evidence = fmt::format(
      "With the depth range {}, the near and far planes are at {}. With {} they would be at rounder numbers: "
      "{}.",
      rangeName(wanted), nearAndFarText(*asWanted), rangeName(other), nearAndFarText(*asOther));
  return madeForOtherRange(parts, wanted, Severity::Hint, evidence);
}

std::optional<Finding> nearTooSmall(const Decomposition& parts, const Reading& reading,
                                    const Convention& convention, const DepthBuffer& buffer) {
  // A reversed matrix is meant for a float buffer, where near hardly matters.
  if (!reading.lens.isPerspective() || convention.reversed) return std::nullopt;
  const double nearPlane = reading.lens.nearPlane;
  const double standInFar = std::max(kStandInFar, kLeastStandInFarOverNear * nearPlane);
  const double distance = std::isinf(reading.farPlane.high) ? standInFar : reading.lens.farPlane;
  const DepthPrecision precision{reading.lens, convention, {buffer.format, buffer.toyBits}};
  const double step = precision.stepAt(distance);
  const double relativeStep = step / distance;
  if (relativeStep < kStepWorthANote) return std::nullopt;

  // The step shrinks in proportion as near grows.
  const double betterNear = roundedUp(kAdvisedStepsPerDistance * relativeStep * nearPlane, 1);
  const std::string evidence = fmt::format(
      "With the near plane at {}, one step of a {}-bit depth buffer is {} long at a distance of {}.",
      significantDigits(nearPlane, 2), buffer.bits(), significantDigits(step, 2),
      significantDigits(distance, 2));
  const std::string fix = fmt::format(
      "Move the near plane to {}, which makes a step a thousandth of the distance. Or use reversed 32-bit "
      "float depth.",
      significantDigits(betterNear, 4));
  Finding finding{"near-too-small", Severity::Note, "The near plane is very close", evidence, fix};

  // Without a far plane, the distance was our choice.
  if (relativeStep >= kStepWorthAWarning && std::isfinite(reading.farPlane.high)) {
    finding.severity = Severity::Warning;
    finding.title = "The near plane is too close";
  }
  const Lens betterLens = withNear(reading.lens, betterNear, NearKeeps::Angle);
  const bool canRebuild = !parts.worldFromEye && parts.quarterTurns == 0 && !whyImpossible(betterLens);
  if (canRebuild) finding.corrected = clipFromEye(betterLens, convention);
  return finding;
}

std::optional<Finding> nearAndFarSwapped(const Decomposition& parts, const Reading& reading,
                                         const Convention& convention) {
  const bool reversesInVain = convention.reversed && reading.clipDepth == ClipDepth::MinusOneToOne;
  if (!reversesInVain || !reading.lens.isPerspective()) return std::nullopt;
  return Finding{"near-far-swapped",
                 Severity::Hint,
                 "Near and far planes swapped?",
                 "The near plane gets depth 1 and the far plane gets −1. With the usual depth test, distant "
                 "objects hide close objects. Reversed depth gains no precision in the range −1..1.",
                 "Swap the values of near and far. If you want reversed depth, use the range 0..1 and a "
                 "GREATER depth test.",
                 withoutNegativeZero(scaling({1, 1, -1}) * parts.source.values)};
}

std::string farRangeText(const Estimate& farPlane) {
  if (std::isinf(farPlane.low)) return "The far plane is at infinity.";
  return fmt::format("The far plane may be anywhere from {} to infinity.",
                     significantDigits(farPlane.low, 2));
}

std::optional<Finding> farUnresolved(const Decomposition& parts, const Reading& reading) {
  if (!std::isinf(reading.farPlane.high)) return std::nullopt;
  const auto evidenceFor = [&](const char* culprit) {
    const std::string depthScale = tellingDigits(at(parts.source.values, kDepthScaleCell));
    return fmt::format("The depth scale is {}. With {}, this looks the same as an infinite far plane. {}",
                       depthScale, culprit, farRangeText(reading.farPlane));
  };
  if (parts.depthBase.error > kMostFloatErrorOfDepthBase) {
    return Finding{"far-unresolved", Severity::Note, "Infinite far plane, or too few digits",
                   evidenceFor("so few digits"),
                   "If the far plane should be finite, print the matrix with 9 significant digits."};
  }
  return Finding{"far-unresolved", Severity::Note, "Infinite far plane, or float rounding",
                 evidenceFor("a 32-bit float"),
                 "Nothing, if that is intended. If the far plane must clip, move the near plane further away "
                 "or the far plane closer."};
}

}  // namespace

std::vector<Finding> depthFindings(const Decomposition& parts, const Inspection& camera,
                                   const Destination& destination, const Clues& clues) {
  std::vector<Finding> findings;
  if (const auto wanted = destination.settledDepth())
    addFinding(findings, wrongDepthRange(parts, *wanted, clues));
  if (clues.lacksPlanes) return findings;
  const Reading& reading = camera.readings.front();
  addFinding(findings, nearTooSmall(parts, reading, camera.convention, destination.buffer));
  addFinding(findings, nearAndFarSwapped(parts, reading, camera.convention));
  addFinding(findings, farUnresolved(parts, reading));
  return findings;
}

}  // namespace frustum
