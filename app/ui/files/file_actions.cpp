#include "ui/files/file_actions.hpp"

#include <GLFW/glfw3.h>

namespace frustum {

void FileActions::askToOpen() {
  chooser_.ask({"Open a model", {kModelExtensions.begin(), kModelExtensions.end()}},
               [this](const std::string& path) { open(path); });
}

void FileActions::open(const std::string& path, const Options& options) {
  const auto show = [this, path, options](Model model) {
    SceneStore& scenes = workspace_.scenes;
    scenes.add(path, std::move(model));
    Setup setup = workspace_.setup;
    setup.model = path;
    setup.zUp = false;
    workspace_.chooseScene(scenes.withStartingCamera(setup));
    if (!options.empty())
      workspace_.tryEdit([&](const Setup&) { return withOptions(scenes.baseFor(options), options); });
  };
  loading_.start(path, {show, [this](const std::string& message) {
                          if (!message.empty()) workspace_.notice = {message, true};
                        }});
}

void FileActions::update(Ui& ui) {
  if (ui.typing.pressedWithCommand(GLFW_KEY_O)) askToOpen();
  chooser_.update(ui);
  loading_.update(ui);
}

}  // namespace frustum
