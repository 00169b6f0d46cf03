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

void Workspace::switchTab(Tab tab) {
  const bool cannotFight = setup.model.empty() && !builtInScene(setup.scene).fights;
  const bool swaps = tab == Tab::Depth ? setup.tab != Tab::Depth && cannotFight : stageIsBorrowed;
  setup.tab = tab;
  if (!swaps || !offStage) return;
  const Setup arriving = std::exchange(*offStage, setup);
  setup = withPane(withScene(setup, arriving.scene), Pane::A, arriving);
  setup.camera.pose = arriving.camera.pose;
  setup.point = arriving.point;
  setup.observer = arriving.observer;
  setup.paneB = arriving.paneB;
  setup.gap = arriving.gap;
  stageIsBorrowed = tab == Tab::Depth;
}

void Workspace::chooseScene(const Setup& chosen) {
  setup = chosen;
  if (setup.tab == Tab::Depth && setup.model.empty() && !builtInScene(setup.scene).fights) offStage.reset();
  if (!setup.model.empty()) stageIsBorrowed = false;
}

void Workspace::keepCameraInDepthTab() {
  offStage.reset();
  stageIsBorrowed = false;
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
