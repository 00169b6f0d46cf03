#include "ui/explore/point_panel.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "base/text.hpp"
#include "formats/display_numbers.hpp"
#include "math/projection.hpp"
#include "ui/explore/coordinate_table.hpp"
#include "ui/kit/widgets.hpp"
#include "ui/parameter_controls.hpp"

namespace frustum {
namespace {

/// The matrix times the point, a line for each of x, y, z and w, without the terms that are 0.
std::string productWrittenOut(const Mat4& matrix, Vec4 eye) {
  std::string text = "The projection matrix times the point in view space. Nothing is divided yet.";
  for (std::size_t row = 0; row < 4; ++row) {
    std::string terms;
    double sum = 0;
    for (std::size_t column = 0; column < 4; ++column) {
      const double cell = at(matrix, {row, column});
      const double value = eye[static_cast<int>(column)];
      if (cell == 0) continue;
      terms += terms.empty() ? shownCell(cell) : (cell < 0 ? " − " : " + ") + shownCell(std::abs(cell));
      terms += value < 0 ? " × (" + coordinate(value) + ")" : " × " + coordinate(value);
      sum += cell * value;
    }
    text += fmt::format("\n{} = {} = {}", "xyzw"[row], terms, coordinate(sum));
  }
  return text;
}

std::string clippedText(const std::vector<std::string>& planes) {
  // Three names leave no room for the whole sentence.
  if (planes.size() > 2) return "✗ Clipped by " + listed(planes, "and");
  return fmt::format("✗ Clipped by the {} plane{}", listed(planes, "and"), planes.size() > 1 ? "s" : "");
}

}  // namespace

void pointTable(Ui& ui, Lab& lab, Rect inside, PixelSize image) {
  const Camera camera = lab.shown().camera;
  const PointTrace trace = tracePoint(lab.shown().point, camera, image);
  Rect top = cutRow(ui, inside, 24);
  ui.text(top.cutLeft(16), "P", {ui.palette.w, Face::Bold, kSmallText});
  ui.text(top.cutLeft(40), "world", {ui.palette.muted, Face::Regular, kSmallText});
  pointField(ui, lab, top, param::kPoint, trace.world);

  std::vector<std::string> planes;
  for (const Plane plane : trace.clippedBy) planes.emplace_back(nameOf(plane));
  const Rect footer = inside.cutBottom(20, kRowGap);
  if (planes.empty()) {
    ui.text(footer, "✓ Inside all six planes", {ui.palette.good});
  } else {
    ui.text(footer, trace.isBehindEye() ? "✗ Behind the eye: w ≤ 0" : clippedText(planes), {ui.palette.bad});
  }

  const PointDetail open = lab.shown().pointDetail;
  coordinateHeadings(ui, inside);
  const std::optional<std::size_t> clicked = coordinateRows(
      ui, inside,
      {{"× view matrix → view space", coordinates(trace.eye),
        "This is P, measured from the eye along the camera's own axes. A fourth number, w, starts as 1: "
        "these are homogeneous coordinates. Click to see the view matrix.",
        "View matrix", open == PointDetail::View},
       {"× projection → clip space", coordinates(trace.clip),
        productWrittenOut(clipFromEye(camera.lens, camera.convention), trace.eye)},
       {trace.clip.w == 0 ? "÷ w → nothing, as w is 0" : "÷ w → NDC", withDepth(trace.ndc, trace.ndc.z),
        "The perspective divide gives normalised device coordinates: clip x, y and z, each divided by w. "
        "What is visible now has x and y between −1 and 1."},
       {fmt::format("→ pixel of {}×{}, and depth", image.width, image.height),
        withDepth(trace.pixel, trace.depth),
        "The x and y of NDC are stretched over the picture, and counted from its top left corner. The stored "
        "depth runs from 0 to 1. Click to go back from the pixel to the world.",
        "Way back", open == PointDetail::WayBack}});
  if (!clicked) return;
  const PointDetail chosen = clicked == 0 ? PointDetail::View : PointDetail::WayBack;
  lab.edit([&](Setup& s) { s.pointDetail = open == chosen ? PointDetail::None : chosen; });
}

double pointTableHeight(const Ui& ui) {
  return ui.target(24) + 45 + 4 * 36;
}

}  // namespace frustum
