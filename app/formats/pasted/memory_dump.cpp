#include "formats/pasted/memory_dump.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <bit>
#include <charconv>
#include <cstdint>
#include <map>

#include "base/error.hpp"
#include "base/text.hpp"

namespace frustum {
namespace {

/// The hexadecimal words of one line, without the address before them and the characters after them.
std::vector<std::string_view> hexWordsOf(std::string_view line) {
  if (const std::size_t colon = line.find(':'); colon != std::string_view::npos)
    line.remove_prefix(colon + 1);
  std::vector<std::string_view> result;
  for (std::string_view word : split(line, " \t,;{}[]()")) {
    if (word.starts_with("0x")) word.remove_prefix(2);
    if (word.size() == 9 && word.ends_with('u')) word.remove_suffix(1);
    if (word.empty()) continue;
    const bool isHex = word.find_first_not_of("0123456789abcdef") == std::string_view::npos;
    if (result.size() == 1 && isHex && word.size() < result[0].size()) result.clear();
    if (isHex && (result.empty() || word.size() == result[0].size())) {
      result.push_back(word);
    } else if (result.size() > 1) {
      break;
    }
  }
  return result;
}

template <class Float, class Bits>
std::vector<std::string> floatsIn(const std::vector<std::uint8_t>& bytes) {
  std::vector<std::string> numbers;
  for (std::size_t start = 0; start < bytes.size(); start += sizeof(Bits)) {
    Bits bits = 0;
    for (std::size_t i = 0; i < sizeof(Bits); ++i) bits |= static_cast<Bits>(bytes[start + i]) << (8 * i);
    numbers.push_back(fmt::format("{:.{}g}", std::bit_cast<Float>(bits), sizeof(Bits) == 4 ? 9 : 17));
  }
  return numbers;
}

}  // namespace

std::optional<std::vector<std::string>> numbersInDump(std::string_view text) {
  std::map<std::size_t, std::vector<std::string_view>> byWidth;
  for (const std::string_view line : split(text, "\n")) {
    for (const std::string_view word : hexWordsOf(line)) byWidth[word.size()].push_back(word);
  }
  for (const std::size_t width : {8U, 16U, 2U, 4U}) {
    const std::vector<std::string_view>& found = byWidth[width];
    const auto hasLetter = [](std::string_view word) {
      return word.find_first_of("abcdef") != std::string_view::npos;
    };
    const auto isZero = [](std::string_view word) {
      return word.find_first_not_of('0') == std::string_view::npos;
    };
    // Zeros tell a matrix's bits from a column of addresses, unless it is exactly as long as a matrix.
    const std::size_t byteCount = found.size() * width / 2;
    const bool rightLength = byteCount == 64 || (byteCount == 128 && width != 8);
    const bool hasZero = std::any_of(found.begin(), found.end(), isZero);
    if (byteCount < 32 || std::none_of(found.begin(), found.end(), hasLetter)) continue;
    if (!hasZero && (!rightLength || text.find('.') != std::string_view::npos)) continue;
    if (!rightLength)
      throw InputError(fmt::format(
          "found {} bytes in hexadecimal; a matrix takes 64 bytes as floats or 128 as doubles", byteCount));

    std::vector<std::uint8_t> bytes;
    for (const std::string_view word : found) {
      for (std::size_t i = 0; i < width; i += 2) {
        // xxd's groups of four digits are bytes in order. Wider ones are whole values.
        const char* digits = word.data() + (width == 4 ? i : width - 2 - i);
        std::from_chars(digits, digits + 2, bytes.emplace_back(), 16);
      }
    }
    return byteCount == 64 ? floatsIn<float, std::uint32_t>(bytes) : floatsIn<double, std::uint64_t>(bytes);
  }
  return std::nullopt;
}

}  // namespace frustum
