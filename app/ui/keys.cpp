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
  const KeyGroup keys{"KEYS",
                      {{"R", "Reset the camera"},
                       {"F", "Fit the outside view"},
                       {"G", "Compare with glm"},
                       {"←  →", "Step through a derivation"},
                       {"Ctrl C", "Copy the matrix"},
                       {"Ctrl V", "Inspect a matrix"},
                       {"Ctrl Z", "Undo; with Shift, redo"},
                       {"Ctrl O  Ctrl S", "Open, save"},
                       {"Ctrl +  Ctrl −", "Larger, smaller; Ctrl 0 resets"},
                       {"T", "Dark or light"},
                       {"Ctrl Q", "Quit"}}};
  const KeyGroup lectures{"LECTURES",
                          {{"Ctrl N", "Add this as a slide"},
                           {"Page Up, Down", "Previous, next slide"},
                           {"F5", "Present; Esc leaves"},
                           {"F11", "Full screen"}}};
  const KeyGroup outside{"FROM OUTSIDE",
                         {{"Drag", "Orbit"}, {"Right-drag", "Pan (or Shift-drag)"}, {"Scroll", "Zoom"}}};
  const KeyGroup camera{
      "THROUGH THE CAMERA",
      {{"Drag", "Turn the camera"}, {"Right-drag", "Move it sideways"}, {"Scroll", "Move it forwards"}}};
  const KeyGroup mouse{"ELSEWHERE",
                       {{"Click a surface", "Follow that point"},
                        {"Shift-drag a slider", "Ten times finer"},
                        {"Click a value", "Type it: 0.1, 1e3, 16:9, inf"},
                        {"Drop a file", "Open a model or a lecture"}}};
  return {{{keys, lectures}, {outside, camera, mouse}}};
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

void changeScale(const Ui& ui, Workspace& workspace) {
  Appearance& appearance = workspace.appearance;
  if (appearance.presenting) return;
  const std::optional<double> before = appearance.scale;
  const auto pressed = [&](int key) {
    return ui.typing.pressedWithCommand(key) || ui.typing.pressedWithCommand(key, true);
  };
  if (pressed(GLFW_KEY_EQUAL) || pressed(GLFW_KEY_KP_ADD))
    appearance.scale = std::clamp(ui.scale() * 1.1, kScaleRange.low, kScaleRange.high);
  if (pressed(GLFW_KEY_MINUS) || pressed(GLFW_KEY_KP_SUBTRACT))
    appearance.scale = std::max(ui.scale() / 1.1, kScaleRange.low);
  if (pressed(GLFW_KEY_0) || pressed(GLFW_KEY_KP_0)) appearance.scale.reset();
  if (appearance.scale != before) workspace.preferences.appearance.scale = appearance.scale;
  if (appearance.scale && appearance.scale == before &&
      (pressed(GLFW_KEY_EQUAL) || pressed(GLFW_KEY_KP_ADD))) {
    workspace.notice = {"That is the largest that fits this window. F5 presents with larger text"};
  }
}

void handleLectureKeys(const Typing& typing, const Desk& desk) {
  Workspace& workspace = desk.workspace;
  if (typing.pressedWithCommand(GLFW_KEY_O)) desk.files.askToOpen();
  if (typing.pressedWithCommand(GLFW_KEY_S)) desk.files.document().save();
  if (typing.pressedWithCommand(GLFW_KEY_S, true)) desk.files.document().saveAs();
  if (typing.pressedWithCommand(GLFW_KEY_N)) desk.deck.add();
  if (typing.pressedWithCommand(GLFW_KEY_Z)) desk.deck.undo();
  if (typing.pressedWithCommand(GLFW_KEY_Z, true) || typing.pressedWithCommand(GLFW_KEY_Y)) desk.deck.redo();
  if (typing.pressed(GLFW_KEY_PAGE_DOWN)) desk.deck.step(1);
  if (typing.pressed(GLFW_KEY_PAGE_UP)) desk.deck.step(-1);
  if (typing.pressed(GLFW_KEY_F5)) workspace.appearance.presenting = !workspace.appearance.presenting;
  if (typing.pressed(GLFW_KEY_F11)) workspace.fullScreen = !workspace.fullScreen;
}

}  // namespace

void handleShortcuts(const Ui& ui, const Desk& desk) {
  Workspace& workspace = desk.workspace;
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
  if (typing.pressedWithCommand(GLFW_KEY_Q)) workspace.quitRequested = true;
  changeScale(ui, workspace);
  handleLectureKeys(typing, desk);
}

void keyListButton(Ui& ui, const Rect& area) {
  const bool asked = ui.typing.typed('?') || ui.typing.pressed(GLFW_KEY_F1);
  const bool wasOpen = Ui::isPopupOpen("keys");
  if (button(ui, area, {"?", "Keys and mouse"}) || (asked && !wasOpen)) Ui::openPopup("keys");
  ui.popup("keys", Rect::around(ui.screen().centre(), {780, 448}), [&](const Rect& inside) {
    keyList(ui, inside);
    if (asked && wasOpen) Ui::closePopup();
  });
}

}  // namespace frustum
