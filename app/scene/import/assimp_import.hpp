#pragma once

#include "scene/model.hpp"

namespace frustum {

/// Throws InputError with the cause. A damaged file can crash assimp, so run this isolated.
Model importWithAssimp(const std::filesystem::path& path, const Supervisor& supervisor);

}  // namespace frustum
