#include "base/base64.hpp"

#include <array>

#include "base/error.hpp"
#include "base/text.hpp"

namespace frustum {
namespace {

constexpr std::string_view kBase64Digits = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_";
constexpr unsigned kBitsPerByte = 8;
constexpr unsigned kBitsPerDigit = 6;
constexpr unsigned kDigitMask = (1U << kBitsPerDigit) - 1;

// Three bytes and four digits both hold 24 bits.
constexpr std::size_t kBytesPerGroup = 3;
constexpr std::size_t kDigitsPerGroup = 4;

}  // namespace

std::string toBase64Url(std::string_view bytes) {
  std::string text;
  text.reserve((bytes.size() / kBytesPerGroup + 1) * kDigitsPerGroup);
  unsigned pending = 0;
  unsigned pendingBits = 0;
  for (const char byte : bytes) {
    pending = (pending << kBitsPerByte) | static_cast<unsigned char>(byte);
    pendingBits += kBitsPerByte;
    while (pendingBits >= kBitsPerDigit) {
      pendingBits -= kBitsPerDigit;
      text += kBase64Digits[(pending >> pendingBits) & kDigitMask];
    }
  }
  if (pendingBits > 0) text += kBase64Digits[(pending << (kBitsPerDigit - pendingBits)) & kDigitMask];
  return text;
}

std::string fromBase64Url(std::string_view text) {
  std::array<std::size_t, 1U << kBitsPerByte> valueOfDigit{};
  for (std::size_t code = 0; code < valueOfDigit.size(); ++code)
    valueOfDigit[code] = kBase64Digits.find(static_cast<char>(code));

  std::string bytes;
  bytes.reserve((text.size() / kDigitsPerGroup + 1) * kBytesPerGroup);
  std::size_t pending = 0;
  unsigned pendingBits = 0;
  for (const char& digit : text) {
    const std::size_t value = valueOfDigit[static_cast<unsigned char>(digit)];
    if (value == std::string_view::npos)
      throw InputError(inQuotes({&digit, 1}) + " is not a valid character here");
    pending = (pending << kBitsPerDigit) | value;
    pendingBits += kBitsPerDigit;
    if (pendingBits >= kBitsPerByte) {
      pendingBits -= kBitsPerByte;
      bytes += static_cast<char>(pending >> pendingBits);
    }
  }
  return bytes;
}

std::string dataUrl(std::string_view type, std::string_view bytes) {
  // A data URL takes plain base64, which has + and / for its last two digits, and padding.
  std::string text = replaced(replaced(toBase64Url(bytes), "-", "+"), "_", "/");
  while (text.size() % kDigitsPerGroup != 0) text += '=';
  return "data:" + std::string(type) + ";base64," + text;
}

}  // namespace frustum
