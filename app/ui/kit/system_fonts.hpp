#pragma once

#include <optional>
#include <string>

namespace frustum {

struct SystemFont {
  std::string path;
  /// Its place in a collection of fonts.
  int index = 0;
  auto operator<=>(const SystemFont&) const = default;
};

/// An installed outline font that is likely to have the character.
std::optional<SystemFont> systemFontFor(unsigned codePoint);

}  // namespace frustum
