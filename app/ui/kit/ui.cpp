#include "ui/kit/ui.hpp"

#include <algorithm>
#include <utility>

#include "base/at_scope_end.hpp"
#include "ui/paint/imgui_compat.hpp"
// After imgui.h, which it needs.
#include <imgui_internal.h>

namespace frustum {
namespace {

constexpr double kLingerSeconds = 0.5;
constexpr ImGuiWindowFlags kBareWindow = ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_NoMove |
                                         ImGuiWindowFlags_NoSavedSettings |
                                         ImGuiWindowFlags_NoScrollWithMouse | ImGuiWindowFlags_NoBackground;

/// We paint the items ourselves, so all of ImGui's colours are clear but for scroll bars and selected text.
void applyStyle(const Palette& palette, float scale) {
  ImGuiStyle& style = ImGui::GetStyle();
  style.WindowPadding = style.ItemSpacing = {0, 0};
  style.WindowMinSize = {1, 1};
  style.WindowBorderSize = style.PopupBorderSize = style.ChildBorderSize = 0;
  style.ScrollbarSize = 10 * scale;
  for (ImVec4& colour : style.Colors) colour = {};
  const auto set = [&](ImGuiCol part, Colour colour, double opacity = 1) {
    style.Colors[part] = ImGui::ColorConvertU32ToFloat4(packed(colour, opacity));
  };
  set(ImGuiCol_TextSelectedBg, palette.depth, 0.35);
  set(ImGuiCol_ScrollbarGrab, palette.outline);
  set(ImGuiCol_ScrollbarGrabHovered, palette.muted);
  set(ImGuiCol_ScrollbarGrabActive, palette.muted);
}

ImVec2 imSize(PixelSize size) {
  return {static_cast<float>(size.width), static_cast<float>(size.height)};
}

}  // namespace

void Ui::run(Typing keys, const std::function<void()>& body) {
  typing = std::move(keys);
  memory.framesUntilFieldListens = std::max(0, memory.framesUntilFieldListens - 1);
  applyStyle(palette, static_cast<float>(scale()));
  placeWindow(screen());
  ImGui::Begin("root", nullptr, kBareWindow | ImGuiWindowFlags_NoBringToFrontOnFocus);
  const SizedFont font = fonts().find(Face::Regular, kBodyText);
  compat::pushFont(font.font, font.linePixels);
  const AtScopeEnd end([this] {
    // A popup that nobody draws any more would still block the mouse.
    if (!memory.focus.hasPopup() && !GImGui->OpenPopupStack.empty()) ImGui::ClosePopupToLevel(0, true);
    // A field that is no longer on screen cannot hand its text over.
    std::erase_if(memory.drafts,
                  [this](const auto& draft) { return !report.controls.contains(draft.first); });
    if (memory.holdsInput()) wakeAfter(0);
    ImGui::PopFont();
    ImGui::End();
  });
  shareKeys();
  litSliders = std::exchange(memory.slidersOfHandle, {});
  if (anyPress()) memory.sliderHasDrag = false;
  body();
}

void Ui::shareKeys() {
  enterPressed = typing.pressed(GLFW_KEY_ENTER);
  escapePressed = typing.pressed(GLFW_KEY_ESCAPE);
  if (memory.drafts.empty()) {
    for (const Key& key : std::exchange(memory.postponedKeys, {})) typing.presses.push_back(key);
  } else {
    // Keys that no field uses, such as Ctrl S, first end the editing and then arrive in a later frame.
    const UiMemory::Draft& draft = memory.drafts.begin()->second;
    bool leaves = typing.pressedWithCommand(GLFW_KEY_Z) && draft.text == draft.original;
    for (const int key : {GLFW_KEY_S, GLFW_KEY_N, GLFW_KEY_M, GLFW_KEY_O, GLFW_KEY_Q})
      leaves = leaves || typing.pressedWithCommand(key) || typing.pressedWithCommand(key, true);
    for (const int key : {GLFW_KEY_TAB, GLFW_KEY_F5, GLFW_KEY_F11, GLFW_KEY_PAGE_UP, GLFW_KEY_PAGE_DOWN})
      leaves = leaves || typing.pressed(key);
    if (leaves) memory.postponedKeys = typing.presses;
    if (leaves) endEditing();
    typing = {};
  }
  const bool backwards = std::any_of(typing.presses.begin(), typing.presses.end(),
                                     [](const Key& key) { return (key.modifiers & GLFW_MOD_SHIFT) != 0; });
  memory.focus.beginFrame(typing, backwards);
  if (anyPress()) memory.focus.clicked("", false);
}

double Ui::seconds() {
  return ImGui::GetTime();
}

bool Ui::isDragging() {
  return ImGui::IsAnyItemActive() && ImGui::IsAnyMouseDown();
}

bool Ui::anyPress() {
  return ImGui::IsMouseClicked(ImGuiMouseButton_Left) || ImGui::IsMouseClicked(ImGuiMouseButton_Right);
}

bool Ui::mouseMoved() {
  const ImVec2 moved = ImGui::GetIO().MouseDelta;
  return moved.x != 0 || moved.y != 0;
}

bool Ui::wheelTurned() {
  return ImGui::GetIO().MouseWheel != 0;
}

bool Ui::shiftIsDown() {
  return ImGui::GetIO().KeyShift;
}

void Ui::askToPaste() {
  memory.postponedKeys.push_back({GLFW_KEY_V, true, GLFW_MOD_CONTROL});
}

bool Ui::endEditing() {
  if (memory.drafts.empty()) return true;
  ImGui::ClearActiveID();
  wakeAfter(0);
  return false;
}

void Ui::wakeAfter(double delaySeconds) {
  report.wakeAfter = std::min(report.wakeAfter.value_or(kInfinity), std::max(0.0, delaySeconds));
}

Vec2 Ui::mouse() const {
  const ImVec2 position = ImGui::GetIO().MousePos;
  return Vec2(position.x, position.y) / scale();
}

Vec2 Ui::dragged() const {
  const ImVec2 start = ImGui::GetIO().MouseClickedPos[ImGuiMouseButton_Left];
  return mouse() - Vec2(start.x, start.y) / scale();
}

bool Ui::isPointingAt(const Rect& area) const {
  return ImGui::IsWindowHovered() && area.contains(mouse());
}

bool Ui::lingersOn(const std::string& id) {
  const ImVec2 moved = ImGui::GetIO().MouseDelta;
  const bool waiting = seconds() < memory.pointedSince + kLingerSeconds;
  if (memory.pointedAt != id || (waiting && (moved.x != 0 || moved.y != 0))) {
    memory.pointedAt = id;
    memory.pointedSince = seconds();
  }
  // Whoever has clicked needs no explanation until they come back.
  if (ImGui::IsAnyMouseDown()) memory.pointedSince = kInfinity;
  const double remaining = memory.pointedSince + kLingerSeconds - seconds();
  if (remaining > 0 && std::isfinite(remaining)) wakeAfter(remaining);
  return remaining <= 0;
}

Item Ui::item(const std::string& id, const Rect& area, std::optional<Takes> takes,
              const std::function<bool(const ImVec2&)>& submit) {
  Item result{id};
  // Labels come from users too: two files can have one name, and ImGui gives "##" a meaning.
  for (int copy = 2; report.controls.contains(result.id); ++copy) result.id = id + " " + std::to_string(copy);
  report.controls[result.id] = Rect::at(area.topLeft() * scale(), area.size() * scale());
  ImGui::PushID(static_cast<int>(std::hash<std::string>()(result.id)));
  const AtScopeEnd pop(ImGui::PopID);

  Focus& focus = memory.focus;
  result.focused = takes && focus.add(result.id, area, *takes) && !still;
  const bool arrived = result.focused && focus.takeArrival();
  const bool byKey =
      result.focused && (focus.keys.pressed(GLFW_KEY_ENTER) || focus.keys.pressed(GLFW_KEY_SPACE));
  ImGui::SetCursorScreenPos(snapped(area.topLeft()));
  if (takes == Takes::Text && (arrived || (byKey && enterPressed))) {
    ImGui::SetWindowFocus();  // Or 1.90 would not leave the window that had the keyboard.
    ImGui::SetKeyboardFocusHere();
    memory.framesUntilFieldListens = 2;
  }
  result.pressed = submit(imSize(pixelsOf(area))) || byKey;
  result.held = ImGui::IsItemActive();
  result.hovered = ImGui::IsItemHovered() && area.contains(mouse()) &&
                   (result.held || ImGui::GetHoveredID() == ImGui::GetItemID());
  if (ImGui::IsItemActivated() && anyPress()) focus.clicked(result.id, false);
  if (arrived) ImGui::ScrollToItem();
  if (result.focused) report.focused = result.id;
  if (result.focused && !result.held && ImGui::IsItemVisible())
    onTop([&] { frame(area.inset(-2), palette.depth, 7, 2); });
  return result;
}

void Ui::scrolling(const std::string& id, const Rect& area, const std::function<void(Rect&)>& body) {
  ImGui::SetCursorScreenPos(snapped(area.topLeft()));
  ImGui::BeginChild(id.c_str(), imSize(pixelsOf(area)), {}, ImGuiWindowFlags_NoBackground);
  const bool scrolls = ImGui::GetScrollMaxY() > 0;
  Rect rows{area.left, area.top - ImGui::GetScrollY() / scale(), area.right - (scrolls ? 14 : 0),
            Rect::kNoBottom};
  const AtScopeEnd end([&] {
    ImGui::SetCursorScreenPos(snapped({rows.left, rows.top - 2}));
    ImGui::Dummy({0, 0});
    ImGui::EndChild();
  });
  body(rows);
  if (scrolls) scrollByFinger({area.left, area.top, rows.right, area.bottom});
  // Its bar is a stop too, since text below the last control could not be reached otherwise. A menu has none.
  const Rect bar{area.right - 10, area.top, area.right, area.bottom};
  if (!scrolls || memory.focus.hasPopup() || !memory.focus.add(id, bar, Takes::Arrows)) return;
  const Typing& keys = memory.focus.keys;
  const double way = (keys.pressed(GLFW_KEY_DOWN) ? 1 : 0) - (keys.pressed(GLFW_KEY_UP) ? 1 : 0);
  if (way != 0) ImGui::SetScrollY(ImGui::GetScrollY() + toPixels(40 * way));
  memory.focus.takeArrival();
  report.focused = id;
  onTop([&] { frame(bar.inset(-2), palette.depth, 7, 2); });
}

void Ui::scrollTo(const Rect& area) {
  const float above = ImGui::GetWindowPos().y - toPixels(area.top);
  const float below = toPixels(area.bottom) - ImGui::GetWindowPos().y - ImGui::GetWindowHeight();
  if (above <= 0 && below <= 0) return;
  ImGui::SetScrollY(ImGui::GetScrollY() + (above > 0 ? -above : below));
  wakeAfter(0);
}

void Ui::scrollingRest(const std::string& id, Rect& area, const std::function<void(Rect&)>& body) {
  area.isBottomless() ? body(area) : scrolling(id, area, body);
}

void Ui::scrollByFinger(const Rect& area) {
  constexpr double kClearlyADrag = 8;
  ImGuiWindow* window = GImGui->CurrentWindow;
  if (anyPress() || !ImGui::IsMouseDown(ImGuiMouseButton_Left) || GImGui->ActiveIdWindow != window) return;
  // A small screen has little background to drag, so there a drag up or down takes over from a control too.
  const Vec2 drag = glm::abs(dragged());
  const bool takesOver = isCompact() && !memory.sliderHasDrag && drag.y > kClearlyADrag && drag.y > drag.x &&
                         area.contains(mouse() - dragged());
  if (takesOver) ImGui::SetActiveID(window->MoveId, window);
  if (GImGui->ActiveId != window->MoveId) return;
  ImGui::KeepAliveID(window->MoveId);
  ImGui::SetScrollY(ImGui::GetScrollY() - ImGui::GetIO().MouseDelta.y);
}

Rect Ui::onScreen(const Rect& area) const {
  const Rect room = screen().inset(4);
  return Rect::at(area.topLeft(), glm::min(area.size(), room.size())).movedInto(room);
}

void Ui::placeWindow(const Rect& area) const {
  ImGui::SetNextWindowPos(snapped(area.topLeft()));
  ImGui::SetNextWindowSize(imSize(pixelsOf(area)));
}

void Ui::floating(const std::string& id, const Rect& wanted, const Body& body) {
  const Rect area = onScreen(wanted);
  placeWindow(area);
  ImGui::Begin(id.c_str(), nullptr, kBareWindow | ImGuiWindowFlags_NoFocusOnAppearing);
  const AtScopeEnd end(ImGui::End);
  memory.focus.nextPanel();
  fill(area, palette.panel, kPanelRounding);
  frame(area, palette.rule, kPanelRounding, 1.5);
  body(area);
}

void Ui::inPopup(const std::string& id, const Rect& area, const Body& body) {
  // The key that opened it must not also answer it.
  if (memory.focus.enterPopup(id)) enterPressed = escapePressed = false;
  const AtScopeEnd end([this] {
    memory.focus.leavePopup();
    ImGui::EndPopup();
  });
  fill(area, palette.panel, kPanelRounding);
  frame(area, palette.rule, kPanelRounding, 1.5);
  body(area);
}

void Ui::popup(const std::string& id, bool open, const Rect& area, const Body& body) {
  if (open) ImGui::OpenPopup(id.c_str());
  if (!ImGui::IsPopupOpen(id.c_str())) return;
  const Rect visible = onScreen(area);
  placeWindow(visible);
  if (!ImGui::BeginPopup(id.c_str(), kBareWindow)) return;
  inPopup(id, visible, [&](const Rect& inside) {
    body(inside);
    if (escapePressed) closePopup();
  });
}

void Ui::closePopup() {
  ImGui::CloseCurrentPopup();
}

void Ui::modal(const std::string& id, Vec2 size, const Body& body) {
  if (!ImGui::IsPopupOpen(id.c_str())) ImGui::OpenPopup(id.c_str());
  const Rect area = onScreen(Rect::around(screen().centre(), size));
  placeWindow(area);
  if (!ImGui::BeginPopupModal(id.c_str(), nullptr, kBareWindow)) return;
  // ImGui's own dimming fades in, which would keep the window drawing.
  ImGui::PushClipRect({0, 0}, ImGui::GetIO().DisplaySize, false);
  fill(screen(), {}, 0, 0.45);
  ImGui::PopClipRect();
  inPopup(id, area, body);
}

}  // namespace frustum
