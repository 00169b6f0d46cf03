#include "lab/document.hpp"

#include <fmt/format.h>

#include <utility>

#include "base/error.hpp"
#include "base/files.hpp"
#include "setup/lecture/lecture_file.hpp"

namespace frustum {

std::string slidesOf(const Lecture& lecture, const std::string& path) {
  return fmt::format("{} slide{}{}", lecture.slides.size(), lecture.slides.size() == 1 ? "" : "s",
                     path.empty() ? "" : " of " + fileNameOf(path));
}

Document::Document(LabCore& core, Slides& slides, const std::optional<std::filesystem::path>& userFolder)
    : core_(core), slides_(slides), saved_(core.state.deck.lecture), copied_(saved_) {
  if (userFolder) recovered_ = recovery_.emplace(*userFolder).find();
}

bool Document::hasUnsavedSlides() const {
  const std::shared_ptr<const Lecture>& lecture = core_.state.deck.lecture;
  return lecture != saved_ && *lecture != *saved_;
}

void Document::adopt(Lecture lecture, const std::string& path, std::size_t index) {
  saved_ = std::make_shared<const Lecture>(std::move(lecture));
  path_ = path;
  slides_.replaceLecture(saved_, index);
  core_.settings.remember(path);
}

void Document::saveTo(const std::string& path, const Action& then) {
  try {
    saveLecture(*core_.state.deck.lecture, pathFromUtf8(path));
  } catch (const SystemError& error) {
    return core_.messages.complain(fmt::format(
        "The lecture was not saved: {}. Your slides are still here. Try \"Save as\".", error.what()));
  }
  saved_ = core_.state.deck.lecture;
  path_ = path;
  copied_.reset();
  keepRecoveryCopy();  // Which now removes it.
  core_.settings.remember(path);
  core_.messages.tell(fmt::format(
      "Saved {} to {}{}", slidesOf(*saved_, ""), fileNameOf(path),
      slides_.hasChanged() ? ". The changes on screen are not in a slide yet: press Update or Add." : ""));
  if (then) then();
}

void Document::whenSafe(Action proceed) {
  if (!hasUnsavedSlides() && !slides_.hasLooseChanges()) return proceed();
  pending_ = std::move(proceed);
}

void Document::close() {
  whenSafe([this] { adopt({}, ""); });
}

void Document::leaveLargeLayout() {
  const bool isOnlyRead = !core_.settings.appearance().presenting && core_.state.deck.lecture == builtIn_;
  isOnlyRead ? close() : slides_.leaveLargeLayout();
}

void Document::readLecture() {
  builtIn_.reset();
  slides_.readLecture();
}

void Document::quit() {
  whenSafe([this] { mayQuit_ = true; });
}

void Document::discardAndProceed() {
  if (!isAsking()) return;
  takePending()();
  // Only on quitting: if what was to replace the slides has failed, they are still here and keep their copy.
  if (mayQuit_ && recovery_) recovery_->clear();
}

void Document::restoreRecovered() {
  if (!recovered_) return;
  whenSafe([this, found = *std::exchange(recovered_, std::nullopt)] {
    adopt(found.lecture, found.path);
    saved_ = std::make_shared<const Lecture>();  // So that they count as unsaved.
    copied_.reset();
    // The old copy goes only once there is a new one.
    if (keepRecoveryCopy()) recovery_->dropFound();
  });
}

void Document::discardRecovered() {
  if (std::exchange(recovered_, std::nullopt)) recovery_->dropFound();
}

bool Document::keepRecoveryCopy() {
  const std::shared_ptr<const Lecture>& lecture = core_.state.deck.lecture;
  if (!recovery_ || copied_ == lecture) return true;
  copied_ = lecture;
  try {
    if (hasUnsavedSlides()) {
      recovery_->keep(*lecture, path_);
    } else {
      recovery_->clear();
    }
    return true;
  } catch (const SystemError& error) {
    if (!std::exchange(warnedOfNoCopy_, true))
      core_.messages.complain(fmt::format(
          "No recovery copy can be kept, so a crash would lose your unsaved slides: {}.", error.what()));
    return false;
  }
}

}  // namespace frustum
