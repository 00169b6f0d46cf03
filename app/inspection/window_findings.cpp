// The window on the near plane: how wide it is, where its centre lies, and whether it is square to the rays.

#include <fmt/format.h>

#include <algorithm>

#include "inspection/diagnosis.hpp"
#include "inspection/matrix_cells.hpp"
#include "math/digits.hpp"

namespace frustum {
namespace {

/// Wider lenses are fisheyes, which no K describes.
constexpr double kWidestCalibratedFovDegrees = 150;
/// Even a long zoom is wider than this.
constexpr double kTelescopeFovDegrees = 0.2;
/// From here on, what is straight ahead is too small to see.
constexpr double kDegenerateFovDegrees = 170;
/// A window on the near plane is seldom as wide as this in a scene's units, and seldom narrower in pixels.
constexpr double kLeastWidthInPixels = 30;

/// In NDC. A real lens is within a few percent of the centre, and a K for another size is off along both
/// axes.
constexpr double kMostPrincipalPointShift = 0.25;
/// In NDC: one pixel of a picture that is 500 across.
constexpr double kMostJitter = 0.004;
/// A shift must stand out from its error by this factor to count as jitter.
constexpr double kLeastJitterOverError = 1.5;
/// Admits a shear that rounds to 0.50 or 1.00.
constexpr double kNamedShearTolerance = 0.005;

constexpr const char* kScaleIntrinsicsAdvice =
    "A camera matrix K is valid for one image size. Give that size, or scale fx, fy, cx and cy with the "
    "image.";

std::string threeDigits(double value) {
  return significantDigits(value, 3);
}

/// A sentence to append, or nothing.
std::string remarkOnWindowInPixels(const Inspection& camera) {
  const bool looksLikePixels =
      !camera.readings.empty() && camera.readings.front().lens.width() > kLeastWidthInPixels;
  if (!looksLikePixels) return "";
  const Lens& lens = camera.readings.front().lens;
  return fmt::format(" The rectangle on the near plane is {} × {}, which looks like a size in pixels.",
                     significantDigits(lens.width(), 4), significantDigits(lens.height(), 4));
}

std::optional<Finding> extremeFov(const Inspection& camera, const Clues& clues) {
  if (!camera.fovXDegrees || !camera.fovYDegrees || !camera.aspect) return std::nullopt;
  const double widest = std::max(camera.fovXDegrees->value, camera.fovYDegrees->value);
  const std::string angle = fmt::format("The field of view is {}°.", significantDigits(widest, 5));
  if (clues.hasIntrinsics && widest > kWidestCalibratedFovDegrees) {
    return Finding{
        "extreme-fov", Severity::Warning, "The focal length is too short to be in pixels",
        angle + " This happens when the focal length is in millimetres.",
        "Use pixels: fx = focal length × image width / sensor width, and convert cx and cy in the same way."};
  }
  if (widest < kTelescopeFovDegrees) {
    return Finding{"extreme-fov", Severity::Hint, "A very narrow field of view", angle,
                   "Unless that is intended, check the unit of the angle."};
  }
  if (widest < kDegenerateFovDegrees) return std::nullopt;
  return Finding{
      "extreme-fov", Severity::Warning, "The view is almost 180° wide",
      angle + " Everything in front of the camera shrinks to a dot." + remarkOnWindowInPixels(camera),
      "Give left, right, bottom and top in the scene's units. The height should be 2 · near · tan(fov / 2)."};
}

std::string principalPointText(Vec2 shift) {
  return fmt::format("The camera's axis meets the image plane at ({}, {}) in NDC", threeDigits(shift.x),
                     threeDigits(shift.y));
}

Finding principalPointOutside(Vec2 shift, const Clues& clues) {
  const char* fix = clues.hasIntrinsics ? kScaleIntrinsicsAdvice
                                        : "This is correct for one tile or one screen of a larger view. "
                                          "Otherwise check left, right, bottom and top, or cx and cy.";
  return {"principal-point-outside", Severity::Warning, "The principal point is outside the picture",
          principalPointText(shift) + ", but the picture ends at ±1.", fix};
}

Finding jitter(const Mat4& matrix, Vec2 shift, std::optional<PixelSize> image) {
  std::string evidence = principalPointText(shift);
  if (image) {
    evidence +=
        fmt::format(", which is ({}, {}) pixels from the centre", threeDigits(shift.x * image->width / 2),
                    threeDigits(shift.y * image->height / 2));
  }
  evidence += ". Temporal anti-aliasing adds such a shift (jitter) in every frame.";
  return {"jitter",
          Severity::Note,
          "Off centre by about a pixel or less",
          evidence,
          "Nothing. For picking and motion vectors, use the matrix without the shift.",
          withoutNegativeZero(translation({-shift, 0}) * matrix)};
}

std::optional<Finding> offCentre(const Decomposition& parts, const Destination& destination,
                                 const Clues& clues) {
  const Vec2 shift{parts.xShift, parts.yShift};
  const double largerShift = std::max(std::abs(shift.x), std::abs(shift.y));
  const double smallerShift = std::min(std::abs(shift.x), std::abs(shift.y));
  if (largerShift > 1 + parts.shiftError + kFloatNoise) return principalPointOutside(shift, clues);
  if (clues.hasIntrinsics) {
    if (smallerShift < kMostPrincipalPointShift) return std::nullopt;
    return Finding{"principal-point-off-centre", Severity::Hint, "Is K for another image size?",
                   principalPointText(shift) + ". For a real lens, this point is close to (0, 0).",
                   kScaleIntrinsicsAdvice};
  }
  const bool isCentred = largerShift <= kLeastJitterOverError * parts.shiftError + kFloatNoise;
  if (isCentred || largerShift > kMostJitter) return std::nullopt;
  return jitter(parts.source.values, shift, destination.image);
}

const char* obliqueParallelTitle(double shearLength) {
  if (std::abs(shearLength - kCabinetShear) < kNamedShearTolerance) return "A cabinet projection";
  if (std::abs(shearLength - kCavalierShear) < kNamedShearTolerance) return "A cavalier projection";
  return "An oblique parallel projection";
}

Finding obliqueParallel(Vec2 shear) {
  const double length = glm::length(shear);
  const double directionDegrees = glm::degrees(std::atan2(shear.y, shear.x));
  const double lineDegrees = std::fmod(directionDegrees + 360, 180);  // A line is the same after half a turn.
  const std::string evidence = fmt::format(
      "The projection rays are parallel but slanted. Depth is drawn at {} times its true length, along a "
      "line at {}°.",
      threeDigits(length), threeDigits(lineDegrees));
  return {"oblique-parallel", Severity::Note, obliqueParallelTitle(length), evidence,
          "Nothing, if that is intended."};
}

Finding skewedPicture(double skew) {
  const double degrees = glm::degrees(std::atan(std::abs(skew)));
  const std::string evidence = fmt::format(
      "The picture's axes are {}° away from a right angle, as with a tilted lens or a calibrated camera. The "
      "camera shown here ignores this skew.",
      threeDigits(degrees));
  return {"skew", Severity::Note, "The picture is slightly skewed", evidence,
          "Nothing, if that is intended."};
}

}  // namespace

std::vector<Finding> windowFindings(const Decomposition& parts, const Inspection& camera,
                                    const Destination& destination, const Clues& clues,
                                    bool isAngleExplained) {
  std::vector<Finding> findings;
  if (parts.shear != Vec2(0)) findings.push_back(obliqueParallel(parts.shear));
  if (!parts.isPerspective()) return findings;
  if (!isAngleExplained) addFinding(findings, extremeFov(camera, clues));
  addFinding(findings, offCentre(parts, destination, clues));
  if (parts.skew != 0) findings.push_back(skewedPicture(parts.skew));
  return findings;
}

}  // namespace frustum
