#include "scene/import/assimp/assimp_mesh.hpp"

#include <assimp/mesh.h>
#include <fmt/format.h>

#include <algorithm>
#include <bit>
#include <cmath>
#include <optional>
#include <span>

#include "base/error.hpp"
#include "formats/counted.hpp"
#include "scene/mesh_edges.hpp"

namespace frustum {
namespace {

glm::vec3 vectorFromAssimp(const aiVector3D& v) {
  return {v.x, v.y, v.z};
}

/// All vertices of a mesh have the same parts.
struct AssimpVertex {
  glm::vec3 position;
  std::optional<glm::vec3> normal = {};
  std::optional<glm::vec2> uv = {};
  std::optional<Rgba8> colour = {};

  bool isAt(const Mesh& mesh, std::uint32_t index) const {
    return mesh.positions[index] == position && (!normal || mesh.normals[index] == *normal) &&
           (!uv || mesh.uvs[index] == *uv) && (!colour || mesh.colours[index] == *colour);
  }
};

/// Exporters leave behind layers of colour that were never painted, and are black all over.
bool hasPaintedVertices(const aiMesh& source) {
  const auto isPainted = [](const aiColor4D& colour) { return colour.r + colour.g + colour.b > 0; };
  return source.HasVertexColors(0) &&
         std::any_of(source.mColors[0], source.mColors[0] + source.mNumVertices, isPainted);
}

/// Null if it has none. Files often name a set that the mesh lacks, and then the first is meant.
const aiVector3D* uvsOf(const aiMesh& source, const std::optional<UvMapping>& mapping) {
  if (!mapping) return nullptr;
  return source.mTextureCoords[source.HasTextureCoords(mapping->uvSet) ? mapping->uvSet : 0];
}

/// Most importers give every corner of every face a vertex of its own. Equal ones are usually close
/// together in the file, so remembering the recent ones welds nearly all of them at little cost.
class VertexWelder {
 public:
  explicit VertexWelder(std::size_t vertexCount)
      : recent_(std::bit_ceil(std::clamp(vertexCount, kFewestSlots, kMostSlots))) {}

  /// Adds the vertex to the mesh unless it is known to be there.
  std::uint32_t indexFor(Mesh& mesh, const AssimpVertex& vertex) {
    const std::size_t slotMask = recent_.size() - 1;
    std::uint32_t& index = recent_[hashOfPosition(vertex.position) & slotMask];
    if (index < mesh.positions.size() && vertex.isAt(mesh, index)) return index;
    index = static_cast<std::uint32_t>(mesh.positions.size());
    mesh.positions.push_back(vertex.position);
    if (vertex.normal) mesh.normals.push_back(*vertex.normal);
    if (vertex.uv) mesh.uvs.push_back(*vertex.uv);
    if (vertex.colour) mesh.colours.push_back(*vertex.colour);
    return index;
  }

 private:
  static constexpr std::size_t kFewestSlots = 16;
  /// Few enough to stay in the processor's cache.
  static constexpr std::size_t kMostSlots = 65536;

  std::vector<std::uint32_t> recent_;
};

}  // namespace

Mesh meshFromAssimp(const aiMesh& source, const std::optional<UvMapping>& mapping) {
  const auto isUsable = [](const aiVector3D& normal) { return std::isnormal(normal.SquareLength()); };
  const bool hasNormals =
      source.HasNormals() && std::all_of(source.mNormals, source.mNormals + source.mNumVertices, isUsable);
  const bool hasColours = hasPaintedVertices(source);
  const aiVector3D* uvs = uvsOf(source, mapping);
  const Mat3 uvTransform = mapping.value_or(UvMapping()).transform;

  Mesh mesh;
  mesh.indices.reserve(3 * std::size_t{source.mNumFaces});
  VertexWelder welder(source.mNumVertices);
  for (const aiFace& face : std::span(source.mFaces, source.mNumFaces)) {
    if (face.mNumIndices != 3) continue;
    for (const unsigned index : std::span(face.mIndices, face.mNumIndices)) {
      if (index >= source.mNumVertices) {
        throw InputError(fmt::format("a face uses vertex {}, but its mesh has only {}", index,
                                     counted(source.mNumVertices, "vertex", "vertices")));
      }
      AssimpVertex vertex{vectorFromAssimp(source.mVertices[index])};
      if (hasNormals) vertex.normal = vectorFromAssimp(source.mNormals[index]);
      if (uvs != nullptr) vertex.uv = glm::vec2(uvTransform * Vec3(uvs[index].x, uvs[index].y, 1));
      if (hasColours) {
        const aiColor4D& colour = source.mColors[0][index];
        vertex.colour =
            rgba8Of({colour.r, colour.g, colour.b, 1});  // Exporters disagree on what its alpha means.
      }
      mesh.indices.push_back(welder.indexFor(mesh, vertex));
    }
  }
  return mesh;
}

}  // namespace frustum
