#include "ui/kit/ui.hpp"

#include "ui/kit/imgui_compat.hpp"
// After imgui.h, which they need.
#include <imgui_internal.h>
#include <imgui_stdlib.h>

namespace frustum {
namespace {

constexpr double kLingerSeconds = 0.5;
constexpr ImGuiWindowFlags kBareWindow = ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_NoMove |
                                         ImGuiWindowFlags_NoSavedSettings |
                                         ImGuiWindowFlags_NoScrollWithMouse;

void applyStyle(const Palette& palette, float scale) {
  ImGuiStyle& style = ImGui::GetStyle();
  style.WindowPadding = style.ItemSpacing = {0, 0};
  style.WindowMinSize = {1, 1};
  style.WindowBorderSize = 0;
  style.PopupBorderSize = 1;
  style.PopupRounding = 8 * scale;
  style.ScrollbarSize = 10 * scale;
  const auto set = [&](ImGuiCol part, Colour colour, double opacity = 1) {
    style.Colors[part] = ImGui::ColorConvertU32ToFloat4(packed(colour, opacity));
  };
  set(ImGuiCol_Text, palette.text);
  set(ImGuiCol_TextSelectedBg, palette.depth, 0.35);
  set(ImGuiCol_FrameBg, palette.control, 0);
  set(ImGuiCol_PopupBg, palette.panel);
  set(ImGuiCol_Border, palette.rule);
  set(ImGuiCol_ScrollbarBg, palette.panel, 0);
  set(ImGuiCol_ScrollbarGrab, palette.rule);
  set(ImGuiCol_ScrollbarGrabHovered, palette.muted);
  set(ImGuiCol_ScrollbarGrabActive, palette.muted);
}

}  // namespace

void inRootWindow(const Canvas& canvas, const std::function<void()>& body) {
  applyStyle(canvas.palette, static_cast<float>(canvas.scale()));
  ImGui::SetNextWindowPos({0, 0});
  ImGui::SetNextWindowSize(ImGui::GetIO().DisplaySize);
  ImGui::Begin("root", nullptr,
               kBareWindow | ImGuiWindowFlags_NoBackground | ImGuiWindowFlags_NoBringToFrontOnFocus);
  body();
  ImGui::End();
}

double Ui::seconds() {
  return ImGui::GetTime();
}

double Ui::secondsSinceLastFrame() {
  // The first step after an idle wait covers the whole wait, and would make a glide jump.
  return std::min<double>(ImGui::GetIO().DeltaTime, 0.1);
}

bool Ui::isDragging() {
  return ImGui::IsAnyItemActive() && ImGui::IsAnyMouseDown();
}

bool Ui::anyPress() {
  return ImGui::IsMouseClicked(ImGuiMouseButton_Left) || ImGui::IsMouseClicked(ImGuiMouseButton_Right);
}

bool Ui::wheelTurned() {
  return ImGui::GetIO().MouseWheel != 0;
}

bool Ui::endEditing() {
  // A field that is no longer on screen cannot hand its text over.
  std::erase_if(memory_.drafts, [this](const auto& draft) { return !report.controls.contains(draft.first); });
  if (memory_.drafts.empty()) return true;
  ImGui::ClearActiveID();
  wakeAfter(0);
  return false;
}

void Ui::keepKeysFromShortcuts() {
  for (const int key : {GLFW_KEY_S, GLFW_KEY_N, GLFW_KEY_O, GLFW_KEY_Q, GLFW_KEY_F5}) {
    const bool pressed = key == GLFW_KEY_F5
                             ? typing.pressed(key)
                             : typing.pressedWithCommand(key) || typing.pressedWithCommand(key, true);
    if (pressed) memory_.postponedKeys = typing.presses;
  }
  typing = {};
  if (memory_.postponedKeys.empty()) return;
  ImGui::ClearActiveID();
  wakeAfter(0);
}

void Ui::wakeAfter(double delaySeconds) {
  report.wakeAfter = std::min(report.wakeAfter.value_or(kInfinity), std::max(0.0, delaySeconds));
}

Vec2 Ui::mouse() const {
  const ImVec2 position = ImGui::GetIO().MousePos;
  return Vec2(position.x, position.y) / scale();
}

void Ui::place(const std::string& id, const Rect& area) {
  ImGui::SetCursorScreenPos(snapped(area.topLeft()));
  report.controls[id] = Rect::at(area.topLeft() * scale(), area.size() * scale());
}

Pointer Ui::sense(const std::string& id, const Rect& area) {
  place(id, area);
  const PixelSize size = pixelsOf(area);
  const bool cameUp =
      ImGui::InvisibleButton(id.c_str(), {static_cast<float>(size.width), static_cast<float>(size.height)},
                             ImGuiButtonFlags_MouseButtonLeft | ImGuiButtonFlags_MouseButtonRight |
                                 ImGuiButtonFlags_MouseButtonMiddle);
  const ImGuiIO& io = ImGui::GetIO();
  const bool otherButton =
      ImGui::IsMouseDown(ImGuiMouseButton_Right) || ImGui::IsMouseDown(ImGuiMouseButton_Middle);
  const bool wandered = io.MouseDragMaxDistanceSqr[ImGuiMouseButton_Left] > toPixels(3) * toPixels(3);

  Pointer pointer;
  pointer.position = mouse();
  pointer.held = ImGui::IsItemActive();
  pointer.hovered = ImGui::IsItemHovered() && area.contains(pointer.position) &&
                    (pointer.held || ImGui::GetHoveredID() == ImGui::GetItemID());
  pointer.pressed = ImGui::IsItemActivated();
  pointer.released = cameUp && ImGui::IsMouseReleased(ImGuiMouseButton_Left);
  pointer.clicked = pointer.released && !wandered;
  pointer.secondary = otherButton || io.KeyShift;
  if (pointer.held && !pointer.pressed && (wandered || otherButton)) {
    pointer.drag = Vec2(io.MouseDelta.x, io.MouseDelta.y) / scale();
  }
  if (pointer.hovered) pointer.wheel = std::clamp<double>(io.MouseWheel, -10, 10);
  return pointer;
}

bool Ui::isPointingAt(const Rect& area) const {
  return ImGui::IsWindowHovered() && area.contains(mouse());
}

bool Ui::lingersOn(const std::string& id) {
  const ImVec2 moved = ImGui::GetIO().MouseDelta;
  const bool waiting = seconds() < memory_.pointedSince + kLingerSeconds;
  if (memory_.pointedAt != id || (waiting && (moved.x != 0 || moved.y != 0))) {
    memory_.pointedAt = id;
    memory_.pointedSince = seconds();
  }
  // Whoever has clicked needs no explanation until they come back.
  if (ImGui::IsAnyMouseDown()) memory_.pointedSince = kInfinity;
  const double remaining = memory_.pointedSince + kLingerSeconds - seconds();
  if (remaining > 0 && std::isfinite(remaining)) wakeAfter(remaining);
  return remaining <= 0;
}

void Ui::focusNextField() {
  ImGui::SetKeyboardFocusHere();
}

Ui::Edit Ui::edit(const std::string& id, const Rect& area, const std::string& text, Face face) {
  const auto draft = memory_.drafts.find(id);
  const bool wasActive = draft != memory_.drafts.end();
  std::string buffer = wasActive ? draft->second.text : text;
  fonts().need(buffer);

  const SizedFont font = fonts().find(face, kBodyText);
  const PixelSize size = pixelsOf(area);
  compat::pushFont(font.font, font.linePixels);
  ImGui::PushStyleVar(ImGuiStyleVar_FramePadding,
                      {toPixels(6), (static_cast<float>(size.height) - font.linePixels) / 2});
  ImGui::PushStyleColor(ImGuiCol_Text, packed(palette.text, wasActive ? 1 : 0));
  place(id, area);
  ImGui::SetNextItemWidth(static_cast<float>(size.width));
  ImGui::InputText(("##" + id).c_str(), &buffer, ImGuiInputTextFlags_AutoSelectAll);
  ImGui::PopStyleColor();
  ImGui::PopStyleVar();
  ImGui::PopFont();

  Edit result{.active = wasActive, .hovered = ImGui::IsItemHovered(), .entered = std::nullopt};
  if (ImGui::IsItemActive()) {
    memory_.drafts.try_emplace(id, UiMemory::Draft{text, text}).first->second.text = buffer;
  } else if (wasActive) {
    if (buffer != draft->second.original) result.entered = buffer;
    result.confirmed = enterPressed;
    memory_.drafts.erase(draft);
  }
  return result;
}

void Ui::scrolling(const std::string& id, const Rect& area, const std::function<void(Rect&)>& body) {
  const PixelSize size = pixelsOf(area);
  ImGui::SetCursorScreenPos(snapped(area.topLeft()));
  ImGui::BeginChild(id.c_str(), {static_cast<float>(size.width), static_cast<float>(size.height)}, {},
                    ImGuiWindowFlags_NoBackground);
  const bool scrolls = ImGui::GetScrollMaxY() > 0;
  Rect rows{area.left, area.top - ImGui::GetScrollY() / scale(), area.right - (scrolls ? 14 : 0), 1e6};
  body(rows);
  ImGui::SetCursorScreenPos(snapped({rows.left, rows.top - 2}));
  ImGui::Dummy({0, 0});
  ImGui::EndChild();
}

void Ui::floating(const std::string& id, const Rect& area, const std::function<void(Rect)>& body) {
  const PixelSize size = pixelsOf(area);
  ImGui::SetNextWindowPos(snapped(area.topLeft()));
  ImGui::SetNextWindowSize({static_cast<float>(size.width), static_cast<float>(size.height)});
  ImGui::Begin(id.c_str(), nullptr,
               kBareWindow | ImGuiWindowFlags_NoBackground | ImGuiWindowFlags_NoFocusOnAppearing);
  fill(area, palette.panel, kPanelRounding);
  frame(area, palette.rule, kPanelRounding, 1.5);
  body(area);
  ImGui::End();
}

void Ui::openPopup(const std::string& id) {
  ImGui::OpenPopup(id.c_str());
}

void Ui::closePopup() {
  ImGui::CloseCurrentPopup();
}

bool Ui::isPopupOpen(const std::string& id) {
  return ImGui::IsPopupOpen(id.c_str());
}

void Ui::popup(const std::string& id, const Rect& area, const std::function<void(Rect)>& body) {
  if (!isPopupOpen(id)) return;
  const Rect visible = area.movedInto(screen().inset(4));
  const PixelSize size = pixelsOf(visible);
  ImGui::SetNextWindowPos(snapped(visible.topLeft()));
  ImGui::SetNextWindowSize({static_cast<float>(size.width), static_cast<float>(size.height)});
  if (!ImGui::BeginPopup(id.c_str(), kBareWindow)) return;
  body(visible);
  if (escapePressed) closePopup();
  ImGui::EndPopup();
}

}  // namespace frustum
