// A 3MF is a ZIP archive, and its directory tells all that we check.
#include <algorithm>
#include <cstdint>

#include "base/error.hpp"
#include "base/text.hpp"
#include "scene/import/assimp/preflight/formats.hpp"
#include "scene/import/byte_cursor.hpp"
#include "scene/import/limits.hpp"

namespace frustum {
namespace {

struct ZipEntry {
  std::string_view name;
  std::uint64_t unpackedSize = 0;
};

/// The archive's last record says where its directory is. ZIP64 has a record of its own just before.
std::uint64_t zipDirectoryOffset(std::string_view bytes) {
  constexpr std::string_view kEndSignature = "PK\x05\x06";
  constexpr std::size_t kOffsetWithinEnd = 16;
  constexpr std::string_view kZip64EndSignature = "PK\x06\x06";
  constexpr std::size_t kOffsetWithinZip64End = 48;
  constexpr std::size_t kZip64EndAndLocatorBytes = 76;

  const std::size_t end = bytes.rfind(kEndSignature);
  if (end == std::string_view::npos)
    throw InputError("it is not a whole ZIP archive, so it is cut short or is not a 3MF file");
  const std::size_t zip64End = bytes.rfind(kZip64EndSignature, end);
  const bool isZip64 = zip64End != std::string_view::npos && end - zip64End == kZip64EndAndLocatorBytes;
  ByteCursor cursor(bytes);
  if (isZip64) {
    cursor.skip(zip64End + kOffsetWithinZip64End);
    return cursor.read<std::uint64_t>();
  }
  cursor.skip(end + kOffsetWithinEnd);
  return cursor.read<std::uint32_t>();
}

/// 0 if the entry's extra fields do not give it.
std::uint64_t zip64UnpackedSize(std::string_view extraFields) {
  constexpr std::uint16_t kZip64Field = 1;
  constexpr std::size_t kFieldHeaderBytes = 2 * sizeof(std::uint16_t);
  ByteCursor cursor(extraFields);
  while (cursor.rest().size() >= kFieldHeaderBytes) {
    const auto id = cursor.read<std::uint16_t>();
    const auto size = cursor.read<std::uint16_t>();
    if (id == kZip64Field) return cursor.read<std::uint64_t>();
    cursor.skip(size);
  }
  return 0;
}

std::vector<ZipEntry> zipDirectory(std::string_view bytes) {
  constexpr std::string_view kEntrySignature = "PK\x01\x02";
  constexpr std::size_t kBytesBeforeUnpackedSize = 24;
  constexpr std::size_t kBytesBetweenLengthsAndName = 12;
  constexpr std::uint32_t kSizeIsInZip64Field = 0xFFFFFFFF;

  ByteCursor cursor(bytes);
  cursor.skip(zipDirectoryOffset(bytes));
  std::vector<ZipEntry> entries;
  while (cursor.rest().starts_with(kEntrySignature)) {
    cursor.skip(kBytesBeforeUnpackedSize);
    const auto size = cursor.read<std::uint32_t>();
    const auto nameLength = cursor.read<std::uint16_t>();
    const auto extraLength = cursor.read<std::uint16_t>();
    const auto commentLength = cursor.read<std::uint16_t>();
    cursor.skip(kBytesBetweenLengthsAndName);
    const std::string_view name = cursor.take(nameLength);
    const std::string_view extraFields = cursor.take(extraLength);
    cursor.skip(commentLength);
    entries.push_back({name, size == kSizeIsInZip64Field ? zip64UnpackedSize(extraFields) : size});
  }
  return entries;
}

bool is3mfModelPart(const ZipEntry& entry) {
  return lowerCase(entry.name).ends_with(".model");
}

/// Slices, under 2D/, are outlines for a printer, kept beside the meshes that they were made from.
bool holds3mfObjects(const ZipEntry& entry) {
  return is3mfModelPart(entry) && !entry.name.starts_with("2D/");
}

}  // namespace

AssimpInput preflight3mf(std::string bytes) {
  const std::vector<ZipEntry> entries = zipDirectory(bytes);
  if (std::none_of(entries.begin(), entries.end(), is3mfModelPart))
    throw InputError("it is a ZIP archive without a 3MF model");
  if (std::count_if(entries.begin(), entries.end(), holds3mfObjects) > 1) {
    throw InputError(
        "its objects are in separate parts (3MF's production extension), which are not supported; export it "
        "as a plain 3MF or as STL");
  }
  LimitedCount unpackedBytes(kDataLimit);
  for (const ZipEntry& entry : entries) unpackedBytes.add(entry.unpackedSize);
  return {std::move(bytes)};
}

}  // namespace frustum
