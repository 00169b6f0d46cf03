#include "ui/workspace.hpp"

#include <utility>

#include <imgui.h>

#include "base/error.hpp"

namespace frustum {

void Workspace::tryEdit(const std::function<Setup(Setup)>& edited, const std::string& fieldId) {
  try {
    const Setup candidate = edited(setup);
    requirePossible(candidate);
    setup = candidate;
    refusal.reset();
  } catch (const InputError& error) {
    if (fieldId.empty()) {
      notice = {error.what(), true};
    } else {
      refusal = {fieldId, error.what()};
    }
  }
}

void Workspace::attempt(const std::function<void()>& action) {
  try {
    action();
  } catch (const std::runtime_error& error) {
    notice = {error.what(), true};
  }
}

void Workspace::switchTheme() {
  preferences.appearance.theme = appearance.theme =
      appearance.theme == Theme::Dark ? Theme::Light : Theme::Dark;
}

void Workspace::remember(const std::string& path) {
  constexpr std::size_t kMostRecentFiles = 6;
  if (path.empty()) return;
  std::vector<std::string>& files = preferences.recentFiles;
  std::erase(files, path);
  files.insert(files.begin(), path);
  files.resize(std::min(files.size(), kMostRecentFiles));
}

void Workspace::switchTab(Tab tab) {
  const bool cannotFight = setup.model.empty() && !builtInScene(setup.scene).fights;
  const bool swaps = tab == Tab::Depth ? setup.tab != Tab::Depth && cannotFight : stage.isBorrowed;
  if (tab != setup.tab) setup.animate.clear();
  setup.tab = tab;
  if (!swaps || !stage.waiting) return;
  const Setup arriving = std::exchange(*stage.waiting, setup);
  setup = withPane(withScene(setup, arriving.scene), Pane::A, arriving);
  setup.camera.pose = arriving.camera.pose;
  setup.point = arriving.point;
  setup.observer = arriving.observer;
  setup.paneB = arriving.paneB;
  setup.gap = arriving.gap;
  stage.isBorrowed = tab == Tab::Depth;
}

void Workspace::chooseScene(const Setup& chosen) {
  setup = chosen;
  if (setup.tab == Tab::Depth && setup.model.empty() && !builtInScene(setup.scene).fights)
    stage.waiting.reset();
  if (!setup.model.empty()) stage.isBorrowed = false;
}

void Workspace::keepCameraInDepthTab() {
  stage.waiting.reset();
  stage.isBorrowed = false;
}

void Workspace::resetCamera() {
  setup.observer = {};
  setup = scenes.withStartingCamera(setup);
}

void Workspace::copyToClipboard(const std::string& text, const std::string& what) {
  ImGui::SetClipboardText(text.c_str());
  notice = {"Copied " + what};
}

}  // namespace frustum
