#include "scene/export/obj_writer.hpp"

#include "base/error.hpp"
#include "base/text.hpp"
#include "scene/export/obj_document.hpp"
#include "scene/import/assimp/preflight/text_lines.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <map>
#include <set>

namespace frustum {
namespace {

/// With the digits that keep five of the shift's own.
std::string shiftedCoordinate(std::string_view written, double shift, double shiftLength) {
  constexpr int kDigitsOfShift = 5;
  const int decimals = std::max(1, kDigitsOfShift - static_cast<int>(std::ceil(std::log10(shiftLength))));
  if (std::abs(shift) < std::pow(10.0, -decimals)) return std::string(written);

  const std::optional<double> number = wordAsNumber(written.substr(written.starts_with('+') ? 1 : 0));
  if (!number) throw InputError(fmt::format("the coordinate {} is not a number", inQuotes(written)));
  std::string text = fmt::format("{:.{}f}", *number + shift, decimals);
  text.erase(text.find_last_not_of('0') + 1);
  if (text.ends_with('.')) text.pop_back();
  return text;
}

std::string shiftedVertex(std::string_view statement, Vec3 shift) {
  if (shift == Vec3(0)) return std::string(statement);
  const std::vector<std::string_view> parts = objWords(statement);
  constexpr std::size_t kWordsWithWeight = 5;
  if (parts.size() == kWordsWithWeight) shift *= wordAsNumber(parts.back()).value_or(1);

  std::string text = "v";
  for (std::size_t part = 1; part < parts.size(); ++part) {
    const double alongAxis = part <= 3 ? shift[static_cast<int>(part) - 1] : 0;
    text += ' ' + shiftedCoordinate(parts[part], alongAxis, glm::length(shift));
  }
  return text;
}

class ObjWriter {
 public:
  ObjWriter(const RepairFiles& files, const std::vector<SourceChange>& changes)
      : wayBack_(wayBackToSource(files)),
        document_(files.source),
        shifts_(document_.corners().size(), Vec3(0)),
        isCut_(document_.corners().size()) {
    const ObjTrace trace = changes.empty() ? ObjTrace() : traceObj(files.source);
    for (const SourceChange& change : changes) {
      const bool isThere = change.source.primitive < trace.size();
      change.requireTriangleCount(isThere ? trace[change.source.primitive].size() / 3 : 0);
      take(change.mesh, trace[change.source.primitive]);
    }
    numberVertices();
  }

  std::string write() && {
    const std::string mark = fmt::format("# {}", kRepairMark);
    addLine(mark);
    std::uint32_t vertex = 0;
    for (const ObjStatement& statement : document_.statements()) {
      if (statement.keyword == "v") {
        addVertex(statement, vertex++);
      } else if (statement.cornerCount > 0) {
        addElement(statement);
      } else if (statement.keyword == "mtllib") {
        addMaterialLibrary(statement);
      } else if (!copiesOf_.empty() && (statement.keyword == "curv" || statement.keyword == "surf")) {
        throw InputError("it has free-form curves, whose vertices would have to be renumbered");
      } else if (statement.text != mark) {
        addLine(statement.text);
      }
    }
    return std::move(text_);
  }

 private:
  using Triangle = std::array<std::uint32_t, 3>;

  void take(const MeshChange& change, const std::vector<std::uint32_t>& corners) {
    for (std::size_t first = 0; first < corners.size(); first += 3) {
      const Triangle triangle{corners[first], corners[first + 1], corners[first + 2]};
      for (std::size_t i = 0; i < 3; ++i) {
        if (change.isRemoved[first / 3]) {
          isCut_.at(triangle[i]) = true;
        } else if (change.shifts[first + i] != Vec3(0)) {
          shifts_.at(triangle[i]) = change.shifts[first + i];
        }
      }
      if (!change.isRemoved[first / 3]) keptTriangles_.emplace(triangle[0], triangle);
    }
  }

  /// A copy stands right behind its original, since a face may only use vertices that come before it.
  void numberVertices() {
    std::vector<std::uint32_t> indices;
    for (const ObjCorner& corner : document_.corners()) indices.push_back(corner.vertex);
    vertices_ = splitVertices(document_.vertexCount(), indices, shifts_);
    for (auto copy = static_cast<std::uint32_t>(document_.vertexCount()); copy < vertices_.originals.size();
         ++copy)
      copiesOf_.emplace(vertices_.originals[copy], copy);

    numbers_.resize(vertices_.originals.size());
    std::uint32_t number = 0;
    for (std::uint32_t vertex = 0; vertex < document_.vertexCount(); ++vertex) {
      for (const std::uint32_t each : withCopies(vertex)) numbers_[each] = ++number;
    }
  }

  std::vector<std::uint32_t> withCopies(std::uint32_t vertex) const {
    std::vector<std::uint32_t> all{vertex};
    for (auto [copy, end] = copiesOf_.equal_range(vertex); copy != end; ++copy) all.push_back(copy->second);
    return all;
  }

  void addLine(std::string_view line) { text_.append(line).push_back('\n'); }

  void addVertex(const ObjStatement& statement, std::uint32_t vertex) {
    for (const std::uint32_t each : withCopies(vertex))
      addLine(shiftedVertex(statement.text, vertices_.shifts[each]));
  }

  std::string cornerText(std::uint32_t corner) const {
    return fmt::format(" {}{}", numbers_[vertices_.indices[corner]], document_.corners()[corner].rest);
  }

  /// A polygon that loses a part is written as the triangles that are left of it.
  void addElement(const ObjStatement& statement) {
    const std::uint32_t first = statement.firstCorner;
    const std::uint32_t end = first + statement.cornerCount;
    bool losesAPart = false;
    for (std::uint32_t corner = first; corner < end; ++corner) losesAPart = losesAPart || isCut_[corner];

    if (losesAPart) {
      for (auto kept = keptTriangles_.lower_bound(first); kept != keptTriangles_.lower_bound(end); ++kept) {
        const auto [a, b, c] = kept->second;
        addLine("f" + cornerText(a) + cornerText(b) + cornerText(c));
      }
    } else if (copiesOf_.empty()) {
      addLine(statement.text);
    } else {
      std::string line(statement.keyword);
      for (std::uint32_t corner = first; corner < end; ++corner) line += cornerText(corner);
      addLine(line);
    }
  }

  void addMaterialLibrary(const ObjStatement& statement) {
    const std::string_view name = trimmed(trimmed(statement.text).substr(statement.keyword.size()));
    const bool isRelative = !name.starts_with('/') && name.find(':') == std::string_view::npos;
    addLine(isRelative && !wayBack_.empty() ? fmt::format("mtllib {}{}", wayBack_, name) : statement.text);
  }

  std::string wayBack_;
  ObjDocument document_;
  /// For each of the document's corners: how far it moves, and whether a removed triangle has it.
  std::vector<Vec3> shifts_;
  std::vector<bool> isCut_;
  /// Those of changed meshes, by their first corner.
  std::multimap<std::uint32_t, Triangle> keptTriangles_;
  SplitVertices vertices_;
  std::multimap<std::uint32_t, std::uint32_t> copiesOf_;
  /// For each vertex, its number in the copy, counted from 1.
  std::vector<std::uint32_t> numbers_;
  std::string text_;
};

}  // namespace

std::string changedObj(const RepairFiles& files, const std::vector<SourceChange>& changes) {
  return ObjWriter(files, changes).write();
}

}  // namespace frustum
