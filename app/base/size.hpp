#pragma once

#include <cstddef>

namespace frustum {

struct PixelSize {
  int width = 0;
  int height = 0;

  double aspect() const { return static_cast<double>(width) / height; }
  std::size_t area() const { return static_cast<std::size_t>(width) * static_cast<std::size_t>(height); }
  std::size_t indexOf(int x, int y) const { return PixelSize{width, y}.area() + static_cast<std::size_t>(x); }
  bool empty() const { return width <= 0 || height <= 0; }
  bool operator==(const PixelSize&) const = default;
};

}  // namespace frustum
