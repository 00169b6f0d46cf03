#include "formats/counted.hpp"

#include "formats/display_numbers.hpp"

namespace frustum {

std::string counted(std::uint64_t count, std::string_view singular, std::string_view plural) {
  return shownCount(count) + " " + std::string(count == 1 ? singular : plural);
}

std::string counted(std::uint64_t count, std::string_view noun) {
  return counted(count, noun, std::string(noun) + "s");
}

}  // namespace frustum
