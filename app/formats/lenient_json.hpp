#pragma once

#include <nlohmann/json_fwd.hpp>
#include <string>

namespace frustum {

using Json = nlohmann::ordered_json;

inline constexpr int kDeepestJsonNesting = 32;

/// JSON as people edit it: in any Unicode encoding, with comments and trailing commas. Throws InputError
/// with the line of the fault. A key given twice is a fault, since one of its values would be lost.
Json parseLenientJson(std::string bytes);

/// On one line, whatever bytes its strings hold.
std::string compactJson(const Json& json);

}  // namespace frustum
