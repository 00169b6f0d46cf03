#pragma once

#include "math/glm_comparison.hpp"
#include "render/camera_view.hpp"
#include "ui/explore/matrix_panels.hpp"
#include "ui/views/outside_pane.hpp"

namespace frustum {

/// Two views above; the formula, the matrix and the followed point below.
class ExploreTab {
 public:
  void show(Ui& ui, Workspace& workspace, Rect area);
  /// The outside view alone, without its buttons.
  void showOutsideOnly(Ui& ui, Workspace& workspace, const Rect& area);

 private:
  void present(Ui& ui, Workspace& workspace, Rect area, const std::optional<GlmComparison>& glm);
  void showOutside(Ui& ui, Workspace& workspace, const Rect& area, const std::optional<GlmComparison>& glm);
  PixelSize showCamera(Ui& ui, Workspace& workspace, const Rect& area,
                       const std::optional<GlmComparison>& glm);
  void showWipe(Ui& ui, Workspace& workspace, const Rect& picture, const CameraView& glmView);

  OutsidePane outside_;
  ViewPicture<CameraView> ours_;
  ViewPicture<CameraView> glms_;
  MatrixPanels matrices_;
};

}  // namespace frustum
