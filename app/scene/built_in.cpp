#include "scene/built_in.hpp"

#include <algorithm>

#include "scene/perspective_scenes.hpp"

namespace frustum {

std::span<const BuiltInScene> builtInScenes() {
  static const std::array scenes{
      BuiltInScene{.id = SceneId::StillLife,
                   .name = "still-life",
                   .title = "Still life",
                   .lens = perspectiveLens(50, 4.0 / 3, 2, 12),
                   .pose = {{0, 0, 0}, {0, 0, -6}},
                   .point = {3, -0.3, -7.5},
                   .build = stillLife},
      BuiltInScene{.id = SceneId::Railway,
                   .name = "railway",
                   .title = "Railway",
                   .lens = perspectiveLens(45, 16.0 / 9, 4, 44),
                   .pose = {{0, 0, 0}, {0, 0, -14}},
                   .point = {3, 2.8, -16},
                   .build = railway},
  };
  return scenes;
}

const BuiltInScene& builtInScene(SceneId id) {
  const std::span scenes = builtInScenes();
  return *std::find_if(scenes.begin(), scenes.end(),
                       [id](const BuiltInScene& scene) { return scene.id == id; });
}

}  // namespace frustum
