#include "scene/export/gltf_primitive.hpp"

#include "base/error.hpp"
#include "scene/import/gltf/document.hpp"
#include "scene/import/gltf/primitive_data.hpp"

#include <algorithm>
#include <limits>

namespace frustum {
namespace {

constexpr const char* kDracoExtension = "KHR_draco_mesh_compression";

/// Leaves only the vertices that a corner uses.
SplitVertices withoutUnusedVertices(const SplitVertices& all) {
  constexpr std::uint32_t kUnused = std::numeric_limits<std::uint32_t>::max();
  std::vector<std::uint32_t> renumbered(all.originals.size(), kUnused);
  SplitVertices used;
  for (const std::uint32_t vertex : all.indices) {
    if (renumbered[vertex] == kUnused) {
      renumbered[vertex] = static_cast<std::uint32_t>(used.originals.size());
      used.originals.push_back(all.originals[vertex]);
      used.shifts.push_back(all.shifts[vertex]);
    }
    used.indices.push_back(renumbered[vertex]);
  }
  return used;
}

std::vector<double> gathered(const std::vector<double>& numbers, std::size_t width,
                             const SplitVertices& vertices) {
  std::vector<double> result;
  result.reserve(width * vertices.originals.size());
  for (const std::size_t vertex : vertices.originals) {
    if (width * (vertex + 1) > numbers.size()) throw InputError("a primitive's attributes differ in length");
    result.insert(result.end(), &numbers[width * vertex], &numbers[width * vertex] + width);
  }
  return result;
}

class PrimitiveWriter {
 public:
  PrimitiveWriter(GltfTree json, const SourcePrimitive& source, GltfOutput& output)
      : json_(std::move(json)),
        source_(source),
        output_(output),
        data_(source.file, source.accessors, source.primitive),
        positions_(data_.attribute("POSITION", kGltfVec3)) {}

  std::optional<GltfTree> write(const SourceChange& change) && {
    const std::vector<std::uint32_t> corners = data_.triangleList(vertexCount());
    change.requireTriangleCount(corners.size() / 3);
    SplitVertices vertices = verticesAfter(change.mesh, corners);
    if (vertices.indices.empty()) return std::nullopt;

    // The other attributes can stay if the vertices do. But primitives that share one long list of vertices
    // would each get all its positions again.
    SplitVertices used = withoutUnusedVertices(vertices);
    const bool isDraco = gltfExtension(source_.primitive.extensions, kDracoKey) != nullptr;
    const bool keepsVertices =
        !isDraco && vertices.originals.size() == vertexCount() && 2 * used.originals.size() >= vertexCount();
    if (!keepsVertices) {
      vertices = std::move(used);
      writeOtherAttributes(vertices);
      writeMorphTargets(vertices);
    }
    writePositions(vertices);
    if (!keepsVertices || vertices.indices != corners) writeIndices(vertices);

    if (isDraco) json_["extensions"].erase(kDracoExtension);
    if (isDraco && json_["extensions"].empty()) json_.erase("extensions");
    return std::move(json_);
  }

 private:
  std::size_t vertexCount() const { return positions_.size() / kGltfVec3; }

  SplitVertices verticesAfter(const MeshChange& change, const std::vector<std::uint32_t>& corners) const {
    std::vector<std::uint32_t> kept;
    std::vector<Vec3> shifts;
    for (std::size_t corner = 0; corner < corners.size(); ++corner) {
      if (corners[corner] >= vertexCount()) throw InputError("a face uses a vertex that is missing");
      if (change.isRemoved[corner / 3]) continue;
      kept.push_back(corners[corner]);
      shifts.push_back(change.shifts[corner]);
    }
    return splitVertices(vertexCount(), kept, shifts);
  }

  std::size_t addLike(int accessor, const std::string& name, const std::vector<double>& numbers,
                      const SplitVertices& vertices) {
    const tinygltf::Accessor& old = gltfItem(source_.file.accessors, accessor, "accessor");
    const GltfStorage storage{old.componentType, source_.accessors.width(accessor), old.normalized};
    const GltfUse use = name == "POSITION" ? GltfUse::Positions : GltfUse::Attribute;
    return output_.addAccessor(gathered(numbers, storage.width, vertices), storage, use);
  }

  void writeOtherAttributes(const SplitVertices& vertices) {
    for (const auto& [name, accessor] : source_.primitive.attributes) {
      if (name != "POSITION")
        json_["attributes"][name] =
            addLike(accessor, name, data_.attribute(name, data_.widthOf(name)), vertices);
    }
  }

  void writeMorphTargets(const SplitVertices& vertices) {
    for (std::size_t target = 0; target < source_.primitive.targets.size(); ++target) {
      for (const auto& [name, accessor] : source_.primitive.targets[target]) {
        const std::vector<double> offsets =
            source_.accessors.numbers(accessor, source_.accessors.width(accessor));
        json_["targets"][target][name] = addLike(accessor, name, offsets, vertices);
      }
    }
  }

  /// As floats, since a lift is finer than the steps of quantised positions.
  void writePositions(const SplitVertices& vertices) {
    const std::vector<Mat4> skin = skinMatrices(data_, source_.deformation.joints, vertexCount());
    std::vector<double> positions = gathered(positions_, kGltfVec3, vertices);
    for (std::size_t vertex = 0; vertex < vertices.shifts.size(); ++vertex) {
      Vec3 shift = vertices.shifts[vertex];
      if (shift == Vec3(0)) continue;
      // We moved the vertex where its skin holds it.
      if (!skin.empty()) shift = glm::inverse(Mat3(skin[vertices.originals[vertex]])) * shift;
      if (!std::isfinite(glm::length(shift)))
        throw InputError("a vertex must move, but its skinning matrix cannot be inverted");
      for (int axis = 0; axis < 3; ++axis)
        positions[kGltfVec3 * vertex + static_cast<std::size_t>(axis)] += shift[axis];
    }
    json_["attributes"]["POSITION"] =
        output_.addAccessor(positions, {TINYGLTF_COMPONENT_TYPE_FLOAT, kGltfVec3}, GltfUse::Positions);
  }

  void writeIndices(const SplitVertices& vertices) {
    // The largest value of a type is kept for restarting a strip.
    const bool fitsShort = vertices.originals.size() <= std::numeric_limits<std::uint16_t>::max();
    const int type =
        fitsShort ? TINYGLTF_COMPONENT_TYPE_UNSIGNED_SHORT : TINYGLTF_COMPONENT_TYPE_UNSIGNED_INT;
    const std::vector<double> indices(vertices.indices.begin(), vertices.indices.end());
    json_["indices"] = output_.addAccessor(indices, {type, kGltfScalar}, GltfUse::Indices);
    if (json_.contains("mode")) json_["mode"] = TINYGLTF_MODE_TRIANGLES;
  }

  GltfTree json_;
  const SourcePrimitive& source_;
  GltfOutput& output_;
  PrimitiveData data_;
  std::vector<double> positions_;
};

}  // namespace

std::optional<GltfTree> changedPrimitive(GltfTree json, const SourcePrimitive& source,
                                         const SourceChange& change, GltfOutput& output) {
  return PrimitiveWriter(std::move(json), source, output).write(change);
}

}  // namespace frustum
