#pragma once

#include "base/pinned.hpp"

namespace frustum {

/// Keeps Dear ImGui and its OpenGL back end started. Needs a current GL context.
class ImGuiSession : Pinned {
 public:
  ImGuiSession();
  ~ImGuiSession();
};

}  // namespace frustum
