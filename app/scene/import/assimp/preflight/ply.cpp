#include <fmt/format.h>

#include <algorithm>

#include "base/error.hpp"
#include "base/text.hpp"
#include "formats/encoding.hpp"
#include "scene/import/assimp/preflight/formats.hpp"
#include "scene/import/assimp/preflight/text_lines.hpp"
#include "scene/import/limits.hpp"

namespace frustum {
namespace {

constexpr std::string_view kPlyHeaderEnd = "end_header";
/// Elements without properties take no room in the file, but do in assimp.
constexpr ImportLimit kPlyElementLimit{kVertexLimit.most + kTriangleLimit.most, "elements"};

/// The least that a header promises, counting three corners to a face. Doubles cannot overflow here.
struct PlyPromise {
  double elements = 0;
  double binaryBytes = 0;
  std::uint64_t longestList = 0;
};

std::size_t plyTypeSize(std::string_view type) {
  if (type.ends_with("char") || type.ends_with('8')) return sizeof(std::int8_t);
  if (type.ends_with("short") || type.ends_with("16")) return sizeof(std::int16_t);
  if (type == "double" || type.ends_with("64")) return sizeof(std::int64_t);
  return sizeof(std::int32_t);
}

/// Of "property TYPE NAME" or "property list COUNT_TYPE ITEM_TYPE NAME".
std::size_t leastPlyPropertySize(const std::vector<std::string_view>& parts) {
  constexpr std::size_t kWordsOfList = 5;
  if (parts.size() != kWordsOfList) return plyTypeSize(parts[1]);
  const std::string_view countType = parts[2];
  const std::string_view itemType = parts[3];
  const std::string_view name = parts[4];
  const std::size_t leastItems = name.starts_with("vertex_ind") ? 3 : 0;
  return plyTypeSize(countType) + leastItems * plyTypeSize(itemType);
}

std::uint64_t plyElementCount(std::string_view word) {
  constexpr double kLargestCount = 1e15;  // Still exact as a double.
  const double number = wordAsNumber(word).value_or(0);
  return number > 0 ? static_cast<std::uint64_t>(std::min(number, kLargestCount)) : 0;
}

PlyPromise promiseOfPlyHeader(std::string_view header) {
  constexpr std::size_t kWordsNeeded = 3;  // "element NAME COUNT" or "property TYPE NAME".
  PlyPromise promise;
  std::uint64_t count = 0;
  forEachLine(header, [&](std::string_view line) {
    const std::vector<std::string_view> parts = words(line);
    if (parts.size() == kWordsNeeded && parts[0] == "element") {
      count = plyElementCount(parts[2]);
      if (parts[1] == "face") requireWithin(kTriangleLimit, count);
      promise.elements += static_cast<double>(count);
      promise.longestList = std::max(promise.longestList, count);
    } else if (parts.size() >= kWordsNeeded && parts[0] == "property") {
      promise.binaryBytes += static_cast<double>(count) * static_cast<double>(leastPlyPropertySize(parts));
    }
  });
  return promise;
}

/// `rest` starts at the header's last line.
bool keepsPlyPromise(const PlyPromise& promise, std::string_view rest, bool isText) {
  if (isText) {
    const std::string_view lines = trimmed(rest);
    return static_cast<double>(std::count(lines.begin(), lines.end(), '\n')) >= promise.elements;
  }
  constexpr double kLastHeaderLineBytes = kPlyHeaderEnd.size() + 1;
  return static_cast<double>(rest.size()) >= kLastHeaderLineBytes + promise.binaryBytes;
}

}  // namespace

AssimpInput preflightPly(std::string bytes) {
  constexpr std::size_t kFormatLineWithin = 200;  // It is the second, unless comments come first.
  const bool saysAscii = bytes.substr(0, kFormatLineWithin).find("format ascii") != std::string::npos;
  const bool isText = isWideText(bytes) || saysAscii;
  if (isText) bytes = normalisedText(std::move(bytes));
  const std::size_t headerEnd = bytes.find(kPlyHeaderEnd);
  if (headerEnd == std::string::npos)
    throw InputError("its header has no end, so it is cut short or is not a PLY file");

  const std::string_view whole = bytes;
  const PlyPromise promise = promiseOfPlyHeader(whole.substr(0, headerEnd));
  if (!keepsPlyPromise(promise, whole.substr(headerEnd), isText)) {
    throw InputError(fmt::format(
        "it is cut short: it holds fewer elements than the {:.0f} that its header lists", promise.elements));
  }
  requireWithin(kPlyElementLimit, promise.longestList);
  return {std::move(bytes)};
}

}  // namespace frustum
