#include "ui/derive/derive_tab.hpp"

#include <GLFW/glfw3.h>

#include <algorithm>

#include "formats/display_numbers.hpp"
#include "math/projection.hpp"
#include "setup/model/vertex_list.hpp"
#include "ui/camera_controls.hpp"
#include "ui/clipboard.hpp"
#include "ui/derive/program_panel.hpp"
#include "ui/derive/sketch_panels.hpp"
#include "ui/derive/step_panels.hpp"
#include "ui/kit/widgets.hpp"
#include "ui/paint/paragraph.hpp"

namespace frustum {
namespace {

/// Pixels in the closing steps are of a picture this high.
constexpr PixelSize kImage{600, 600};
/// In less, the labels of the view from outside cover its scene, and the other view's title is cut.
constexpr double kLeastWidthOfTwoViews = 520;

void chooseRoute(Lab& lab, std::optional<Route> route) {
  lab.edit([route](Setup& s) { s = withRoute(s, route); });
}

void resultCard(Ui& ui, Lab& lab, Rect inside, const Derivation& derivation) {
  const RouteInfo& info = infoOn(derivation.route);
  Rect top = cutRow(ui, inside, 24, 2);
  if (!ui.presenting() &&
      button(ui, top.cutRight(60), {.label = "Derive", .id = "Derive " + std::string(info.name)}))
    chooseRoute(lab, derivation.route);
  ui.text(top, info.title, {.face = Face::Bold, .size = kLargeText});
  flow(ui, inside,
       {{"Compared with OpenGL: " + std::string(info.relation),
         {ui.palette.warning, Face::Regular, kSmallText}}},
       kRowGap);

  const Vec3 ndc = transformed(derivation.result(), derivation.point);
  ui.text(inside.cutBottom(20, kRowGap), "In NDC, P is at " + shownPoint(ndc, 3),
          {ui.palette.w, Face::Regular, kSmallText});
  Step result = derivation.steps.back();
  result.isNew = {};
  if (ui.presenting()) {
    matrixGrid(ui, std::string(info.name), inside, numberCells(ui.palette, result.matrix), info.notation);
    return;
  }
  matrixGrid(ui, std::string(info.name), inside, stepCells(ui.palette, result), info.notation, kBodyText + 1);
}

void overviewNotes(Ui& ui, Rect& inside) {
  ui.text(inside.cutTop(kRowHeight, kRowGap), "Why the five results differ",
          {.face = Face::Bold, .size = kLargeText});
  for (const auto& [term, meaning] : {std::pair{"Transposed: ", "Points are rows instead of columns."},
                                      {"Negated: ", "Every sign is flipped, which the divide by w cancels."},
                                      {"Depth 0..1: ", "The near plane gets depth 0 instead of −1."},
                                      {"Square: ", "The window is made square, so P lands elsewhere."}}) {
    flow(ui, inside, {{term, {ui.palette.emphasis, Face::Bold}}, {meaning}}, ui.presenting() ? 3 : kGap);
  }
}

void routeList(Ui& ui, Lab& lab, Rect& rows) {
  const Setup& setup = lab.shown();
  Rect top = rows.cutTop(20, kRowGap);
  heading(ui, top.cutLeft(56), "ROUTE");
  ui.text(top, "Start with the first.", {ui.palette.muted, Face::Regular, kSmallText, Align::Right});
  for (const Route route : kRoutes) {
    const RouteInfo& info = infoOn(route);
    const std::string tip = std::string(info.notation == Notation::RowVectors ? "Row" : "Column") +
                            " vectors are used. On the command line, this route is called " +
                            std::string(info.name) + ".";
    if (button(ui, cutRow(ui, rows, kRowHeight, 3), {std::string(info.title), tip, setup.route == route}))
      chooseRoute(lab, route);
  }
  if (button(ui, cutRow(ui, rows, kRowHeight, kGap), {.label = "All five results", .selected = !setup.route}))
    chooseRoute(lab, std::nullopt);
}

void deriveSliders(Ui& ui, Lab& lab, Rect& rows) {
  lensSliders(ui, lab, rows);
  windowFold(ui, lab, rows);
  lensFold(ui, lab, rows);
}

void takeStepKeys(const Ui& ui, Lab& lab) {
  if (ui.typing.pressed(GLFW_KEY_RIGHT)) lab.slides().stepDerivation(1);
  if (ui.typing.pressed(GLFW_KEY_LEFT)) lab.slides().stepDerivation(-1);
}

}  // namespace

const Derivation& DeriveTab::derivationOf(Route route, const Setup& setup) {
  const std::tuple inputs(setup.camera, setup.point, setup.fovAxis);
  if (derivedFor_ != inputs) derivations_.clear();
  derivedFor_ = inputs;
  if (!derivations_.contains(route))
    derivations_.emplace(route, derive(route, setup.camera, setup.point, kImage, setup.fovAxis));
  return derivations_.at(route);
}

void DeriveTab::showVertices(Ui& ui, Lab& lab, const ViewAreas& areas, const Step& step, bool overPicture) {
  const Colour sky = paletteOf(Theme::Dark).cameraSky;
  const Colour dots = overPicture ? paletteOf(Theme::Dark).emphasis : Colour{255, 255, 255};
  const Setup classic = withScene({}, SceneId::Teapot);
  const Mat4 classicMatrix = derive(Route::UnitScreen, classic.camera, classic.point, kImage).result();
  if (areas.left)
    vertices_[0].show(
        ui, *areas.left, "The teapot, at 90°",
        {viewThrough(classic.camera, teapot_.sceneFor(classic), sky), classicMatrix, overPicture, dots});
  if (areas.left && !overPicture && !ui.presenting() &&
      button(ui, areas.left->inset(kGap).cutBottom(ui.target(kRowHeight)).cutLeft(96),
             {"Copy points", "The teapot's vertices and this camera, to plot in a program of your own"}))
    copyToClipboard(lab, vertexListOf(*teapot_.sceneFor(classic), classic.camera, {512, 512}),
                    "the teapot's vertices");
  if (areas.right && !step.program.empty()) return programPanel(ui, lab, *areas.right, step.program);
  if (areas.right)
    vertices_[1].show(ui, *areas.right, "Your scene",
                      {viewThrough({step.lens, lab.shown().camera.pose, {}}, lab.scene(), sky), step.matrix,
                       overPicture, dots});
}

void DeriveTab::illustrate(Ui& ui, Lab& lab, Rect area, const Derivation& derivation, const Step& step) {
  const Illustration kind = step.illustration;
  const bool halves = kind == Illustration::Pictures || kind == Illustration::Vertices ||
                      kind == Illustration::VerticesOverPicture;
  const bool hasSketches = !step.sketches.empty() && lab.shown().fill == Fill::None;
  if (hasSketches) showSketches(ui, area, derivation, step);
  ViewAreas areas = viewAreas(ui, lab, area, halves ? (area.width() - kGap) / 2 : 0.62 * area.width());
  // Where a third panel leaves too little room, the second view goes. Only a pair of pictures needs both.
  const bool isCrowded = (hasSketches || step.beside) && area.width() < kLeastWidthOfTwoViews;
  if (isCrowded && !halves && areas.left) areas = {area, std::nullopt};
  // What the sketches leave can be tall, and two pictures are then larger one above the other.
  if (hasSketches && halves && area.width() < area.height()) {
    areas.left = area.cutTop((area.height() - kGap) / 2, kGap);
    areas.right = area;
  }
  const auto& [left, right] = areas;
  switch (kind) {
    case Illustration::Warp:
      if (left) warp_.showOutside(ui, lab, *left, derivation, step);
      if (right) warp_.showFront(ui, lab, *right, derivation, step);
      break;
    case Illustration::SimilarTriangles:
      if (left) triangles_.show(ui, lab, *left, derivation);
      if (right)
        pictures_[0].show(ui, lab, *right,
                          {"What the eye sees", clipFromEye(step.lens, {}), {}, step.lens.aspect()},
                          derivation.point);
      break;
    case Illustration::DepthCurves:
      if (left) depthCurves(ui, *left, derivation);
      if (right) warp_.showFront(ui, lab, *right, derivation, step);
      break;
    case Illustration::Vertices:
    case Illustration::VerticesOverPicture:
      showVertices(ui, lab, areas, step, kind != Illustration::Vertices);
      break;
    case Illustration::Pictures: {
      const double widest = std::max(step.pictures.at(0).aspect, step.pictures.at(1).aspect);
      if (left) pictures_[0].show(ui, lab, *left, step.pictures[0], derivation.point, widest);
      if (right) pictures_[1].show(ui, lab, *right, step.pictures[1], derivation.point, widest);
      break;
    }
  }
  const auto offerFill = [&](const Rect& view, Fill side) {
    Rect header = view.inset(kGap).cutTop(kRowHeight);
    fillButton(ui, lab, view, header, side);
  };
  // The view from outside has the button among its own.
  if (left && kind != Illustration::Warp) offerFill(*left, Fill::Left);
  if (right) offerFill(*right, Fill::Right);
}

void DeriveTab::showPicturesOnly(Ui& ui, Lab& lab, const Rect& area) {
  const Setup setup = lab.shown();
  if (!setup.route) return showOverview(ui, lab, area);
  const Derivation& derivation = derivationOf(*setup.route, setup);
  illustrate(ui, lab, area, derivation, derivation.steps.at(static_cast<std::size_t>(setup.step - 1)));
}

void DeriveTab::showOverview(Ui& ui, Lab& lab, Rect area) {
  const Setup setup = lab.shown();
  // With formulas, the five cards need more room than with the numbers alone.
  const Vec2 needed = ui.presenting() ? Vec2(840, 340) : Vec2(900, 560);
  if (area.width() < needed.x || area.height() < needed.y)
    return ui.scrolling("overview", panel(ui, area), [&](Rect& rows) { overviewRows(ui, lab, rows); });
  std::vector<Rect> cards = area.cutTop((area.height() - kGap) / 2, kGap).columns(3, kGap);
  for (const Rect& card : area.columns(3, kGap)) cards.push_back(card);
  for (std::size_t i = 0; i < kRoutes.size(); ++i)
    resultCard(ui, lab, panel(ui, cards[i]), derivationOf(kRoutes[i], setup));
  ui.scrolling("overview notes", panel(ui, cards.back()), [&](Rect& rows) { overviewNotes(ui, rows); });
}

void DeriveTab::overviewRows(Ui& ui, Lab& lab, Rect& rows) {
  const Setup setup = lab.shown();
  overviewNotes(ui, rows);
  const auto perRow = static_cast<std::size_t>(std::max(1.0, rows.width() / 300));
  std::vector<Rect> cards;
  for (std::size_t i = 0; i < kRoutes.size(); ++i) {
    if (i % perRow == 0)
      cards = rows.cutTop(ui.presenting() ? 190 : 290, kPanelPadding).columns(perRow, 2 * kGap);
    resultCard(ui, lab, cards[i % perRow], derivationOf(kRoutes[i], setup));
  }
}

void DeriveTab::show(Ui& ui, Lab& lab, Rect area) {
  takeStepKeys(ui, lab);
  if (!ui.presenting() && !fillsWindow(lab.shown())) {
    sidebar(ui, area, [&](Rect& rows) {
      routeList(ui, lab, rows);
      deriveSliders(ui, lab, rows);
    });
  }
  const Setup setup = lab.shown();
  if (!setup.route) return showOverview(ui, lab, area);

  const Derivation& derivation = derivationOf(*setup.route, setup);
  const Step& step = derivation.steps.at(static_cast<std::size_t>(setup.step - 1));
  if (fillsWindow(setup)) return illustrate(ui, lab, area, derivation, step);
  const Notation notation = infoOn(derivation.route).notation;
  if (ui.presenting()) {
    // The matrix so far needs the rest.
    const double height = std::min(presentedStepHeight(ui, step, area.width()), area.height() - 156);
    Rect words = panel(ui, area.cutBottom(height, kGap));
    stepPanel(ui, lab, words, derivation, setup.step);
    matrixSoFar(ui, panel(ui, area.cutRight(270, kGap)).inset(-6, -4), step, notation);
    if (step.beside) matrixBeside(ui, panel(ui, area.cutRight(240, kGap)), *step.beside);
    return illustrate(ui, lab, area, derivation, step);
  }
  Rect bottom = area.cutBottom(std::clamp(0.5 * area.height(), 290.0, 360.0), kGap);
  const double matrixWidth = std::clamp(0.34 * bottom.width(), 310.0, 420.0);
  if (step.beside) matrixBeside(ui, panel(ui, area.cutRight(matrixWidth, kGap)), *step.beside);
  illustrate(ui, lab, area, derivation, step);
  matrixSoFar(ui, panel(ui, bottom.cutRight(matrixWidth, kGap)), step, notation);
  Rect words = panel(ui, bottom).inset(4, 2);
  stepPanel(ui, lab, words, derivation, setup.step);
}

void DeriveTab::showCompact(Ui& ui, Lab& lab, CompactFrame& frame) {
  takeStepKeys(ui, lab);
  const Setup setup = lab.shown();
  std::vector<Page> pages;
  const Derivation* derivation = setup.route ? &derivationOf(*setup.route, setup) : nullptr;
  const Step* step = setup.route ? &derivation->steps.at(static_cast<std::size_t>(setup.step - 1)) : nullptr;
  if (step == nullptr) {
    frame.dropPictures();
    pages.push_back({"Results", [&](Rect& rows) { overviewRows(ui, lab, rows); }});
  } else {
    pages.push_back({"Step", [&](Rect& rows) { stepPanel(ui, lab, rows, *derivation, setup.step); }});
    pages.push_back({"Matrix", [&](Rect& rows) {
                       matrixSoFar(ui, rows.cutTop(ui.presenting() ? 150 : 256, kGap), *step,
                                   infoOn(derivation->route).notation);
                       if (step->beside) matrixBeside(ui, rows.cutTop(180), *step->beside);
                     }});
  }
  if (!ui.presenting()) {
    pages.push_back({"Route", [&](Rect& rows) { routeList(ui, lab, rows); }});
    pages.push_back({"Sliders", [&](Rect& rows) { deriveSliders(ui, lab, rows); }});
  }
  frame.showPages(ui, pages);
  if (step != nullptr) illustrate(ui, lab, frame.pictures(), *derivation, *step);
}

}  // namespace frustum
