#include "ui/explore/detail_panel.hpp"

#include <fmt/format.h>

#include "base/error.hpp"
#include "formats/display_numbers.hpp"
#include "formats/typed_numbers.hpp"
#include "math/digits.hpp"
#include "setup/parameters/parameters.hpp"
#include "ui/explore/coordinate_table.hpp"
#include "ui/kit/text_field.hpp"
#include "ui/paint/paragraph.hpp"
#include "ui/parameter_controls.hpp"
#include "ui/views/camera_pane.hpp"
#include "ui/views/matrix_grid.hpp"

namespace frustum {
namespace {

void viewMatrix(Ui& ui, const Camera& camera, Notation notation, Rect area) {
  const bool isLeft = camera.convention.handed == Handedness::Left;
  const Mat4 view = eyeFromWorld(camera.pose, camera.convention.handed);
  Grid<GridCell> cells = numberCells(ui.palette, view);
  for (const Cell cell : kCells) {
    // Turning the axes leaves crumbs where a 0 belongs.
    const bool isZero = std::abs(at(view, cell)) < 1e-12;
    cells[cell.row][cell.column] = {isZero ? "0" : shown(at(view, cell), 3),
                                    isZero ? ui.palette.muted : ui.palette.ofRow(cell.row)};
  }
  const bool hasRows = notation == Notation::ColumnVectors;
  const Rect names = hasRows ? area.cutLeft(isLeft ? 58 : 42) : area.cutTop(18);
  const GridLayout layout = matrixGrid(ui, "view", area, cells, notation);
  for (std::size_t axis = 0; axis < 3; ++axis) {
    const Rect first = layout.areas[axis][0];
    ui.text(hasRows ? Rect{first.left - names.width() - 12, first.top, first.left - 12, first.bottom}
                    : Rect{first.left, first.top - 20, first.right, first.top},
            std::array{"right", "top", isLeft ? "forward" : "back"}.at(axis),
            {ui.palette.ofRow(axis), Face::Bold, kSmallText, hasRows ? Align::Right : Align::Centre});
  }
}

void viewInputs(Ui& ui, Lab& lab, Rect& rows) {
  poseFields(ui, lab, rows, "view ");
  const Palette& palette = ui.palette;
  const bool isLeft = lab.shown().camera.convention.handed == Handedness::Left;
  const auto plain = [](const char* text) { return Span{text, {.size = kSmallText}}; };
  const auto axis = [](const char* name, Colour colour) {
    return Span{name, {colour, Face::Bold, kSmallText}};
  };
  if (lab.shown().camera.pose.looksAlongUp()) {
    return flow(ui, rows,
                {{"! The camera looks along the up vector, so their cross product is 0. The z axis is used "
                  "as up instead.",
                  {palette.warning, Face::Regular, kSmallText}}},
                0);
  }
  flow(ui, rows,
       {axis(isLeft ? "forward" : "back", palette.depth),
        plain(isLeft ? " = target − eye\n" : " = eye − target\n"),
        axis("right", palette.x),
        plain(isLeft ? " = forward × up,  " : " = up × back,  "),
        axis("top", palette.y),
        plain(isLeft ? " = right × forward\n" : " = back × right\n"),
        {"Each axis gets length 1. Its fourth number is −axis\u00A0·\u00A0eye.",
         {palette.muted, Face::Regular, kSmallText}}},
       0);
}

void pixelField(Ui& ui, Lab& lab, const Rect& area, const PointTrace& trace, PixelSize image) {
  const std::string id = "pixel value";
  const Vec3 value(trace.pixel, trace.depth);
  const std::string editable = fmt::format("{}, {}, {}", significantDigits(value.x, 6),
                                           significantDigits(value.y, 6), significantDigits(value.z, 9));
  if (const auto entered =
          field(ui, area, id, shownPoint(value, 4), editable, {.face = Face::Mono, .align = Align::Right})
              .entered) {
    lab.edit(
        [&](Setup& s) {
          const Vec3 typed = readPoint("pixel and depth", *entered);
          s.point = tracePixel(typed, typed.z, s.camera, image).world;
          if (!(glm::length(s.point) <= 1e12)) throw InputError("that is too far away for a point");
        },
        id);
  }
  showRefusal(ui, lab, area, id);
}

void wayBackInputs(Ui& ui, Lab& lab, Rect& rows, const PointTrace& trace, PixelSize image) {
  ui.text(rows.cutTop(20), fmt::format("Pixel of {}×{}, and depth", image.width, image.height));
  pixelField(ui, lab, cutRow(ui, rows, kRowHeight, kGap), trace, image);
  sliderRow(ui, lab, rows, {param::kPointDepth, 80, 76, "", "way back "});
  flow(ui, rows,
       {{"A pixel alone gives a ray. Its depth says where on that ray the point is.",
         {ui.palette.muted, Face::Regular, kSmallText}}});
}

void wayBackTable(Ui& ui, Rect area, const PixelTrace& back, PixelSize image) {
  // A class has no other way to know what the pixel is counted in.
  const Rect corner = Rect(area).cutTop(18).cutLeft(0.36 * area.width());
  if (ui.presenting())
    ui.text(corner, fmt::format("{}×{}", image.width, image.height),
            {ui.palette.muted, Face::Regular, kSmallText});
  coordinateHeadings(ui, area);
  std::vector<std::string> ndc = withDepth(back.ndc, back.ndc.z);
  ndc.emplace_back("1");
  coordinateRows(
      ui, area,
      {{"pixel, depth → NDC", ndc,
        "This undoes the viewport matrix. The divide has lost the old w, so we use w = 1."},
       {"× inverse matrix", coordinates(back.undivided),
        "This is the point in view space, but still divided by the lost w. Its fourth number is 1 / w."},
       {"÷ w → view space", coordinates(back.eye), "A second divide makes the fourth number 1 again."},
       {"× inverse view → world", coordinates(back.world), "This is P."}});
}

}  // namespace

void pointDetailPanel(Ui& ui, Lab& lab, Rect& area, PixelSize image) {
  const Setup setup = lab.shown();
  const bool isView = setup.pointDetail == PointDetail::View;
  const PointTrace trace = tracePoint(setup.point, setup.camera, image);
  Rect top = cutRow(ui, area, 24, ui.presenting() ? 0 : kRowGap);
  // A slide that opens it has no table to come back from.
  const bool closes = (!ui.presenting() || setup.presentPanel == PresentPanel::Point) &&
                      button(ui, top.cutRight(58, kGap), {.label = "Close", .id = "Close detail"});
  if (closes) lab.edit([](Setup& s) { s.pointDetail = PointDetail::None; });
  heading(ui, top.cutLeft(isView ? 110 : 84), isView ? "VIEW MATRIX" : "WAY BACK");
  if (!isView && trace.isBehindEye())
    return flow(ui, area, {{"P is not in front of the eye, so it has no pixel.", {ui.palette.muted}}});

  if (!ui.presenting()) {
    Rect beside = area.isBottomless() ? Rect() : area.cutLeft(0.46 * area.width(), 2 * kGap);
    Rect& inputs = area.isBottomless() ? area : beside;
    isView ? viewInputs(ui, lab, inputs) : wayBackInputs(ui, lab, inputs, trace, image);
  } else if (!isView) {
    pixelField(ui, lab, top, trace, image);
  }
  const Rect result = area.isBottomless() ? area.cutTop(isView ? 130 : 164) : area;
  if (isView) return viewMatrix(ui, setup.camera, setup.notation, result);
  wayBackTable(ui, result, tracePixel(trace.pixel, trace.depth, setup.camera, image), image);
}

}  // namespace frustum
