#pragma once

#include <span>
#include <string_view>

#include "math/lens.hpp"
#include "math/pose.hpp"
#include "scene/scene.hpp"

namespace frustum {

enum class SceneId { StillLife, Railway };

struct BuiltInScene {
  SceneId id;
  /// For flags and files.
  std::string_view name;
  std::string_view title;
  /// The camera and the followed point that the scene opens with.
  Lens lens;
  Pose pose;
  Vec3 point;
  Scene (*build)();
};

std::span<const BuiltInScene> builtInScenes();
const BuiltInScene& builtInScene(SceneId id);

}  // namespace frustum
