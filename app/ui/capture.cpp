#include "ui/capture.hpp"

#include "render/cached_view.hpp"
#include "render/camera_view.hpp"

namespace frustum {

Image capture(Interface& interface, CaptureView view, PixelSize size) {
  Workspace& workspace = interface.workspace();
  if (view == CaptureView::Camera) {
    CachedView<CameraView> cache;
    const Colour sky = paletteOf(workspace.appearance.theme).cameraSky;
    cache.update(workspace.gpu, viewThrough(workspace.setup.camera, workspace.scene(), sky), size,
                 Edges::Smooth);
    return cache.picture().read();
  }
  const Target target({.size = size});
  const Content content = view == CaptureView::Outside ? Content::OutsideView : Content::Everything;
  // ImGui takes three frames to settle scroll bars and popups.
  for (int frame = 0; frame < 3; ++frame) interface.update({.size = size, .still = true, .content = content});
  target.bind();
  interface.paint();
  return target.read();
}

}  // namespace frustum
