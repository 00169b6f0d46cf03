#include <fmt/format.h>

#include "base/error.hpp"
#include "formats/counted.hpp"
#include "formats/display_numbers.hpp"
#include "formats/encoding.hpp"
#include "scene/import/assimp/preflight/formats.hpp"
#include "scene/import/byte_cursor.hpp"
#include "scene/import/limits.hpp"

namespace frustum {
namespace {

// A binary STL is a comment, a count, and that many triangles.
constexpr std::size_t kStlCommentBytes = 80;
constexpr std::size_t kStlHeaderBytes = kStlCommentBytes + sizeof(std::uint32_t);
constexpr std::uint64_t kStlTriangleBytes = 50;

std::uint32_t binaryStlTriangleCount(std::string_view bytes) {
  if (bytes.size() < kStlHeaderBytes) return 0;
  return ByteCursor(bytes.substr(kStlCommentBytes)).read<std::uint32_t>();
}

AssimpInput preflightTextStl(std::string text) {
  const std::size_t end = text.rfind("endsolid");
  const bool complete = end != std::string::npos && text.find("facet normal", end) == std::string::npos;
  if (!complete)
    throw InputError("it does not end in \"endsolid\", so it is cut short or is not an STL file");
  return {std::move(text)};
}

}  // namespace

AssimpInput preflightStl(std::string bytes) {
  const std::uint32_t count = binaryStlTriangleCount(bytes);
  const std::uint64_t binarySize = kStlHeaderBytes + kStlTriangleBytes * count;
  const bool isText =
      bytes.size() != binarySize && (isWideText(bytes) || bytes.find('\0') == std::string::npos);
  if (isText) return preflightTextStl(normalisedText(std::move(bytes)));

  requireWithin(kTriangleLimit, count);
  if (bytes.size() < binarySize) {
    throw InputError(fmt::format("it is cut short: {} {} bytes, and it has {}",
                                 counted(count, "triangle needs", "triangles need"), shownCount(binarySize),
                                 shownCount(bytes.size())));
  }
  bytes.resize(static_cast<std::size_t>(binarySize));  // assimp recognises a binary STL by its exact size.
  return {std::move(bytes)};
}

}  // namespace frustum
