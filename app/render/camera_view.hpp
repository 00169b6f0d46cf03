#pragma once

#include "math/camera.hpp"
#include "render/pass.hpp"
#include "render/target.hpp"

namespace frustum {

/// The scene through a matrix. Any matrix will do: ours, glm's or a broken one.
struct CameraView {
  ScenePtr scene;
  Mat4 eyeFromWorld{1};
  Mat4 clipFromEye{1};
  Convention convention;
  Colour background;

  GLenum depthAttachment() const { return GL_DEPTH_COMPONENT24; }
  /// Draws into the bound target.
  void draw(Gpu& gpu, PixelSize size) const;
  bool operator==(const CameraView&) const = default;
};

CameraView viewThrough(const Camera& camera, ScenePtr scene, Colour background);

}  // namespace frustum
