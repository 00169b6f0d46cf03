#include "ui/views/camera_pane.hpp"

#include "scene/picking.hpp"
#include "ui/kit/widgets.hpp"
#include "ui/paint/paragraph.hpp"
#include "ui/parameter_controls.hpp"
#include "ui/views/figure_overlay.hpp"

namespace frustum {
namespace {

void movePopup(Ui& ui, Lab& lab, Rect area) {
  area = area.inset(kPanelPadding);
  poseFields(ui, lab, area);
  area.cutTop(kRowGap);
  flow(ui, area,
       {{lab.setup().model.empty() ? "In the picture, you can also drag to turn, right-drag to move "
                                     "sideways, and scroll to move forwards."
                                   : "In the picture, you can also drag to orbit, scroll to zoom, and "
                                     "double-click to centre on a spot.",
         {ui.palette.muted, Face::Regular, kSmallText}}});
}

}  // namespace

void poseFields(Ui& ui, Lab& lab, Rect& rows, const std::string& idPrefix) {
  const Pose pose = lab.setup().camera.pose;
  for (const auto& [parameter, point] :
       {std::pair{&param::kEye, pose.eye}, {&param::kTarget, pose.target}, {&param::kUp, pose.up}}) {
    Rect row = cutRow(ui, rows);
    ui.text(row.cutLeft(54), parameter->name);
    pointField(ui, lab, row, *parameter, point, idPrefix);
  }
}

void moveButton(Ui& ui, Lab& lab, const Rect& area) {
  dropDown(ui, area, {.label = "Position", .tip = "Move and turn the camera", .id = "Move"},
           {330, 3 * ui.target(kRowHeight) + 80}, [&](const Rect& popup) { movePopup(ui, lab, popup); });
}

Rect cameraPictureArea(const Ui& ui, const Rect& area, double aspect) {
  if (ui.presenting() || ui.isCompact()) return area.letterboxed(aspect);
  Rect inside = area.inset(kGap);
  inside.cutTop(kRowHeight, kGap);
  return inside.letterboxed(aspect);
}

void cameraFrame(Ui& ui, Lab& lab, const Rect& area, const std::string& title, const Rect& picture) {
  Rect top = area.inset(kGap).cutTop(kRowHeight);
  if (ui.presenting() || ui.isCompact()) {
    // With no panel around it, a pale sky would melt into the page.
    ui.frame(picture.inset(-1), ui.palette.outline);
  } else {
    panel(ui, area);
    fillButton(ui, lab, area, top, Fill::Right);
    heading(ui, top.inset(kRowGap, 0), title);
  }
}

void markPoint(Ui& ui, const Rect& picture, const CameraView& view, Vec3 point,
               const std::vector<Rect>& taken) {
  const Mat4 upright = scaling({1, view.convention.ySign(), 1});
  const Overlay overlay{picture, upright * view.clipFromEye * view.eyeFromWorld, view.background};
  overlay.drawLabels(ui, {{{point}, "P", ui.palette.w, {0.7, -1}, true}}, taken);
}

void steerCamera(Lab& lab, const ViewInput& input) {
  const Gesture& gesture = input.gesture;
  if (gesture.isIdle() && !input.doubleClicked) return;
  const Ray ray = rayThrough(input.pointer.value_or(Vec2(0.5)), lab.shown().camera, {1, 1});
  const auto surface = [&] { return pick(*lab.scene(), ray, facesInView(lab.shown())); };
  if (input.doubleClicked) {
    if (const std::optional<Vec3> spot = surface())
      lab.glideTo([&](Setup& s) { s.camera.pose.target = *spot; });
  } else if (lab.shown().model.empty()) {
    lab.edit([&](Setup& s) { s.camera.pose = steered(s.camera, gesture); });
  } else {
    const Vec3 beyond = ray.at(lab.shown().camera.pose.subjectDistance());
    const Vec3 pointedAt = gesture.wheelNotches != 0 ? surface().value_or(beyond) : beyond;
    lab.edit([&](Setup& s) { s.camera = orbited(s.camera, gesture, pointedAt); });
  }
}

}  // namespace frustum
