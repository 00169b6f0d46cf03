#include "scene/import/assimp/fbx/fbx_records.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>
#include <cstdint>

#include "base/error.hpp"
#include "formats/counted.hpp"
#include "formats/display_numbers.hpp"
#include "scene/import/byte_cursor.hpp"
#include "scene/import/limits.hpp"

namespace frustum {
namespace {

/// Records are read by recursion, here and in assimp. Real files have about five levels.
constexpr ImportLimit kFbxDepthLimit{64, "levels of nested records"};
/// The longest array is a mesh's normals, with three numbers for each corner.
constexpr ImportLimit kFbxArrayLimit{3 * kVertexLimit.most, "numbers in one array"};

/// The letter before each value of a binary record.
enum class FbxType : char {
  Bool = 'C',
  Byte = 'B',
  Int16 = 'Y',
  Int32 = 'I',
  Int64 = 'L',
  Float = 'F',
  Double = 'D',
  String = 'S',
  RawBytes = 'R',
  Int32Array = 'i',
  Int64Array = 'l',
  FloatArray = 'f',
  DoubleArray = 'd',
};

/// Of an array's elements. The arrays that are not named here hold bytes.
std::uint64_t fbxElementSize(FbxType array) {
  if (array == FbxType::Int64Array || array == FbxType::DoubleArray) return sizeof(std::int64_t);
  if (array == FbxType::Int32Array || array == FbxType::FloatArray) return sizeof(std::int32_t);
  return sizeof(std::int8_t);
}

class BinaryFbxReader {
 public:
  explicit BinaryFbxReader(std::string_view bytes) : cursor_(bytes), fileSize_(bytes.size()) {}

  FbxRecord read() && {
    constexpr std::size_t kMagicBytes = 23;
    constexpr std::uint32_t kFirstVersionWith64BitOffsets = 7500;
    cursor_.skip(kMagicBytes);
    has64BitOffsets_ = cursor_.read<std::uint32_t>() >= kFirstVersionWith64BitOffsets;
    return {"", {}, readRecords(fileSize_, 0)};
  }

 private:
  std::uint64_t readOffsetOrCount() {
    return has64BitOffsets_ ? cursor_.read<std::uint64_t>() : cursor_.read<std::uint32_t>();
  }

  /// Up to `end`, or to the record of zeros that closes a list.
  std::vector<FbxRecord> readRecords(std::uint64_t end, std::size_t depth) {
    std::vector<FbxRecord> records;
    while (cursor_.offset() < end) {
      const std::uint64_t recordEnd = readOffsetOrCount();
      if (recordEnd == 0) break;
      records.push_back(readRecord(recordEnd, depth + 1));
    }
    return records;
  }

  FbxRecord readRecord(std::uint64_t end, std::size_t depth) {
    requireWithin(kFbxDepthLimit, depth);
    const std::uint64_t valueCount = readOffsetOrCount();
    readOffsetOrCount();  // The size of the values.
    const auto nameLength = cursor_.read<std::uint8_t>();
    FbxRecord record{cursor_.take(nameLength)};
    for (std::uint64_t i = 0; i < valueCount; ++i) record.values.push_back(readValue());
    if (record.name == "Content") record.values.clear();  // A whole embedded texture.
    record.children = readRecords(end, depth);
    if (end < cursor_.offset()) throw InputError("a record is longer than it says, so it is damaged");
    cursor_.skip(end - cursor_.offset());
    return record;
  }

  std::string readValue() {
    const auto type = cursor_.read<FbxType>();
    switch (type) {
      case FbxType::Bool:
      case FbxType::Byte: return std::to_string(cursor_.read<std::uint8_t>());
      case FbxType::Int16: return std::to_string(cursor_.read<std::int16_t>());
      case FbxType::Int32: return std::to_string(cursor_.read<std::int32_t>());
      case FbxType::Int64: return std::to_string(cursor_.read<std::int64_t>());
      case FbxType::Float: return fmt::format("{}", cursor_.read<float>());
      case FbxType::Double: return fmt::format("{}", cursor_.read<double>());
      case FbxType::String:
      case FbxType::RawBytes: return std::string(cursor_.take(cursor_.read<std::uint32_t>()));
      default: skipArray(type); return {};
    }
  }

