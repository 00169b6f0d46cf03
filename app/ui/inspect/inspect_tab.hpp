#pragma once

#include "render/camera_view.hpp"
#include "setup/inspected.hpp"
#include "ui/views/outside_pane.hpp"

namespace frustum {

/// The views through the inspected matrix above; its numbers, its camera and its diagnosis below.
class InspectTab {
 public:
  void show(Ui& ui, Workspace& workspace, Rect area);

 private:
  void showViews(Ui& ui, Workspace& workspace, Rect area, const Inspection& inspection);

  OutsidePane outside_;
  ViewPicture<CameraView> camera_;
};

/// The scene through the matrix as it is, on the API that it is meant for.
CameraView viewThroughInspected(const Setup& setup, const Inspection& inspection, ScenePtr scene,
                                Colour background);

}  // namespace frustum
