// Carries a model from the process that read it to ours. The bytes are never stored, so they are no format.
#pragma once

#include "scene/model.hpp"

namespace frustum {

std::string bytesOf(const Model& model);
Model modelFrom(std::string_view bytes);

}  // namespace frustum
