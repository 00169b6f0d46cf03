#pragma once

#include <optional>

#include "math/camera.hpp"
#include "scene/scene.hpp"

namespace frustum {

struct Hit {
  std::size_t object = 0;
  double distance = 0;
};

/// Every surface that the ray passes through, nearest first. Takes time in proportion to the scene.
std::vector<Hit> hitsAlong(const Scene& scene, const Ray& ray, Faces faces = Faces::Both);

/// The nearest of those, as a world point.
std::optional<Vec3> pick(const Scene& scene, const Ray& ray);

}  // namespace frustum
