#include "math/depth/buffer.hpp"

#include <fmt/format.h>

namespace frustum {

int DepthBuffer::bits() const {
  return std::array{toyBits, 16, 24, 32}.at(static_cast<std::size_t>(format));
}

std::optional<std::string> whyImpossible(const DepthBuffer& buffer, const Lens& lens) {
  if (buffer.mapping != DepthMapping::Projected && lens.isInfinite()) {
    return "far (inf) must be finite for logarithmic or linear depth, which spread their steps up to the far "
           "plane";
  }
  if (buffer.mapping == DepthMapping::Logarithmic && !(lens.nearPlane >= 1e-15)) {
    return fmt::format("near ({:g}) must be more than 0 for logarithmic depth", lens.nearPlane);
  }
  return std::nullopt;
}

}  // namespace frustum
