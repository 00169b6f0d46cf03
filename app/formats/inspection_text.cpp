#include "formats/inspection_text.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "base/text.hpp"
#include "formats/display_numbers.hpp"

namespace frustum {
namespace {

/// The range is given once it is wider than a percent.
std::string estimateText(const Estimate& estimate) {
  const bool sharp =
      estimate.high - estimate.low <= 1e-2 * std::abs(estimate.value) && std::isfinite(estimate.high);
  if (sharp || estimate.low == estimate.high) return shown(estimate.value);
  return fmt::format("{} ({} to {})", shown(estimate.value), shown(estimate.low, 3), shown(estimate.high, 3));
}

}  // namespace

std::string summaryOf(const Inspection& inspection) {
  constexpr std::array kKinds{"Perspective",      "Orthographic", "View × projection",
                              "Not a projection", "Broken",       "Some of its cells are not known"};
  std::string text = kKinds.at(static_cast<std::size_t>(inspection.kind));
  if (inspection.inverse) text = "The inverse of: " + text;
  if (inspection.readings.empty() && inspection.obliqueNear.empty()) return text;
  const Convention& convention = inspection.convention;
  if (inspection.kind == MatrixKind::Broken) text += "; meant to be perspective";
  text += convention.handed == Handedness::Left ? ", left-handed" : ", right-handed";
  return text + (convention.reversed ? ", reversed" : "") + (convention.flipY ? ", Y flipped" : "");
}

std::vector<std::string> factsOf(const Inspection& inspection) {
  std::vector<std::string> facts;
  if (inspection.fovYDegrees && inspection.fovXDegrees) {
    facts.push_back(fmt::format("fov {}° high, {}° wide", shown(inspection.fovYDegrees->value),
                                shown(inspection.fovXDegrees->value)));
  }
  if (inspection.aspect) facts.push_back("aspect " + shown(*inspection.aspect));
  if (const std::optional<Mat4>& axes = inspection.worldFromEye) {
    const auto tidy = [](Vec3 v) { return shownPoint(withoutNegativeZero(glm::round(v * 1e4) / 1e4), 3); };
    facts.push_back("camera at " + tidy((*axes)[3]));
    facts.push_back("looking along " + tidy(-(*axes)[2]));
  }
  return facts;
}

std::string layoutNote(const Inspection& inspection) {
  switch (inspection.printedAs) {
    case PrintedAs::Rows: return "The matrix is printed row by row, for column vectors.";
    case PrintedAs::Columns:
      return "The matrix is printed column by column (column-major), or is for row vectors. This is usually "
             "not a bug.";
    case PrintedAs::Ambiguous: break;
  }
  return "The numbers could be rows or columns, so they are read as rows.";
}

std::string planesText(const Reading& reading) {
  return fmt::format("near {}, far {}", estimateText(reading.nearPlane), estimateText(reading.farPlane));
}

std::string windowText(const Reading& reading) {
  const Lens& lens = reading.lens;
  return fmt::format("l\u00A0{}  r\u00A0{}  b\u00A0{}  t\u00A0{}", shown(lens.left, 3), shown(lens.right, 3),
                     shown(lens.bottom, 3), shown(lens.top, 3));
}

std::string slantText(const ObliqueNearPlane& slanted) {
  const Vec4 plane = slanted.plane;
  return fmt::format("near plane {} from the camera, tilted by {}°, with the normal {} in view space",
                     shown(std::abs(plane.w)),
                     shown(glm::degrees(std::acos(std::clamp(-plane.z, -1.0, 1.0))), 3),
                     shownPoint(withoutNegativeZero(glm::round(Vec3(plane) * 1e4) / 1e4), 3));
}

std::string intrinsicsText(const Intrinsics& k, PixelSize image) {
  return fmt::format("fx\u00A0{}, fy\u00A0{}, cx\u00A0{}, cy\u00A0{} at {}\u00A0×\u00A0{}", shown(k.fx, 5),
                     shown(k.fy, 5), shown(k.cx, 5), shown(k.cy, 5), image.width, image.height);
}

std::string otherReadingText(const Inspection& inspection) {
  const OtherReading& other = inspection.other.value();
  return fmt::format("{}, the numbers also describe a camera: {}aspect {}, near {}.",
                     inspection.inverse ? "Without inverting" : "Read as an inverse",
                     other.fovYDegrees ? "fov " + shown(*other.fovYDegrees) + "°, " : "", shown(other.aspect),
                     shown(other.nearPlane));
}

std::string assumedText(const std::vector<Assumed>& assumed) {
  std::vector<std::string> names;
  names.reserve(assumed.size());
  for (const Assumed each : assumed) names.push_back(replaced(nameIn(kAssumedNames, each), "-", " "));
  return names.empty() ? ""
                       : fmt::format("The text gives no {}, so {} assumed.", listed(names, "or"),
                                     names.size() == 1 ? "a value is" : "values are");
}

std::string titleOf(const Finding& finding) {
  return finding.lines.empty() ? finding.title
                               : fmt::format("{} (line {})", finding.title, finding.lines.front());
}

bool looksRight(const Inspection& inspection) {
  return inspection.findings.empty() || inspection.findings.front().severity == Severity::Note;
}

}  // namespace frustum
