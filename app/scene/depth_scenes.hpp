// Scenes that fight, each for a different reason. Lengths are metres.
#pragma once

#include "scene/scene.hpp"

namespace frustum {

/// Signs at growing distances, each face `gap` in front of its backing.
Scene roadSigns(double gap);
/// Posters and a rug exactly in the plane of their walls and floor.
Scene decals();
/// Land that slopes gently into water, kilometres away.
Scene shore();

}  // namespace frustum
