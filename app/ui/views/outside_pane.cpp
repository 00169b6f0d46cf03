#include "ui/views/outside_pane.hpp"

#include "scene/picking.hpp"
#include "ui/parameter_controls.hpp"
#include "ui/views/view_controls.hpp"

namespace frustum {
namespace {

/// Only a view that the user has framed can be outgrown. A class should not see a button for that.
bool offersFit(const Ui& ui, Lab& lab) {
  return lab.frustumOutgrowsView() && !ui.still && !lab.settings().appearance().presenting;
}

constexpr double kFitWidth = 44;

void fitButton(Ui& ui, Lab& lab, const Rect& area) {
  if (button(ui, area, {"Fit", "Part of the frustum is out of view. Click to show all of it (F)"})) lab.fit();
}

void viewMenu(Ui& ui, Lab& lab, const Rect& area, const OutsideSubject& subject, double aspect) {
  constexpr std::array kLabels{"Orbit", "Side", "Top"};
  const Vantage current = lab.shown().observer.vantage;
  std::vector<MenuItem> items;
  for (const Vantage vantage : {Vantage::Orbit, Vantage::Side, Vantage::Top}) {
    const auto index = static_cast<std::size_t>(vantage);
    items.push_back({kLabels.at(index), editing(lab, [vantage](Setup& s) { s.observer.vantage = vantage; }),
                     vantage == current, std::to_string(5 + index)});
  }
  items.push_back({"Fit the frustum", [&lab] { lab.fit(); }, false, "F"});
  items.push_back({"Look closely at the near plane", editing(lab, [&](Setup& s) {
                     s.observer.framing = nearFraming(s.observer, subject, aspect);
                     s.observer.backsAway = false;
                   })});
  const bool fills = lab.shown().fill == Fill::Left;
  items.push_back({"Enlarge this view",
                   editing(lab, [fills](Setup& s) { s.fill = fills ? Fill::None : Fill::Left; }), fills,
                   "M"});
  menu(ui, area,
       {.label = kLabels.at(static_cast<std::size_t>(current)),
        .tip = "Choose where this view looks from",
        .id = "View"},
       items);
}

}  // namespace

void OutsidePane::respond(Ui& ui, Lab& lab, const OutsideContent& content, const OutsideLayout& layout) {
  const Rect& area = layout.main.area;
  const OutsideSubject& subject = content.subject;
  ViewInput input = viewInput(ui, id_, area);
  if (handles_.respond(ui, lab, input, content, layout)) input.gesture = {};
  if (!input.gesture.isIdle())
    lab.edit([&](Setup& s) { s.observer = steered(s.observer, subject.camera.pose, input.gesture); });
  if (!input.click) return;

  const Observer& observer = lab.shown().observer;
  const Camera camera =
      observerCamera(observer, observer.framing.value(), subject.camera.pose, area.width() / area.height());
  const Ray ray = rayThrough(*input.click, camera, {1, 1});
  const std::optional<Vec3> point =
      subject.warped == 0 ? pick(*lab.scene(), ray)
                          : pickWarped(*lab.scene(), ray, subject.camera, subject.warp, subject.shown);
  if (point) lab.edit([&](Setup& s) { s.point = *point; });
}

void OutsidePane::showBare(Ui& ui, Lab& lab, const Rect& area, const OutsideContent& content) {
  const Rect corner = area.inset(kGap).cutTop(ui.target(kRowHeight)).cutRight(kFitWidth);
  const bool hasFit = offersFit(ui, lab);
  const OutsideLayout layout = picture_.draw(
      ui, lab, area, content, hasFit ? std::vector{corner} : std::vector<Rect>(), handles_.attention());
  if (hasFit) fitButton(ui, lab, corner);
  respond(ui, lab, content, layout);
}

void OutsidePane::show(Ui& ui, Lab& lab, const Rect& area, const OutsideContent& content,
                       const std::string& title, const Rect& footer, const std::function<void()>& controls) {
  ui.memory.focus.nextPanel();
  if (ui.presenting()) {
    showBare(ui, lab, area, content);
    return ui.roundCorners(area);
  }
  Rect top = area.inset(ui.isCompact() ? kRowGap : kGap).cutTop(ui.target(kRowHeight));
  const bool fills = lab.shown().fill == Fill::Left && !ui.isCompact();
  Rect corner = fills ? top.cutRight(kRowHeight + 3) : Rect();
  const Rect menuArea = top.cutRight(72, kRowGap);
  const bool hasFit = offersFit(ui, lab);
  const Rect fitArea = hasFit ? top.cutRight(kFitWidth, kRowGap) : Rect();
  const double titleWidth = ui.widthOf(title, {.face = Face::Bold, .size = kSmallText}) + 2 * kRowGap;
  const Rect titleArea = ui.isCompact() ? Rect() : top.cutLeft(titleWidth);
  const OutsideLayout layout = picture_.draw(
      ui, lab, area, content, {titleArea, menuArea, fitArea, corner, footer}, handles_.attention());
  ui.roundCorners(area);
  if (!ui.isCompact()) {
    ui.fill(titleArea, ui.palette.outsideSky, kRounding, 0.88);
    heading(ui, titleArea.inset(kRowGap, 0), title);
  }
  if (fills) fillButton(ui, lab, area, corner, Fill::Left);
  if (hasFit) fitButton(ui, lab, fitArea);
  viewMenu(ui, lab, menuArea, content.subject, ui.pixelsOf(area).aspect());
  if (controls) controls();
  respond(ui, lab, content, layout);
}

}  // namespace frustum
