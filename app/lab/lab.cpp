#include "lab/lab.hpp"

#include <fmt/format.h>
#include <utility>

#include "base/error.hpp"
#include "setup/inspect/inspected.hpp"
#include "setup/inspect/inspected_code.hpp"
#include "setup/model/remembered_planes.hpp"
#include "setup/parameters/parameter.hpp"

namespace frustum {

Lab::Lab(const Start& start)
    : core_(start, [this] { afterChange(); }), document_(core_, slides_, start.userFolder) {}

void Lab::afterChange() {
  slides_.afterChange();
  document_.keepRecoveryCopy();
  models_.rememberPlanes();
}

bool Lab::enter(const Parameter& parameter, std::string_view text, const std::string& fieldId) {
  if (parameter.slider) presentedSliders_.noteMoved(parameter);
  return edit([&](Setup& s) { parameter.read(s, text); }, fieldId);
}

void Lab::switchTab(Tab tab) {
  core_.state.setup = core_.state.stage.switchTab(setup(), tab);
  core_.clock.finishGlide();
  core_.record();
}

void Lab::resetCamera() {
  core_.state.stage.forgetFramings();
  core_.clock = {};
  edit([this](Setup& s) {
    s.observer = {};
    s.animate = nullptr;
    const Setup before = s;
    s = core_.scenes.withStartingCamera(s);
    if (s.model.empty()) return;
    s = withPlanes(s, planesOf(before));
    s.paneB = before.paneB;
  });
}

void Lab::toggleInfiniteFar() {
  const Lens lens = setup().camera.lens;
  if (!lens.isInfinite()) lastFiniteFar_ = lens.farPlane;
  const double finite = lastFiniteFar_ > lens.nearPlane ? lastFiniteFar_ : 10 * lens.nearPlane;
  edit([&](Setup& s) { s.camera.lens.farPlane = lens.isInfinite() ? finite : kInfinity; });
}

void Lab::inspectText(std::string_view text) {
  LabCore::State next = core_.state;
  try {
    next.setup = next.stage.switchTab(setup(), Tab::Inspect);
    // A size that was typed for the last paste would be held against this one.
    if (!next.setup.pasted.empty()) next.setup.image.reset();
    next.setup = withPasted(next.setup, text, code::Drive::BySliders);
    requirePossible(next.setup);
  } catch (const InputError& error) {
    return core_.messages.complain(fmt::format("Cannot read that: {}.", error.what()));
  }
  core_.messages.dismissNotice();
  next.setup.observer.framing.reset();
  next.setup.observer.backsAway = false;
  core_.state = next;
  core_.clock.finishGlide();
  core_.record();
}

void Lab::writeOwnFunction() {
  if (showsLiveCode(setup())) return switchTab(Tab::Inspect);
  inspectText(exerciseFunction());
}

void Lab::useReading(const Inspection& inspection, const Reading& reading) {
  const bool used = edit([&](Setup& s) {
    s = withReading(s, inspection, reading);
    requirePossible(s);
    core_.state.stage.shareScene();
  });
  core_.settings.reveal(foldsUsedBy(setup()));
  if (used) core_.messages.tell("The sliders and the Depth tab now have this camera");
}

void Lab::fit() {
  glideTo([](Setup& s) { s.observer.framing.reset(); });
}

void Lab::setOutsideAspect(double aspect) {
  if (core_.framer.setAspect(aspect)) core_.reframe();
}

void Lab::holdOutsideView(bool held) {
  if (core_.framer.hold(held)) core_.reframe();
}

void Lab::advance(double seconds) {
  const bool moves = isMoving();
  core_.framer.advance(seconds);
  core_.clock.advance(seconds);
  if (moves) core_.reshow();
}

void Lab::finishGlide() {
  core_.clock.finishGlide();
  core_.reshow();
}

void Lab::finishMoving() {
  core_.framer.arrive();
  finishGlide();
}

void Lab::undo() {
  slides_.dropLeftChange();
  core_.undo();
}

void Lab::redo() {
  slides_.dropLeftChange();
  core_.redo();
}

void Lab::attempt(const std::function<void()>& action) {
  try {
    action();
  } catch (const std::exception& error) {
    core_.messages.complain(error.what());
  }
}

void Lab::frameSucceeded() {
  lastDrawn_ = core_.state;
  lastFailure_.clear();
}

void Lab::frameFailed(const std::string& reason) {
  // A failure that comes in every frame is told once, or it could never be dismissed.
  const bool isNew = std::exchange(lastFailure_, reason) != reason;
  const bool goesBack = setup() != lastDrawn_.setup;
  if (isNew)
    core_.messages.complain(
        fmt::format("Something went wrong: {}.{}", reason,
                    goesBack ? " The last settings that worked have been restored." : ""));
  // The slides stay as they are: no work is lost, and a lecture can go on past the one that failed.
  if (deck().shownAs == setup()) core_.state.deck.shownAs = lastDrawn_.setup;
  core_.state.setup = lastDrawn_.setup;
  core_.state.stage = lastDrawn_.stage;
  if (!goesBack) lastDrawn_.setup.animate = core_.state.setup.animate = nullptr;
  core_.clock = {};
  core_.record();
}

}  // namespace frustum
