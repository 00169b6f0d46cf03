#include "inspection/diagnosis.hpp"
#include "inspection/matrix_cells.hpp"

#include <algorithm>

namespace frustum {
namespace {

Finding notAProjection() {
  return {"not-a-projection", Severity::Warning, "No camera has this matrix",
          "The rows of a camera's matrix are at right angles to each other. These rows are not, even if the "
          "matrix is transposed or inverted.",
          "The matrix may include a model matrix with a non-uniform scale. Or a view matrix and an "
          "orthographic matrix were multiplied in the wrong order. Paste only the projection matrix."};
}

/// A correction for a camera that looks along +z would show nothing to whoever has their scene at −z.
Finding withBothHands(Finding finding, const Decomposition& parts, const Destination& destination) {
  const bool looksAlongPlusZ =
      finding.corrected && !parts.worldFromEye && at(*finding.corrected, kWFromZCell) > 0;
  if (!looksAlongPlusZ || destination.api == Api::Direct3d) return finding;
  finding.correctedLeftHanded = finding.corrected;
  finding.corrected = withoutNegativeZero(*finding.corrected * scaling({1, 1, -1}));
  finding.fix +=
      " That gives a camera that looks along +z. If your scene lies along −z, negate the third column as "
      "well.";
  return finding;
}

bool hasMoreThanNotes(const std::vector<Finding>& findings) {
  const auto isNote = [](const Finding& finding) { return finding.severity == Severity::Note; };
  return !std::all_of(findings.begin(), findings.end(), isNote);
}

}  // namespace

std::vector<Finding> diagnose(const Decomposition& parts, const Inspection& camera,
                              const Destination& destination, const Clues& clues) {
  if (!parts.isCamera) return {notAProjection()};
  std::vector<Finding> findings;
  const auto add = [&](const std::vector<Finding>& more) {
    findings.insert(findings.end(), more.begin(), more.end());
  };

  // Guesses go by round angles, which a calibration does not have.
  if (parts.isPerspective() && !clues.hasIntrinsics) add(fovAndAspectFindings(parts, destination));
  const bool isAngleExplained = hasMoreThanNotes(findings) || !clues.findings.empty();
  add(windowFindings(parts, camera, destination, clues, isAngleExplained));
  if (camera.readings.empty()) {
    findings.push_back(withBothHands(noPlanesFinding(parts), parts, destination));
    return findings;
  }
  add(orientationFindings(parts, destination));
  add(depthFindings(parts, camera, destination, clues));
  return findings;
}

}  // namespace frustum
