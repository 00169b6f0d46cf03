#pragma once

#include <glad/gl.h>

#include <utility>

namespace frustum {

enum class GlObject {
  Buffer,
  VertexArray,
  Texture,
  Renderbuffer,
  Framebuffer,
  Program,
  VertexShader,
  FragmentShader
};

GLuint createGlObject(GlObject kind);
void deleteGlObject(GlObject kind, GLuint id);

/// Owns one OpenGL object. It can be moved but not copied.
template <GlObject Kind>
class GlHandle {
 public:
  GlHandle() = default;
  GlHandle(GlHandle&& other) noexcept : id_(std::exchange(other.id_, 0)) {}
  GlHandle& operator=(GlHandle&& other) noexcept {
    std::swap(id_, other.id_);
    return *this;
  }
  ~GlHandle() { deleteGlObject(Kind, id_); }

  GLuint id() const { return id_; }

 private:
  GLuint id_ = createGlObject(Kind);
};

}  // namespace frustum
