#pragma once

#include "scene/model.hpp"

struct aiScene;

namespace frustum {

/// Flattens assimp's node tree into our objects, moved by `origin`. Throws InputError.
Model converted(const aiScene& scene, Vec3 origin, const std::string& extension);

}  // namespace frustum
