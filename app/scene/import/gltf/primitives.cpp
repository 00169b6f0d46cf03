#include "scene/import/gltf/primitives.hpp"

#include <fmt/format.h>

#include <limits>

#include "formats/counted.hpp"
#include "scene/import/model_builder.hpp"

namespace frustum {
namespace {

Vec3 gltfVec3At(const std::vector<double>& numbers, std::size_t element) {
  const std::size_t first = kGltfVec3 * element;
  return {numbers[first], numbers[first + 1], numbers[first + 2]};
}

/// None unless the material has a texture, and the primitive the coordinates that it asks for.
std::vector<glm::vec2> uvsOf(PrimitiveData& data, const GltfBaseTexture* texture) {
  if (texture == nullptr) return {};
  const std::vector<double> numbers = data.attribute(fmt::format("TEXCOORD_{}", texture->uvSet), kGltfVec2);
  std::vector<glm::vec2> uvs;
  uvs.reserve(numbers.size() / kGltfVec2);
  for (std::size_t i = 0; i < numbers.size(); i += kGltfVec2)
    uvs.emplace_back(texture->uvTransform * Vec3(numbers[i], numbers[i + 1], 1));
  return uvs;
}

std::vector<Rgba8> vertexColoursOf(PrimitiveData& data) {
  const std::size_t width = data.widthOf("COLOR_0");
  if (width != kGltfVec3 && width != kGltfVec4) return {};
  const std::vector<double> numbers = data.attribute("COLOR_0", width);
  std::vector<Rgba8> colours;
  colours.reserve(numbers.size() / width);
  for (std::size_t i = 0; i < numbers.size(); i += width) {
    const Vec3 linear(numbers[i], numbers[i + 1], numbers[i + 2]);
    const double alpha = width == kGltfVec4 ? numbers[i + 3] : 1;
    colours.push_back(rgba8Of(Vec4(srgbFromLinear(linear), alpha)));
  }
  return colours;
}

}  // namespace

bool isTriangles(const tinygltf::Primitive& primitive) {
  return primitive.mode >= TINYGLTF_MODE_TRIANGLES && primitive.mode <= TINYGLTF_MODE_TRIANGLE_FAN;
}

std::size_t declaredTriangleCount(const tinygltf::Primitive& primitive, const GltfAccessors& accessors) {
  const auto positions = primitive.attributes.find("POSITION");
  const bool isDraco = gltfExtension(primitive.extensions, kDracoKey) != nullptr;
  if (primitive.mode != TINYGLTF_MODE_TRIANGLES || isDraco || positions == primitive.attributes.end())
    return 0;
  const int corners = primitive.indices >= 0 ? primitive.indices : positions->second;
  return accessors.count(corners) / 3;
}

Mesh meshOfPrimitive(const GltfDocument& document, GltfAccessors& accessors,
                     const tinygltf::Primitive& primitive, const GltfDeformation& deformation) {
  PrimitiveData data(document.model, accessors, primitive);
  const std::vector<double> positions = data.morphed("POSITION", deformation.morphWeights);
  if (positions.empty()) return {};
  const std::vector<double> normals = data.morphed("NORMAL", deformation.morphWeights);
  const std::size_t count = positions.size() / kGltfVec3;
  const bool hasNormals = normals.size() == positions.size();
  const std::vector<Mat4> skin = skinMatrices(data, deformation.joints, count);
  const std::vector<glm::vec2> uvs = uvsOf(data, document.baseTextureOf(primitive));
  const std::vector<Rgba8> colours = vertexColoursOf(data);

  Mesh mesh;
  const auto addVertex = [&](std::size_t index) {
    Vec3 position = gltfVec3At(positions, index);
    if (!skin.empty()) position = transformed(skin[index], position);
    mesh.positions.emplace_back(position);
    if (uvs.size() == count) mesh.uvs.push_back(uvs[index]);
    if (colours.size() == count) mesh.colours.push_back(colours[index]);
    if (!hasNormals) return;
    Vec3 normal = gltfVec3At(normals, index);
    // A vector on the left multiplies by the transpose, so this is the inverse transpose.
    if (!skin.empty()) normal = normal * glm::inverse(Mat3(skin[index]));
    mesh.normals.emplace_back(glm::normalize(normal));
  };

  // Primitives may share one long list of vertices, and only those in use belong in the bounds.
  constexpr std::uint32_t kUnused = std::numeric_limits<std::uint32_t>::max();
  std::vector<std::uint32_t> renumbered(count, kUnused);
  mesh.indices = data.triangleList(count);
  for (std::uint32_t& index : mesh.indices) {
    if (index >= count)
      throw InputError(fmt::format("a face uses vertex {}, but its mesh has only {}", index,
                                   counted(count, "vertex", "vertices")));
    if (renumbered[index] == kUnused) {
      renumbered[index] = static_cast<std::uint32_t>(mesh.positions.size());
      addVertex(index);
    }
    index = renumbered[index];
  }
  return mesh;
}

}  // namespace frustum
