#pragma once

#include <functional>
#include <optional>
#include <string>

#include "render/palette.hpp"
#include "render/pass.hpp"
#include "setup/scene_store.hpp"
#include "setup/setup.hpp"
#include "setup/user_folder.hpp"

namespace frustum {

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

/// The Depth tab borrows the stage for a scene that fights, until a scene is chosen for all tabs.
struct Stage {
  /// The setup of whichever scene is not showing.
  std::optional<Setup> waiting = withScene({}, SceneId::Signs);
  bool isBorrowed = false;
  bool operator==(const Stage&) const = default;
};

/// The outside view holds still while a slider sweeps, and follows a camera that travels.
enum class Motion { None, Sweeping, Travelling };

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
  bool quitRequested = false;
  bool quitConfirmed = false;
  bool fullScreen = false;
  Stage stage = {};
  /// Set to start a glide from that setup to the current one.
  std::optional<Setup> glideFrom = {};
  Motion motion = Motion::None;
  /// Of its appearance, only what the user chose in the window, and not what a flag or a slide asked for.
  Preferences preferences = {};

  SceneStore scenes = {};
  Gpu gpu = {};

  ScenePtr scene() { return scenes.sceneFor(setup); }

  /// Takes the setup that `edited` returns. If that is impossible, the old one stays and the reason is
  /// shown at the field, or as a notice when there is no field.
  void tryEdit(const std::function<Setup(Setup)>& edited, const std::string& fieldId = "");

  /// Runs `action`, and shows its InputError or SystemError as a notice.
  void attempt(const std::function<void()>& action);

  void switchTab(Tab tab);
  /// Takes a setup with a scene that the user picked, which every tab then shows.
  void chooseScene(const Setup& chosen);
  /// From now on the Depth tab shows the camera and the scene that the other tabs do.
  void keepCameraInDepthTab();

  /// Back to the scene's own camera and the first outside view.
  void resetCamera();
  void switchTheme();
  /// Puts a file first among the recent ones.
  void remember(const std::string& path);

  void copyToClipboard(const std::string& text, const std::string& what);
};

}  // namespace frustum
