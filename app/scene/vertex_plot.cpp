#include "scene/vertex_plot.hpp"

#include <algorithm>

namespace frustum {

std::vector<std::uint8_t> plotVertices(const Scene& scene, const Mat4& eyeFromWorld, const Mat4& clipFromEye,
                                       PixelSize size) {
  std::vector<std::uint8_t> pixels(size.area());
  for (const Object& object : scene.objects()) {
    const Mat4 eyeFromObject = eyeFromWorld * object.worldFromObject;
    for (const std::uint32_t index : object.mesh->indices) {
      const Vec3 eye = transformed(eyeFromObject, object.mesh->positions[index]);
      const Vec3 ndc = transformed(clipFromEye, eye);
      if (!(eye.z < 0 && std::abs(ndc.x) <= 1 && std::abs(ndc.y) <= 1)) continue;
      const int column = std::min(size.width - 1, static_cast<int>((ndc.x + 1) / 2 * size.width));
      const int row = std::min(size.height - 1, static_cast<int>((1 - (ndc.y + 1) / 2) * size.height));
      pixels[size.indexOf(column, row)] = 255;
    }
  }
  return pixels;
}

}  // namespace frustum
