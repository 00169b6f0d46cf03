#include "scene/import/conversion.hpp"

#include <assimp/scene.h>
#include <assimp/version.h>
#include <fmt/core.h>

#include <algorithm>
#include <bit>
#include <map>
#include <set>
#include <span>

#include "base/error.hpp"
#include "base/text.hpp"
#include "formats/encoding.hpp"
#include "scene/import/preparation.hpp"
#include "scene/shapes.hpp"

namespace frustum {
namespace {

constexpr double kFarthestCoordinate = 1e10;

Vec3 vectorOf(const aiVector3D& v) {
  return {v.x, v.y, v.z};
}

Mat4 matrixOf(const aiMatrix4x4& m) {
  return fromRows({m.a1, m.a2, m.a3, m.a4}, {m.b1, m.b2, m.b3, m.b4}, {m.c1, m.c2, m.c3, m.c4}, {0, 0, 0, 1});
}

struct PlacedMesh {
  std::shared_ptr<const Mesh> mesh;
  Vec3 origin{0};
  double reach = 0;
};

/// Most importers give every corner of every face a vertex of its own. Equal ones are usually close
/// together in the file, so remembering the recent ones joins nearly all of them at little cost.
class VertexJoiner {
 public:
  explicit VertexJoiner(std::size_t vertexCount)
      : recent_(std::bit_ceil(std::clamp<std::size_t>(vertexCount, 16, 1U << 16U))) {}

  std::uint32_t indexFor(Mesh& mesh, glm::vec3 position, const std::optional<glm::vec3>& normal) {
    const auto bits = [](float value) { return std::uint64_t{std::bit_cast<std::uint32_t>(value)}; };
    const std::uint64_t hash =
        ((bits(position.x) * 1000003 + bits(position.y)) * 998244353 + bits(position.z)) *
        0x9E3779B97F4A7C15U;
    std::uint32_t& index = recent_[(hash >> 40U) & (recent_.size() - 1)];
    if (index < mesh.positions.size() && mesh.positions[index] == position &&
        (!normal || mesh.normals[index] == *normal))
      return index;
    index = static_cast<std::uint32_t>(mesh.positions.size());
    mesh.positions.push_back(position);
    if (normal) mesh.normals.push_back(*normal);
    return index;
  }

 private:
  std::vector<std::uint32_t> recent_;
};

/// `mirrored` reverses the winding, so that the triangles still face outwards after a mirroring transform.
PlacedMesh meshOf(const aiMesh& source, bool mirrored) {
  const auto isUsable = [](const aiVector3D& normal) { return std::isnormal(normal.SquareLength()); };
  const bool hasNormals =
      source.HasNormals() && std::all_of(source.mNormals, source.mNormals + source.mNumVertices, isUsable);
  Mesh mesh;
  mesh.indices.reserve(3 * std::size_t{source.mNumFaces});
  VertexJoiner joiner(source.mNumVertices);
  for (const aiFace& face : std::span(source.mFaces, source.mNumFaces)) {
    if (face.mNumIndices != 3) continue;
    for (const unsigned corner : {0U, mirrored ? 2U : 1U, mirrored ? 1U : 2U}) {
      const unsigned index = face.mIndices[corner];
      if (index >= source.mNumVertices) {
        throw InputError(
            fmt::format("a face uses vertex {}, but there are only {}", index, source.mNumVertices));
      }
      const std::optional<glm::vec3> normal =
          hasNormals ? std::optional<glm::vec3>(vectorOf(source.mNormals[index])) : std::nullopt;
      mesh.indices.push_back(joiner.indexFor(mesh, vectorOf(source.mVertices[index]), normal));
    }
  }

  Bounds bounds;
  for (const glm::vec3& position : mesh.positions) {
    if (!std::isfinite(glm::length(Vec3(position)))) throw InputError("a vertex is infinite or not a number");
    bounds.include(position);
  }
  if (bounds.empty()) return {};
  // The GPU's floats should hold the mesh's shape, and leave its distance from the origin to doubles.
  const glm::vec3 origin = glm::length(bounds.centre()) > 100 * bounds.radius() ? bounds.centre() : Vec3(0);
  for (glm::vec3& position : mesh.positions) position -= origin;
  return {shared(std::move(mesh)), origin, bounds.radius()};
}

class Converter {
 public:
  Converter(const aiScene& scene, const std::string& extension)
      : scene_(scene), isGltf_(extension == ".gltf" || extension == ".glb"), isFbx_(extension == ".fbx") {}

  void add(const aiNode& node, const Mat4& worldFromParent) {
    const Mat4 worldFromNode = worldFromParent * matrixOf(node.mTransformation);
    addObjects(node, worldFromNode);
    for (const aiCamera* camera : std::span(scene_.mCameras, scene_.mNumCameras)) {
      if (camera->mName == node.mName && cameras_.insert(camera).second)
        addCamera(*camera, node, worldFromNode);
    }
    for (const aiNode* child : std::span(node.mChildren, node.mNumChildren)) add(*child, worldFromNode);
  }

  Model model;

 private:
  /// Names go into messages and into lists with ";" between them, and must tell objects apart.
  std::string uniqueName(std::string_view given, std::string_view fallback) {
    std::string name = validUtf8(trimmed(given).substr(0, 80));
    std::replace_if(
        name.begin(), name.end(), [](char c) { return c == ';' || (c >= 0 && c < ' '); }, '_');
    if (name.empty() || name.starts_with('<')) name = fallback;
    const int uses = ++nameUses_[name];
    return uses == 1 ? name : fmt::format("{} ({})", name, uses);
  }

