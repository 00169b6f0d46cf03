#include "ui/depth/model_scans.hpp"

#include "setup/model/scan_lens.hpp"

namespace frustum {
namespace {

std::size_t placeOf(Pane pane) {
  return static_cast<std::size_t>(pane);
}

ScanRequest requestWith(const Lens& lens, Pane pane, const Lab& lab) {
  Setup setup = lab.setup();
  setup.camera.lens = lens;
  const Setup seen = asSeenIn(pane, setup);
  return {.scene = lab.scene(),
          .precision = {seen.camera.lens, seen.camera.convention, seen.buffer},
          .faces = seen.faces,
          .within = seen.within};
}

/// A scan depends on the window's height alone, so nothing else about the window starts another.
ScanRequest requestFor(Pane pane, const Lab& lab) {
  Lens square = lab.setup().camera.lens;
  square.right = square.top = scanHeightOf(lab.setup()) / 2 * (square.isPerspective() ? square.nearPlane : 1);
  square.left = square.bottom = -square.top;
  return requestWith(square, pane, lab);
}

}  // namespace

void ModelScans::update(Ui& ui, Lab& lab, bool slidersRest) {
  const bool hasModel = lab.scenes().has(lab.shown().model);
  if (!hasModel || lab.scene() != requests_[0].scene) {
    cancel();
    resume();
    wantedFightCamera_.reset();
  }
  // The edited pane goes first, and the other waits for it.
  const Pane edited = lab.shown().depthDisplay.edited;
  bool mayStart = hasModel && slidersRest && !isCancelled_;
  for (const Pane pane : {edited, edited == Pane::A ? Pane::B : Pane::A}) {
    BackgroundScan& scan = scans_.at(placeOf(pane));
    const ScanRequest& request = requests_.at(placeOf(pane)) =
        hasModel ? requestFor(pane, lab) : ScanRequest();
    if (mayStart) scan.want(request, workers_);
    scan.collect(ui.still);
    mayStart = mayStart && !scan.isRunning();
    if (scan.isRunning()) ui.wakeAfter(0.05);
  }
}

const BackgroundScan::Outcome* ModelScans::latest(Pane pane) const {
  const std::optional<BackgroundScan::Outcome>& outcome = scans_.at(placeOf(pane)).outcome();
  return outcome && outcome->request.scene == requests_.at(placeOf(pane)).scene ? &*outcome : nullptr;
}

const Scan* ModelScans::current(Pane pane) const {
  const BackgroundScan::Outcome* outcome = latest(pane);
  return outcome != nullptr && outcome->request == requests_.at(placeOf(pane)) ? outcome->scan.get()
                                                                               : nullptr;
}

std::optional<double> ModelScans::progress(Pane pane) const {
  const BackgroundScan& scan = scans_.at(placeOf(pane));
  if (scan.isRunning()) return scan.share();
  const bool isDone = scan.outcome() && scan.outcome()->request == requests_.at(placeOf(pane));
  return isDone || isCancelled_ ? std::nullopt : std::optional(0.0);
}

void ModelScans::cancel() {
  for (BackgroundScan& scan : scans_) scan.cancel();
  isCancelled_ = true;
}

void ModelScans::flyTo(const Lab& lab, Pane pane, std::size_t spot, PixelSize picture) {
  if (const BackgroundScan::Outcome* outcome = latest(pane); outcome != nullptr && outcome->scan)
    wantedFightCamera_ = {outcome->scan->spots.at(spot).fight,
                          requestWith(scanLensOf(lab.setup()), pane, lab), picture};
}

void ModelScans::fly(Lab& lab, const FoundFightCamera& reply) {
  if (reply.job != wantedFightCamera_) return;
  wantedFightCamera_.reset();
  const Camera& camera = reply.found.camera;
  if (camera.lens.projection != lab.setup().camera.lens.projection) return;
  lab.glideTo([&](Setup& s) { s = withCloseUp(s, camera); });
  if (!reply.found.confirmed)
    lab.messages().tell("Z-fighting is predicted here, but none was found in this picture");
}

}  // namespace frustum
