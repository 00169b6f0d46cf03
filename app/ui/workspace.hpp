#pragma once

#include <functional>
#include <optional>
#include <string>

#include "render/palette.hpp"
#include "render/pass.hpp"
#include "setup/scene_store.hpp"
#include "setup/setup.hpp"

namespace frustum {

inline constexpr Range kScaleRange{0.5, 8};

/// How the interface looks, as opposed to what it shows.
struct Appearance {
  Theme theme = Theme::Dark;
  /// Pixels to a layout unit. Nothing means: whatever suits the window and the monitor.
  std::optional<double> scale;
};

/// A value that was typed and could not be used.
struct Refusal {
  std::string fieldId;
  std::string reason;
};

/// A line that shows for a few seconds, or until a click if it is a problem.
struct Notice {
  std::string text;
  bool isProblem = false;
  std::optional<double> shownSince = std::nullopt;
};

/// The slider being dragged.
struct Grip {
  /// Held still for the drag, since some tracks follow the very values that they set.
  Range track;
  /// These two drift apart in a fine drag.
  double knobX = 0;
  double mouseX = 0;
};

/// The state that all panels share.
struct Workspace {
  Setup setup;
  Appearance appearance;

  /// The slider under the mouse, by its parameter's name. Its cells and its plane light up.
  std::string pointedParameter = {};
  Grip grip = {};
  /// Where far returns to when it stops being infinite.
  double lastFiniteFar = 100;
  std::optional<Refusal> refusal = {};
  std::optional<Notice> notice = {};
  bool quitting = false;
  /// The Depth tab borrows the stage for a scene that fights. This is the setup of whichever scene is off
  /// stage, until a scene is chosen for both.
  std::optional<Setup> offStage = withScene({}, SceneId::Signs);
  bool stageIsBorrowed = false;

  SceneStore scenes = {};
  Gpu gpu = {};

  ScenePtr scene() { return scenes.sceneFor(setup); }

  /// Takes the setup that `edited` returns. If that is impossible, the old one stays and the reason is
  /// shown at the field, or as a notice when there is no field.
  void tryEdit(const std::function<Setup(Setup)>& edited, const std::string& fieldId = "");

  void switchTab(Tab tab);
  /// Takes a setup with a scene that the user picked, which every tab then shows.
  void chooseScene(const Setup& chosen);
  /// From now on the Depth tab shows the camera and the scene that the other tabs do.
  void keepCameraInDepthTab();

  /// Back to the scene's own camera and the first outside view.
  void resetCamera();
  void switchTheme() { appearance.theme = appearance.theme == Theme::Dark ? Theme::Light : Theme::Dark; }

  void copyToClipboard(const std::string& text, const std::string& what);
};

}  // namespace frustum
