#include "scene/import/dxf/dxf_records.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>
#include <cmath>

#include "base/error.hpp"
#include "base/read_double.hpp"
#include "base/text.hpp"

namespace frustum {
namespace {

const DxfGroup* dxfGroupWith(const DxfRecord& record, int code) {
  const auto found = std::find_if(record.groups.begin(), record.groups.end(),
                                  [code](const DxfGroup& group) { return group.code == code; });
  return found == record.groups.end() ? nullptr : &*found;
}

int dxfGroupCodeIn(std::string_view line, std::size_t lineNumber) {
  int code = 0;
  const auto [end, error] = std::from_chars(line.data(), line.data() + line.size(), code);
  if (error == std::errc() && end == line.data() + line.size()) return code;
  throw InputError(fmt::format("line {} has {} where a DXF group code belongs", lineNumber, inQuotes(line)));
}

/// A group is two lines: its code, then its value.
std::vector<DxfRecord> dxfRecordsIn(std::string_view text) {
  std::size_t lineNumber = 0;
  const auto nextLine = [&] {
    if (text.empty()) throw InputError("it does not end in \"EOF\", so it is cut short or is not a DXF file");
    const std::string_view line = text.substr(0, text.find('\n'));
    text.remove_prefix(std::min(line.size() + 1, text.size()));
    ++lineNumber;
    return trimmed(line);
  };
  std::vector<DxfRecord> records;
  while (records.empty() || records.back().type != "EOF") {
    const std::string_view line = nextLine();
    if (line.empty()) continue;  // A value may be empty, but never a code.
    const int code = dxfGroupCodeIn(line, lineNumber);
    const std::string_view value = nextLine();
    if (code == dxf::kRecordType)
      records.push_back({value});
    else if (!records.empty())
      records.back().groups.push_back({code, value});
  }
  return records;
}

}  // namespace

double DxfGroup::number() const {
  const std::string_view digits = text.substr(text.starts_with('+') ? 1 : 0);
  double value = 0;
  const auto [end, error] = readDouble(digits, value);
  if (error != std::errc() || end != digits.data() + digits.size() || !std::isfinite(value))
    throw InputError(fmt::format("group {} has {}, which is not a number", code, inQuotes(text)));
  return value;
}

int DxfGroup::integer() const {
  // True colours may have a tag in their top byte, which is written with or without a sign.
  constexpr double kBeyond32Bits = 0x1p32;
  const double value = number();
  if (std::abs(value) >= kBeyond32Bits || value != std::floor(value))
    throw InputError(fmt::format("group {} has {}, which is not a 32-bit integer", code, inQuotes(text)));
  return static_cast<int>(static_cast<long long>(value));
}

bool DxfRecord::has(int code) const {
  return dxfGroupWith(*this, code) != nullptr;
}

std::string_view DxfRecord::text(int code) const {
  const DxfGroup* group = dxfGroupWith(*this, code);
  return group != nullptr ? group->text : std::string_view();
}

double DxfRecord::number(int code, double otherwise) const {
  const DxfGroup* group = dxfGroupWith(*this, code);
  return group != nullptr ? group->number() : otherwise;
}

int DxfRecord::integer(int code, int otherwise) const {
  const DxfGroup* group = dxfGroupWith(*this, code);
  return group != nullptr ? group->integer() : otherwise;
}

Vec3 DxfRecord::point(int code, Vec3 otherwise) const {
  return {number(code, otherwise.x), number(code + dxf::kToY, otherwise.y),
          number(code + dxf::kToZ, otherwise.z)};
}

DxfFile dxfFileIn(std::string_view text) {
  DxfFile file;
  // Where the next entity belongs: in the drawing, in a block, or nowhere.
  std::vector<DxfRecord>* entities = nullptr;
  for (DxfRecord& record : dxfRecordsIn(text)) {
    const std::string_view type = record.type;
    if (type == "SECTION") {
      entities = record.text(dxf::kName) == "ENTITIES" ? &file.entities : nullptr;
    } else if (type == "ENDSEC" || type == "ENDBLK" || type == "EOF") {
      entities = nullptr;
    } else if (type == "LAYER") {
      file.layers.push_back(std::move(record));
    } else if (type == "BLOCK") {
      file.blocks.push_back(std::move(record));
      entities = &file.blocks.back().parts;
    } else if (entities != nullptr && type != "SEQEND") {
      const bool continuesPolyline = type == "VERTEX" && !entities->empty();
      std::vector<DxfRecord>& owner = continuesPolyline ? entities->back().parts : *entities;
      owner.push_back(std::move(record));
    }
  }
  return file;
}

}  // namespace frustum
