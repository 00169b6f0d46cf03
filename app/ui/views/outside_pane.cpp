#include "ui/views/outside_pane.hpp"

#include "math/projection.hpp"
#include "scene/picking.hpp"
#include "ui/kit/widgets.hpp"
#include "ui/views/figure_overlay.hpp"

namespace frustum {
namespace {

constexpr double kOrbitDegreesPerUnit = 0.35;

std::vector<Plane> planesMovedBy(std::string_view parameter) {
  if (parameter == "fov") return {Plane::Bottom, Plane::Top};
  if (parameter == "fov-x" || parameter == "aspect") return {Plane::Left, Plane::Right};
  for (const Plane plane : kPlanes) {
    if (nameOf(plane) == parameter) return {plane};
  }
  return {};
}

/// How different two framings look, as a share of the view.
double mismatch(const Framing& a, const Framing& b) {
  return std::abs(std::log(a.halfHeight / b.halfHeight)) + glm::distance(a.centre, b.centre) / b.halfHeight;
}

Framing withinLimits(Framing framing) {
  framing.centre = glm::clamp(framing.centre, -1e12, 1e12);
  // Any closer, and a double could not tell the observer's eye from its target.
  framing.halfHeight =
      std::clamp(framing.halfHeight, 1e-9 * std::max(1.0, glm::length(framing.centre)), 1e12);
  return framing;
}

/// The first surface that is visible along the observer's ray, found by undoing the warp.
std::optional<Vec3> pickThrough(const Scene& scene, const Ray& ray, const OutsideContent& content) {
  if (content.warped == 0) return pick(scene, ray);
  const Mat4 toEye = eyeFromWorld(content.camera.pose);
  const Mat4 warpedFromWorld = worldFromEye(content.camera.pose) * content.warp * toEye;
  const Mat4 unwarp = glm::inverse(warpedFromWorld);
  // A warp keeps lines straight, so two points of the ray give the line. It may change their order.
  const Vec3 a = transformed(unwarp, ray.at(0));
  const Ray line{a, transformed(unwarp, ray.at(content.shown)) - a, -kInfinity, kInfinity};
  std::optional<Vec3> best;
  double bestDistance = kInfinity;
  for (const Hit& hit : hitsAlong(scene, line)) {
    const Vec3 point = line.at(hit.distance);
    const double distance = glm::dot(transformed(warpedFromWorld, point) - ray.origin, ray.direction);
    if (distance > 0 && distance < bestDistance &&
        tracePoint(point, content.camera, {1, 1}).clippedBy.empty()) {
      best = point;
      bestDistance = distance;
    }
  }
  return best;
}

}  // namespace

OutsideContent frustumContent(Workspace& workspace, const Palette& palette, const Setup& seen,
                              const std::function<void(const FrustumFigure&, Figure&)>& addMore) {
  const Camera& camera = seen.camera;
  const Observer& observer = seen.observer;
  OutsideContent content;
  content.camera = camera;
  content.shown = shownDistance(camera, workspace.scene()->bounds());
  content.warp = warpedFromEye(camera, content.shown, observer.toNdc);
  content.warped = observer.toNdc;
  content.framed = framedPoints(camera.lens, content.shown, content.warp, observer.toNdc < 0.5);
  content.clipFromEye = clipFromEye(camera.lens, Convention{});

  const FrustumFigure builder(camera, content.shown, content.warp, observer.toNdc, observer.vantage, palette);
  builder.addFrustum(content.figure);
  if (seen.buffer.format == DepthFormat::Toy) builder.addSlices(content.figure, seen.buffer);
  if (addMore) addMore(builder, content.figure);
  builder.addAxes(content.figure);
  for (const Plane plane : planesMovedBy(workspace.pointedParameter)) {
    content.highlights.push_back({builder.cornersOf(plane), palette.of(plane)});
  }
  return content;
}

void OutsidePane::fit(Workspace& workspace) {
  workspace.setup.observer.framing.reset();
  gliding_ = true;
}

Framing OutsidePane::framingNow(Ui& ui, Workspace& workspace, const OutsideContent& content, double aspect) {
  const Observer& observer = workspace.setup.observer;
  if (observer.framing) return withinLimits(*observer.framing);
  Framing wanted = withinLimits(fittedFraming(observer, content.camera.pose, content.framed, aspect));
  if (ui.presenting())
    wanted.halfHeight *= observer.vantage == Vantage::Orbit ? 0.92 : 0.84;  // No buttons to keep clear of.
  if (!framing_ || ui.still) return wanted;

  // The view holds still while a slider moves, or the frustum would never seem to change. Afterwards it
  // follows, but only if the frustum has really outgrown it or become lost in it.
  const double off = mismatch(*framing_, wanted);
  const bool travelling = content.followsClosely || workspace.motion == Motion::Travelling;
  gliding_ =
      !Ui::isDragging() && (gliding_ || travelling || (off > 0.25 && workspace.motion == Motion::None));
  if (!gliding_) return *framing_;
  if (off < 0.01 || off > 200) {
    gliding_ = false;
    return wanted;
  }
  ui.wakeAfter(0);
  const double share = 1 - std::exp(-10 * Ui::secondsSinceLastFrame());
  return {glm::mix(framing_->centre, wanted.centre, share),
          std::lerp(framing_->halfHeight, wanted.halfHeight, share)};
}

void OutsidePane::draw(Ui& ui, Workspace& workspace, const Rect& area, const OutsideContent& content,
                       const std::vector<Rect>& covered) {
  const double aspect = ui.pixelsOf(area).aspect();
  framing_ = framingNow(ui, workspace, content, aspect);
  const Pose& pose = content.camera.pose;
  const Camera observer = observerCamera(workspace.setup.observer, *framing_, pose, aspect);
  const Mat4 observerClipFromEye =
      clipFromEye(observer.lens, observer.convention) * (eyeFromWorld(observer.pose) * worldFromEye(pose));

  picture_.show(ui, workspace.gpu,
                {.scene = workspace.scene(),
                 .eyeFromWorld = eyeFromWorld(pose),
                 .subjectClipFromEye = content.clipFromEye,
                 .warp = content.warp,
                 .observerClipFromEye = observerClipFromEye,
                 .clippedStrength = std::max(0.0, 1 - content.warped / 0.7),
                 .sheets = content.figure.sheets,
                 .lines = content.figure.lines,
                 .lineScale = ui.scale() * (ui.presenting() ? 1.25 : 1),
                 .background = ui.palette.outsideSky},
                area);

  const Overlay overlay{area, observerClipFromEye, ui.palette.outsideSky};
  ui.clipped(area, [&] {
    for (const Sheet& plane : content.highlights) overlay.highlight(ui, plane.corners, plane.colour);
    overlay.drawLabels(ui, content.figure.labels, covered);
  });
}

void OutsidePane::buttons(Ui& ui, Workspace& workspace, const Rect& area, const OutsideContent& content) {
  Observer& observer = workspace.setup.observer;
  Rect row = area;
  if (button(ui, row.cutRight(40, 3), {"Fit", "Frames the frustum, and keeps it framed (F)"})) fit(workspace);
  if (button(ui, row.cutRight(50, kGap), {"Near", "A close look at the eye and the near plane"})) {
    const double aspect = 1.3;
    const Lens& lens = content.camera.lens;
    const double distance = lens.nearPlane + std::max(0.3 * std::abs(lens.nearPlane), 0.2 * lens.height());
    observer.framing = fittedFraming(observer, content.camera.pose,
                                     framedPoints(lens, distance, content.warp, content.warped == 0), aspect);
  }
  if (choose(ui, row, observer.vantage,
             {{Vantage::Orbit, "Orbit", "Drag to orbit, right-drag to pan, scroll to zoom"},
              {Vantage::Side, "Side", "The y–z figure of a textbook"},
              {Vantage::Top, "Top", "The x–z figure of a textbook"}})) {
    observer.framing.reset();
    framing_.reset();
  }
}

void OutsidePane::respond(Workspace& workspace, const Pointer& pointer, const Rect& area,
                          const OutsideContent& content) const {
  if (!framing_ || area.height() < 1) return;
  Observer& observer = workspace.setup.observer;
  Framing framing = *framing_;
  const Camera camera = observerCamera(observer, framing, content.camera.pose, area.width() / area.height());
  const auto inWorld = [&](Vec2 offset) {
    return Mat3(worldFromEye(camera.pose)) * Vec3(offset.x, -offset.y, 0) *
           (2 * framing.halfHeight / area.height());
  };

  if (pointer.clicked) {
    const Vec2 share = (pointer.position - area.topLeft()) / area.size();
    if (const auto point = pickThrough(*workspace.scene(), rayThrough(share, camera, {1, 1}), content)) {
      workspace.setup.point = *point;
    }
  }
  if (pointer.drag == Vec2(0) && pointer.wheel == 0) return;
  if (pointer.secondary || observer.vantage != Vantage::Orbit) {
    framing.centre -= inWorld(pointer.drag);
  } else {
    observer.yawDegrees = std::remainder(observer.yawDegrees - pointer.drag.x * kOrbitDegreesPerUnit, 360);
    observer.pitchDegrees =
        std::clamp(observer.pitchDegrees - pointer.drag.y * kOrbitDegreesPerUnit, -89.0, 89.0);
  }
  // Zooms towards the mouse.
  const double zoom = std::pow(0.85, pointer.wheel);
  framing.centre += inWorld(pointer.position - area.centre()) * (1 - zoom);
  framing.halfHeight *= zoom;
  observer.framing = withinLimits(framing);
}

void OutsidePane::showBare(Ui& ui, Workspace& workspace, const Rect& area, const OutsideContent& content) {
  draw(ui, workspace, area, content);
  if (ui.typing.typed('f')) fit(workspace);
  respond(workspace, ui.sense(id_, area), area, content);
}

void OutsidePane::show(Ui& ui, Workspace& workspace, const Rect& area, const OutsideContent& content,
                       const std::string& title, const Rect& footer, const std::function<void()>& controls) {
  if (ui.presenting()) {
    showBare(ui, workspace, area, content);
    return ui.roundCorners(area);
  }
  Rect top = area.inset(kGap).cutTop(kRowHeight);
  const Rect buttonArea = top.cutRight(248, kRowGap);
  const Rect titleArea =
      top.cutLeft(ui.widthOf(title, {.face = Face::Bold, .size = kSmallText}) + 2 * kRowGap);
  draw(ui, workspace, area, content, {titleArea, buttonArea, footer});
  ui.roundCorners(area);
  ui.fill(titleArea, ui.palette.outsideSky, kRounding, 0.88);
  heading(ui, titleArea.inset(kRowGap, 0), title);
  buttons(ui, workspace, buttonArea, content);
  if (controls) controls();
  if (ui.typing.typed('f')) fit(workspace);
  respond(workspace, ui.sense(id_, area), area, content);
}

}  // namespace frustum
