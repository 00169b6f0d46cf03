#include "ui/derive/warp_views.hpp"

#include "formats/display_numbers.hpp"
#include "math/projection.hpp"
#include "ui/kit/widgets.hpp"
#include "ui/views/figure_overlay.hpp"

namespace frustum {
namespace {

constexpr double kGlideSeconds = 0.9;

double shownOf(Workspace& workspace, const Step& step) {
  return shownDistance({step.lens, workspace.setup.camera.pose, {}}, workspace.scene()->bounds());
}

double depthAt(const Mat4& matrix, double distance) {
  return transformed(matrix, {0, 0, -distance}).z;
}

/// The step's matrix as it is drawn. Scaling it moves no point, but lets two be blended. Where depth has
/// come to grow away from the eye, the z axis is drawn the other way, so that near stays in front.
Mat4 drawnWarp(const Step& step, double shown) {
  const Lens& lens = step.lens;
  const Mat4 scaled = step.matrix / (step.matrix * Vec4(0, 0, -(lens.nearPlane + shown) / 2, 1)).w;
  const bool growsAway = depthAt(scaled, lens.farPlane) > depthAt(scaled, lens.nearPlane) + 1e-9;
  return growsAway ? scaling({1, 1, -1}) * scaled : scaled;
}

bool divides(const Mat4& warp) {
  return at(warp, {3, 2}) != 0;
}

std::array<Vec3, 4> warpedSection(const Mat4& warp, const Lens& lens, double distance) {
  std::array corners = lens.cornersAt(distance);
  for (Vec3& corner : corners) corner = transformed(warp, corner);
  return corners;
}

std::array<Vec3, 4> unitSquare(double z) {
  return {{{-1, -1, z}, {1, -1, z}, {1, 1, z}, {-1, 1, z}}};
}

void addTargetBox(Figure& figure, const Palette& palette, Route route) {
  const std::array front = unitSquare(infoOn(route).clipDepth == ClipDepth::ZeroToOne ? 0 : 1);
  const std::array back = unitSquare(-1);
  figure.outline(front, palette.muted, 1.3, Dash::Dashed);
  figure.outline(back, palette.muted, 1.3, Dash::Dashed);
  for (std::size_t i = 0; i < 4; ++i)
    figure.lines.push_back({front[i], back[i], palette.muted, 1.3, Dash::Dashed});
  figure.labels.push_back({{front[0]}, "target", palette.muted, {-1, 0.5}});
}

void addWindowOutline(Figure& figure, const Palette& palette, const std::array<Vec3, 4>& corners) {
  for (std::size_t i = 0; i < 4; ++i)
    figure.lines.push_back({corners[i], corners[(i + 1) % 4], i % 2 == 0 ? palette.y : palette.x, 3});
}

}  // namespace

void WarpViews::follow(Ui& ui, Workspace& workspace, const Derivation& derivation, int number) {
  const Step& step = derivation.steps.at(static_cast<std::size_t>(number - 1));
  const std::pair current(derivation.route, number);
  if (shownStep_ != current) {
    progress_ = shownStep_ && shownStep_->first == derivation.route ? 0 : 1;
    from_ = warp_;
    shownStep_ = current;
  }
  progress_ = ui.still ? 1 : std::min(1.0, progress_ + Ui::secondsSinceLastFrame() / kGlideSeconds);
  if (progress_ < 1) ui.wakeAfter(0);
  const double share = glm::smoothstep(0.0, 1.0, progress_);
  warp_ = from_ * (1 - share) + drawnWarp(step, shownOf(workspace, step)) * share;
}

void WarpViews::showOutside(Ui& ui, Workspace& workspace, const Rect& area, const Derivation& derivation,
                            const Step& step) {
  const Lens& lens = step.lens;
  OutsideContent content;
  content.camera = {lens, workspace.setup.camera.pose, {}};
  content.shown = shownOf(workspace, step);
  content.warp = warp_;
  content.warped = divides(warp_) ? 1 : 0;
  content.clipFromEye = clipFromEye(lens, {});
  content.framed = framedPoints(lens, divides(warp_) ? lens.farPlane : content.shown, warp_, true);
  for (const Vec3 corner : Bounds{Vec3(-1), Vec3(1)}.corners()) content.framed.push_back(corner);
  content.followsClosely = progress_ < 1;

  Figure& figure = content.figure;
  const std::array front = warpedSection(warp_, lens, lens.nearPlane);
  const std::array back = warpedSection(warp_, lens, lens.farPlane);
  for (std::size_t i = 0; i < 4; ++i) figure.lines.push_back({front[i], back[i], ui.palette.text, 1.7});
  figure.outline(back, ui.palette.depth, 2.6);
  addWindowOutline(figure, ui.palette, front);

  // Rounded, so that a depth of 0 does not read as 1e-17.
  const auto depthText = [&](double distance) {
    return "z = " + shown(std::round(1e9 * depthAt(step.matrix, distance)) / 1e9);
  };
  if (depthText(lens.nearPlane) == depthText(lens.farPlane)) {
    figure.labels.push_back(
        {{front[2]}, "everything at " + depthText(lens.nearPlane), ui.palette.depth, {1, -0.5}});
  } else {
    figure.labels.push_back(
        {{front[3], front[0]}, "near: " + depthText(lens.nearPlane), ui.palette.depth, {-1, -0.6}});
    figure.labels.push_back(
        {{back[2], back[1]}, "far: " + depthText(lens.farPlane), ui.palette.depth, {1, 0}});
  }
  figure.labels.push_back({{transformed(warp_, derivation.point)}, "P", ui.palette.w, {0.7, -1}, true});
  if (!divides(warp_))
    figure.labels.push_back({{transformed(warp_, Vec3(0))}, "eye", ui.palette.text, {0, 1}, true});
  addTargetBox(figure, ui.palette, derivation.route);
  outside_.show(ui, workspace, area, content, "AFTER MATRIX AND DIVIDE");
}

void WarpViews::showFront(Ui& ui, Workspace& workspace, const Rect& area, const Derivation& derivation,
                          const Step& step) {
  const Lens& lens = step.lens;
  const double distance = divides(warp_) ? lens.farPlane : shownOf(workspace, step);
  Bounds bounds;
  for (const Vec3 point : framedPoints(lens, distance, warp_, false)) bounds.include(point);
  const double aspect = ui.pixelsOf(area).aspect();
  const Vec2 reach = glm::max(glm::max(-Vec2(bounds.low), Vec2(bounds.high)), 1.0);
  const double halfHeight = 1.24 * std::max(reach.y, 0.85 * reach.x / aspect);

  // Looks down the z axis without perspective. If all depth is lost, it gives every point exactly the same.
  const double depthSpan = bounds.high.z - bounds.low.z;
  const double perDepth = depthSpan > 1e-9 * std::abs(bounds.high.z) + 1e-12 ? 0.5 / depthSpan : 0;
  const Mat4 onScreen = translation({0, -0.08, 0}) * scaling({1 / (halfHeight * aspect), 1 / halfHeight, 0});
  Mat4 observer = onScreen;
  at(observer, {2, 2}) = perDepth;
  at(observer, {2, 3}) = 0.5 - perDepth * bounds.centre().z;

  front_.show(ui, workspace.gpu,
              {.scene = workspace.scene(),
               .eyeFromWorld = eyeFromWorld(workspace.setup.camera.pose),
               .subjectClipFromEye = clipFromEye(lens, {}),
               .warp = warp_,
               .observerClipFromEye = observer,
               .clippedStrength = 0,
               .groundOpacity = 1,
               .sheets = {},
               .lines = {},
               .background = ui.palette.outsideSky},
              area);
  ui.roundCorners(area);

  const Overlay overlay{area, observer, ui.palette.outsideSky};
  Figure figure;
  addWindowOutline(figure, ui.palette, warpedSection(warp_, lens, lens.nearPlane));
  if (!divides(warp_)) figure.outline(warpedSection(warp_, lens, distance), ui.palette.depth, 1.7);
  figure.outline(unitSquare(0), ui.palette.text, 1.3, Dash::Dashed);
  const Rect title = area.inset(kPanelPadding, kGap).cutTop(kRowHeight).cutLeft(130);
  ui.clipped(area, [&] {
    overlay.drawLines(ui, figure.lines);
    overlay.drawLabels(ui,
                       {{{transformed(warp_, derivation.point)}, "P", ui.palette.w, {0.7, -1}, true},
                        {{{1, 1, 0}}, "1, 1", ui.palette.muted, {1, -0.3}},
                        {{{-1, -1, 0}}, "−1, −1", ui.palette.muted, {-1, 0.3}}},
                       {title});
  });
  heading(ui, title, "FROM THE FRONT");
}

}  // namespace frustum
