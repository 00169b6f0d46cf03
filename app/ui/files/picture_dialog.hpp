#pragma once

#include "ui/capture_view.hpp"
#include "ui/files/file_chooser.hpp"
#include "ui/workspace.hpp"

namespace frustum {

struct PictureOrder {
  CaptureView view = CaptureView::Window;
  PixelSize size{1920, 1080};
  /// Each slide as it is presented, in place of what is on screen.
  bool allSlides = false;
  std::string path;
};

/// Asks what to save as a PNG, at what size and where.
class PictureDialog {
 public:
  void open(bool hasSlides) {
    opening_ = true;
    hasSlides_ = hasSlides;
    order_.allSlides = false;
  }
  /// Call every frame.
  void update(Ui& ui, Workspace& workspace, FileChooser& chooser);
  /// The picture that is to be made before the next frame, if any.
  std::optional<PictureOrder> takeOrder();

 private:
  bool opening_ = false;
  bool hasSlides_ = false;
  PictureOrder order_;
};

}  // namespace frustum
