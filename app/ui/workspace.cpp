#include "ui/workspace.hpp"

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

void Workspace::resetCamera() {
  setup = withScene(setup, setup.scene);
  setup.observer = {};
}

void Workspace::copyToClipboard(const std::string& text, const std::string& what) {
  ImGui::SetClipboardText(text.c_str());
  notice = {"Copied " + what};
}

}  // namespace frustum
