#include <numbers>

#include "scene/built_in.hpp"
#include "scene/picking.hpp"
#include "scene/shapes.hpp"
#include "tests/support/property.hpp"

namespace frustum {
namespace {

/// Positive only if the triangles face outwards.
double volumeOf(const Mesh& mesh) {
  double volume = 0;
  for (std::size_t i = 0; i < mesh.indices.size(); i += 3) {
    const auto corner = [&](std::size_t k) { return Vec3(mesh.positions[mesh.indices[i + k]]); };
    volume += glm::dot(corner(0), glm::cross(corner(1), corner(2))) / 6;
  }
  return volume;
}

TEST(Shapes, HaveTheirKnownVolumes) {
  EXPECT_NEAR(volumeOf(box({0, 0, 0}, {1, 2, 3})), 6, 1e-6);
  EXPECT_NEAR(volumeOf(sphere(1)), 4 * std::numbers::pi / 3, 0.1);
  EXPECT_NEAR(volumeOf(lathed({{0, 0}, {1, 0}, {1, 2}, {0, 2}}, 200)), 2 * std::numbers::pi, 0.01);
}

TEST(Shapes, TeapotStandsUprightAndFacesOutwards) {
  const Scene scene({{"teapot", shared(teapot(8))}});
  EXPECT_NEAR(scene.bounds().low.y, 0, 1e-6);
  EXPECT_NEAR(scene.bounds().high.y, 3.15, 1e-6);
  EXPECT_GT(volumeOf(*scene.objects()[0].mesh), 20);
  for (const glm::vec3 normal : scene.objects()[0].mesh->normals) ASSERT_NEAR(glm::length(normal), 1, 1e-5);
}

TEST(Picking, FindsTheNearestSurfaceWithinTheRay) {
  const Scene scene({{"box", shared(box(Vec3(-1), Vec3(1))), {}, translation({0.2, 0.1, -5})}});
  EXPECT_EQ(pick(scene, {{0, 0, 0}, {0, 0, -1}}), Vec3(0, 0, -4));
  EXPECT_EQ(pick(scene, {{0, 0, 0}, {0, 0, -1}, 4.5}), Vec3(0, 0, -6));
  EXPECT_EQ(pick(scene, {{0, 0, 0}, {0, 1, -1}}), std::nullopt);
  EXPECT_EQ(hitsAlong(scene, {{0, 0, 0}, {0, 0, -1}}, Faces::FrontOnly).size(), 1U);
}

TEST(BuiltInScenes, OpenWithTheirPointInView) {
  for (const BuiltInScene& scene : builtInScenes()) {
    EXPECT_THAT(tracePoint(scene.point, {scene.lens, scene.pose, {}}, {1, 1}).clippedBy, testing::IsEmpty())
        << scene.name;
  }
}

}  // namespace
}  // namespace frustum
