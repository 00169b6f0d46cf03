#include "render/gpu_scene.hpp"

namespace frustum {
namespace {

template <class T>
void upload(GLenum binding, GLuint buffer, const std::vector<T>& values) {
  glBindBuffer(binding, buffer);
  glBufferData(binding, static_cast<GLsizeiptr>(values.size() * sizeof(T)), values.data(), GL_STATIC_DRAW);
}

void uploadAttribute(GLuint location, GLuint buffer, const std::vector<glm::vec3>& values) {
  if (values.empty()) return;
  upload(GL_ARRAY_BUFFER, buffer, values);
  glEnableVertexAttribArray(location);
  glVertexAttribPointer(location, 3, GL_FLOAT, GL_FALSE, 0, nullptr);
}

}  // namespace

GpuScene::Buffers::Buffers(const Mesh& mesh) {
  glBindVertexArray(layout.id());
  uploadAttribute(0, positions.id(), mesh.positions);
  uploadAttribute(1, normals.id(), mesh.normals);
  upload(GL_ELEMENT_ARRAY_BUFFER, indices.id(), mesh.indices);
}

void GpuScene::hold(const ScenePtr& scene) {
  if (scene == scene_) return;
  std::map<const Mesh*, Buffers> kept;
  for (const Object& object : scene->objects()) {
    kept.insert(buffers_.extract(object.mesh.get()));
    kept.try_emplace(object.mesh.get(), *object.mesh);
  }
  buffers_ = std::move(kept);
  scene_ = scene;
}

void GpuScene::draw(const Object& object, const Program& program) const {
  program.set("colour", object.colour);
  // Scaled to about 1, so that a model in nanometres does not overflow the shader's floats.
  const Mat3 axes = Mat3(object.worldFromObject) / glm::length(object.worldFromObject[0]);
  program.set("worldNormalFromObject", glm::transpose(glm::inverse(axes)));
  glBindVertexArray(buffers_.at(object.mesh.get()).layout.id());
  glDrawElements(GL_TRIANGLES, static_cast<GLsizei>(object.mesh->indices.size()), GL_UNSIGNED_INT, nullptr);
}

}  // namespace frustum
