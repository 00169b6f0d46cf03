#include "render/gl_handle.hpp"

namespace frustum {

GLuint createGlObject(GlObject kind) {
  GLuint id = 0;
  switch (kind) {
    case GlObject::Buffer: glGenBuffers(1, &id); break;
    case GlObject::VertexArray: glGenVertexArrays(1, &id); break;
    case GlObject::Texture: glGenTextures(1, &id); break;
    case GlObject::Renderbuffer: glGenRenderbuffers(1, &id); break;
    case GlObject::Framebuffer: glGenFramebuffers(1, &id); break;
    case GlObject::Program: return glCreateProgram();
    case GlObject::VertexShader: return glCreateShader(GL_VERTEX_SHADER);
    case GlObject::FragmentShader: return glCreateShader(GL_FRAGMENT_SHADER);
  }
  return id;
}

void deleteGlObject(GlObject kind, GLuint id) {
  switch (kind) {
    case GlObject::Buffer: return glDeleteBuffers(1, &id);
    case GlObject::VertexArray: return glDeleteVertexArrays(1, &id);
    case GlObject::Texture: return glDeleteTextures(1, &id);
    case GlObject::Renderbuffer: return glDeleteRenderbuffers(1, &id);
    case GlObject::Framebuffer: return glDeleteFramebuffers(1, &id);
    case GlObject::Program: return glDeleteProgram(id);
    case GlObject::VertexShader:
    case GlObject::FragmentShader: return glDeleteShader(id);
  }
}

}  // namespace frustum
