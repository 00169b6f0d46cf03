#pragma once

#include <optional>

#include "setup/setup.hpp"

namespace frustum {

/// Turns a Setup's choice of scene into geometry, and keeps it until the choice changes.
class SceneStore {
 public:
  ScenePtr sceneFor(const Setup& setup);

 private:
  std::optional<SceneId> id_;
  ScenePtr scene_;
};

}  // namespace frustum
