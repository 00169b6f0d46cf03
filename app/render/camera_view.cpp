#include "render/camera_view.hpp"

#include "math/projection.hpp"

namespace frustum {

void CameraView::draw(Gpu& gpu, PixelSize /*size*/) const {
  gpu.scene.hold(scene);
  const Pass pass(gpu, convention, background);
  for (const Object& object : scene->objects()) {
    const Program& program = pass.use("camera", surfaceDefines(object));
    // Multiplied in double, so a scene far from the origin loses nothing before it reaches the GPU.
    program.set("eyeFromObject", eyeFromWorld * object.worldFromObject);
    program.set("clipFromEye", clipFromEye);
    gpu.scene.draw(object, program);
  }
}

CameraView viewThrough(const Camera& camera, ScenePtr scene, Colour background) {
  return {.scene = std::move(scene),
          .eyeFromWorld = eyeFromWorld(camera.pose, camera.convention.handed),
          .clipFromEye = clipFromEye(camera.lens, camera.convention),
          .convention = camera.convention,
          .background = background};
}

}  // namespace frustum
