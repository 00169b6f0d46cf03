#include "ui/keys.hpp"

#include <GLFW/glfw3.h>

#include <algorithm>

#include "base/text.hpp"
#include "fights/measure/system_report.hpp"
#include "formats/matrix_text.hpp"
#include "ui/clipboard.hpp"
#include "ui/kit/widgets.hpp"
#include "ui/lecture/slide_strip.hpp"
#include "ui/paint/paragraph.hpp"

namespace frustum {
namespace {

struct KeyGroup {
  std::string_view title;
  std::vector<std::pair<std::string, std::string>> entries;
};

std::array<std::vector<KeyGroup>, 2> keyColumns(const Ui& ui) {
  KeyGroup keys{"KEYS",
                {{"1  2  3  4", "Switch to that tab"},
                 {"Tab", "Next control; with Shift, back"},
                 {"Arrows", "Move the selected slider or view"},
                 {"R", "Reset the camera"},
                 {"M", "Let a view fill the window"},
                 {"G", "Compare with glm"},
                 {"←  →", "Step through a derivation"},
                 {"Ctrl C", "Copy the matrix"},
                 {"Ctrl V", "Paste a matrix, code or a link"},
                 {"Ctrl Z", "Undo; with Shift, redo"},
                 {"Ctrl O  Ctrl S", "Open, save"},
                 {"Ctrl +  Ctrl −", "Change the text size; Ctrl 0 resets"},
                 {"T", "Dark or light theme"}}};
  if (ui.abilities.canQuit) keys.entries.emplace_back("Ctrl Q", "Quit");
  for (auto& [key, action] : keys.entries) {
    key = onThisKeyboard(ui, key);
    action = onThisKeyboard(ui, action);
  }
  const KeyGroup lectures{"LECTURES",
                          {{addSlideKeys(ui), "Add this as a slide"},
                           {"Page Up, Down", "Previous, next slide"},
                           {"F5", "Present; Esc leaves"},
                           {"F11", "Full screen"}}};
  const KeyGroup outside{"FROM OUTSIDE",
                         {{"Drag a handle", "Move a plane, an edge or P"},
                          {"Drag elsewhere", "Orbit"},
                          {"Right-drag", "Pan (or Shift-drag)"},
                          {"Scroll", "Zoom (or + and −)"},
                          {"5  6  7", "Orbit, side or top view"},
                          {"F", "Fit the frustum"}}};
  const KeyGroup camera{"THROUGH THE CAMERA",
                        {{"Drag", "Turn, or orbit a model"},
                         {"Right-drag", "Move the camera sideways"},
                         {"Scroll", "Move the camera forwards"},
                         {"Double-click", "Centre on that spot"}}};
  const KeyGroup mouse{"ELSEWHERE",
                       {{"Click a surface", "Follow that point"},
                        {"Shift-drag a slider", "Move it ten times more slowly"},
                        {"Click a value", "Type it: 0.1, 1e3, 16:9, inf"},
                        {"Drop a file", "Open a model or a lecture"}}};
  return {{{keys, lectures}, {outside, camera, mouse}}};
}

void keyGroups(Ui& ui, Rect& rows, const std::vector<KeyGroup>& groups) {
  for (const KeyGroup& group : groups) {
    heading(ui, rows.cutTop(30), group.title);
    for (const auto& [keys, action] : group.entries) {
      Rect row = rows.cutTop(24);
      ui.text(row.cutLeft(142), keys, {.face = Face::Bold});
      ui.text(row, action);
    }
  }
}

void keyRows(Ui& ui, Rect& rows) {
  const auto [first, second] = keyColumns(ui);
  if (rows.width() < 700) {
    keyGroups(ui, rows, first);
    return keyGroups(ui, rows, second);
  }
  std::vector<Rect> columns = rows.columns(2, 24);
  keyGroups(ui, columns[0], first);
  keyGroups(ui, columns[1], second);
  rows.top = std::max(columns[0].top, columns[1].top);
}

void systemRows(Ui& ui, Lab& lab, Rect& rows) {
  std::string& report = ui.memory.systemReport;
  if (report.empty()) report = textOf(systemReport(ui.gpu));

  rows.cutTop(kGap);
  Rect top = cutRow(ui, rows);
  const Button copy{"Copy for a bug report"};
  if (button(ui, top.cutRight(buttonWidth(ui, copy.label)), copy))
    copyToClipboard(lab, report, "what a bug report needs");
  heading(ui, top, "THIS SYSTEM");
  for (const std::string_view line : split(trimmed(report), "\n"))
    flow(ui, rows, {{std::string(line), {ui.palette.muted, Face::Regular, kSmallText}}}, 2);
}

void changeScale(const Ui& ui, Lab& lab) {
  if (ui.presenting()) return;
  const auto pressed = [&](int key) {
    return ui.typing.pressedWithCommand(key) || ui.typing.pressedWithCommand(key, true);
  };
  Settings& settings = lab.settings();
  if (pressed(GLFW_KEY_EQUAL) || pressed(GLFW_KEY_KP_ADD)) {
    const double larger = std::clamp(ui.scale() * 1.1, kScaleRange.low, kScaleRange.high);
    if (settings.appearance().scale == larger)
      lab.messages().tell("The text cannot be larger in this window. Press F5 to present with larger text");
    settings.setScale(larger);
  }
  if (pressed(GLFW_KEY_MINUS) || pressed(GLFW_KEY_KP_SUBTRACT))
    settings.setScale(std::max(ui.scale() / 1.1, kScaleRange.low));
  if (pressed(GLFW_KEY_0) || pressed(GLFW_KEY_KP_0)) settings.setScale(std::nullopt);
}

void handleViewKeys(const Typing& typing, Lab& lab) {
  for (const Tab tab : {Tab::Explore, Tab::Derive, Tab::Depth, Tab::Inspect}) {
    if (typing.typed(U'1' + static_cast<char32_t>(tab))) lab.switchTab(tab);
  }
  for (const Vantage vantage : {Vantage::Orbit, Vantage::Side, Vantage::Top}) {
    if (typing.typed(U'5' + static_cast<char32_t>(vantage)))
      lab.edit([vantage](Setup& s) { s.observer.vantage = vantage; });
  }
  if (typing.typed('f')) lab.fit();
  if (typing.typed('r')) lab.resetCamera();
  if (typing.typed('g')) lab.edit([](Setup& s) { s.compareGlm = !s.compareGlm; });
  if (typing.pressed(GLFW_KEY_ESCAPE) && fillsWindow(lab.setup()))
    lab.edit([](Setup& s) { s.fill = Fill::None; });
}

void handleLectureKeys(Ui& ui, Lab& lab, FileActions& files) {
  const Typing& typing = ui.typing;
  if (typing.pressedWithCommand(GLFW_KEY_O)) files.askToOpen();
  if (typing.pressedWithCommand(GLFW_KEY_S)) files.save();
  if (typing.pressedWithCommand(GLFW_KEY_S, true)) files.saveAs();
  if (typing.pressedWithCommand(ui.abilities.receivesCtrlN ? GLFW_KEY_N : GLFW_KEY_M))
    addSlideAndNameIt(ui, lab);
  if (typing.pressedWithCommand(GLFW_KEY_Z)) lab.undo();
  if (typing.pressedWithCommand(GLFW_KEY_Z, true) || typing.pressedWithCommand(GLFW_KEY_Y)) lab.redo();
  if (typing.pressed(GLFW_KEY_PAGE_DOWN)) lab.slides().step(1);
  if (typing.pressed(GLFW_KEY_PAGE_UP)) lab.slides().step(-1);
  if (typing.pressed(GLFW_KEY_F5))
    lab.settings().appearance().presenting ? lab.document().leaveLargeLayout() : lab.slides().present();
  if (typing.pressed(GLFW_KEY_F11)) lab.settings().setFullScreen(!lab.settings().isFullScreen());
}

}  // namespace

std::string onThisKeyboard(const Ui& ui, std::string_view text) {
  return replaced(text, "Ctrl", ui.abilities.commandKey);
}

std::string addSlideKeys(const Ui& ui) {
  // Also on a Mac, where ⌘ M would minimise the browser.
  return ui.abilities.receivesCtrlN ? onThisKeyboard(ui, "Ctrl N") : "Ctrl M";
}

void handleShortcuts(Ui& ui, Lab& lab, FileActions& files) {
  const Typing& typing = ui.typing;
  if (typing.typed('t')) lab.settings().switchTheme();
  if (typing.pressedWithCommand(GLFW_KEY_C)) {
    const Setup& setup = lab.shown();
    copyToClipboard(
        lab, matrixText(setup.camera.lens, setup.camera.convention, setup.notation, MatrixFormat::Text),
        "the matrix");
  }
  if (typing.pressedWithCommand(GLFW_KEY_V)) pasteFromClipboard(lab, files, ui.abilities);
  if (typing.pressedWithCommand(GLFW_KEY_Q) && ui.abilities.canQuit) lab.document().quit();
  changeScale(ui, lab);
  handleViewKeys(typing, lab);
  handleLectureKeys(ui, lab, files);
}

void keyList(Ui& ui, Lab& lab, bool isAsked) {
  const bool asked = ui.typing.typed('?') || ui.typing.pressed(GLFW_KEY_F1);
  const bool wasOpen = ui.memory.focus.hadPopup();
  const bool open = isAsked || (asked && !wasOpen);
  ui.popup("keys", open, Rect::around(ui.screen().centre(), {800, 520}), [&](const Rect& inside) {
    ui.scrolling("keys", inside.inset(ui.isCompact() ? kGap : 22, 12), [&](Rect& rows) {
      keyRows(ui, rows);
      systemRows(ui, lab, rows);
    });
    if (asked && wasOpen) Ui::closePopup();
  });
}

}  // namespace frustum
