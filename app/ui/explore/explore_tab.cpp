#include "ui/explore/explore_tab.hpp"

#include "math/projection.hpp"
#include "ui/explore/glm_panel.hpp"
#include "ui/explore/point_panel.hpp"
#include "ui/kit/widgets.hpp"
#include "ui/parameter_controls.hpp"
#include "ui/views/camera_pane.hpp"
#include "ui/views/figure_overlay.hpp"

namespace frustum {
namespace {

std::optional<GlmComparison> comparisonOf(const Setup& setup) {
  if (!setup.compareGlm) return std::nullopt;
  return compareWithGlm(setup.camera.lens, setup.camera.convention);
}

OutsideContent contentOf(const Ui& ui, Workspace& workspace, const std::optional<GlmComparison>& glm) {
  const Setup& setup = workspace.setup;
  return frustumContent(workspace, ui.palette, setup, [&](const FrustumFigure& builder, Figure& figure) {
    builder.addPoint(figure, transformed(eyeFromWorld(setup.camera.pose), setup.point));
    if (!glm) return;
    if (const auto lens = lensOf(glm->primary.matrix, setup.camera.convention))
      builder.addOther(figure, *lens, "glm");
  });
}

}  // namespace

void ExploreTab::show(Ui& ui, Workspace& workspace, Rect area) {
  const std::optional<GlmComparison> glm = comparisonOf(workspace.setup);
  if (ui.presenting()) return present(ui, workspace, area, glm);
  Rect bottom = area.cutBottom(std::clamp(0.38 * area.height(), 226.0, 330.0), kGap);
  if (glm) glmVerdict(ui, area, *glm);

  showOutside(ui, workspace, area.cutLeft(0.56 * area.width(), kGap), glm);
  const PixelSize image = showCamera(ui, workspace, area, glm);

  pointPanel(ui, workspace, bottom.cutRight(std::clamp(0.29 * bottom.width(), 268.0, 380.0), kGap), image);
  const Rect first = bottom.cutLeft((glm ? 0.5 : 0.46) * (bottom.width() - kGap), kGap);
  if (glm) {
    matrices_.show(ui, workspace, std::nullopt, first);
    glmPanel(ui, bottom, glm->primary, workspace.setup.notation);
  } else {
    matrices_.show(ui, workspace, first, bottom);
  }
}

void ExploreTab::present(Ui& ui, Workspace& workspace, Rect area, const std::optional<GlmComparison>& glm) {
  const PresentPanel kind = workspace.setup.presentPanel;
  if (glm) glmVerdict(ui, area, *glm);
  showOutside(ui, workspace, area.cutLeft(std::min(0.58 * area.width(), area.width() - 330), kGap), glm);
  const Rect below = area.cutBottom(kind == PresentPanel::Point     ? 204
                                    : kind == PresentPanel::Formula ? 164
                                                                    : 132,
                                    kGap);
  const PixelSize image = showCamera(ui, workspace, area, glm);
  if (kind == PresentPanel::Point) return pointPanel(ui, workspace, below, image);
  matrices_.show(ui, workspace, kind == PresentPanel::Formula ? std::optional(below) : std::nullopt,
                 kind == PresentPanel::Formula ? std::nullopt : std::optional(below));
}

void ExploreTab::showOutsideOnly(Ui& ui, Workspace& workspace, const Rect& area) {
  outside_.draw(ui, workspace, area, contentOf(ui, workspace, comparisonOf(workspace.setup)));
}

void ExploreTab::showOutside(Ui& ui, Workspace& workspace, const Rect& area,
                             const std::optional<GlmComparison>& glm) {
  const Rect footer = area.inset(kGap).cutBottom(kRowHeight + kGap).cutLeft(300);
  outside_.show(ui, workspace, area, contentOf(ui, workspace, glm), "FROM OUTSIDE", footer, [&] {
    ui.fill(footer, ui.palette.panel, kPanelRounding);
    parameterSlider(
        ui, workspace,
        {footer.left + kGap, footer.top + kRowGap, footer.right - kRowGap, footer.bottom - kRowGap},
        {.parameter = "to-ndc", .label = "to NDC", .labelWidth = 58, .valueWidth = 56});
  });
}

PixelSize ExploreTab::showCamera(Ui& ui, Workspace& workspace, const Rect& area,
                                 const std::optional<GlmComparison>& glm) {
  const Camera camera = workspace.setup.camera;
  const Rect picture = cameraFrame(ui, workspace, area, "THROUGH THE CAMERA", camera.lens.aspect());
  const CameraView view =
      viewThrough(camera, workspace.scene(), ui.palette.cameraSky, workspace.setup.buffer);
  ours_.show(ui, workspace.gpu, view, picture);
  if (tracePoint(workspace.setup.point, camera, {1, 1}).clippedBy.empty())
    markPoint(ui, picture, view, workspace.setup.point);
  if (glm) {
    CameraView glmView = view;
    glmView.clipFromEye = glm->primary.matrix;
    showWipe(ui, workspace, picture, glmView);
  }

  const Pointer pointer = ui.sense("camera view", picture);
  pickPoint(workspace, pointer, picture, camera);
  steerCamera(workspace, pointer, picture);
  return ui.pixelsOf(picture);
}

void ExploreTab::showWipe(Ui& ui, Workspace& workspace, const Rect& picture, const CameraView& glmView) {
  double& wipe = workspace.setup.wipe;
  const auto lineX = [&] { return std::lerp(picture.left, picture.right, wipe); };
  const Pointer pointer = ui.sense("wipe", {lineX() - 11, picture.top, lineX() + 11, picture.bottom});
  if (pointer.held)
    wipe = std::clamp((pointer.position.x - picture.left) / std::max(picture.width(), 1.0), 0.0, 1.0);

  const double x = lineX();
  ui.clipped({x, picture.top, picture.right, picture.bottom},
             [&] { glms_.show(ui, workspace.gpu, glmView, picture); });
  ui.line({x, picture.top}, {x, picture.bottom}, ui.palette.glm, 2);
  const Vec2 knob{x, std::max(picture.bottom - 20, picture.centre().y)};
  ui.disc(knob, pointer.hovered || pointer.held ? 13 : 11, ui.palette.glm);
  ui.text(Rect::around(knob, {22, 22}), "↔", {ui.palette.panel, Face::Bold, kSmallText, Align::Centre});
  ui.clipped(picture, [&] {
    const Vec2 size = plateSize(ui, "ours");
    plate(ui, Rect::at({x - size.x - 6, picture.top + 6}, size), "ours", ui.palette.text, ui.palette.panel);
    plate(ui, Rect::at({x + 6, picture.top + 6}, size), "glm", ui.palette.glm, ui.palette.panel);
  });
}

}  // namespace frustum
