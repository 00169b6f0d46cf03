#include "ui/depth/pane_overlays.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "formats/counted.hpp"
#include "ui/kit/widgets.hpp"
#include "ui/paint/paragraph.hpp"

namespace frustum {
namespace {

constexpr double kPlateOpacity = 0.93;

Vec2 sizeOf(const Measurement& measurement) {
  return {measurement.shot.size.width, measurement.shot.size.height};
}

std::string kindsOfFight(const Measurement& measurement) {
  const std::string ties = shownCount(measurement.ties) + " with equal depths";
  const std::string swaps = shownCount(measurement.swaps) + " in the wrong order";
  if (measurement.swaps == 0) return "all with equal depths";
  if (measurement.ties == 0) return "all in the wrong order";
  return ties + ", " + swaps;
}

/// A strip of colours between two labels.
void ramp(Ui& ui, Rect room, const std::string& low, const std::string& high,
          const std::function<Colour(double)>& colourAt) {
  const TextStyle style{.face = Face::Bold, .size = kSmallText};
  Rect box = room.cutBottom(24).cutLeft(ui.widthOf(low + high, style) + 150);
  ui.fill(box, ui.palette.panel, kRounding, kPlateOpacity);
  box = box.inset(kGap, 6);
  ui.text(box.cutLeft(ui.widthOf(low, style), 6), low, style);
  ui.text(box.cutRight(ui.widthOf(high, style), 6), high, style);
  constexpr std::size_t kSteps = 32;
  double step = 0.5;
  for (const Rect& slice : box.columns(kSteps, 0)) ui.fill(slice, colourAt(step++ / kSteps));
}

}  // namespace

Rect PaneOverlays::count(const Verdict& verdict) const {
  const std::size_t fighting = measurement.fighting();
  const std::array colours{ui.palette.bad, ui.palette.text, ui.palette.warning, ui.palette.good};
  const TextStyle large{colours.at(static_cast<std::size_t>(verdict.level)), Face::Bold,
                        ui.isCompact() ? kBodyText : kHugeText};
  const TextStyle small{ui.palette.text, Face::Regular, kSmallText};
  std::string headline = counted(fighting, "pixel fights", "pixels fight");
  std::string detail = verdict.scope;
  if (verdict.level == VerdictLevel::Fights) {
    detail = kindsOfFight(measurement);
  } else if (fighting > 0) {
    detail += fmt::format("; {} unnoticeably", counted(fighting, "pixel fights", "pixels fight"));
    headline = "No visible z-fighting";
  }
  // On a slide or a phone, a third line would hide too much of the picture.
  if (measurement.seams > 0 && !ui.presenting() && !ui.isCompact())
    detail += fmt::format("\nNot counted: {} where surfaces meet", counted(measurement.seams, "pixel"));

  // A small picture has no room for more than the count.
  constexpr double kRoomForDetail = 150;
  const Paragraph more(ui, room.height() < kRoomForDetail ? "" : detail, small, room.width() - 2 * kGap);
  const double headlineHeight = large.size + 6;
  const Vec2 size{std::max(ui.widthOf(headline, large), more.size().x) + 2 * kGap,
                  headlineHeight + more.size().y + 5};
  const Rect whole = Rect::at(room.topLeft(), glm::min(size, room.size()));
  ui.fill(whole, ui.palette.panel, kPanelRounding, kPlateOpacity);
  Rect box = whole.inset(kGap, 2);
  ui.text(box.cutTop(headlineHeight), headline, large);
  more.draw(box.topLeft());
  return whole;
}

void PaneOverlays::outline(const FightingPair& pair) const {
  const Vec2 perPixel = picture.size() / sizeOf(measurement);
  const Rect box = Rect::at(picture.topLeft() + Vec2(pair.extent.low) * perPixel,
                            (Vec2(pair.extent.high - pair.extent.low) + 1.0) * perPixel);
  ui.clipped(picture, [&] { ui.frame(box.inset(-5), ui.palette.text, 3, 2.5); });
}

void PaneOverlays::magnifier(const Target& texture, Vec2 spot) const {
  constexpr double kPixelsAcross = 19;
  const double side = 0.42 * std::min(room.width(), room.height());
  const Vec2 middle = (glm::floor(spot * sizeOf(measurement)) + 0.5) / sizeOf(measurement);
  const Rect part = Rect::around(middle, kPixelsAcross / sizeOf(measurement)).movedInto({0, 0, 1, 1});
  const Rect source =
      Rect::at(picture.topLeft() + part.topLeft() * picture.size(), part.size() * picture.size());
  Rect lens = Rect::at({room.right - side, room.top}, Vec2(side));
  if (lens.overlaps(source)) lens = Rect::at({room.right - side, room.bottom - side - 48}, Vec2(side));

  ui.frame(source.inset(-2), ui.palette.text, 0, 1.5);
  ui.line(glm::clamp(lens.centre(), source.topLeft(), source.bottomRight()),
          glm::clamp(source.centre(), lens.topLeft(), lens.bottomRight()), ui.palette.text, 1.5);
  ui.picture(texture, lens, part);
  ui.frame(lens.inset(-2), ui.palette.text, 0, 2);
}

void PaneOverlays::readout(Vec2 spot) const {
  const glm::ivec2 at(glm::clamp(spot * sizeOf(measurement), Vec2(0), sizeOf(measurement) - 1.0));
  const MeasuredPixel& pixel = measurement.pixels[measurement.shot.size.indexOf(at.x, at.y)];
  if (pixel.outcome == PixelOutcome::Empty) return;
  const DepthBuffer& buffer = measurement.shot.buffer;
  const std::string stored =
      buffer.format == DepthFormat::Float32
          ? shown(pixel.stored, 9)
          : fmt::format(
                "{} of {}",
                shownCount(static_cast<std::uint64_t>(std::llround(pixel.stored * buffer.highestLevel()))),
                shownCount(static_cast<std::uint64_t>(buffer.highestLevel())));
  constexpr std::array kOutcomes{"", "", "  equal depths (a tie)", "  wrong order (a swap)",
                                 "  surfaces meet (a seam)"};
  const Paragraph text(
      ui,
      {{measurement.shot.scene->objects()[pixel.object].name, {.face = Face::Bold}},
       {kOutcomes.at(static_cast<std::size_t>(pixel.outcome)), {ui.palette.bad, Face::Bold}},
       {fmt::format("\n{} away · stored {} · step {}", shownLength(pixel.distance, unit), stored,
                    shownLength(measurement.shot.precision().stepAt(pixel.distance), unit))}},
      room.width() - 2 * kGap);
  const Rect box = Rect(room).cutBottom(text.size().y + kGap).cutLeft(text.size().x + 2 * kGap);
  ui.fill(box, ui.palette.panel, kRounding, kPlateOpacity);
  text.draw(box.inset(kGap, kRowGap).topLeft());
}

void PaneOverlays::legend(PaneView view, StepScale steps) const {
  if (measurement.covered == 0) return;
  if (view == PaneView::Stored) ramp(ui, room, "stored 0", "1", grey);
  if (view == PaneView::Linearised) {
    ramp(ui, room, shownLength(measurement.nearestVisible, unit),
         shownLength(measurement.farthestVisible, unit), grey);
  }
  if (view == PaneView::Steps) {
    ramp(ui, room, "step " + shownLength(std::pow(10.0, steps.lowestPower), unit),
         shownLength(std::pow(10.0, steps.highestPower), unit), heatColour);
  }
}

}  // namespace frustum
