#include "ui/depth/depth_pane.hpp"

#include <fmt/format.h>

#include "formats/depth_names.hpp"
#include "ui/depth/pane_overlays.hpp"
#include "ui/depth/spot_marks.hpp"
#include "ui/kit/widgets.hpp"
#include "ui/paint/paragraph.hpp"
#include "ui/parameter_controls.hpp"
#include "ui/views/camera_pane.hpp"

namespace frustum {
namespace {

double headerHeight(const Ui& ui) {
  return ui.isCompact() ? 24 : 36;
}

template <class AnySetup>
auto& viewOf(AnySetup& setup, Pane pane) {
  return pane == Pane::A ? setup.depthDisplay.viewA : setup.depthDisplay.viewB;
}

Rect belowHeader(const Ui& ui, Rect area) {
  area.cutTop(headerHeight(ui));
  return area;
}

}  // namespace

Rect DepthPane::pictureArea(const Ui& ui, const Rect& area, double aspect) {
  return belowHeader(ui, area).letterboxed(aspect);
}

void DepthPane::viewMenu(Ui& ui, Lab& lab, const Rect& area) const {
  constexpr Names<PaneView, 6> kLabels{{{PaneView::Colour, "Colour"},
                                        {PaneView::Fights, "Fights"},
                                        {PaneView::Stored, "Stored depth"},
                                        {PaneView::Linearised, "Linearised"},
                                        {PaneView::Steps, "Step size"},
                                        {PaneView::Outside, "From outside"}}};
  const PaneView view = viewOf(lab.shown(), pane_);
  std::vector<MenuItem> items;
  for (const Named<PaneView>& entry : kLabels) {
    items.push_back({std::string(entry.name),
                     editing(lab, [this, entry](Setup& s) { viewOf(s, pane_) = entry.value; }),
                     view == entry.value});
  }
  const std::string name = pane_ == Pane::A ? "A" : "B";
  const std::string label = (ui.isCompact() ? name + ": " : "") + std::string(nameIn(kLabels, view));
  menu(ui, area, {.label = label, .id = "View " + name}, items);
}

void DepthPane::header(Ui& ui, Lab& lab, Rect area, const Rect& pane, const MeasuredPane* measured) const {
  const std::string name = pane_ == Pane::A ? "A" : "B";
  fillButton(ui, lab, pane, area, pane_ == Pane::A ? Fill::Left : Fill::Right);
  if (!ui.presenting() && !ui.isCompact()) viewMenu(ui, lab, area.cutRight(118, kRowGap));

  const Setup seen = asSeenIn(pane_, lab.shown());
  const bool farsDiffer =
      asSeenIn(Pane::B, lab.shown()).camera.lens.farPlane != lab.shown().camera.lens.farPlane;
  const bool isEmulated = measured != nullptr && measured->measurement.shot.emulatedOn &&
                          measured->job.shot.buffer.format == seen.buffer.format;
  ui.text(area.cutLeft(22), name,
          {pane_ == Pane::A ? ui.palette.bad : ui.palette.depth, Face::Bold, kLargeText});
  ui.text(area,
          fmt::format("{}{}{} · near {}{}{}", bufferTitle(seen.buffer), isEmulated ? ", emulated" : "",
                      seen.camera.convention.reversed ? " · reversed" : "", shown(seen.camera.lens.nearPlane),
                      farsDiffer ? " · far " + shown(seen.camera.lens.farPlane) : "",
                      seen.buffer.offsetUnits > 0 ? " · offset" : ""),
          {.face = Face::Bold});
}

const Target& DepthPane::textureFor(Ui& ui, const Look& look) {
  const Measurement& measurement = look.measured->measurement;
  const Target& texture = ensured(texture_, {.size = measurement.shot.size});
  if (look_ == look) return texture;
  switch (look.view) {
    case PaneView::Fights:
      texture.write(fightsPicture(measurement, look.measured->colour, look.spread, look.chosenPair,
                                  Unnoticeable::Tinted));
      break;
    case PaneView::Stored: texture.write(storedDepthPicture(measurement)); break;
    case PaneView::Linearised: texture.write(linearisedDepthPicture(measurement)); break;
    case PaneView::Steps: texture.write(stepPicture(measurement, look.steps, look.measured->job.sky)); break;
    default: texture.write(look.measured->colour);
  }
  look_ = look;
  ++ui.report.viewsDrawn;
  return texture;
}

void DepthPane::showUncounted(Ui& ui, const Rect& picture, Rect room, const PaneFindings& findings) {
  if (findings.measured && !findings.measured->colour.pixels.empty())
    ui.picture(textureFor(ui, {findings.measured, PaneView::Colour, 0, std::nullopt, {}}), picture);

  const Paragraph reason(ui, "Z-fighting cannot be counted: " + findings.failure + ".",
                         {ui.palette.warning, Face::Regular, kSmallText}, room.width() - 2 * kGap);
  const Rect plate = room.cutTop(reason.size().y + kGap);
  ui.fill(plate, ui.palette.panel, kRounding);
  reason.draw(plate.inset(kGap, kRowGap).topLeft());
}

void DepthPane::show(Ui& ui, Lab& lab, const Rect& area, const PaneFindings& findings,
                     const PaneContext& context) {
  const auto& [measured, evidence, chosenPair, chosenSpot, failure] = findings;
  panel(ui, area);
  header(ui, lab, Rect(area).cutTop(headerHeight(ui)).inset(kGap + 2, ui.isCompact() ? 1 : 5), area,
         measured.get());
  const Setup seen = asSeenIn(pane_, lab.shown());
  const PaneView view = viewOf(lab.shown(), pane_);
  if (view == PaneView::Outside) {
    OutsideContent content = frustumContent(ui, lab, seen, window_);
    content.handlesFor = pane_;
    return outside_.showBare(ui, lab, belowHeader(ui, area), content);
  }

  const Rect picture = pictureArea(ui, area, seen.camera.lens.aspect());
  const char* id = pane_ == Pane::A ? "pane A" : "pane B";
  if (!failure.empty()) {
    showUncounted(ui, picture, belowHeader(ui, area).inset(kGap), findings);
    return steerCamera(lab, viewInput(ui, id, picture));
  }
  if (!measured)
    return ui.text(picture, "Measuring…", {ui.palette.muted, Face::Regular, kLargeText, Align::Centre});
  const Measurement& measurement = measured->measurement;
  const DepthDisplay& display = seen.depthDisplay;
  const int spread = display.solidMask ? static_cast<int>(std::lround(4 * ui.scale())) : 0;
  const Target& texture = textureFor(ui, {measured, view, spread, chosenPair, context.steps});
  ui.picture(texture, picture);

  const PaneOverlays overlays{ui, measurement, picture,
                              belowHeader(ui, area).inset(ui.isCompact() ? kRowGap : kGap), unitOf(seen)};
  if (chosenPair) overlays.outline(measurement.pairs[*chosenPair]);
  if (display.magnifier) overlays.magnifier(texture, context.pointedAt.value_or(context.largestFight));
  const Rect count = overlays.count(verdictFrom(evidence));
  if (evidence.scan != nullptr) markSpots(ui, picture, measurement.shot, *evidence.scan, chosenSpot, count);
  if (context.pointedAt) {
    overlays.readout(*context.pointedAt);
  } else {
    overlays.legend(view, context.steps);
  }
  steerCamera(lab, viewInput(ui, id, picture));
}

}  // namespace frustum
