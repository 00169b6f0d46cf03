// What the signs of the x and y scales, and a quarter turn, do to the picture.

#include <fmt/format.h>

#include "inspection/diagnosis.hpp"

namespace frustum {
namespace {

Finding preRotation(int quarterTurns) {
  return {"pre-rotation", Severity::Note, fmt::format("The picture is rotated by {}°", 90 * quarterTurns),
          "Vulkan programs on phones rotate the picture to match how the screen is held.",
          "Nothing, if the rotation matches the swapchain's transform."};
}

Finding mirroredX(const Decomposition& parts) {
  const Mat4& matrix = parts.source.values;
  if (parts.bothScalesAreNegative()) {
    return {"mirrored-axis",
            Severity::Warning,
            "The picture is rotated by 180°",
            "The x and y scales are both negative.",
            "Check the unit of the fov: the wrong unit can make its tangent negative. Also check the sign of "
            "near.",
            withoutNegativeZero(scaling({-1, -1, 1}) * matrix)};
  }
  return {
      "mirrored-axis",
      Severity::Warning,
      "The picture is mirrored",
      "The x scale is negative, which also turns front faces into back faces.",
      "Check whether left and right are swapped, or whether x was negated to make up for mixed handedness.",
      withoutNegativeZero(scaling({-1, 1, 1}) * matrix)};
}

std::optional<Finding> wrongYDirection(const Decomposition& parts, const Destination& destination) {
  if (parts.worldFromEye || !destination.api) return std::nullopt;
  const bool flipsY = parts.yScale.value < 0;
  if (flipsY == conventionOf(*destination.api).flipY) return std::nullopt;
  // A box with y running down is how everyone draws in pixel coordinates.
  if (flipsY && !parts.isPerspective()) return std::nullopt;

  Finding finding{"wrong-y-direction", Severity::Warning, "The picture is upside down", "", ""};
  if (flipsY) {
    finding.evidence = "The y scale is negative, as for Vulkan, but Y points up in this API.";
    finding.fix = "Do not negate the y row, unless you draw to a texture that is flipped later.";
  } else {
    finding.evidence = "Y points down in Vulkan, but the y scale is positive.";
    finding.fix = "Negate the y row, unless the viewport has a negative height.";
  }
  if (parts.quarterTurns == 0)
    finding.corrected = withoutNegativeZero(scaling({1, -1, 1}) * parts.source.values);
  return finding;
}

}  // namespace

std::vector<Finding> orientationFindings(const Decomposition& parts, const Destination& destination) {
  const bool flipsX = parts.xScale.value < 0;
  const bool flipsY = parts.yScale.value < 0;
  // Vulkan's own Y flip and half a turn leave only x negative.
  const bool isVulkanHalfTurn = flipsX && !flipsY && destination.api == Api::Vulkan;
  if (isVulkanHalfTurn) return {preRotation(2)};

  std::vector<Finding> findings;
  if (parts.quarterTurns != 0) findings.push_back(preRotation(parts.quarterTurns));
  if (flipsX) {
    findings.push_back(mirroredX(parts));
  } else {
    addFinding(findings, wrongYDirection(parts, destination));
  }
  return findings;
}

}  // namespace frustum
