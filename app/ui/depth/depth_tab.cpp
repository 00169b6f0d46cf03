#include "ui/depth/depth_tab.hpp"

#include <algorithm>
#include <utility>

#include "ui/camera_controls.hpp"
#include "ui/depth/buffer_panel.hpp"
#include "ui/depth/depth_plots.hpp"
#include "ui/kit/widgets.hpp"
#include "ui/parameter_controls.hpp"
#include "ui/views/camera_pane.hpp"
#include "ui/views/view_controls.hpp"

namespace frustum {
namespace {

constexpr double kAdviceDelaySeconds = 0.3;

void displaySwitches(Ui& ui, Lab& lab, Rect& rows) {
  const auto pair = [&](const Parameter& first, const char* firstLabel, const Parameter& second,
                        const char* secondLabel) {
    Rect row = cutRow(ui, rows, 24, 2);
    parameterCheckbox(ui, lab, row.cutLeft(0.58 * row.width()), first, firstLabel);
    parameterCheckbox(ui, lab, row, second, secondLabel);
  };
  pair(param::kSolidMask, "Solid mask", param::kMagnifier, "Magnifier");
  pair(param::kSway, "Sway the camera", param::kTwoSided, "Two-sided");
  rows.cutTop(kRowGap);
}

void depthCamera(Ui& ui, Lab& lab, Rect& rows) {
  cameraHeading(ui, lab, rows);
  fovSlider(ui, lab, rows);
  sliderRow(ui, lab, rows, {param::kAspect});
  windowFold(ui, lab, rows);
  lensFold(ui, lab, rows);
  conventionFold(ui, lab, rows);
}

const Measurement* editedMeasurement(const Lab& lab, const MeasureResults& results) {
  const auto& edited = results.panes.at(static_cast<std::size_t>(lab.shown().depthDisplay.edited));
  return edited && edited->failure.empty() ? &edited->measurement : nullptr;
}

std::string inUseText(const Lab& lab, const MeasureResults& results) {
  const Measurement* measurement = editedMeasurement(lab, results);
  return measurement != nullptr ? measurement->inUse + ", on " + measurement->renderer : "";
}

bool plotsInsteadOfB(const Ui& ui, const Setup& setup) {
  return ui.presenting() && !fillsWindow(setup) && setup.presentPanel == PresentPanel::Plot;
}

}  // namespace

MeasureResults DepthTab::measure(Ui& ui, Lab& lab, PixelSize size) {
  const Setup& setup = lab.shown();
  const ScenePtr scene = lab.scene();

  // Trying every fix takes a while, so it waits until the sliders rest.
  std::array<std::optional<AdviceJob>, 2> subjects;
  for (const Pane pane : {Pane::A, Pane::B}) {
    subjects.at(static_cast<std::size_t>(pane)) = {
        MeasuredSetup::of(asSeenIn(pane, lab.isSweepingOrGliding() ? setup : lab.setup())), scene, size,
        pane == setup.depthDisplay.edited && !ui.presenting()};
  }
  if (std::exchange(subjects_, subjects) != subjects) subjectSince_ = Ui::seconds();
  const double remaining = ui.still ? 0 : subjectSince_ + kAdviceDelaySeconds - Ui::seconds();
  if (remaining > 0) ui.wakeAfter(remaining);

  repairer_.update(ui, lab);
  scans_.update(ui, lab, remaining <= 0);

  const auto jobFor = [&](Pane pane) {
    return PaneJob{shotOf(asSeenIn(pane, setup), scene, size), ui.palette.cameraSky};
  };
  const MeasureRequest request{{jobFor(Pane::A), jobFor(Pane::B)},
                               remaining > 0 ? decltype(subjects)() : subjects,
                               scans_.wantedFightCamera()};
  MeasureResults results = ui.still ? scheduler_.finish(request) : scheduler_.poll(request);
  if (!results.upToDate) ui.wakeAfter(1.0 / 60);
  for (std::size_t i = 0; i < subjects.size(); ++i) {
    if (results.advice.at(i) && results.advice.at(i)->job != subjects.at(i)) results.advice.at(i).reset();
  }
  if (const std::string inUse = inUseText(lab, results); std::exchange(inUse_, inUse) != inUse)
    ui.wakeAfter(0);
  if (results.fightCamera) scans_.fly(lab, *results.fightCamera);
  return results;
}

PaneFindings DepthTab::findingsOn(Pane pane, const Lab& lab, const MeasureResults& results) const {
  const std::shared_ptr<const MeasuredPane>& measured = results.panes.at(static_cast<std::size_t>(pane));
  if (!measured || !measured->failure.empty())
    return {.measured = measured, .failure = measured ? measured->failure : results.error};
  const Measurement& measurement = measured->measurement;
  Evidence evidence{.covered = measurement.covered,
                    .fighting = measurement.noticeablyFighting(),
                    .needsScan = !lab.shown().model.empty(),
                    .scan = scans_.current(pane)};
  if (const auto& advice = results.advice.at(static_cast<std::size_t>(pane))) {
    evidence.nearby = advice->diagnosis.noticeablePixels;
    evidence.hasWarnings = !advice->notes.empty();
  }
  return {measured, evidence, advice_.chosenIn(measurement), advice_.chosenIn(scans_.latest(pane))};
}

void DepthTab::showPanes(Ui& ui, Lab& lab, const std::array<std::optional<Rect>, 2>& areas,
                         const MeasureResults& results) {
  const auto& measured = results.panes;
  const DepthDisplay display = lab.shown().depthDisplay;
  PaneContext context;
  if (measured[0] && measured[1])
    context.steps = stepScaleFor(measured[0]->measurement, measured[1]->measurement);
  for (std::size_t i = areas.size(); i-- > 0;) {
    if (!areas[i]) continue;
    const Rect picture = DepthPane::pictureArea(ui, *areas[i], lab.shown().camera.lens.aspect());
    if (ui.isPointingAt(picture) && (i == 0 ? display.viewA : display.viewB) != PaneView::Outside) {
      context.pointedAt = (ui.mouse() - picture.topLeft()) / picture.size();
    }
    if (!measured[i] || measured[i]->measurement.pairs.empty()) continue;
    const Measurement& measurement = measured[i]->measurement;
    const PixelSize size = measurement.shot.size;
    context.largestFight = (measurement.pairs[advice_.chosenIn(measurement).value_or(0)].middle + 0.5) /
                           Vec2(size.width, size.height);
  }
  for (std::size_t i = 0; i < areas.size(); ++i) {
    if (areas[i]) panes_[i].show(ui, lab, *areas[i], findingsOn(static_cast<Pane>(i), lab, results), context);
  }
}

double DepthTab::plottedGap(const Lab& lab, const MeasureResults& results) const {
  const Setup& setup = lab.shown();
  if (setup.model.empty() && setup.scene == SceneId::Signs) return setup.gap;
  const Measurement* measurement = editedMeasurement(lab, results);
  if (measurement != nullptr && !measurement->pairs.empty()) {
    const FightingPair& pair = measurement->pairs[advice_.chosenIn(*measurement).value_or(0)];
    return pair.cause == Cause::Coplanar ? 0 : pair.gap;
  }
  const Pane pane = setup.depthDisplay.edited;
  const Scan* scan = scans_.current(pane);
  if (scan == nullptr || scan->spots.empty()) return 0;
  return scan->spots[advice_.chosenIn(scans_.latest(pane)).value_or(0)].fight.gap;
}

void DepthTab::showAdvice(Ui& ui, Lab& lab, Rect& area, const MeasureResults& results) {
  const Advice* advice = results.advice.at(static_cast<std::size_t>(lab.shown().depthDisplay.edited)).get();
  advice_.show(ui, lab, area, editedMeasurement(lab, results), advice, {scans_, repairer_, files_});
}

MeasureResults DepthTab::measureFor(Ui& ui, Lab& lab, const ViewAreas& areas) {
  const Rect pane = areas.left ? *areas.left : areas.right.value();
  return measure(ui, lab, ui.pixelsOf(DepthPane::pictureArea(ui, pane, lab.shown().camera.lens.aspect())));
}

void DepthTab::show(Ui& ui, Lab& lab, Rect area) {
  const bool hasPanels = !ui.presenting() && !fillsWindow(lab.shown());
  if (hasPanels) {
    sidebar(ui, area, [&](Rect& rows) {
      bufferControls(ui, lab, rows, inUse_);
      displaySwitches(ui, lab, rows);
      depthCamera(ui, lab, rows);
    });
  }
  Rect bottom = hasPanels ? area.cutBottom(std::clamp(0.45 * area.height(), 220.0, 340.0), kGap) : Rect();
  const ViewAreas areas = viewAreas(ui, lab, area, (area.width() - kGap) / 2);
  const bool plotsInstead = plotsInsteadOfB(ui, lab.shown()) && areas.right;
  const MeasureResults results = measureFor(ui, lab, areas);
  showPanes(ui, lab, {areas.left, plotsInstead ? std::nullopt : areas.right}, results);
  if (plotsInstead) depthPlots(ui, lab, panel(ui, *areas.right), plottedGap(lab, results));
  if (!hasPanels) return;

  depthPlots(ui, lab, panel(ui, bottom.cutLeft(0.38 * bottom.width(), kGap)), plottedGap(lab, results));
  Rect inside = panel(ui, bottom);
  showAdvice(ui, lab, inside, results);
}

void DepthTab::showCompact(Ui& ui, Lab& lab, CompactFrame& frame) {
  const Rect& pictures = frame.pictures();
  const bool plotsInstead = plotsInsteadOfB(ui, lab.shown());
  const ViewAreas areas = plotsInstead ? ViewAreas{pictures, std::nullopt}
                                       : viewAreas(ui, lab, pictures, pictures.width() / 2 - 3);
  const MeasureResults results = measureFor(ui, lab, areas);
  const Page plot{"Plot",
                  [&](Rect& rows) { depthPlots(ui, lab, rows.cutTop(250), plottedGap(lab, results)); }};
  const auto view = [&](Rect& rows) {
    const std::vector<Rect> menus = cutRow(ui, rows).columns(2, kRowGap);
    for (std::size_t i = 0; i < panes_.size(); ++i) panes_[i].viewMenu(ui, lab, menus[i]);
    displaySwitches(ui, lab, rows);
    depthCamera(ui, lab, rows);
  };
  if (ui.presenting()) {
    frame.showPages(ui, plotsInstead ? std::vector{plot} : std::vector<Page>());
  } else {
    std::vector<Page> pages{{"Buffer", [&](Rect& rows) { bufferControls(ui, lab, rows, inUse_); }},
                            {"Fixes", [&](Rect& rows) { showAdvice(ui, lab, rows, results); }},
                            plot,
                            {"View", view}};
    // The first page is the one that opens, and whoever brings a model has come for its spots.
    if (!lab.shown().model.empty()) std::swap(pages[0], pages[1]);
    frame.showPages(ui, pages);
  }
  showPanes(ui, lab, {areas.left, areas.right}, results);
}

}  // namespace frustum
