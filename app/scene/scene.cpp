#include "scene/scene.hpp"

namespace frustum {

Scene::Scene(std::vector<Object> objects) : objects_(std::move(objects)) {
  for (const Object& object : objects_) {
    if (object.isGround()) continue;
    for (const glm::vec3& position : object.mesh->positions) {
      bounds_.include(Vec3(object.worldFromObject * Vec4(position, 1)));
    }
  }
}

}  // namespace frustum
