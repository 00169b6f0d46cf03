#pragma once

#include <cerrno>
#include <charconv>
#include <cstdlib>
#include <string>

namespace frustum {

/// std::from_chars for a double, which Apple's standard library lacks.
inline std::from_chars_result readDouble(std::string_view text, double& value) {
#ifdef __cpp_lib_to_chars
  return std::from_chars(text.data(), text.data() + text.size(), value);
#else
  // A space ends it before the x of a hexadecimal number, which from_chars would not take.
  std::string copy(text);
  if (const std::size_t x = copy.find_first_of("xX"); x != std::string::npos) copy[x] = ' ';
  char* end = nullptr;
  errno = 0;
  const double result = std::strtod(copy.c_str(), &end);
  const std::errc error = end == copy.c_str() ? std::errc::invalid_argument
                          : errno == ERANGE   ? std::errc::result_out_of_range
                                              : std::errc();
  if (error == std::errc()) value = result;
  return {text.data() + (end - copy.c_str()), error};
#endif
}

}  // namespace frustum
