// Numbers for the eye: a real minus sign, ∞, and never "nan".
#pragma once

#include <cstdint>
#include <string>

#include "math/matrix.hpp"

namespace frustum {

/// Rounded to `digits` significant digits.
std::string shown(double value, int digits = 4);

/// A cell of a matrix, with the digits of tellingDigits().
std::string shownCell(double value);

/// "1, 0.5, −8"
std::string shownPoint(Vec3 point, int digits = 4);

/// "1,904"
std::string shownCount(std::uint64_t count);

/// Our own scenes are in metres. A model's unit is anyone's guess.
enum class Unit { Metres, Unknown };

/// "17 cm", or "0.17" in an unknown unit.
std::string shownLength(double length, Unit unit);

}  // namespace frustum
