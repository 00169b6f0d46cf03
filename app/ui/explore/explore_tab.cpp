#include "ui/explore/explore_tab.hpp"

#include <algorithm>

#include "math/projection.hpp"
#include "ui/camera_controls.hpp"
#include "ui/explore/chain_view.hpp"
#include "ui/explore/detail_panel.hpp"
#include "ui/explore/diagrams.hpp"
#include "ui/explore/glm_panel.hpp"
#include "ui/explore/point_panel.hpp"
#include "ui/kit/widgets.hpp"
#include "ui/parameter_controls.hpp"
#include "ui/views/matrix_grid.hpp"

namespace frustum {
namespace {

/// What the slide's question asks to be matched, if it is that.
std::optional<Setup> goalOf(const Ui& ui, Lab& lab, Goal kind) {
  const Question* question = lab.deck().question();
  return ui.presenting() && question != nullptr && question->goal == kind ? lab.questions().answer()
                                                                          : std::nullopt;
}

void goalMatrices(Ui& ui, Lab& lab, std::array<Rect, 2> areas, const Setup& wanted) {
  const Grid<bool> wrong = lab.questions().checkGoal().value().wrongCells;
  for (const bool isGoal : {true, false}) {
    const Setup& setup = isGoal ? wanted : lab.shown();
    Rect& area = areas[isGoal ? 0 : 1];
    goalTitle(ui, area, isGoal);
    Grid<GridCell> cells = numberCells(ui.palette, clipFromEye(setup.camera.lens, setup.camera.convention));
    for (const auto [row, column] : kCells) cells[row][column].lit = !isGoal && wrong[row][column];
    matrixGrid(ui, isGoal ? "goal" : "matrix", area, cells, setup.notation);
  }
}

std::array<Rect, 2> twoPanels(Ui& ui, const Rect& area) {
  const std::vector<Rect> halves = area.columns(2, kGap);
  return {panel(ui, halves[0]), panel(ui, halves[1])};
}

/// Side by side if the page is wide enough for two matrices.
std::array<Rect, 2> twoBlocks(Rect& rows) {
  constexpr double kHeight = 104;
  if (rows.width() < 600) return {rows.cutTop(kHeight, kRowGap), rows.cutTop(kHeight, kRowGap)};
  const std::vector<Rect> halves = rows.cutTop(kHeight + 20).columns(2, kGap);
  return {halves[0], halves[1]};
}

double presentedPanelHeight(const Setup& setup) {
  if (setup.space && setup.pointDetail == PointDetail::None) return kChainPanelHeight - 16;
  if (setup.pointDetail != PointDetail::None) return setup.pointDetail == PointDetail::WayBack ? 188 : 140;
  if (setup.presentPanel == PresentPanel::Point) return 214;
  return setup.presentPanel == PresentPanel::Formula ? 164 : 132;
}

void compareCheckbox(Ui& ui, Lab& lab, Rect& rows) {
  parameterCheckbox(ui, lab, cutRow(ui, rows, 24, kGap), param::kCompareGlm, "Compare with glm::perspective");
  if (lab.shown().compareGlm) writeOwnButton(ui, lab, rows);
}

void pointFold(Ui& ui, Lab& lab, Rect& rows, PixelSize image) {
  if (fold(ui, lab, rows, Fold::Point, "Follow the point P"))
    pointTable(ui, lab, rows.cutTop(pointTableHeight(ui), kRowGap), image);
}

void chainPage(Ui& ui, Lab& lab, Rect& rows, PixelSize image) {
  chainPanel(ui, lab, rows.cutTop(kChainPanelHeight, kRowGap), image);
  if (!hasTeapot(lab.shown())) return;
  heading(ui, rows.cutTop(22), "PLACE THE TEAPOT");
  for (const Parameter* slider : {&param::kTeapotTurn, &param::kTeapotScale})
    parameterSlider(ui, lab, cutRow(ui, rows, 24, 2), {*slider});
  Rect row = cutRow(ui, rows, 24, 2);
  ui.text(row.cutLeft(56), "move");
  pointField(ui, lab, row, param::kTeapotMove, lab.shown().teapot.move);
}

void welcome(Ui& ui, Lab& lab, Rect& rows) {
  if (lab.settings().preferences().welcomed || ui.still) return;
  rows.cutTop(kRowGap);
  flow(ui, rows,
       {{"New here? ", {ui.palette.depth, Face::Bold}},
        {"Drag a slider or the frustum itself, or open one of the Lectures."}},
       0);
}

}  // namespace

void ExploreTab::show(Ui& ui, Lab& lab, Rect area) {
  if (lab.shown().diagram != Diagram::None) return showDiagram(ui, lab, area);
  if (const std::optional<Setup> wanted = goalOf(ui, lab, Goal::Picture))
    return views_.showGoal(ui, lab, splitViews(ui, area, (area.width() - kGap) / 2), *wanted);
  if (const std::optional<Setup> wanted = goalOf(ui, lab, Goal::Matrix)) {
    goalMatrices(ui, lab, twoPanels(ui, area.cutBottom(150, kGap)), *wanted);
    return views_.show(ui, lab, viewAreas(ui, lab, area, (area.width() - kGap) / 2), std::nullopt);
  }
  if (fillsWindow(lab.shown()))
    return views_.show(ui, lab, viewAreas(ui, lab, area, 0), comparisonOf(lab.shown()));
  if (ui.presenting()) return present(ui, lab, area, comparisonOf(lab.shown()));

  Rect rest = area;
  rest.cutLeft(kSidebarWidth, kGap);
  ViewAreas areas =
      viewAreas(ui, lab, rest, rest.width() - std::clamp(0.35 * rest.width(), 330.0, 480.0) - kGap);
  Rect matrixArea = areas.right.value();
  areas.right = matrixArea.cutTop(std::min(0.44 * matrixArea.height(), 0.75 * matrixArea.width() + 38), kGap);
  const PixelSize image = ExploreViews::imageIn(ui, lab.shown(), areas);
  sidebar(ui, area, [&](Rect& rows) {
    lensSliders(ui, lab, rows);
    windowSliders(ui, lab, rows);
    compareCheckbox(ui, lab, rows);
    lensFold(ui, lab, rows);
    conventionFold(ui, lab, rows);
    pointFold(ui, lab, rows, image);
    welcome(ui, lab, rows);
  });

  const std::optional<GlmComparison> glm = comparisonOf(lab.shown());
  const Rect detail =
      lab.shown().pointDetail != PointDetail::None ? areas.left->cutBottom(226, kGap) : Rect();
  if (glm) glmVerdictStrip(ui, *areas.left, *glm);
  views_.show(ui, lab, areas, glm);
  if (detail.height() > 0) {
    Rect inside = panel(ui, detail);
    // Too narrow for its inputs to stand beside the result.
    const auto show = [&](Rect& rows) { pointDetailPanel(ui, lab, rows, image); };
    inside.width() < 560 ? ui.scrolling("detail", inside, show) : show(inside);
  }
  const Rect inside = panel(ui, matrixArea);
  ui.scrolling("matrices", inside, [&](Rect& rows) {
    lab.shown().space ? chainPage(ui, lab, rows, image) : matrices_.show(ui, lab, rows, inside.height(), glm);
  });
}

void ExploreTab::presentedPanel(Ui& ui, Lab& lab, Rect& area, PixelSize image) {
  const Setup setup = lab.shown();
  if (setup.pointDetail != PointDetail::None) return pointDetailPanel(ui, lab, area, image);
  const auto part = [&](double height) { return area.isBottomless() ? area.cutTop(height) : area; };
  if (setup.space) return chainPanel(ui, lab, part(kChainPanelHeight - 26), image);
  switch (setup.presentPanel) {
    case PresentPanel::Point: return pointTable(ui, lab, part(pointTableHeight(ui)), image);
    case PresentPanel::Formula: return matrices_.showGrids(ui, lab, part(150), std::nullopt);
    default: return matrices_.showGrids(ui, lab, std::nullopt, part(104));
  }
}

void ExploreTab::presentComparison(Ui& ui, Lab& lab, const std::array<Rect, 2>& areas,
                                   const GlmComparison& glm) {
  Rect ours = areas[0];
  ui.text(ours.cutTop(20, 2), "Our matrix", {.face = Face::Bold});
  matrices_.showGrids(ui, lab, std::nullopt, ours);
  glmMatrix(ui, areas[1], glm.primary, lab.shown().notation);
}

void ExploreTab::present(Ui& ui, Lab& lab, Rect area, const std::optional<GlmComparison>& glm) {
  const Setup setup = lab.shown();
  if (glm) glmVerdictStrip(ui, area, *glm);
  const double leftShare = setup.stereo > 0 ? 0.36 : 0.58;
  if (glm && setup.presentPanel == PresentPanel::Usual && setup.pointDetail == PointDetail::None) {
    const Rect below = area.cutBottom(112, kGap);
    views_.show(ui, lab, viewAreas(ui, lab, area, (area.width() - kGap) / 2), glm);
    return presentComparison(ui, lab, twoPanels(ui, below), *glm);
  }
  ViewAreas areas = viewAreas(ui, lab, area, std::min(leftShare * area.width(), area.width() - 330));
  const Rect below = areas.right.value().cutBottom(presentedPanelHeight(setup), kGap);
  views_.show(ui, lab, areas, glm);
  Rect inside = panel(ui, below);
  presentedPanel(ui, lab, inside, ExploreViews::imageIn(ui, setup, areas));
}

void ExploreTab::presentedPage(Ui& ui, Lab& lab, Rect& rows, PixelSize image,
                               const std::optional<GlmComparison>& glm) {
  if (const std::optional<Setup> wanted = goalOf(ui, lab, Goal::Matrix))
    return goalMatrices(ui, lab, twoBlocks(rows), *wanted);
  if (!glm) return presentedPanel(ui, lab, rows, image);
  presentComparison(ui, lab, twoBlocks(rows), *glm);
  flow(ui, rows, glmVerdict(ui, *glm));
}

void ExploreTab::showCompact(Ui& ui, Lab& lab, CompactFrame& frame) {
  const Rect& pictures = frame.pictures();
  if (lab.shown().diagram != Diagram::None) {
    frame.showPages(ui, {});
    return showDiagram(ui, lab, pictures);
  }
  if (const std::optional<Setup> wanted = goalOf(ui, lab, Goal::Picture)) {
    frame.showPages(ui, {});
    return views_.showGoal(ui, lab, splitViews(ui, pictures, pictures.width() / 2 - 2), *wanted);
  }
  const ViewAreas areas = viewAreas(ui, lab, pictures, 0.6 * pictures.width());
  const PixelSize image = ExploreViews::imageIn(ui, lab.shown(), areas);
  const auto sliders = [&](Rect& rows) {
    lensSliders(ui, lab, rows);
    for (const Parameter* slider : {&param::kLeft, &param::kRight, &param::kBottom, &param::kTop})
      sliderRow(ui, lab, rows, {*slider});
    parameterSlider(ui, lab, cutRow(ui, rows), spaceScrubber(lab.shown()));
    welcome(ui, lab, rows);
  };
  const auto matrix = [&](Rect& rows) {
    if (lab.shown().space && !ui.presenting())
      parameterSlider(ui, lab, cutRow(ui, rows), spaceScrubber(lab.shown()));
    if (lab.shown().space) return chainPage(ui, lab, rows, image);
    const std::optional<GlmComparison> glm = comparisonOf(lab.shown());
    matrices_.show(ui, lab, rows, 0, glm);
    compareCheckbox(ui, lab, rows);
    if (glm) flow(ui, rows, glmVerdict(ui, *glm));
  };
  const auto more = [&](Rect& rows) {
    lensFold(ui, lab, rows);
    conventionFold(ui, lab, rows);
    pointFold(ui, lab, rows, image);
    if (lab.shown().pointDetail != PointDetail::None) pointDetailPanel(ui, lab, rows, image);
  };
  const auto presented = [&](Rect& rows) { presentedPage(ui, lab, rows, image, comparisonOf(lab.shown())); };
  frame.showPages(ui, ui.presenting()
                          ? std::vector<Page>{{"", presented}}
                          : std::vector<Page>{{"Sliders", sliders}, {"Matrix", matrix}, {"More", more}});
  views_.show(ui, lab, areas, comparisonOf(lab.shown()));
}

}  // namespace frustum
