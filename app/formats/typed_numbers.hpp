// Numbers as people type them. Each reader throws InputError, naming `what` it was reading.
#pragma once

#include <string_view>
#include <vector>

#include "base/size.hpp"
#include "math/matrix.hpp"

namespace frustum {

/// Reads 0.1, 0,1, 0.1f, 1e3, 60°, 16/9, 16:9, −5 and inf. Never returns NaN.
double readNumber(std::string_view what, std::string_view text);

/// Reads `count` finite numbers, separated by commas, semicolons or spaces, in brackets or not.
std::vector<double> readNumbers(std::string_view what, std::string_view text, std::size_t count);
Vec3 readPoint(std::string_view what, std::string_view text);

/// Reads a whole number from `lowest` to `highest`.
int readInteger(std::string_view what, std::string_view text, int lowest, int highest);

inline constexpr int kLargestImageSide = 16384;

/// Reads 1280x720.
PixelSize readSize(std::string_view what, std::string_view text);

}  // namespace frustum
