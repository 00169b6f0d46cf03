#include "ui/keys.hpp"

#include <GLFW/glfw3.h>

#include "formats/matrix_text.hpp"
#include "ui/inspect/inspect_panels.hpp"
#include "ui/kit/widgets.hpp"

namespace frustum {
namespace {

struct KeyGroup {
  std::string_view title;
  std::vector<std::pair<std::string_view, std::string_view>> entries;
};

std::array<std::vector<KeyGroup>, 2> keyColumns() {
  return {
      {{{"KEYS",
         {{"R", "Reset the camera"},
          {"F", "Fit the outside view"},
          {"←  →", "Previous, next step"},
          {"G", "Compare with glm"},
          {"T", "Dark or light theme"},
          {"Ctrl O", "Open a model"},
          {"Ctrl V", "Inspect a matrix"},
          {"Ctrl C", "Copy the matrix"},
          {"Ctrl +  Ctrl −", "Larger, smaller"},
          {"Ctrl 0", "Size to suit the window"},
          {"?", "This list"},
          {"Ctrl Q", "Quit"}}}},
       {{"FROM OUTSIDE", {{"Drag", "Orbit"}, {"Right-drag", "Pan (or Shift-drag)"}, {"Scroll", "Zoom"}}},
        {"THROUGH THE CAMERA",
         {{"Drag", "Turn the camera"}, {"Right-drag", "Move it sideways"}, {"Scroll", "Move it forwards"}}},
        {"ANYWHERE",
         {{"Click a surface", "Follow that point"},
          {"Shift-drag a slider", "Ten times finer"},
          {"Click a value", "Type it: 0.1, 1e3, 16:9, inf"}}}}}};
}

void keyList(Ui& ui, const Rect& area) {
  const std::vector<Rect> columns = area.inset(22, 12).columns(2, 24);
  const auto groups = keyColumns();
  for (std::size_t i = 0; i < groups.size(); ++i) {
    Rect rows = columns[i];
    for (const KeyGroup& group : groups[i]) {
      heading(ui, rows.cutTop(30), group.title);
      for (const auto& [keys, action] : group.entries) {
        Rect row = rows.cutTop(24);
        ui.text(row.cutLeft(142), keys, {.face = Face::Bold});
        ui.text(row, action);
      }
    }
  }
}

void changeScale(const Ui& ui, Appearance& appearance) {
  const auto pressed = [&](int key) {
    return ui.typing.pressedWithCommand(key) || ui.typing.pressedWithCommand(key, true);
  };
  if (pressed(GLFW_KEY_EQUAL) || pressed(GLFW_KEY_KP_ADD)) appearance.scale = ui.scale() * 1.1;
  if (pressed(GLFW_KEY_MINUS) || pressed(GLFW_KEY_KP_SUBTRACT))
    appearance.scale = std::max(ui.scale() / 1.1, kScaleRange.low);
  if (pressed(GLFW_KEY_0) || pressed(GLFW_KEY_KP_0)) appearance.scale.reset();
}

}  // namespace

void handleShortcuts(const Ui& ui, Workspace& workspace) {
  const Typing& typing = ui.typing;
  Setup& setup = workspace.setup;
  if (typing.typed('r')) workspace.resetCamera();
  if (typing.typed('g')) setup.compareGlm = !setup.compareGlm;
  if (typing.typed('t')) workspace.switchTheme();
  if (typing.pressedWithCommand(GLFW_KEY_C)) {
    workspace.copyToClipboard(
        matrixText(setup.camera.lens, setup.camera.convention, setup.notation, MatrixFormat::Text),
        "the matrix");
  }
  if (typing.pressedWithCommand(GLFW_KEY_V)) pasteFromClipboard(workspace);
  if (typing.pressedWithCommand(GLFW_KEY_Q)) workspace.quitting = true;
  changeScale(ui, workspace.appearance);
}

void keyListButton(Ui& ui, const Rect& area) {
  const bool asked = ui.typing.typed('?') || ui.typing.pressed(GLFW_KEY_F1);
  const bool wasOpen = Ui::isPopupOpen("keys");
  if (button(ui, area, {"?", "Keys and mouse"}) || (asked && !wasOpen)) Ui::openPopup("keys");
  ui.popup("keys", Rect::around(ui.screen().centre(), {760, 340}), [&](const Rect& inside) {
    keyList(ui, inside);
    if (asked && wasOpen) Ui::closePopup();
  });
}

}  // namespace frustum
