// People choose round angles and common screens. When a matrix has neither, but would after undoing a
// known slip, that slip is a good guess.

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "inspection/diagnosis.hpp"
#include "math/digits.hpp"

namespace frustum {
namespace {

/// tan() of a large float angle is itself a little off.
constexpr double kTangentTolerance = 2e-5;

// The fovs that people type, in degrees, and the steps in which we try them.
constexpr int kNarrowestTypedFov = 30;
constexpr int kWidestTypedFov = 120;
constexpr int kCoarseFovStep = 15;
constexpr int kRoundFovStep = 5;
/// A finer step has more candidates to hit by chance. It is tried only if the relative error is within this,
/// times the square of the step.
constexpr double kMostErrorPerSquaredStep = 4e-5;
/// A scale with a smaller relative error tells whole degrees apart.
constexpr double kMostErrorForWholeDegrees = 1e-4;
/// An angle or an aspect in radians is at most about π. Passed as degrees, it gives a fov below this.
constexpr double kNarrowestRealFov = 4;
/// Beyond this, the scale is too near 0 to be round on purpose.
constexpr double kWidestRealFov = 179;

/// 1/tan(90°) comes out as a scale below this, and not as 0.
constexpr double kScaleOfARightAngle = 1e-6;
/// Twice a smaller angle is an ordinary fov.
constexpr int kLeastSuspectHalfAngle = 50;
/// Games and headsets go up to 120° on purpose.
constexpr int kMostDeliberateHalfAngle = 60;

constexpr std::array kCommonAspects{1.0, 5.0 / 4, 4.0 / 3, 3.0 / 2, 16.0 / 10, 16.0 / 9, 2.0, 21.0 / 9};
/// Admits 1.78 for 16:9.
constexpr double kCommonAspectTolerance = 2e-3;
/// An aspect with a smaller relative error does not match a round angle by chance.
constexpr double kMostErrorOfAPreciseAspect = 1e-5;
/// A viewport may be a few pixels smaller than its picture.
constexpr double kViewportAspectTolerance = 0.02;
/// Each eye of a headset is a little narrower than high, which is not worth a note.
constexpr double kWidestUprightAspect = 0.9;

std::string fourDigits(double value) {
  return significantDigits(value, 4);
}

bool isClose(Uncertain measured, double candidate) {
  return std::abs(measured.value - candidate) <= measured.error + kTangentTolerance * std::abs(candidate);
}

Uncertain magnitude(Uncertain measured) {
  return {std::abs(measured.value), measured.error};
}

double cotangent(double radians) {
  return 1 / std::tan(radians);
}

double scaleForFov(double degrees) {
  return cotangent(glm::radians(degrees) / 2);
}

double fovDegreesOf(Uncertain scale) {
  return glm::degrees(2 * std::atan2(1, std::abs(scale.value)));
}

/// The usual angle in degrees that `slip` turns into the measured value, roundest first.
std::optional<int> typedAngleBehind(Uncertain measured, double (*slip)(double degrees)) {
  for (const int step : {kCoarseFovStep, kRoundFovStep, 1}) {
    const double mostError = kMostErrorPerSquaredStep * step * step * std::abs(measured.value);
    if (step != kCoarseFovStep && measured.error > mostError) break;
    for (int degrees = kNarrowestTypedFov; degrees <= kWidestTypedFov; degrees += step) {
      if (isClose(measured, slip(degrees))) return degrees;
    }
  }
  return std::nullopt;
}

bool isRoundFov(Uncertain scale) {
  const double degrees = fovDegreesOf(scale);
  const bool isPrecise = scale.error < kMostErrorForWholeDegrees * std::abs(scale.value);
  const double step = isPrecise ? 1 : kRoundFovStep;
  const double roundDegrees = std::round(degrees / step) * step;
  const bool isRealFov = degrees > kNarrowestRealFov && degrees < kWidestRealFov;
  return isRealFov && isClose(magnitude(scale), scaleForFov(roundDegrees));
}

/// The matrix with other scales, which keep their signs, and all else as it is.
Mat4 withScales(const Decomposition& parts, double xScale, double yScale) {
  Vec2 factors = Vec2(xScale, yScale) / glm::abs(Vec2(parts.xScale.value, parts.yScale.value));
  if (parts.quarterTurns != 0) std::swap(factors.x, factors.y);
  return withoutNegativeZero(scaling({factors, 1}) * parts.source.values);
}

Mat4 withFovAndAspect(const Decomposition& parts, double fovYDegrees, double aspect) {
  // A negative tangent has turned both signs.
  const double sign = parts.bothScalesAreNegative() ? -1 : 1;
  const double yScale = sign * scaleForFov(fovYDegrees);
  return withScales(parts, yScale / aspect, yScale);
}

Mat4 withFovY(const Decomposition& parts, double fovYDegrees) {
  return withFovAndAspect(parts, fovYDegrees, parts.aspect());
}

Mat4 withMendedAspect(const Decomposition& parts, double aspect) {
  const double yScale = std::abs(parts.yScale.value);
  return withScales(parts, yScale / aspect, yScale);
}

std::optional<Finding> wrongAngleUnit(const Decomposition& parts) {
  if (isRoundFov(parts.yScale)) return std::nullopt;
  const Uncertain scale = magnitude(parts.yScale);
  const std::string fov = fourDigits(fovDegreesOf(scale));

  const auto convertedTwice = [](double degrees) { return scaleForFov(glm::radians(degrees)); };
  if (const auto meant = typedAngleBehind(scale, convertedTwice)) {
    return Finding{
        "radians-as-degrees",
        Severity::Hint,
        "Radians where degrees were expected?",
        fmt::format("The field of view is only {}°. That number is {}° converted to radians.", fov, *meant),
        fmt::format("Pass {} without converting it to radians.", *meant),
        withFovY(parts, *meant)};
  }
  const auto neverConverted = [](double degrees) { return std::abs(cotangent(degrees / 2)); };
  if (const auto meant = typedAngleBehind(scale, neverConverted)) {
    return Finding{
        "degrees-as-radians",
        Severity::Hint,
        "Degrees where radians were expected?",
        fmt::format("The field of view is {}°. An angle of {} radians gives the same view.", fov, *meant),
        fmt::format("Pass glm::radians({}.0f).", *meant),
        withFovY(parts, *meant)};
  }
  return std::nullopt;
}

bool isScaleOfARightAngle(Uncertain scale) {
  return scale.value != 0 && std::abs(scale.value) < kScaleOfARightAngle;
}

/// The round angle whose cotangent the scale is, if twice that angle is suspiciously wide.
std::optional<int> suspectHalfAngle(const Decomposition& parts, Uncertain scale) {
  if (isScaleOfARightAngle(scale)) return 90;
  // Beyond 90°, both scales turn negative.
  const Uncertain signedScale = parts.bothScalesAreNegative() ? scale : magnitude(scale);
  const auto neverHalved = [](double degrees) { return cotangent(glm::radians(degrees)); };
  const std::optional<int> angle = typedAngleBehind(signedScale, neverHalved);
  if (!angle || *angle < kLeastSuspectHalfAngle || *angle % kRoundFovStep != 0) return std::nullopt;
  return angle;
}

double verticalFovDegrees(double fovXDegrees, double aspect) {
  const double halfWidth = std::tan(glm::radians(fovXDegrees / 2));
  return glm::degrees(2 * std::atan(halfWidth / aspect));
}

/// `scale` is that of either axis.
std::optional<Finding> fullAngleAsHalf(const Decomposition& parts, Uncertain scale) {
  const std::optional<int> meant = suspectHalfAngle(parts, scale);
  if (!meant) return std::nullopt;
  // On a wide screen, any horizontal angle short of 180° may be meant.
  const bool isVertical = scale.value == parts.yScale.value;
  if (!isVertical && *meant < 90) return std::nullopt;

  const double meantFovY = isVertical ? *meant : verticalFovDegrees(*meant, parts.aspect());
  Finding finding{"full-angle-as-half",
                  Severity::Hint,
                  "Is the fov not halved?",
                  fmt::format("The scale {} equals 1/tan({}°), so the field of view is {}°.",
                              fourDigits(scale.value), *meant, 2 * *meant),
                  fmt::format("If you wanted a field of view of {}°, use tan(fov / 2).", *meant),
                  withFovY(parts, meantFovY)};
  if (isScaleOfARightAngle(scale)) {
    finding.severity = Severity::Error;
    finding.title = "The fov was not halved";
  } else if (*meant <= kMostDeliberateHalfAngle) {
    finding.severity = Severity::Note;
    finding.title = "A wide view";
  }
  return finding;
}

std::optional<Finding> fovOnOtherAxis(const Decomposition& parts) {
  if (isRoundFov(parts.yScale)) return std::nullopt;
  const double fovX = fovDegreesOf(parts.xScale);
  const double fovY = fovDegreesOf(parts.yScale);
  return Finding{"fov-on-other-axis",
                 Severity::Note,
                 "The fov seems to be horizontal",
                 fmt::format("The field of view is {}° wide, which is a round number, and {}° high. Unreal "
                             "takes a horizontal fov, but glm and Unity take a vertical fov.",
                             fourDigits(fovX), fourDigits(fovY)),
                 "If you wanted a vertical fov, divide the x scale by the aspect instead of multiplying the "
                 "y scale by it.",
                 withFovY(parts, fovX)};
}

std::optional<Finding> oddFov(const Decomposition& parts) {
  if (auto finding = fullAngleAsHalf(parts, parts.yScale)) return finding;
  if (auto finding = fullAngleAsHalf(parts, parts.xScale)) return finding;
  return isRoundFov(parts.xScale) ? fovOnOtherAxis(parts) : wrongAngleUnit(parts);
}

bool isCommonAspect(double aspect) {
  const auto matches = [&](double common) { return std::abs(aspect / common - 1) < kCommonAspectTolerance; };
  return std::any_of(kCommonAspects.begin(), kCommonAspects.end(), matches);
}

std::optional<Finding> fovAndAspectSwapped(const Decomposition& parts, Uncertain aspect) {
  const auto inRadians = typedAngleBehind(aspect, [](double degrees) { return glm::radians(degrees); });
  const auto inDegrees = typedAngleBehind(aspect, [](double degrees) { return degrees; });
  const std::optional<int> meantFov = inRadians ? inRadians : inDegrees;
  if (!meantFov || *meantFov % kRoundFovStep != 0 || isRoundFov(parts.yScale)) return std::nullopt;

  const double fovDegrees = fovDegreesOf(parts.yScale);
  const bool functionTakesDegrees = fovDegrees < kNarrowestRealFov;
  const double meantAspect = functionTakesDegrees ? fovDegrees : glm::radians(fovDegrees);
  const bool mayBeChance = aspect.error > kMostErrorOfAPreciseAspect * aspect.value;
  if (mayBeChance && !isCommonAspect(meantAspect)) return std::nullopt;

  const std::string evidence = fmt::format(
      "The aspect is {}, which looks like a fov of {}°{}. The fov is {} (in {}), which looks like an aspect "
      "ratio.",
      fourDigits(aspect.value), *meantFov, inRadians ? " in radians" : "", fourDigits(meantAspect),
      functionTakesDegrees ? "degrees" : "radians");
  return Finding{
      "fov-aspect-swapped",
      Severity::Hint,
      "Fov and aspect swapped?",
      evidence,
      "Swap the first two arguments. glm takes the fov first, but nalgebra takes the aspect first.",
      withFovAndAspect(parts, *meantFov, meantAspect)};
}

constexpr const char* kAspectOfOneText =
    "The aspect ratio is exactly 1. An integer division such as 1920 / 1080 also gives 1.";

std::string reciprocalAspectText(double aspect) {
  return fmt::format("The aspect ratio is {}, and 1 / aspect is {}.", fourDigits(aspect),
                     fourDigits(1 / aspect));
}

/// With no picture to compare it with, any aspect may be meant.
std::optional<Finding> unusualAspect(const Decomposition& parts, Uncertain aspect) {
  // A square at 90° is a face of a cube map.
  const bool isRightAngled = isClose(magnitude(parts.yScale), 1);
  if (isClose(aspect, 1) && !isRightAngled) {
    return Finding{"aspect-one", Severity::Note, "A square picture", kAspectOfOneText,
                   "If the picture should not be square, divide as floats: float(width) / height."};
  }
  if (aspect.value <= kWidestUprightAspect && parts.quarterTurns == 0) {
    return Finding{"aspect-inverted",
                   Severity::Note,
                   "The picture is taller than wide",
                   reciprocalAspectText(aspect.value),
                   "If the screen is not in portrait mode, divide the width by the height.",
                   withMendedAspect(parts, 1 / aspect.value)};
  }
  return std::nullopt;
}

std::optional<Finding> aspectAgainstImage(const Decomposition& parts, Uncertain aspect, PixelSize image) {
  const double tolerance = kViewportAspectTolerance + aspect.error / aspect.value;
  const auto fitsImage = [&](double candidate) {
    return std::abs(candidate / image.aspect() - 1) <= tolerance;
  };
  const bool reciprocalFits = fitsImage(1 / aspect.value);
  if (fitsImage(aspect.value) || (parts.quarterTurns != 0 && reciprocalFits)) return std::nullopt;

  const std::string imageText = fmt::format(" The picture is {} × {}, so its aspect ratio is {}.",
                                            image.width, image.height, fourDigits(image.aspect()));
  if (isClose(aspect, 1)) {
    return Finding{"aspect-one",
                   Severity::Warning,
                   "The aspect is 1, but the picture is not square",
                   kAspectOfOneText + imageText,
                   "Divide as floats: float(width) / height.",
                   withMendedAspect(parts, image.aspect())};
  }
  if (reciprocalFits) {
    return Finding{"aspect-inverted",
                   Severity::Warning,
                   "The aspect ratio is inverted",
                   reciprocalAspectText(aspect.value) + imageText,
                   "Divide the width by the height.",
                   withMendedAspect(parts, 1 / aspect.value)};
  }
  return Finding{"aspect-mismatch",
                 Severity::Warning,
                 "The aspect does not match the picture",
                 fmt::format("The matrix has an aspect ratio of {}.{} Circles will be drawn as ellipses.",
                             fourDigits(aspect.value), imageText),
                 "Build the matrix again whenever the picture changes its size.",
                 withMendedAspect(parts, image.aspect())};
}

}  // namespace

std::vector<Finding> fovAndAspectFindings(const Decomposition& parts, const Destination& destination) {
  const Uncertain x = parts.xScale;
  const Uncertain y = parts.yScale;
  if (x.value == 0 || y.value == 0) return {};
  const double relativeError = x.error / std::abs(x.value) + y.error / std::abs(y.value);
  const Uncertain aspect{parts.aspect(), parts.aspect() * relativeError};
  if (const auto swapped = fovAndAspectSwapped(parts, aspect)) return {*swapped};

  std::vector<Finding> findings;
  addFinding(findings, oddFov(parts));
  if (destination.image) {
    addFinding(findings, aspectAgainstImage(parts, aspect, *destination.image));
  } else {
    addFinding(findings, unusualAspect(parts, aspect));
  }
  return findings;
}

}  // namespace frustum
