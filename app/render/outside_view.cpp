#include "render/outside_view.hpp"

#include "render/figure_drawing.hpp"
#include "render/palette.hpp"

namespace frustum {

void OutsideView::draw(Gpu& gpu, PixelSize size) const {
  // w + x, w − x and so on. They are formed in double: in float, w − z cancels to nothing for a distant far.
  const Mat4 sideMargins =
      fromRows({1, 0, 0, 1}, {-1, 0, 0, 1}, {0, 1, 0, 1}, {0, -1, 0, 1}) * subjectClipFromEye;
  const Mat4 depthMargins = fromRows({0, 0, 1, 1}, {0, 0, -1, 1}, Vec4(0), Vec4(0)) * subjectClipFromEye;

  gpu.scene.hold(scene);
  const Pass pass(gpu, {.clipDepth = ClipDepth::ZeroToOne, .reversed = true}, background);
  const auto drawObject = [&](const Object& object, double opacity) {
    const Program& program =
        pass.use("outside", surfaceDefines(object) + (clippedStrength > 0 ? "" : "HIDE_CLIPPED"));
    const Mat4 eyeFromObject = eyeFromWorld * object.worldFromObject;
    program.set("observerClipFromObject", observerClipFromEye * warp * eyeFromObject);
    program.set("sideMarginsFromObject", sideMargins * eyeFromObject);
    program.set("depthMarginsFromObject", depthMargins * eyeFromObject);
    program.set("background", unitRgb(background));
    program.set("clippedStrength", 0.36 * clippedStrength);
    program.set("opacity", opacity);
    gpu.scene.draw(object, program);
  };

  for (const Object& object : scene->objects()) {
    if (!object.isGround()) drawObject(object, 1);
  }
  glEnable(GL_BLEND);
  glDepthMask(GL_FALSE);
  for (const Object& object : scene->objects()) {
    if (object.isGround()) drawObject(object, groundOpacity);
  }
  drawFigure(pass, sheets, lines, {observerClipFromEye, size, lineScale});
}

}  // namespace frustum
