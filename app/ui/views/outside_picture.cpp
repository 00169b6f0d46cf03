#include "ui/views/outside_picture.hpp"

#include <algorithm>

#include "math/projection.hpp"
#include "ui/kit/widgets.hpp"

namespace frustum {
namespace {

/// A window that spans fewer units than this gets an inset.
constexpr double kTinyWindow = 24;

double lineScaleOf(const Ui& ui) {
  return ui.scale() * (ui.presenting() ? 1.25 : 1);
}

std::optional<WindowPicture> windowPictureOf(Ui& ui, const OutsideContent& content,
                                             const FrustumFigure& builder, const Scene& scene) {
  if (!content.window) return std::nullopt;
  const CachedView<CameraView>& cached =
      content.window->cache->updated(ui, content.window->view, content.window->size);
  // It grows faint as it comes to stand among the things that it shows, or it would hide them.
  const Camera& camera = content.subject.camera;
  const double among = glm::smoothstep(0.7, 1.1, camera.lens.nearPlane / scene.depthsFrom(camera.pose).low);
  const double hiding = std::max({among, content.subject.warped, camera.lens.isPerspective() ? 0 : 0.5});
  return WindowPicture{builder.cornersOf(Plane::Near), &cached.picture(), cached.revision(),
                       std::lerp(0.95, 0.5, hiding)};
}

/// Where the window is on screen, if it is too small to make out. An eye that stands well apart from it
/// counts too, or the inset would come and go as fov sweeps.
std::optional<Vec2> tinyWindowIn(const Overlay& overlay, const std::array<Vec3, 4>& corners,
                                 const Lens& lens) {
  Bounds seen;
  if (const std::optional<Vec2> eye = overlay.locate(Vec3(0)); eye && lens.isPerspective())
    seen.include({*eye, 0});
  for (const Vec3 corner : corners) {
    const std::optional<Vec2> position = overlay.locate(corner);
    if (!position) return std::nullopt;
    seen.include({*position, 0});
  }
  return 2 * seen.radius() < kTinyWindow ? std::optional(Vec2(seen.centre())) : std::nullopt;
}

/// What labels keep off: the scene as it is drawn, and the picture on the window.
std::vector<Vec2> subjectOn(const Overlay& overlay, const Scene& scene, const OutsideContent& content,
                            const std::optional<WindowPicture>& window) {
  std::vector<Vec2> points;
  const auto add = [&](Vec3 point) {
    if (const std::optional<Vec2> position = overlay.locate(point)) points.push_back(*position);
  };
  const Mat4 warpedFromWorld = content.subject.warp * eyeFromWorld(content.subject.camera.pose);
  for (const Vec3 sample : scene.samples()) add(transformed(warpedFromWorld, sample));
  for (int i = 0; window && i < 64; ++i) {
    const auto& [bottomLeft, bottomRight, topRight, topLeft] = window->corners;
    const Vec2 share = (Vec2(i % 8, i / 8) + 0.5) / 8.0;
    add(bottomLeft + share.x * (bottomRight - bottomLeft) + share.y * (topLeft - bottomLeft));
  }
  return points;
}

/// Those that the slide highlights, and those of the slider or handle that is pointed at.
std::vector<Plane> litPlanes(const Ui& ui, const Setup& setup) {
  std::vector<Plane> planes = planesAmong(setup.highlights);
  for (const Slider* slider : ui.litSliders) {
    for (const Plane plane : slider->planes) {
      if (std::find(planes.begin(), planes.end(), plane) == planes.end()) planes.push_back(plane);
    }
  }
  return planes;
}

/// Whether the mouse is at the eye or the window, where there is more to be named.
bool pointsAtWindow(const Ui& ui, const Overlay& overlay, const FrustumFigure& builder) {
  constexpr double kReach = 24;
  Bounds seen;
  for (const Vec3 corner : builder.cornersOf(Plane::Near)) {
    if (const std::optional<Vec2> position = overlay.locate(corner)) seen.include({*position, 0});
  }
  if (const std::optional<Vec2> eye = overlay.locate(Vec3(0))) seen.include({*eye, 0});
  return !seen.empty() && !Ui::isDragging() && ui.isPointingAt(overlay.area) &&
         Rect{seen.low.x, seen.low.y, seen.high.x, seen.high.y}.inset(-kReach).contains(ui.mouse());
}

/// In the top left corner, or in the bottom left if the window is there itself.
Rect insetArea(const Rect& area, const std::vector<Rect>& covered, Vec2 window) {
  const double height = std::min({0.34 * area.height(), 0.25 * area.width(), 240.0});
  const Vec2 size{1.3 * height, height};
  Rect room = area.inset(kGap);
  for (const Rect& control : covered) {
    if (control.height() <= 0) continue;
    if (control.centre().y < area.centre().y) room.top = std::max(room.top, control.bottom + kRowGap);
    if (control.centre().y > area.centre().y) room.bottom = std::min(room.bottom, control.top - kRowGap);
  }
  const Rect upper = Rect::at(room.topLeft(), size);
  return upper.inset(-16).contains(window) ? Rect::at({room.left, room.bottom - size.y}, size) : upper;
}

}  // namespace

OutsideContent frustumContent(const Ui& ui, Lab& lab, const Setup& seen, ViewPicture<CameraView>& cache,
                              std::optional<PixelSize> size) {
  const Camera& camera = seen.camera;
  return {.subject = frustumSubject(camera, seen.observer.toNdc, lab.scene()->bounds()),
          .clipFromEye = clipFromEye(camera.lens, {}),
          .buffer = seen.buffer,
          .window = WindowSource{
              &cache, cameraViewOf(seen, lab.scene(), ui.palette.cameraSky),
              size.value_or(ui.pixelsOf(Rect{0, 0, 400, 400}.letterboxed(camera.lens.aspect())))}};
}

OutsideLayout OutsidePicture::draw(Ui& ui, Lab& lab, const Rect& area, OutsideContent content,
                                   std::vector<Rect> covered, const OutsideAttention& attention) {
  const double farPlane = content.subject.camera.lens.farPlane;
  if (attention.grabsFar && std::isfinite(farPlane)) content.subject.shown = farPlane;
  const double aspect = ui.pixelsOf(area).aspect();
  lab.setOutsideAspect(aspect);
  const Observer observer = lab.shown().observer;
  const Framing framing = withinLimits(observer.framing.value());
  const OutsideSubject& subject = content.subject;
  const Overlay overlay{area, observerClipFromEye(observer, framing, subject.camera.pose, aspect),
                        ui.palette.outsideSky};
  const ScenePtr scene = lab.scene();

  const FrustumFigure builder(subject, observer.vantage, overlay.clipFromFigure, ui.palette);
  Figure figure = content.instead.value_or(Figure());
  std::optional<WindowPicture> window;
  const std::vector<Plane> lit = content.instead ? std::vector<Plane>() : litPlanes(ui, lab.shown());
  Figure details;
  if (!attention.isGrabbing) tinyWindow_.reset();
  if (!content.instead) {
    if (observer.vantage == Vantage::Orbit) window = windowPictureOf(ui, content, builder, *scene);
    if (subject.warped == 0 && !attention.isGrabbing)
      tinyWindow_ = tinyWindowIn(overlay, builder.cornersOf(Plane::Near), subject.camera.lens);
    builder.addFrustum(figure);
    const bool labelsAll =
        attention.labelsAll || (!attention.isGrabbing && pointsAtWindow(ui, overlay, builder));
    if (!tinyWindow_)
      builder.addWindowLabels(figure, labelsAll ? std::vector(kPlanes.begin(), kPlanes.end()) : lit);
    if (content.buffer.format == DepthFormat::Toy) builder.addSlices(figure, content.buffer);
    if (content.addMore) content.addMore(builder, figure);
    // Nothing else in the picture would show that view space is left-handed.
    const bool showsHandedness = content.showsPoint && !lab.shown().space && !showsViewAxes(lab.shown()) &&
                                 subject.camera.convention.handed == Handedness::Left;
    if (labelsAll || showsHandedness)
      builder.addAxes(details, (showsHandedness ? 0.45 : 0.17) * framing.halfHeight);
    figure.labels.insert(figure.labels.end(), details.labels.begin(), details.labels.end());
  }

  // Over the picture, a lit plane costs no redraw. During a drag there is one anyway, and within it is
  // quicker.
  constexpr double kLitOpacity = 0.28;
  for (const Plane plane : lit) {
    if (Ui::isDragging())
      figure.sheets.push_back({builder.cornersOf(plane), ui.palette.of(plane), kLitOpacity});
  }

  picture_.show(ui,
                {.scene = scene,
                 .eyeFromWorld = eyeFromWorld(subject.camera.pose),
                 .subjectClipFromEye = content.clipFromEye,
                 .warp = subject.warp,
                 .observerClipFromEye = overlay.clipFromFigure,
                 .clippedStrength = std::max(0.0, 1 - subject.warped / 0.7),
                 .drawsOnlyFirstObject = content.showsOnlyFirstObject,
                 .window = window,
                 .sheets = figure.sheets,
                 .lines = figure.lines,
                 .lineScale = lineScaleOf(ui),
                 .background = ui.palette.outsideSky},
                area);

  OutsideLayout layout{overlay, std::nullopt, builder.end()};
  ui.clipped(area, [&] {
    overlay.drawLines(ui, details.lines);
    for (const Plane plane : lit)
      overlay.highlight(ui, builder.cornersOf(plane), ui.palette.of(plane),
                        Ui::isDragging() ? 0 : kLitOpacity);
    if (tinyWindow_) {
      const Rect inset = covered.emplace_back(insetArea(area, covered, *tinyWindow_));
      const Vec2 nearest = glm::clamp(*tinyWindow_, inset.topLeft(), inset.bottomRight());
      const Rect ring = covered.emplace_back(Rect::around(*tinyWindow_, Vec2(22)));
      if (!ring.contains(nearest))
        ui.line(nearest, *tinyWindow_ + 11.0 * glm::normalize(nearest - *tinyWindow_), ui.palette.muted, 1.2);
      ui.frame(ring, ui.palette.muted, 11, 1.2);
      layout.inset = drawInset(ui, inset, observer, content, builder, window, attention.isGrabbing);
    }
    for (const auto& [text, place] :
         overlay.drawLabels(ui, figure.labels, covered, subjectOn(overlay, *scene, content, window)))
      ui.report.labels[text] = ui.inPixels(place);
  });
  return layout;
}

Overlay OutsidePicture::drawInset(Ui& ui, const Rect& area, const Observer& observer,
                                  const OutsideContent& content, const FrustumFigure& builder,
                                  std::optional<WindowPicture> window, bool holdsFraming) {
  const Camera& camera = content.subject.camera;
  const double aspect = ui.pixelsOf(area).aspect();
  // At the origin, where doubles have digits to spare for so small a thing.
  const Pose pose{Vec3(0), camera.pose.target - camera.pose.eye, camera.pose.up};
  if (!holdsFraming)
    insetFraming_ = fittedFraming(
        observer, pose,
        framedPoints(camera.lens, camera.lens.nearPlane, Mat4(1), camera.lens.isPerspective()), aspect);
  const Overlay overlay{area, observerClipFromEye(observer, insetFraming_, pose, aspect), ui.palette.panel};
  Figure figure;
  builder.addCloseUp(figure);
  // Words would hide a smaller one.
  constexpr double kLabelledHeight = 100;
  if (area.height() >= kLabelledHeight) builder.addWindowLabels(figure, {kPlanes.begin(), kPlanes.end()});
  if (window) window->opacity = 1;
  inset_.show(ui,
              {.scene = nullptr,
               .observerClipFromEye = overlay.clipFromFigure,
               .window = window,
               .sheets = {},
               .lines = figure.lines,
               .lineScale = 0.8 * lineScaleOf(ui),
               .background = ui.palette.panel},
              area);
  ui.frame(area.inset(-1), ui.palette.muted, 0, 1.2);
  const auto places = overlay.drawLabels(ui, figure.labels, {});
  ui.report.labels["inset"] = ui.inPixels(area);
  for (const auto& [text, place] : places) ui.report.labels["inset " + text] = ui.inPixels(place);
  return overlay;
}

}  // namespace frustum
