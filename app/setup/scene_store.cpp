#include "setup/scene_store.hpp"

namespace frustum {

ScenePtr SceneStore::sceneFor(const Setup& setup) {
  if (id_ != setup.scene) {
    scene_ = std::make_shared<const Scene>(builtInScene(setup.scene).build());
    id_ = setup.scene;
  }
  return scene_;
}

}  // namespace frustum
