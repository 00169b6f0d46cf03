#include "ui/explore/explore_views.hpp"

#include "math/projection.hpp"
#include "scene/picking.hpp"
#include "setup/inspect/inspected.hpp"
#include "ui/explore/chain_view.hpp"
#include "ui/explore/picture_lines.hpp"
#include "ui/explore/pose_figures.hpp"
#include "ui/kit/widgets.hpp"
#include "ui/parameter_controls.hpp"
#include "ui/views/camera_pane.hpp"
#include "ui/views/figure_overlay.hpp"

namespace frustum {
namespace {

constexpr double kNameInset = 6;

/// The two switches belong to the scene that shows what they do, and stay for as long as one is on.
bool offersOmissions(const Setup& setup) {
  return (setup.model.empty() && setup.scene == SceneId::Floor) || setup.omitted != Omissions();
}

/// Two pictures and the gap between them, in pictures.
constexpr double kPairWidth = 2.02;

struct CameraLayout {
  /// Of one eye's picture, and of the strip that holds both.
  Rect picture;
  Rect both;
  Rect switches;
};

CameraLayout cameraLayout(const Ui& ui, const Setup& setup, Rect area) {
  const Rect switches = offersOmissions(setup) ? area.cutBottom(ui.target(kRowHeight) + kRowGap) : Rect();
  const Rect both =
      cameraPictureArea(ui, area, setup.camera.lens.aspect() * (setup.stereo > 0 ? kPairWidth : 1));
  return {Rect(both).cutLeft(both.width() / (setup.stereo > 0 ? kPairWidth : 1)), both, switches};
}

}  // namespace

std::optional<GlmComparison> comparisonOf(const Setup& setup) {
  if (!setup.compareGlm) return std::nullopt;
  return compareWithGlm(setup.camera.lens, setup.camera.convention);
}

void goalTitle(Ui& ui, Rect& area, bool isGoal) {
  ui.text(area.cutTop(20), isGoal ? "The goal" : "Yours",
          {isGoal ? ui.palette.emphasis : ui.palette.text, Face::Bold, kBodyText, Align::Centre});
}

PixelSize ExploreViews::imageIn(const Ui& ui, const Setup& setup, const ViewAreas& areas) {
  return areas.right ? ui.pixelsOf(cameraLayout(ui, setup, *areas.right).picture) : PixelSize{1, 1};
}

void ExploreViews::show(Ui& ui, Lab& lab, const ViewAreas& areas, const std::optional<GlmComparison>& glm) {
  if (areas.left) {
    const std::optional<PixelSize> image =
        areas.right ? std::optional(imageIn(ui, lab.shown(), areas)) : std::nullopt;
    const OutsideContent content = outsideContent(ui, lab, glm, image);
    // A small screen has this slider on a page.
    const Rect footer =
        ui.isCompact() ? Rect() : areas.left->inset(kGap).cutBottom(kRowHeight + kGap).cutLeft(320);
    outside_.show(ui, lab, *areas.left, content, "FROM OUTSIDE", footer, [&] {
      if (ui.isCompact()) return;
      ui.fill(footer, ui.palette.panel, kPanelRounding);
      parameterSlider(ui, lab, footer.inset(kGap, kRowGap), spaceScrubber(lab.shown()));
    });
  }
  if (areas.right) showCamera(ui, lab, *areas.right, glm);
}

void ExploreViews::showGoal(Ui& ui, Lab& lab, const ViewAreas& areas, const Setup& wanted) {
  // At one height, so that sizes can be compared.
  const double widest = std::max(wanted.camera.lens.aspect(), lab.shown().camera.lens.aspect());
  for (const bool isGoal : {true, false}) {
    const Setup setup = isGoal ? wanted : lab.shown();
    Rect inside = panel(ui, isGoal ? areas.left.value() : areas.right.value());
    goalTitle(ui, inside, isGoal);
    const Rect picture = inside.letterboxed(widest).letterboxed(setup.camera.lens.aspect());
    (isGoal ? goal_ : ours_).show(ui, cameraViewOf(setup, lab.scene(), ui.palette.cameraSky), picture);
  }
}

OutsideContent ExploreViews::outsideContent(const Ui& ui, Lab& lab, const std::optional<GlmComparison>& glm,
                                            std::optional<PixelSize> image) {
  const Setup& setup = lab.shown();
  OutsideContent content = frustumContent(ui, lab, setup, ours_, image);
  content.handlesFor = Pane::A;
  content.showsPoint = true;
  const std::optional<Lens> glms = glm ? lensOf(glm->primary.matrix, setup.camera.convention) : std::nullopt;
  const bool hasScreenPlane = setup.stereo > 0 && isInWorld(setup);
  const bool hasViewAxes = showsViewAxes(setup);
  const double axisLength = viewAxisLength(content.subject);
  content.addMore = [=, camera = setup.camera, point = setup.point, stereo = setup.stereo,
                     &palette = ui.palette](const FrustumFigure& builder, Figure& figure) {
    builder.addPoint(figure, transformed(eyeFromWorld(camera.pose), point));
    if (glms) builder.addOther(figure, *glms, "glm");
    if (stereo > 0) builder.addOther(figure, rightEyeOf(camera, stereo).lens, "right eye", {stereo, 0, 0});
    if (hasScreenPlane) addScreenPlane(figure, camera, palette);
    if (hasViewAxes) addViewAxes(figure, camera, axisLength, palette);
  };
  if (setup.space) carryAlongChain(content, ui, setup, *lab.scene(), image.value_or(imageOf(setup)));
  return content;
}

void ExploreViews::showOutsideOnly(Ui& ui, Lab& lab, const Rect& area) {
  outsideAlone_.draw(ui, lab, area, outsideContent(ui, lab, comparisonOf(lab.shown()), std::nullopt), {},
                     {.labelsAll = true});
}

void ExploreViews::showCamera(Ui& ui, Lab& lab, const Rect& area, const std::optional<GlmComparison>& glm) {
  const Setup setup = lab.shown();
  const Camera& camera = setup.camera;
  const auto [picture, both, switches] = cameraLayout(ui, setup, area);
  cameraFrame(ui, lab, area, "THROUGH THE CAMERA", both);
  const CameraView view = cameraViewOf(setup, lab.scene(), ui.palette.cameraSky);
  ours_.show(ui, view, picture);
  if (setup.stereo > 0) showStereoPair(ui, lab, both, view);
  if (setup.highlights.contains(Highlight::VanishingPoints)) drawVanishingPoints(ui, picture, view);
  if (setup.omitted.correction) drawTriangleEdges(ui, picture, view);
  if (offersOmissions(setup)) {
    const std::vector<Rect> halves =
        Rect::around(switches.centre(), {std::min(switches.width(), 310.0), ui.target(24)}).columns(2, kGap);
    parameterCheckbox(ui, lab, halves[0], param::kNoCorrection, "No correction");
    parameterCheckbox(ui, lab, halves[1], param::kNoClipping, "No clipping");
  }
  if (tracePoint(setup.point, camera, {1, 1}).clippedBy.empty()) {
    // Two pictures have their names along the top.
    const bool isNamed = glm || setup.stereo > 0;
    const Rect names = Rect(picture).cutTop(kNameInset + plateSize(ui, "ours").y);
    markPoint(ui, picture, view, setup.point, isNamed ? std::vector{names} : std::vector<Rect>());
  }
  if (glm) {
    CameraView glmView = view;
    glmView.clipFromEye = glm->primary.matrix;
    showWipe(ui, lab, picture, glmView);
  }

  const ViewInput input = viewInput(ui, "camera view", picture);
  steerCamera(lab, input);
  if (!input.click) return;
  if (const auto point = pick(*lab.scene(), rayThrough(*input.click, camera, {1, 1}), facesInView(setup)))
    lab.edit([&](Setup& s) { s.point = *point; });
}

void ExploreViews::showStereoPair(Ui& ui, Lab& lab, const Rect& picture, const CameraView& left) {
  Setup right = lab.shown();
  right.camera = rightEyeOf(right.camera, right.stereo);
  const Rect half = Rect(picture).cutRight(picture.width() / kPairWidth);
  rightEye_.show(ui, cameraViewOf(right, left.scene, left.background), half);
  for (const auto& [name, corner] : {std::pair{"left eye", picture.topLeft()}, {"right eye", half.topLeft()}})
    plate(ui, Rect::at(corner + kNameInset, plateSize(ui, name)), name,
          corner == half.topLeft() ? ui.palette.comparison : ui.palette.text, ui.palette.panel);
}

void ExploreViews::showWipe(Ui& ui, Lab& lab, const Rect& picture, const CameraView& glmView) {
  const auto lineX = [&] { return std::lerp(picture.left, picture.right, lab.shown().wipe); };
  const double reach = ui.target(22) / 2;
  const Item handle =
      viewInput(ui, "wipe", {lineX() - reach, picture.top, lineX() + reach, picture.bottom}).item;
  if (handle.held) {
    lab.edit([&](Setup& s) {
      s.wipe = std::clamp((ui.mouse().x - picture.left) / std::max(picture.width(), 1.0), 0.0, 1.0);
    });
  }
  if (handle.focused) nudgeByKeys(ui, lab, param::kWipe);

  const double x = lineX();
  ui.clipped({x, picture.top, picture.right, picture.bottom}, [&] { glms_.show(ui, glmView, picture); });
  ui.line({x, picture.top}, {x, picture.bottom}, ui.palette.comparison, 2);
  const Vec2 knob{x, std::max(picture.bottom - 20, picture.centre().y)};
  ui.disc(knob, handle.hovered || handle.held ? 13 : 11, ui.palette.comparison);
  ui.text(Rect::around(knob, {22, 22}), "↔", {ui.palette.panel, Face::Bold, kSmallText, Align::Centre});
  ui.clipped(picture, [&] {
    const Vec2 size = plateSize(ui, "ours");
    plate(ui, Rect::at({x - size.x - kNameInset, picture.top + kNameInset}, size), "ours", ui.palette.text,
          ui.palette.panel);
    plate(ui, Rect::at({x + kNameInset, picture.top + kNameInset}, size), "glm", ui.palette.comparison,
          ui.palette.panel);
  });
}

}  // namespace frustum
