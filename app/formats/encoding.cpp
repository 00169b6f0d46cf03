#include "formats/encoding.hpp"

#include <utf8.h>

#include <optional>

#include "base/error.hpp"
#include "base/text.hpp"

namespace frustum {
namespace {

using namespace std::string_view_literals;

struct WideEncoding {
  std::size_t unitBytes;
  bool bigEndian;
};

std::optional<WideEncoding> wideEncodingOf(std::string_view bytes) {
  if (bytes.starts_with("\xFF\xFE\0\0"sv)) return WideEncoding{4, false};
  if (bytes.starts_with("\0\0\xFE\xFF"sv)) return WideEncoding{4, true};
  if (bytes.starts_with("\xFF\xFE")) return WideEncoding{2, false};
  if (bytes.starts_with("\xFE\xFF")) return WideEncoding{2, true};
  // Without a mark: every format that we read begins in ASCII, so every other byte is zero.
  if (bytes.size() < 8) return std::nullopt;
  for (const bool bigEndian : {false, true}) {
    bool alternates = true;
    for (std::size_t i = 0; i < 8; ++i)
      alternates = alternates && (bytes[i] == '\0') == ((i % 2 == 0) == bigEndian);
    if (alternates) return WideEncoding{2, bigEndian};
  }
  return std::nullopt;
}

std::string decoded(std::string_view bytes, WideEncoding encoding) {
  std::u32string units(bytes.size() / encoding.unitBytes, 0);
  for (std::size_t i = 0; i < units.size() * encoding.unitBytes; ++i) {
    const std::size_t place =
        encoding.bigEndian ? encoding.unitBytes - 1 - i % encoding.unitBytes : i % encoding.unitBytes;
    units[i / encoding.unitBytes] |= static_cast<char32_t>(static_cast<unsigned char>(bytes[i]))
                                     << (8 * place);
  }
  std::string text;
  try {
    if (encoding.unitBytes == 2) {
      utf8::utf16to8(units.begin(), units.end(), std::back_inserter(text));
    } else {
      utf8::utf32to8(units.begin(), units.end(), std::back_inserter(text));
    }
  } catch (const utf8::exception&) {
    throw InputError(encoding.unitBytes == 2 ? "the text begins as UTF-16 but is not valid UTF-16"
                                             : "the text begins as UTF-32 but is not valid UTF-32");
  }
  return text;
}

}  // namespace

bool isWideText(std::string_view bytes) {
  return wideEncodingOf(bytes).has_value();
}

std::string normalisedText(std::string bytes) {
  if (const auto encoding = wideEncodingOf(bytes)) bytes = decoded(bytes, *encoding);
  while (bytes.starts_with("\xEF\xBB\xBF")) bytes.erase(0, 3);
  // Old DOS tools end a file with Ctrl+Z.
  if (bytes.ends_with('\x1A')) bytes.pop_back();
  if (bytes.find('\r') != std::string::npos) bytes = replaced(replaced(bytes, "\r\n", "\n"), "\r", "\n");
  return bytes;
}

std::size_t firstInvalidUtf8(std::string_view text) {
  const auto offset = static_cast<std::size_t>(utf8::find_invalid(text.begin(), text.end()) - text.begin());
  return offset == text.size() ? std::string_view::npos : offset;
}

std::string validUtf8(std::string_view text) {
  std::string result;
  for (std::size_t bad = firstInvalidUtf8(text); bad != std::string_view::npos;
       bad = firstInvalidUtf8(text)) {
    result.append(text.substr(0, bad)).append("\uFFFD");
    text.remove_prefix(bad + 1);
  }
  return result.append(text);
}

}  // namespace frustum
