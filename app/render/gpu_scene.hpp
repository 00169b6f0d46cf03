#pragma once

#include <map>

#include "render/gl_handle.hpp"
#include "render/program.hpp"
#include "scene/scene.hpp"

namespace frustum {

/// The meshes of one scene at a time, in the memory of one GL context.
class GpuScene {
 public:
  /// Uploads what it does not hold yet, and frees what the scene no longer uses.
  void hold(const ScenePtr& scene);

  /// Draws an object of the held scene with the current program, after setting its surface uniforms.
  void draw(const Object& object, const Program& program) const;

 private:
  struct Buffers {
    explicit Buffers(const Mesh& mesh);
    GlHandle<GlObject::VertexArray> layout;
    GlHandle<GlObject::Buffer> positions;
    GlHandle<GlObject::Buffer> normals;
    GlHandle<GlObject::Buffer> indices;
  };

  ScenePtr scene_;
  std::map<const Mesh*, Buffers> buffers_;
};

}  // namespace frustum
