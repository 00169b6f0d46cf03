#pragma once

#include "render/camera_view.hpp"
#include "ui/views/view_picture.hpp"
#include "ui/workspace.hpp"

namespace frustum {

/// Draws the panel around a view through the camera, and returns the letterboxed area for its picture.
Rect cameraFrame(Ui& ui, Workspace& workspace, const Rect& area, const std::string& title, double aspect);

/// Marks the followed point, if `view` shows it.
void markPoint(Ui& ui, const Rect& picture, const CameraView& view, Vec3 point);

/// A drag turns the camera, a right-drag moves it sideways, and the wheel moves it forwards.
void steerCamera(Workspace& workspace, const Pointer& pointer, const Rect& picture);

/// A click follows the surface under it.
void pickPoint(Workspace& workspace, const Pointer& pointer, const Rect& picture, const Camera& camera);

}  // namespace frustum
