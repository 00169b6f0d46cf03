#pragma once

#include <map>

#include "ui/kit/canvas.hpp"
#include "ui/kit/input.hpp"

namespace frustum {

/// What the mouse is doing to one area.
struct Pointer {
  Vec2 position{};
  bool hovered = false;
  /// A button went down in the area, this frame or earlier, and is still down.
  bool held = false;
  bool pressed = false;
  /// The left button came up inside the area.
  bool released = false;
  /// Released without having moved.
  bool clicked = false;
  /// This frame's movement, once it has become a drag.
  Vec2 drag{};
  /// The right or middle button, or Shift.
  bool secondary = false;
  double wheel = 0;
};

/// What the toolkit remembers from one frame to the next.
struct UiMemory {
  struct Draft {
    std::string original;
    std::string text;
  };
  std::map<std::string, Draft> drafts;
  std::vector<Key> postponedKeys;
  std::deque<OpaquePatch> patches;
  std::string pointedAt;
  double pointedSince = 0;
};

/// What a frame tells the window loop, and the tests.
struct FrameReport {
  /// Seconds until another frame is wanted although no input came.
  std::optional<double> wakeAfter;
  int viewsDrawn = 0;
  /// Where each control is, in pixels.
  std::map<std::string, Rect> controls;
  std::vector<std::string> cutOff;
};

/// One frame of the interface: a canvas that also takes input.
class Ui : public Canvas {
 public:
  Ui(Fonts& fonts, const Palette& colours, double scale, UiMemory& memory)
      : Canvas(fonts, colours, scale, memory.patches), memory_(memory) {
    memory.patches.clear();
  }

  /// Keys meant for shortcuts: empty while a text field has the keyboard.
  Typing typing;
  /// These two are set even then.
  bool enterPressed = false;
  bool escapePressed = false;
  /// Set for a picture that goes to a file. Nothing may then be left for a later frame.
  bool still = false;
  /// While presenting: a caption is on screen, and takes the place of other prose.
  bool hasCaption = false;
  FrameReport report;

  static double seconds();
  static double secondsSinceLastFrame();
  static bool isDragging();
  /// Whether any mouse button went down this frame, anywhere.
  static bool anyPress();
  static bool wheelTurned();
  void wakeAfter(double delaySeconds);

  /// Makes an area respond to the mouse. Where areas overlap, the one sensed first gets it.
  Pointer sense(const std::string& id, const Rect& area);
  Vec2 mouse() const;
  bool isPointingAt(const Rect& area) const;
  /// Whether the mouse has rested on a hovered control for long enough to want an explanation.
  bool lingersOn(const std::string& id);

  struct Edit {
    bool active = false;
    bool hovered = false;
    /// The new text, in the frame in which editing ends.
    std::optional<std::string> entered;
    /// Editing ended with Enter, whether or not the text changed.
    bool confirmed = false;
  };
  bool isEditing(const std::string& id) const { return memory_.drafts.contains(id); }
  /// Ends the editing of any field, keeping its text. Returns true once there is none left, a frame later.
  bool endEditing();
  /// Call when a text field has the keyboard. Keys that no field uses, such as Ctrl S, first end the
  /// editing and then arrive in a later frame.
  void keepKeysFromShortcuts();
  /// Gives the keyboard to the next text field, as if it had been clicked.
  static void focusNextField();
  /// A text field that is invisible until it is clicked, and then starts from `text`.
  Edit edit(const std::string& id, const Rect& area, const std::string& text, Face face);

  /// `body` cuts its rows from the top of a rectangle without a bottom. What does not fit scrolls.
  void scrolling(const std::string& id, const Rect& area, const std::function<void(Rect&)>& body);

  /// A box above the panels that takes the mouse only where it is.
  void floating(const std::string& id, const Rect& area, const std::function<void(Rect)>& body);

  static void openPopup(const std::string& id);
  static void closePopup();
  static bool isPopupOpen(const std::string& id);
  /// Runs `body` while the popup is open. A click outside it or Esc closes it.
  void popup(const std::string& id, const Rect& area, const std::function<void(Rect)>& body);

 private:
  void place(const std::string& id, const Rect& area);

  UiMemory& memory_;
};

/// Runs `body` in an ImGui window that covers the screen, styled so that ImGui's own parts match ours.
void inRootWindow(const Canvas& canvas, const std::function<void()>& body);

}  // namespace frustum
