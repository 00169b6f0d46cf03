#include "scene/import/gltf/glb.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "formats/counted.hpp"
#include "scene/import/byte_cursor.hpp"

namespace frustum {
namespace {

constexpr std::string_view kGlbMagic = "glTF";
constexpr std::size_t kGlbChunkTypeBytes = 4;
constexpr std::size_t kGlbChunkHeaderBytes = sizeof(std::uint32_t) + kGlbChunkTypeBytes;

std::string glbWord(std::size_t number) {
  const auto word = static_cast<std::uint32_t>(number);
  return {reinterpret_cast<const char*>(&word), sizeof word};
}

/// A chunk is filled up to a whole number of words.
std::string glbChunk(std::string_view type, std::string_view body, char filler) {
  constexpr std::size_t kWord = sizeof(std::uint32_t);
  const std::string filling((kWord - body.size() % kWord) % kWord, filler);
  return glbWord(body.size() + filling.size()).append(type).append(body).append(filling);
}

}  // namespace

bool isGlb(std::string_view bytes) {
  return bytes.starts_with(kGlbMagic);
}

std::uint32_t glbVersion(std::string_view bytes) {
  ByteCursor cursor(bytes);
  cursor.skip(kGlbMagic.size());
  return cursor.read<std::uint32_t>();
}

GlbChunks glbChunks(std::string_view bytes) {
  ByteCursor cursor(bytes);
  cursor.skip(kGlbMagic.size());
  cursor.read<std::uint32_t>();  // The version.
  const std::size_t statedLength = cursor.read<std::uint32_t>();
  const std::size_t end = std::min(statedLength, bytes.size());

  GlbChunks chunks;
  while (cursor.offset() + kGlbChunkHeaderBytes <= end) {
    const std::size_t size = cursor.read<std::uint32_t>();
    const std::string_view type = cursor.take(kGlbChunkTypeBytes);
    if (size > cursor.rest().size())
      throw InputError(
          fmt::format("it is cut short: a chunk of {} does not fit in it", counted(size, "byte")));
    const std::string_view body = cursor.take(size);
    if (type.starts_with("JSO")) chunks.json = body;
    if (type.starts_with("BIN")) chunks.binary = body;
  }
  return chunks;
}

std::string glbOf(const GlbChunks& chunks) {
  constexpr std::size_t kVersion = 2;
  constexpr std::size_t kHeaderBytes = 12;
  std::string body = glbChunk("JSON", chunks.json, ' ');
  if (!chunks.binary.empty()) body += glbChunk({"BIN\0", kGlbChunkTypeBytes}, chunks.binary, '\0');
  return std::string(kGlbMagic) + glbWord(kVersion) + glbWord(kHeaderBytes + body.size()) + body;
}

}  // namespace frustum
