#include "scene/shapes.hpp"

#include <functional>
#include <numbers>

#include "base/embedded.hpp"
#include "base/read_double.hpp"
#include "base/text.hpp"

namespace frustum {
namespace {

Vec3 spun(Vec2 radiusAndY, double turns) {
  // A whole turn must give exactly the point that no turn does, or the seam cracks.
  const double angle = 2 * std::numbers::pi * std::fmod(turns, 1.0);
  return {radiusAndY.x * std::sin(angle), radiusAndY.y, radiusAndY.x * std::cos(angle)};
}

using Patch = Grid<Vec3>;

Vec3 bezierPoint(const Patch& patch, double u, double v) {
  const auto weights = [](double t) {
    const double s = 1 - t;
    return std::array{s * s * s, 3 * s * s * t, 3 * s * t * t, t * t * t};
  };
  const std::array alongU = weights(u);
  const std::array alongV = weights(v);
  Vec3 sum(0);
  for (const auto [row, column] : kCells) sum += alongV[row] * alongU[column] * patch[row][column];
  return sum;
}

Vec3 bezierNormal(const Patch& patch, double u, double v) {
  // At the lid's and the base's poles a whole edge is one point, so measure just inside the patch.
  constexpr double kStep = 1e-4;
  v = glm::clamp(v, 2 * kStep, 1 - 2 * kStep);
  return glm::normalize(glm::cross(bezierPoint(patch, u + kStep, v) - bezierPoint(patch, u - kStep, v),
                                   bezierPoint(patch, u, v + kStep) - bezierPoint(patch, u, v - kStep)));
}

}  // namespace

Mesh sampled(int uSegments, int vSegments, const std::function<SurfacePoint(double u, double v)>& surface) {
  Mesh mesh;
  for (int v = 0; v <= vSegments; ++v) {
    for (int u = 0; u <= uSegments; ++u) {
      const SurfacePoint point =
          surface(static_cast<double>(u) / uSegments, static_cast<double>(v) / vSegments);
      mesh.positions.emplace_back(point.position);
      mesh.normals.emplace_back(point.normal);
      if (u == uSegments || v == vSegments) continue;
      const auto here = static_cast<std::uint32_t>(mesh.positions.size() - 1);
      const std::uint32_t above = here + static_cast<std::uint32_t>(uSegments) + 1;
      mesh.indices.insert(mesh.indices.end(), {here, here + 1, above + 1, here, above + 1, above});
    }
  }
  return mesh;
}

Mesh quad(const std::array<Vec3, 4>& corners) {
  const glm::vec3 normal = glm::normalize(glm::cross(corners[1] - corners[0], corners[3] - corners[0]));
  return {{corners.begin(), corners.end()}, std::vector(4, normal), {0, 1, 2, 0, 2, 3}};
}

Mesh levelRectangle(Vec2 low, Vec2 high, double y) {
  return quad({{{low.x, y, high.y}, {high.x, y, high.y}, {high.x, y, low.y}, {low.x, y, low.y}}});
}

Mesh box(Vec3 low, Vec3 high) {
  const std::array corner = Bounds{low, high}.corners();
  constexpr std::array<std::array<std::size_t, 4>, 6> kFaces{
      {{4, 5, 7, 6}, {1, 0, 2, 3}, {5, 1, 3, 7}, {0, 4, 6, 2}, {6, 7, 3, 2}, {0, 1, 5, 4}}};
  Mesh mesh;
  for (const auto& [a, b, c, d] : kFaces) append(mesh, quad({corner[a], corner[b], corner[c], corner[d]}));
  return mesh;
}

Mesh sphere(double radius) {
  return sampled(28, 14, [radius](double u, double v) {
    const Vec3 normal =
        spun({v < 1 ? std::sin(std::numbers::pi * v) : 0, -std::cos(std::numbers::pi * v)}, u);
    return SurfacePoint{radius * normal, normal};
  });
}

Mesh lathed(const std::vector<Vec2>& profile, int segments) {
  Mesh mesh;
  for (std::size_t i = 0; i + 1 < profile.size(); ++i) {
    const Vec2 along = glm::normalize(profile[i + 1] - profile[i]);
    append(mesh, sampled(segments, 1, [&](double u, double v) {
             return SurfacePoint{spun(profile[v > 0 ? i + 1 : i], u), spun({along.y, -along.x}, u)};
           }));
  }
  return mesh;
}

Mesh teapot(int segmentsPerPatch) {
  // Not with a stream, which would cost the web page a twentieth of its start.
  const std::vector<std::string_view> numbers = words(embeddedFile("assets/teapot.bpt"));
  std::size_t position = 0;
  const auto next = [&] {
    double value = 0;
    readDouble(numbers.at(position++), value);
    return value;
  };
  const auto patchCount = static_cast<int>(next());
  Mesh mesh;
  for (int i = 0; i < patchCount; ++i) {
    position += 2;  // The degrees in u and v, which are always 3.
    Patch patch{};
    for (const auto [row, column] : kCells) {
      const Vec3 zUp{next(), next(), next()};
      patch[row][column] = {zUp.x, zUp.z, -zUp.y};
    }
    append(mesh, sampled(segmentsPerPatch, segmentsPerPatch, [&](double u, double v) {
             return SurfacePoint{bezierPoint(patch, u, v), bezierNormal(patch, u, v)};
           }));
  }
  return mesh;
}

void append(Mesh& mesh, const Mesh& part, Vec3 offset) {
  const auto first = static_cast<std::uint32_t>(mesh.positions.size());
  for (const glm::vec3& position : part.positions) mesh.positions.emplace_back(Vec3(position) + offset);
  mesh.normals.insert(mesh.normals.end(), part.normals.begin(), part.normals.end());
  for (const std::uint32_t index : part.indices) mesh.indices.push_back(first + index);
}

}  // namespace frustum
