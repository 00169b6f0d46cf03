// Scenes that make perspective obvious: equal things at growing distances.
#pragma once

#include "scene/scene.hpp"

namespace frustum {

Scene stillLife();
Scene railway();

}  // namespace frustum
