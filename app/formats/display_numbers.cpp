#include "formats/display_numbers.hpp"

#include <cmath>

#include "base/text.hpp"
#include "math/digits.hpp"

namespace frustum {
namespace {

std::string typographic(const std::string& number) {
  return number == "nan" ? "—" : replaced(replaced(number, "-", "−"), "inf", "∞");
}

}  // namespace

std::string shown(double value, int digits) {
  return typographic(significantDigits(value, digits));
}

std::string shownCell(double value) {
  return typographic(tellingDigits(value));
}

std::string shownPoint(Vec3 point, int digits) {
  return shown(point.x, digits) + ", " + shown(point.y, digits) + ", " + shown(point.z, digits);
}

std::string shownCount(std::uint64_t count) {
  std::string text = std::to_string(count);
  for (std::size_t end = text.size(); end > 3; end -= 3) text.insert(end - 3, ",");
  return text;
}

}  // namespace frustum