  glm::vec3 colourOf(const aiMesh& mesh) const {
    // Objects without a material take turns with these, or nobody could see which of two is in front.
    constexpr std::array<glm::vec3, 5> kTints{
        {{1, 1, 1}, {0.7F, 1, 1.4F}, {1.4F, 1.2F, 0.7F}, {0.7F, 1.2F, 0.8F}, {0.6F, 0.6F, 0.7F}}};
    glm::vec3 tint(1);
    aiColor4D colour(0.8F, 0.8F, 0.8F, 1);
    if (mesh.mMaterialIndex < scene_.mNumMaterials) {
      const aiMaterial& material = *scene_.mMaterials[mesh.mMaterialIndex];
      if (material.Get(AI_MATKEY_BASE_COLOR, colour) != AI_SUCCESS)
        material.Get(AI_MATKEY_COLOR_DIFFUSE, colour);
      aiString name;
      material.Get(AI_MATKEY_NAME, name);
      if (name == aiString(AI_DEFAULT_MATERIAL_NAME)) tint = kTints.at(model.objects.size() % kTints.size());
    }
    const auto channel = [this](float value) {
      // glTF's colours are linear. Pure black would show no shape at all.
      return std::min(1.0F, std::max(0.12F, isGltf_ ? std::pow(value, 1 / 2.2F) : value));
    };
    return {channel(tint.r * colour.r), channel(tint.g * colour.g), channel(tint.b * colour.b)};
  }

  void addObjects(const aiNode& node, const Mat4& worldFromNode) {
    const double determinant = glm::determinant(Mat3(worldFromNode));
    if (node.mNumMeshes == 0 || determinant == 0) return;
    const std::string name = uniqueName(node.mName.C_Str(), "object");
    for (const unsigned index : std::span(node.mMeshes, node.mNumMeshes)) {
      if (index >= scene_.mNumMeshes)
        throw InputError(fmt::format("{} uses a mesh that is missing", inQuotes(name)));
      const aiMesh& source = *scene_.mMeshes[index];
      requireTriangleCount(triangles_ += source.mNumFaces);
      const auto [entry, isNew] = meshes_.try_emplace({index, determinant < 0});
      if (isNew) entry->second = meshOf(source, determinant < 0);
      const PlacedMesh& placed = entry->second;
      if (!placed.mesh) continue;

      const Mat4 worldFromObject = worldFromNode * translation(placed.origin);
      const double scale =
          glm::length(worldFromNode[0]) + glm::length(worldFromNode[1]) + glm::length(worldFromNode[2]);
      if (!(glm::length(worldFromObject[3]) + scale * placed.reach < kFarthestCoordinate)) {
        throw InputError(
            fmt::format("{} lies more than {:g} from the origin", inQuotes(name), kFarthestCoordinate));
      }
      model.objects.push_back({name, placed.mesh, colourOf(source), worldFromObject});
    }
  }

  /// mHorizontalFOV means something else in each format and in each version of assimp.
  double verticalFovRadians(const aiCamera& camera, double aspect) const {
    const double given = camera.mHorizontalFOV;
    if (isGltf_ && camera.mAspect == 0) return given;
    const bool before53 = aiGetVersionMajor() == 5 && aiGetVersionMinor() < 3;
    if (isGltf_ && before53) return given / aspect;
    return 2 * std::atan(std::tan(isFbx_ && !before53 ? given : given / 2) / aspect);
  }

  void addCamera(const aiCamera& camera, const aiNode& node, const Mat4& worldFromNode) {
    const double aspect = camera.mAspect > 0 ? camera.mAspect : 1.5;
    // Some importers repeat the node's placement in mPosition and mLookAt, so only the node is trusted.
    // Within it, FBX cameras look along +X and the others along −Z.
    const Vec3 forward = Mat3(worldFromNode) * (isFbx_ ? Vec3(1, 0, 0) : Vec3(0, 0, -1));
    const Vec3 eye = worldFromNode[3];
    const double nearPlane = camera.mClipPlaneNear;
    const double farPlane = camera.mClipPlaneFar;
    const double half = camera.mOrthographicWidth;
    const Lens lens =
        half > 0
            ? Lens{Projection::Orthographic, -half, half, -half / aspect, half / aspect, nearPlane, farPlane}
            : perspectiveLens(glm::degrees(verticalFovRadians(camera, aspect)), aspect, nearPlane, farPlane);
    const Pose pose{eye, eye + glm::normalize(forward)};
    if (!whyImpossible(lens) && !whyImpossible(pose))
      model.cameras.push_back({uniqueName(node.mName.C_Str(), "camera"), lens, pose});
  }

  const aiScene& scene_;
  bool isGltf_;
  bool isFbx_;
  std::size_t triangles_ = 0;
  std::map<std::pair<unsigned, bool>, PlacedMesh> meshes_;
  std::map<std::string, int> nameUses_;
  std::set<const aiCamera*> cameras_;
};

}  // namespace

Model converted(const aiScene& scene, Vec3 origin, const std::string& extension) {
  Converter converter(scene, extension);
  converter.add(*scene.mRootNode, translation(origin));
  if (converter.model.objects.empty())
    throw InputError("it has no triangles; points and lines cannot be shown");
  return std::move(converter.model);
}

}  // namespace frustum
