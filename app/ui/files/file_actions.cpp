#include "ui/files/file_actions.hpp"

#include <fmt/core.h>

#include "base/embedded.hpp"
#include "base/error.hpp"
#include "base/files.hpp"
#include "ui/inspect/inspect_panels.hpp"

namespace frustum {

void FileActions::askToOpen() {
  std::vector<std::string> extensions{".json"};
  extensions.insert(extensions.end(), kModelExtensions.begin(), kModelExtensions.end());
  chooser_.ask({"Open a lecture or a model", extensions}, [this](const std::string& path) { open(path); });
}

void FileActions::open(const std::string& path) {
  const std::filesystem::path file = pathFromUtf8(path);
  try {
    if (isLectureFile(file)) {
      // Read now to refuse a bad one without asking, and again later in case saving has changed it.
      loadLecture(file);
      document_.whenSafe(
          [this, file, path] { workspace_.attempt([&] { openLecture(loadLecture(file), path); }); });
    } else if (extensionOf(file) == ".txt" || extensionOf(file) == ".csv" || extensionOf(file) == ".log") {
      inspectText(workspace_, readFile(file, kLargestPasteBytes));
    } else {
      openModel(path);
    }
  } catch (const InputError& error) {
    workspace_.notice = {error.what(), true};
  }
}

void FileActions::openLecture(const ReadLecture& read, const std::string& path, std::size_t index) {
  document_.adopt(read.lecture, path.empty() ? "" : absolutePath(path), index);
  unavailableModel_.clear();
  if (read.warnings.empty()) return;
  workspace_.notice = {
      "Opened, but " + read.warnings.front() +
          (read.warnings.size() > 1 ? fmt::format(". So are {} more.", read.warnings.size() - 1) : "."),
      true};
}

void FileActions::openBuiltIn(const BuiltInLecture& lecture) {
  document_.whenSafe([this, lecture] {
    openLecture(parseLecture(std::string(embeddedFile(lecture.file)), {}), "");
    workspace_.notice = {"Press F5 to present it, and Page Down for the next slide"};
  });
}

void FileActions::openModel(const std::string& path, const Options& options) {
  const std::string absolute = absolutePath(path);
  const auto show = [this, absolute, options](Model model) {
    SceneStore& scenes = workspace_.scenes;
    scenes.add(absolute, std::move(model));
    Setup setup = workspace_.setup;
    setup.model = absolute;
    setup.zUp = false;
    workspace_.chooseScene(scenes.withStartingCamera(setup));
    workspace_.remember(absolute);
    if (options.empty()) return;
    Options all = options;
    all["model"] = absolute;
    workspace_.tryEdit([&](const Setup&) { return withOptions(scenes.baseFor(all), all); });
  };
  loading_.start(absolute, {show, [this](const std::string& message) {
                              if (!message.empty()) workspace_.notice = {message, true};
                            }});
}

void FileActions::loadMissingModel() {
  const std::string path = workspace_.setup.model;
  if (path != unavailableModel_) unavailableModel_.clear();
  if (path.empty() || workspace_.scenes.has(path) || loading_.busy() || path == unavailableModel_) return;
  loading_.start(path, {[this, path](Model model) {
                          workspace_.scenes.add(path, std::move(model));
                          deck_.modelLoaded(path);
                        },
                        [this, path](const std::string& message) {
                          unavailableModel_ = path;
                          if (!message.empty())
                            workspace_.notice = {"This slide has no model to show: " + message, true};
                        }});
}

void FileActions::update(Ui& ui) {
  loadMissingModel();
  loading_.update(ui);
  if (ui.still) return;
  pictures_.update(ui, workspace_, chooser_);
  document_.update(ui);
  chooser_.update(ui);
}

}  // namespace frustum
