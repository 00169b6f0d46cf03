#pragma once

#include <string_view>

namespace frustum {

/// The bytes of a file built into the program, such as "shaders/scene.vert" or "fonts/mono".
std::string_view embeddedFile(std::string_view name);

}  // namespace frustum