  /// assimp allocates by an array's count before it inflates the array, so the count is checked here.
  void skipArray(FbxType type) {
    constexpr std::uint32_t kUncompressed = 0;
    constexpr std::uint64_t kBestDeflateRatio = 1032;
    const auto count = cursor_.read<std::uint32_t>();
    const auto encoding = cursor_.read<std::uint32_t>();
    const auto storedBytes = cursor_.read<std::uint32_t>();
    cursor_.skip(storedBytes);

    requireWithin(kFbxArrayLimit, count);
    const std::uint64_t bestRatio = encoding == kUncompressed ? 1 : kBestDeflateRatio;
    const std::uint64_t mostNumbers = storedBytes * bestRatio / fbxElementSize(type);
    if (count <= mostNumbers) return;
    throw InputError(fmt::format("an array claims {}, but its {} can hold at most {}",
                                 counted(count, "number"), counted(storedBytes, "byte"),
                                 shownCount(mostNumbers)));
  }

  ByteCursor cursor_;
  std::size_t fileSize_;
  bool has64BitOffsets_ = false;
};

/// Reads "Name: value, value { children }".
class TextFbxReader {
 public:
  explicit TextFbxReader(std::string_view text) : text_(text) {}

  /// Up to the closing brace, or the end of the text.
  void readChildren(FbxRecord& parent, std::size_t depth) {
    requireWithin(kFbxDepthLimit, depth);
    std::vector<FbxRecord>& records = parent.children;
    const auto addValue = [&](std::string_view value) {
      if (!records.empty()) records.back().values.emplace_back(value);
    };
    while (true) {
      take(text_.find_first_not_of(" \t\r\n,:"));
      if (text_.empty() || skip('}')) return;
      if (skip(';')) {
        takeThrough('\n');  // A comment.
      } else if (skip('{')) {
        if (!records.empty()) readChildren(records.back(), depth + 1);
      } else if (skip('"')) {
        addValue(takeThrough('"'));
      } else if (skip('*')) {
        skipArray();
      } else {
        const std::string_view word = take(text_.find_first_of(" \t\r\n,:{}\";"));
        if (skip(':'))
          records.push_back({word});
        else
          addValue(word);
      }
    }
  }

 private:
  std::string_view take(std::size_t count) {
    const std::string_view taken = text_.substr(0, count);
    text_.remove_prefix(taken.size());
    return taken;
  }

  /// Whether it was next.
  bool skip(char wanted) {
    if (!text_.starts_with(wanted)) return false;
    text_.remove_prefix(1);
    return true;
  }

  /// Gives what comes before `last`.
  std::string_view takeThrough(char last) {
    const std::string_view taken = take(text_.find(last));
    skip(last);
    return taken;
  }

  /// The rest of "*3 { a: 1,2,3 }".
  void skipArray() {
    const std::string_view array = takeThrough('}');
    std::uint64_t count = 0;
    std::from_chars(array.data(), array.data() + array.size(), count);
    requireWithin(kFbxArrayLimit, count);
  }

  std::string_view text_;
};

}  // namespace

std::string_view FbxRecord::value(std::size_t index) const {
  return index < values.size() ? values[index] : std::string_view();
}

const FbxRecord& FbxRecord::child(std::string_view childName) const {
  static const FbxRecord none;
  const auto found = std::find_if(children.begin(), children.end(),
                                  [&](const FbxRecord& each) { return each.name == childName; });
  return found == children.end() ? none : *found;
}

bool isBinaryFbx(std::string_view bytes) {
  return bytes.starts_with("Kaydara");
}

FbxRecord fbxRecordsIn(std::string_view bytes) {
  if (isBinaryFbx(bytes)) return BinaryFbxReader(bytes).read();
  FbxRecord root;
  TextFbxReader(bytes).readChildren(root, 0);
  return root;
}

}  // namespace frustum
