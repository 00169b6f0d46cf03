#pragma once

#include <array>
#include <functional>

#include "scene/scene.hpp"

namespace frustum {

struct SurfacePoint {
  Vec3 position;
  Vec3 normal;
};

/// Samples a surface over the unit square. It faces the side from which u runs right and v runs up.
Mesh sampled(int uSegments, int vSegments, const std::function<SurfacePoint(double u, double v)>& surface);
/// Flat. The corners run anticlockwise.
Mesh quad(const std::array<Vec3, 4>& corners);
/// Level and facing up, between two (x, z) corners.
Mesh levelRectangle(Vec2 low, Vec2 high, double y);
Mesh box(Vec3 low, Vec3 high);
Mesh sphere(double radius);
/// Spins a profile of (radius, y) points, listed from the bottom up, around the Y axis.
Mesh lathed(const std::vector<Vec2>& profile, int segments);
/// Newell's teapot: Y up, 3.15 tall, standing on y = 0 with its spout towards +X.
Mesh teapot(int segmentsPerPatch);

/// Adds a moved copy of `part`. Both need normals.
void append(Mesh& mesh, const Mesh& part, Vec3 offset = Vec3(0));

inline std::shared_ptr<const Mesh> shared(Mesh mesh) {
  return std::make_shared<const Mesh>(std::move(mesh));
}

/// The colour written 0xRRGGBB.
inline glm::vec3 rgb(std::uint32_t hex) {
  return glm::vec3((hex >> 16U) & 0xFFU, (hex >> 8U) & 0xFFU, hex & 0xFFU) / 255.0F;
}

}  // namespace frustum
