#pragma once

#include <string>

namespace frustum {

/// `value` rounded to `digits` significant digits, without trailing zeros: "0.1", "1000000", "2.5e-7".
std::string significantDigits(double value, int digits);

/// Like significantDigits, but longer where rounding would make it look like ±1. The depth scale
/// −1.000002 is all that remains of the far plane, and must not read as −1.
std::string tellingDigits(double value, int digits = 5);

}  // namespace frustum
