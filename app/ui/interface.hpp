#pragma once

#include "ui/depth/depth_tab.hpp"
#include "ui/derive/derive_tab.hpp"
#include "ui/explore/explore_tab.hpp"
#include "ui/files/file_actions.hpp"
#include "ui/inspect/inspect_tab.hpp"
#include "ui/kit/imgui_session.hpp"
#include "ui/lecture/motion_player.hpp"

namespace frustum {

enum class Content { Everything, OutsideView };

struct FrameRequest {
  PixelSize size;
  double secondsSinceLast = 1.0 / 60;
  /// The monitor's pixels to a layout unit.
  double monitorScale = 1;
  /// For a file: see Ui::still.
  bool still = false;
  Content content = Content::Everything;
  /// See Canvas::onText.
  std::function<void(std::string_view, double)> onText = nullptr;
};

struct Start {
  Setup setup = defaultSetup();
  /// Theme, scale and presenting, laid over the user's preferences.
  Options display = {};
  /// Without it, nothing is remembered and nothing is written.
  std::optional<std::filesystem::path> userFolder = std::nullopt;
};

/// The whole interface, apart from the window that it may or may not be in. Its context must be current.
class Interface {
 public:
  Interface(GlContext& context, const Start& start);

  Workspace& workspace() { return workspace_; }
  SlideDeck& deck() { return deck_; }
  FileActions& files() { return files_; }
  InputQueue& input() { return input_; }

  /// Takes some of the queued input, and lays out one frame.
  FrameReport update(const FrameRequest& request);
  /// Paints that frame into the bound framebuffer.
  void paint() const;
  /// Equal for two frames that paint the same shapes.
  std::size_t fingerprint() const;

 private:
  double scaleFor(const FrameRequest& request) const;
  void layOut(Ui& ui);
  void showTab(Ui& ui, const Rect& area);
  void recordUndoStep();
  void savePreferencesIfChanged();
  void savePictures(const PictureOrder& order);

  ImGuiSession session_;
  Fonts fonts_;
  UiMemory memory_;
  InputQueue input_;

  std::optional<std::filesystem::path> userFolder_;
  Preferences savedPreferences_;
  Workspace workspace_;
  SlideDeck deck_{workspace_};
  FileActions files_{workspace_, deck_, userFolder_};
  MotionPlayer motion_;
  double lastWheelSeconds_ = -1;

  ExploreTab explore_;
  DeriveTab derive_;
  DepthTab depth_;
  InspectTab inspect_;
};

}  // namespace frustum
