#include "ui/files/lecture_document.hpp"

#include <fmt/core.h>

#include <utility>

#include "base/error.hpp"
#include "base/files.hpp"
#include "setup/lecture/lecture_file.hpp"
#include "ui/kit/paragraph.hpp"
#include "ui/kit/widgets.hpp"

namespace frustum {
namespace {

constexpr Vec2 kQuestionSize{440, 140};

/// Returns the answer that was clicked. The last is the suggested one.
std::optional<std::size_t> question(Ui& ui, const Rect& area, const std::string& title,
                                    const std::string& text, std::vector<Button> answers) {
  Rect inside = area.inset(18, 14);
  ui.text(inside.cutTop(kRowHeight, kRowGap), title, {.face = Face::Bold, .size = kLargeText});
  Rect row = inside.cutBottom(28);
  flow(ui, inside, {{text}});
  answers.back().selected = true;
  return buttonRow(ui, row.cutRight(100 * static_cast<double>(answers.size())), answers);
}

std::string slidesOf(const Lecture& lecture, const std::string& path) {
  return fmt::format("{} slide{}{}", lecture.slides.size(), lecture.slides.size() == 1 ? "" : "s",
                     path.empty() ? "" : " of " + fileNameOf(path));
}

}  // namespace

LectureDocument::LectureDocument(Workspace& workspace, SlideDeck& deck, FileChooser& chooser,
                                 const std::optional<std::filesystem::path>& userFolder)
    : workspace_(workspace), deck_(deck), chooser_(chooser), saved_(deck.lecture()), copied_(saved_) {
  if (userFolder) recovered_ = recovery_.emplace(*userFolder).find();
}

void LectureDocument::adopt(Lecture lecture, const std::string& path, std::size_t index) {
  deck_.replace(std::move(lecture), index);
  saved_ = deck_.lecture();
  path_ = path;
  workspace_.remember(path);
}

void LectureDocument::saveTo(const std::string& path, const std::function<void()>& then) {
  try {
    saveLecture(*deck_.lecture(), pathFromUtf8(path));
  } catch (const SystemError& error) {
    workspace_.notice = {fmt::format("Not saved: {}. The slides are still here; try Save as.", error.what()),
                         true};
    return;
  }
  saved_ = deck_.lecture();
  copied_.reset();
  path_ = path;
  workspace_.remember(path);
  workspace_.notice = {fmt::format(
      "Saved {} to {}{}", slidesOf(*saved_, ""), fileNameOf(path),
      deck_.setupDiffers() ? ". The changes on screen are not in a slide yet: press Update or Add." : "")};
  if (then) then();
}

void LectureDocument::save(const std::function<void()>& then) {
  if (path_.empty()) return saveAs(then);
  saveTo(path_, then);
}

void LectureDocument::saveAs(const std::function<void()>& then) {
  chooser_.ask(
      {"Save the lecture", {".json"}, path_.empty() ? "lecture.json" : fileNameOf(path_)},
      [this, then](const std::string& path) {
        // Whoever saves without having made a slide means to keep what is on screen.
        if (deck_.count() == 0) deck_.add();
        saveTo(isLectureFile(pathFromUtf8(path)) || std::filesystem::exists(pathFromUtf8(path + ".json"))
                   ? path
                   : path + ".json",
               then);
      });
}

void LectureDocument::whenSafe(std::function<void()> proceed) {
  if (!hasUnsavedSlides()) return proceed();
  pending_ = std::move(proceed);
  asking_ = true;
}

void LectureDocument::askAboutUnsaved(Ui& ui) {
  if (std::exchange(asking_, false)) Ui::openPopup("unsaved");
  std::optional<std::size_t> answer;
  ui.popup("unsaved", Rect::around(ui.screen().centre(), kQuestionSize), [&](const Rect& area) {
    answer = question(
        ui, area, "Save the slides?",
        "The changes to " + slidesOf(*deck_.lecture(), path_) + " will be lost otherwise.",
        {{"Discard"}, {.label = "Cancel", .id = "Keep editing"}, {.label = "Save", .id = "Save first"}});
    if (answer) Ui::closePopup();
  });
  if (answer == 0) {
    if (recovery_) recovery_->clear();
    std::exchange(pending_, nullptr)();
  }
  if (answer == 2) save(std::exchange(pending_, nullptr));
}

void LectureDocument::offerRecovered(Ui& ui) {
  std::optional<std::size_t> answer;
  ui.floating("recovered", Rect::around({ui.screen().centre().x, 150}, kQuestionSize), [&](const Rect& area) {
    answer =
        question(ui, area, "Unsaved slides were found",
                 "Frustum Lab ended before it saved " + slidesOf(recovered_->lecture, recovered_->path) + ".",
                 {{.label = "Discard", .id = "Discard recovered"}, {"Not now"}, {"Restore"}});
  });
  if (!answer) return;
  const Recovery::Found found = *std::exchange(recovered_, std::nullopt);
  if (answer == 0) recovery_->dropFound();
  if (answer != 2) return;
  whenSafe([this, found] {
    adopt(found.lecture, found.path);
    saved_ = std::make_shared<const Lecture>();
    // The old copy goes only once there is a new one.
    if (keepRecoveryCopy()) recovery_->dropFound();
  });
}

bool LectureDocument::keepRecoveryCopy() {
  if (!recovery_ || std::exchange(copied_, deck_.lecture()) == deck_.lecture()) return true;
  try {
    if (hasUnsavedSlides()) {
      recovery_->keep(*deck_.lecture(), path_);
    } else {
      recovery_->clear();
    }
    return true;
  } catch (const SystemError& error) {
    if (!std::exchange(warnedOfNoCopy_, true))
      workspace_.notice = {fmt::format("Unsaved slides would not survive a crash: {}.", error.what()), true};
    return false;
  }
}

void LectureDocument::update(Ui& ui) {
  if (ui.still) return;
  if (recovered_) offerRecovered(ui);
  askAboutUnsaved(ui);
  keepRecoveryCopy();
}

}  // namespace frustum
