#include "formats/display_numbers.hpp"

#include <algorithm>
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

std::string shownLength(double length, Unit unit) {
  if (unit == Unit::Unknown || !std::isnormal(length)) return shown(length, 3);
  constexpr std::array<std::pair<double, const char*>, 6> kUnits{
      {{1e3, " km"}, {1, " m"}, {1e-2, " cm"}, {1e-3, " mm"}, {1e-6, " µm"}, {1e-9, " nm"}}};
  const auto fits = [length](const auto& candidate) { return std::abs(length) >= 0.9995 * candidate.first; };
  const auto& [size, name] = *std::find_if(kUnits.begin(), kUnits.end() - 1, fits);
  return shown(length / size, std::abs(length / size) < 99.5 ? 2 : 3) + name;
}

}  // namespace frustum
