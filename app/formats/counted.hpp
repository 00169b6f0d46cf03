// A count with its noun, in the singular or the plural.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace frustum {

/// "1 pixel fights", "1,904 pixels fight"
std::string counted(std::uint64_t count, std::string_view singular, std::string_view plural);

/// For a noun whose plural adds an s.
std::string counted(std::uint64_t count, std::string_view noun);

}  // namespace frustum
