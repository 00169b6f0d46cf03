#pragma once

#include <cstdint>
#include <optional>
#include <string>

#include "math/convention.hpp"
#include "math/lens.hpp"

namespace frustum {

/// Two float computations of one well-behaved formula end at most this far apart.
inline constexpr std::uint32_t kOrdinaryRoundingUlps = 8;

/// What one of glm's builders returned for our camera, in 32-bit floats as programs call it.
struct GlmResult {
  std::string function;
  /// The arguments as C++ source.
  std::string arguments;
  Mat4 matrix{1};
  /// How many floats lie between each of its cells and ours.
  Grid<std::uint32_t> ulps{};
  std::uint32_t maxUlps = 0;
  /// True when the two differ by float rounding only.
  bool matches = false;
  /// Why they differ, and anything that had to be done to glm's matrix.
  std::string note;
};

struct GlmComparison {
  /// glm::perspective, or its infinite or orthographic sibling.
  GlmResult primary;
  /// glm::frustum, for an off-centre window.
  std::optional<GlmResult> frustum;
};

GlmComparison compareWithGlm(const Lens& lens, const Convention& convention);

std::uint32_t ulpsBetween(float a, float b);

/// The shortest C++ literal that reads back as the same float.
std::string floatLiteral(double value);

}  // namespace frustum
