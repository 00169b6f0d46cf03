#include "ui/depth/depth_tab.hpp"

#include "ui/depth/buffer_panel.hpp"
#include "ui/depth/depth_plots.hpp"
#include "ui/kit/widgets.hpp"
#include "ui/parameter_controls.hpp"

namespace frustum {
namespace {

constexpr double kAdviceDelaySeconds = 0.3;

Setup swayed(Setup setup, double seconds) {
  if (seconds == 0) return setup;
  Pose& pose = setup.camera.pose;
  pose =
      moved(pose, 0.006 * pose.subjectDistance() * Vec3(std::sin(0.9 * seconds), 0, std::sin(1.4 * seconds)));
  return setup;
}

/// Only what a measurement depends on, so that changing a view does not measure again.
Setup essentials(const Setup& seen) {
  Setup result = defaultSetup();
  result.camera = seen.camera;
  result.buffer = seen.buffer;
  result.faces = seen.faces;
  return result;
}

void toolbar(Ui& ui, Workspace& workspace, const Rect& area) {
  const Setup setup = workspace.setup;
  Rect row = panel(ui, area).inset(0, -3);
  const auto toggle = [&](const char* parameter, const char* label, bool on) {
    parameterCheckbox(ui, workspace, row.cutLeft(ui.widthOf(label) + 28, 14), parameter, label, on);
  };
  toggle("solid-mask", "Solid mask", setup.depthDisplay.solidMask);
  toggle("magnifier", "Magnifier", setup.depthDisplay.magnifier);
  toggle("sway", "Sway the camera", setup.depthDisplay.sway);
  toggle("two-sided", "Two-sided", setup.faces == Faces::Both);
  if (setup.model.empty() && setup.scene == SceneId::Signs) {
    parameterSlider(ui, workspace, row.cutRight(380),
                    {.parameter = "gap", .label = "gap in m", .labelWidth = 68});
  }
}

}  // namespace

BackgroundMeasurer::Results DepthTab::measure(Ui& ui, Workspace& workspace, PixelSize size) {
  const DepthDisplay& display = workspace.setup.depthDisplay;
  if (display.sway && !ui.still) {
    swaySeconds_ += Ui::secondsSinceLastFrame();
    ui.wakeAfter(0);
  }
  const Setup setup = swayed(workspace.setup, swaySeconds_);
  const ScenePtr scene = workspace.scene();

  // Trying every fix takes a while, so it waits until the sliders rest.
  const AdviceJob subject{essentials(asSeenIn(display.edited, display.sway ? workspace.setup : setup)), scene,
                          size};
  if (subject_ != subject) {
    subject_ = subject;
    subjectSince_ = Ui::seconds();
  }
  const double remaining = ui.still ? 0 : subjectSince_ + kAdviceDelaySeconds - Ui::seconds();
  if (remaining > 0) ui.wakeAfter(remaining);

  if (!measurer_) measurer_.emplace(context_.sibling());
  const auto jobFor = [&](Pane pane) {
    return PaneJob{shotOf(asSeenIn(pane, setup), scene, size), ui.palette.cameraSky};
  };
  BackgroundMeasurer::Results results = measurer_->request(
      {{jobFor(Pane::A), jobFor(Pane::B)}, remaining > 0 || ui.presenting() ? std::nullopt : subject_},
      ui.still);
  if (!results.upToDate) ui.wakeAfter(1.0 / 60);
  if (results.advice && results.advice->job != subject) results.advice.reset();
  if (!results.error.empty()) workspace.notice = {"Cannot measure: " + results.error, true};
  return results;
}

void DepthTab::showPanes(Ui& ui, Workspace& workspace, const std::vector<Rect>& areas,
                         const BackgroundMeasurer::Results& results) {
  const auto& measured = results.panes;
  const DepthDisplay display = workspace.setup.depthDisplay;
  PaneContext context;
  if (measured[0] && measured[1])
    context.steps = stepScaleFor(measured[0]->measurement, measured[1]->measurement);
  for (std::size_t i = areas.size(); i-- > 0;) {
    const Rect picture = DepthPane::pictureArea(areas[i], workspace.setup.camera.lens.aspect());
    if (ui.isPointingAt(picture) && (i == 0 ? display.viewA : display.viewB) != PaneView::Outside) {
      context.pointedAt = (ui.mouse() - picture.topLeft()) / picture.size();
    }
    if (!measured[i] || measured[i]->measurement.pairs.empty()) continue;
    const Measurement& measurement = measured[i]->measurement;
    const PixelSize size = measurement.shot.size;
    context.largestFight = (measurement.pairs[findPair(measurement, chosen_).value_or(0)].middle + 0.5) /
                           Vec2(size.width, size.height);
  }
  for (std::size_t i = 0; i < areas.size(); ++i) {
    panes_[i].show(ui, workspace, areas[i], measured[i],
                   measured[i] ? findPair(measured[i]->measurement, chosen_) : std::nullopt, context);
  }
}

void DepthTab::show(Ui& ui, Workspace& workspace, Rect area) {
  Rect bottom =
      ui.presenting() ? Rect() : area.cutBottom(std::clamp(0.39 * area.height(), 244.0, 320.0), kGap);
  if (!ui.presenting()) toolbar(ui, workspace, area.cutBottom(34, kGap));
  std::vector<Rect> areas = area.columns(2, kGap);
  const Rect second = areas[1];
  if (ui.presenting() && workspace.setup.presentPanel == PresentPanel::Plot) areas.pop_back();
  const BackgroundMeasurer::Results results = measure(
      ui, workspace, ui.pixelsOf(DepthPane::pictureArea(areas[0], workspace.setup.camera.lens.aspect())));
  showPanes(ui, workspace, areas, results);

  const auto& edited = results.panes.at(static_cast<std::size_t>(workspace.setup.depthDisplay.edited));
  const Measurement* measurement = edited ? &edited->measurement : nullptr;
  const bool hasOwnGap = workspace.setup.model.empty() && workspace.setup.scene == SceneId::Signs;
  double gap = hasOwnGap ? workspace.setup.gap : 0;
  if (!hasOwnGap && measurement != nullptr && !measurement->pairs.empty()) {
    const FightingPair& pair = measurement->pairs[findPair(*measurement, chosen_).value_or(0)];
    gap = pair.cause == Cause::Coplanar ? 0 : pair.gap;
  }
  if (areas.size() == 1) depthPlots(ui, workspace.setup, second, gap);
  if (ui.presenting()) return;
  const double width = bottom.width();
  depthPlots(ui, workspace.setup, bottom.cutLeft(0.335 * width, kGap), gap);
  bufferPanel(ui, workspace, bottom.cutLeft(0.255 * width, kGap),
              measurement != nullptr ? measurement->inUse : "");
  advicePanel(ui, workspace, bottom, measurement, results.advice.get(), chosen_);
}

}  // namespace frustum
