#pragma once

#include <string>

namespace frustum {

/// Whether the bytes are UTF-16 or UTF-32, going by a byte-order mark or by where the zeros are.
bool isWideText(std::string_view bytes);

/// Text as any editor may have saved it, turned into UTF-8 with "\n" line ends and no byte-order mark.
/// Bytes that are not valid UTF-8 are left as they are.
std::string normalisedText(std::string bytes);

/// The offset of the first byte that is not valid UTF-8, or npos.
std::size_t firstInvalidUtf8(std::string_view text);

/// With U+FFFD in place of what is not valid UTF-8.
std::string validUtf8(std::string_view text);

}  // namespace frustum
