#include "ui/parameter_controls.hpp"

#include <utility>

#include <fmt/core.h>

#include "formats/display_numbers.hpp"
#include "math/digits.hpp"
#include "ui/kit/widgets.hpp"

namespace frustum {
namespace {

constexpr double kKnobRadius = 7;
constexpr double kFineDragShare = 0.1;
constexpr int kEditableDigits = 7;

void drawTrack(const Ui& ui, const Rect& rail, const Slider& slider, Range track, double value, bool active) {
  const Colour colour = ui.palette.of(slider.axis);
  const auto pointOf = [&](double v) {
    return Vec2(std::lerp(rail.left, rail.right, positionIn(track, slider.scale, v)), rail.centre().y);
  };
  const Vec2 knob = pointOf(value);
  const Vec2 origin = pointOf(0);
  ui.fill(rail, ui.palette.controlHover, 2.5);
  ui.fill({std::min(origin.x, knob.x), rail.top, std::max(origin.x, knob.x), rail.bottom}, colour, 2.5, 0.6);
  if (track.low < 0) ui.fill(Rect::around(origin, {1.5, 12}), ui.palette.muted);
  if (active) ui.disc(knob, kKnobRadius + 3, colour, 0.25);
  ui.disc(knob, kKnobRadius, colour);
}

void dragTrack(Ui& ui, Workspace& workspace, const Rect& area, const SliderRow& row, const Slider& slider) {
  const Pointer pointer = ui.sense(row.idPrefix + row.parameter, area);
  const Rect rail = Rect::around(area.centre(), {std::max(1.0, area.width() - 2 * kKnobRadius), 5});
  Range track = slider.track(workspace.setup);
  double value = slider.get(workspace.setup);

  Grip& grip = workspace.grip;
  if (pointer.pressed) {
    // Taking the knob by its rim must not make it jump.
    const double knobX = std::lerp(rail.left, rail.right, positionIn(track, slider.scale, value));
    const bool onKnob = std::abs(knobX - pointer.position.x) <= kKnobRadius;
    grip = {track, onKnob ? knobX : pointer.position.x, pointer.position.x};
  }
  if (pointer.held) {
    track = grip.track;
    const double movement = pointer.position.x - std::exchange(grip.mouseX, pointer.position.x);
    grip.knobX += movement * (pointer.secondary ? kFineDragShare : 1);
    if (movement != 0 || (pointer.pressed && grip.knobX == grip.mouseX)) {
      workspace.setup = withDragged(workspace.setup, slider, track, (grip.knobX - rail.left) / rail.width());
      value = slider.get(workspace.setup);
    }
    workspace.pointedParameter = row.parameter;
  }
  drawTrack(ui, rail, slider, track, value, pointer.hovered || pointer.held);
}

void sliderParts(Ui& ui, Workspace& workspace, const SliderRow& row, const Rect& label, const Rect& track,
                 const Rect& valueArea) {
  const Slider& slider = parameterNamed(row.parameter).slider.value();
  if (ui.isPointingAt({label.left, label.top, valueArea.right, track.bottom + 2}))
    workspace.pointedParameter = row.parameter;
  ui.text(label, row.label.empty() ? row.parameter : row.label, {ui.palette.of(slider.axis), Face::Bold});
  explainOnRest(ui, label, row.idPrefix + row.parameter + " label", parameterNamed(row.parameter).help);
  dragTrack(ui, workspace, track, row, slider);
  const double value = slider.get(workspace.setup);
  parameterField(ui, workspace, valueArea, row.parameter, shown(value) + std::string(slider.unit),
                 significantDigits(value, kEditableDigits), row.idPrefix);
}

}  // namespace

void parameterSlider(Ui& ui, Workspace& workspace, Rect area, const SliderRow& row) {
  const Rect label = area.cutLeft(row.labelWidth);
  const Rect value = area.cutRight(row.valueWidth, kRowGap);
  sliderParts(ui, workspace, row, label, area, value);
}

Rect tallSlider(Ui& ui, Workspace& workspace, Rect area, const SliderRow& row) {
  Rect top = area.cutTop(21);
  const Rect label = top.cutLeft(row.labelWidth);
  const Rect value = top.cutRight(row.valueWidth, 6);
  sliderParts(ui, workspace, row, label, area, value);
  return top;
}

void parameterField(Ui& ui, Workspace& workspace, const Rect& area, const std::string& parameter,
                    const std::string& shown, const std::string& editable, const std::string& idPrefix) {
  const std::string id = idPrefix + parameter + " value";
  const Ui::Edit edit = field(ui, area, id, shown, editable, {.face = Face::Mono, .align = Align::Right});
  const Parameter& declared = parameterNamed(parameter);
  if (edit.entered)
    workspace.tryEdit([&](const Setup& s) { return withTyped(s, declared, *edit.entered); }, id);
  if (edit.hovered && ui.lingersOn(id) && !edit.active && !workspace.refusal) {
    callout(ui, area, declared.help + ". Click to type a value.", ui.palette.rule);
  }
  showRefusal(ui, workspace, area, id);
}

void showRefusal(Ui& ui, const Workspace& workspace, const Rect& area, const std::string& fieldId) {
  if (!workspace.refusal || workspace.refusal->fieldId != fieldId) return;
  ui.frame(area, ui.palette.bad, kRounding, 1.5);
  callout(ui, area, "✗ Not changed: " + workspace.refusal->reason + ".", ui.palette.bad);
}

void parameterCheckbox(Ui& ui, Workspace& workspace, const Rect& area, const std::string& parameter,
                       const std::string& label, bool on) {
  const Parameter& declared = parameterNamed(parameter);
  if (checkbox(ui, area, {label, declared.help, on})) {
    workspace.tryEdit([&](const Setup& s) { return withTyped(s, declared, on ? "false" : "true"); });
  }
}

void pointField(Ui& ui, Workspace& workspace, const Rect& area, const std::string& parameter, Vec3 point) {
  const auto digits = [](double value) { return significantDigits(value, kEditableDigits + 3); };
  int fitting = 4;
  while (fitting > 2 &&
         ui.widthOf(shownPoint(point, fitting), {.face = Face::Mono, .size = kSmallText}) > area.width())
    --fitting;
  parameterField(ui, workspace, area, parameter, shownPoint(point, fitting),
                 fmt::format("{}, {}, {}", digits(point.x), digits(point.y), digits(point.z)));
}

}  // namespace frustum
