#include "ui/views/camera_pane.hpp"

#include "scene/picking.hpp"
#include "ui/kit/paragraph.hpp"
#include "ui/kit/widgets.hpp"
#include "ui/parameter_controls.hpp"
#include "ui/views/figure_overlay.hpp"

namespace frustum {
namespace {

void poseFields(Ui& ui, Workspace& workspace, Rect area) {
  area = area.inset(kPanelPadding);
  const Pose pose = workspace.setup.camera.pose;
  for (const auto& [name, point] : {std::pair{"eye", pose.eye}, std::pair{"target", pose.target}}) {
    Rect row = area.cutTop(kRowHeight, kRowGap);
    ui.text(row.cutLeft(54), name);
    pointField(ui, workspace, row, name, point);
  }
  area.cutTop(kRowGap);
  flow(ui, area,
       {{"Or, in the picture: drag to turn, right-drag to move sideways, and scroll to move forwards.",
         {ui.palette.muted, Face::Regular, kSmallText}}});
}

}  // namespace

Rect cameraFrame(Ui& ui, Workspace& workspace, const Rect& area, const std::string& title, double aspect) {
  if (ui.presenting()) return area.letterboxed(aspect);
  panel(ui, area);
  Rect inside = area.inset(kGap);
  Rect top = inside.cutTop(kRowHeight, kGap);
  dropDown(ui, top.cutRight(76), {"Move", "Move and turn the camera"}, {330, 128},
           [&](const Rect& popup) { poseFields(ui, workspace, popup); });
  heading(ui, top.inset(kRowGap, 0), title);
  return inside.letterboxed(aspect);
}

void markPoint(Ui& ui, const Rect& picture, const CameraView& view, Vec3 point) {
  const Mat4 upright = scaling({1, view.convention.ySign(), 1});
  const Overlay overlay{picture, upright * view.clipFromEye * view.eyeFromWorld, view.background};
  overlay.drawLabels(ui, {{{point}, "P", ui.palette.w, {0.7, -1}, true}}, {});
}

void steerCamera(Workspace& workspace, const Pointer& pointer, const Rect& picture) {
  if ((pointer.drag == Vec2(0) && pointer.wheel == 0) || picture.height() < 1) return;
  workspace.tryEdit([&](Setup setup) {
    Pose& pose = setup.camera.pose;
    const double distance = pose.subjectDistance();
    // The subject follows the mouse, as if the picture were being dragged.
    const Lens& lens = setup.camera.lens;
    const double visibleHeight = lens.pointAt({0, 1}, distance).y - lens.pointAt({0, -1}, distance).y;
    const Vec2 shift = pointer.drag / picture.height() * visibleHeight;
    if (pointer.secondary) {
      pose = moved(pose, {-shift.x, shift.y, 0});
    } else if (pointer.drag != Vec2(0)) {
      pose = turned(pose, glm::degrees(std::atan(shift.x / distance)),
                    glm::degrees(std::atan(shift.y / distance)));
    }
    pose = moved(pose, {0, 0, -0.06 * distance * pointer.wheel});
    return setup;
  });
}

void pickPoint(Workspace& workspace, const Pointer& pointer, const Rect& picture, const Camera& camera) {
  if (!pointer.clicked) return;
  const Vec2 share = (pointer.position - picture.topLeft()) / glm::max(picture.size(), 1.0);
  if (const auto point = pick(*workspace.scene(), rayThrough(share, camera, {1, 1})))
    workspace.setup.point = *point;
}

}  // namespace frustum
