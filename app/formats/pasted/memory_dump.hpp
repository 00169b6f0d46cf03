#pragma once

#include <optional>
#include <string>
#include <vector>

namespace frustum {

/// The sixteen floats or doubles of a hexadecimal dump of little-endian memory, or nothing if the text is
/// no dump. Throws InputError for a dump of another length. The text must be in lower case.
std::optional<std::vector<std::string>> numbersInDump(std::string_view text);

}  // namespace frustum
