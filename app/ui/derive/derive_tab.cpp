#include "ui/derive/derive_tab.hpp"

#include <GLFW/glfw3.h>

#include "formats/display_numbers.hpp"
#include "math/projection.hpp"
#include "ui/derive/step_panels.hpp"
#include "ui/kit/paragraph.hpp"
#include "ui/kit/widgets.hpp"

namespace frustum {
namespace {

/// Pixels in the closing steps are of a picture this high.
constexpr PixelSize kImage{600, 600};

void resultCard(Ui& ui, Setup& setup, const Rect& area, const Derivation& derivation) {
  const RouteInfo& info = infoOn(derivation.route);
  Rect inside = panel(ui, area);
  Rect top = inside.cutTop(kRowHeight);
  if (!ui.presenting() &&
      button(ui, top.cutRight(60).inset(0, 2), {.label = "Derive", .id = "Derive " + std::string(info.name)}))
    setup = withRoute(setup, derivation.route);
  ui.text(top, info.title, {.face = Face::Bold, .size = kLargeText});
  ui.text(inside.cutTop(20, kRowGap), "Against OpenGL's: " + std::string(info.relation),
          {ui.palette.glm, Face::Regular, kSmallText});

  const Vec3 ndc = transformed(derivation.result(), derivation.point);
  ui.text(inside.cutBottom(20, kRowGap), "P lands on " + shownPoint(ndc, 3),
          {ui.palette.w, Face::Regular, kSmallText});
  Step result = derivation.steps.back();
  result.isNew = {};
  if (ui.presenting()) {
    matrixGrid(ui, std::string(info.name), inside, numberCells(ui.palette, result.matrix), info.notation);
    return;
  }
  matrixGrid(ui, std::string(info.name), inside, stepCells(ui.palette, result), info.notation, kBodyText + 1);
}

void overviewNotes(Ui& ui, const Rect& area) {
  Rect inside = panel(ui, area).inset(4);
  ui.text(inside.cutTop(kRowHeight, kRowGap), "Five matrices, one picture",
          {.face = Face::Bold, .size = kLargeText});
  for (const auto& [term, meaning] :
       {std::pair{"Transposed: ", "points are rows instead of columns."},
        {"Negated: ", "the sign cancels in the divide."},
        {"Depth 0..1: ", "near lands on 0, not −1. Only P's last number changes."},
        {"Square: ", "a taller window, in which P is less high up."}}) {
    flow(ui, inside, {{term, {ui.palette.glm, Face::Bold}}, {meaning}}, ui.presenting() ? 3 : kGap);
  }
}

}  // namespace

void routeList(Ui& ui, Setup& setup, Rect& rows) {
  heading(ui, rows.cutTop(20, kRowGap), "ROUTE");
  for (const Route route : kRoutes) {
    const RouteInfo& info = infoOn(route);
    const std::string tip = std::string(info.notation == Notation::RowVectors ? "Row" : "Column") +
                            " vectors. Named " + std::string(info.name) + " on the command line.";
    if (button(ui, rows.cutTop(kRowHeight, 3), {std::string(info.title), tip, setup.route == route}))
      setup = withRoute(setup, route);
  }
  if (button(ui, rows.cutTop(kRowHeight), {.label = "All five results", .selected = !setup.route}))
    setup = withRoute(setup, std::nullopt);
}

const Derivation& DeriveTab::derivationOf(Route route, const Setup& setup) {
  const std::pair inputs(setup.camera, setup.point);
  if (derivedFor_ != inputs) derivations_.clear();
  derivedFor_ = inputs;
  if (!derivations_.contains(route))
    derivations_.emplace(route, derive(route, setup.camera, setup.point, kImage));
  return derivations_.at(route);
}

void DeriveTab::showVertices(Ui& ui, Workspace& workspace, const Rect& area, const Step& step,
                             bool overPicture) {
  const std::vector<Rect> halves = area.columns(2, kGap);
  const Colour sky = paletteOf(Theme::Dark).cameraSky;
  const Colour dots = overPicture ? paletteOf(Theme::Dark).glm : Colour{255, 255, 255};
  const Setup classic = withScene({}, SceneId::Teapot);
  const Mat4 classicMatrix = derive(Route::UnitScreen, classic.camera, classic.point, kImage).result();
  vertices_[0].show(
      ui, workspace.gpu, halves[0], "Newell's teapot, at 90°",
      {viewThrough(classic.camera, teapot_.sceneFor(classic), sky), classicMatrix, overPicture, dots});
  vertices_[1].show(ui, workspace.gpu, halves[1], "This scene, with the sliders",
                    {viewThrough({step.lens, workspace.setup.camera.pose, {}}, workspace.scene(), sky),
                     step.matrix, overPicture, dots});
}

void DeriveTab::illustrate(Ui& ui, Workspace& workspace, Rect area, const Derivation& derivation,
                           const Step& step) {
  const auto cutLarger = [&] { return area.cutLeft(0.62 * area.width(), kGap); };
  switch (step.illustration) {
    case Illustration::Warp:
      warp_.showOutside(ui, workspace, cutLarger(), derivation, step);
      return warp_.showFront(ui, workspace, area, derivation, step);
    case Illustration::SimilarTriangles:
      triangles_.show(ui, workspace, cutLarger(), derivation);
      return pictures_[0].show(ui, workspace, area,
                               {"What the eye sees", clipFromEye(step.lens, {}), {}, step.lens.aspect()},
                               derivation.point);
    case Illustration::DepthCurves:
      depthCurves(ui, cutLarger(), derivation);
      return warp_.showFront(ui, workspace, area, derivation, step);
    case Illustration::Vertices:
      return showVertices(ui, workspace, area, step, &step == &derivation.steps.back());
    case Illustration::Pictures: break;
  }
  const std::vector<Rect> halves = area.columns(2, kGap);
  for (std::size_t i = 0; i < 2; ++i)
    pictures_[i].show(ui, workspace, halves[i], step.pictures.at(i), derivation.point);
}

void DeriveTab::show(Ui& ui, Workspace& workspace, Rect area) {
  Setup& setup = workspace.setup;
  if (!setup.route) {
    std::vector<Rect> cards = area.cutTop((area.height() - kGap) / 2, kGap).columns(3, kGap);
    for (const Rect& card : area.columns(3, kGap)) cards.push_back(card);
    for (std::size_t i = 0; i < kRoutes.size(); ++i)
      resultCard(ui, setup, cards[i], derivationOf(kRoutes[i], setup));
    return overviewNotes(ui, cards.back());
  }

  const Derivation& derivation = derivationOf(*setup.route, setup);
  if (ui.typing.pressed(GLFW_KEY_RIGHT)) ++setup.step;
  if (ui.typing.pressed(GLFW_KEY_LEFT)) --setup.step;
  setup.step = std::clamp(setup.step, 1, static_cast<int>(derivation.steps.size()));
  const Step& step = derivation.steps.at(static_cast<std::size_t>(setup.step - 1));

  warp_.follow(ui, workspace, derivation, setup.step);
  const Notation notation = infoOn(derivation.route).notation;
  if (ui.presenting()) {
    stepPanel(ui, area.cutBottom(presentedStepHeight(ui, step, area.width()), kGap), derivation, setup.step);
    matrixSoFarPanel(ui, area.cutRight(270, kGap), step, notation);
    return illustrate(ui, workspace, area, derivation, step);
  }
  Rect bottom = area.cutBottom(std::clamp(0.5 * area.height(), 324.0, 360.0), kGap);
  illustrate(ui, workspace, area, derivation, step);
  matrixSoFarPanel(ui, bottom.cutRight(std::clamp(0.34 * bottom.width(), 290.0, 420.0), kGap), step,
                   notation);
  stepPanel(ui, bottom, derivation, setup.step);
}

}  // namespace frustum
