#pragma once

#include <array>
#include <glm/common.hpp>

#include "math/lens.hpp"
#include "math/matrix.hpp"

namespace frustum {

/// An axis-aligned box that starts empty and grows.
struct Bounds {
  Vec3 low{kInfinity};
  Vec3 high{-kInfinity};

  void include(Vec3 point) {
    low = glm::min(low, point);
    high = glm::max(high, point);
  }
  bool empty() const { return low.x > high.x; }
  Vec3 centre() const { return (low + high) / 2.0; }
  double radius() const { return glm::distance(low, high) / 2; }

  std::array<Vec3, 8> corners() const {
    std::array<Vec3, 8> result{};
    for (unsigned i = 0; i < 8; ++i) {
      result[i] = {(i & 1U) != 0 ? high.x : low.x, (i & 2U) != 0 ? high.y : low.y,
                   (i & 4U) != 0 ? high.z : low.z};
    }
    return result;
  }
};

}  // namespace frustum
