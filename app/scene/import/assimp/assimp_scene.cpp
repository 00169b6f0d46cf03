#include "scene/import/assimp/assimp_scene.hpp"

#include <assimp/scene.h>
#include <fmt/format.h>

#include <array>

#include "base/error.hpp"
#include "base/text.hpp"
#include "scene/import/assimp/assimp_materials.hpp"
#include "scene/import/assimp/assimp_mesh.hpp"
#include "scene/import/assimp/assimp_nodes.hpp"
#include "scene/import/assimp/node_corrections.hpp"
#include "scene/import/assimp/preflight/preflight.hpp"

namespace frustum {
namespace {

Mat4 matrixFromAssimp(const aiMatrix4x4& m) {
  return fromRows({m.a1, m.a2, m.a3, m.a4}, {m.b1, m.b2, m.b3, m.b4}, {m.c1, m.c2, m.c3, m.c4}, {0, 0, 0, 1});
}

/// Empty for what assimp makes up where the file has no name.
std::string givenName(std::string_view text) {
  return text.starts_with("$ColladaAutoName$") || text == "defaultobject" ? "" : std::string(text);
}

class AssimpSceneFlattener {
 public:
  AssimpSceneFlattener(const aiScene& scene, const AssimpSource& source)
      : scene_(scene), source_(source), materials_(scene, source), geometries_(scene.mNumMeshes) {}

  Model flatten() && {
    for (const std::string& sentence : source_.file.notes) builder_.note(sentence);
    for (const std::string& name : source_.missingFiles)
      builder_.noteAbout("The model is shown without files that could not be read", name);
    if (scene_.HasAnimations()) builder_.note(kAnimationNote);
    readCorrections();

    const std::vector<const aiNode*> nodes = nodesUnder(*scene_.mRootNode);
    requireObjectsWithinLimit(nodes);
    for (const aiNode* node : nodes) worldFromNode_[node] = placementOf(*node);
    for (const aiNode* node : nodes) {
      if (node->mNumMeshes > 0) addObjects(*node);
      const auto [first, last] = corrections_.cameras.equal_range(node);
      for (auto entry = first; entry != last; ++entry) addCamera(entry->second, *node);
    }
    Model model = std::move(builder_).finished();
    for (Object& object : model.objects) object.recentred |= source_.file.origin != Vec3(0);
    return model;
  }

 private:
  Mat4 worldFromRoot() const {
    // Some versions of assimp turn and scale an FBX here, and others do not.
    if (source_.extension == ".fbx") return Mat4(1);
    const Mat4 placed =
        translation(source_.file.origin) * matrixFromAssimp(scene_.mRootNode->mTransformation);
    // assimp stands 3DS and IFC upright by itself.
    return source_.extension == ".3mf" ? yUpFromZUp() * placed : placed;
  }

  /// Its parent must have been placed.
  Mat4 placementOf(const aiNode& node) const {
    if (&node == scene_.mRootNode) return worldFromRoot();
    return worldFromNode_.at(node.mParent) * matrixFromAssimp(node.mTransformation);
  }

  void requireObjectsWithinLimit(const std::vector<const aiNode*>& nodes) const {
    LimitedCount objects(kObjectLimit);
    for (const aiNode* node : nodes) {
      if (!corrections_.leftOut.contains(node)) objects.add(node->mNumMeshes);
    }
  }

  void readCorrections() {
    const aiNode& root = *scene_.mRootNode;
    if (source_.extension == ".fbx") corrections_ = correctionsFromFbx(source_.file.bytes, root, builder_);
    if (source_.extension == ".dae")
      corrections_ = correctionsFromCollada(source_.file.bytes, root, builder_);
    if (source_.extension == ".3ds") corrections_ = correctionsFrom3ds(source_.file.bytes, scene_, builder_);
    if (source_.isGltf()) correctGltf1Cameras();
  }

  void correctGltf1Cameras() {
    for (const aiCamera* camera : std::span(scene_.mCameras, scene_.mNumCameras)) {
      const bool hasAspect = camera->mAspect > 0;
      if (!hasAspect) builder_.noteAbout(kNoAspectHeading, camera->mName.C_Str());
      const double aspect = hasAspect ? camera->mAspect : kAssumedAspect;
      // For glTF 1, assimp's angle is the vertical one times the aspect.
      const double fovY = hasAspect ? camera->mHorizontalFOV / camera->mAspect : camera->mHorizontalFOV;
      const Lens lens =
          perspectiveLens(glm::degrees(fovY), aspect, camera->mClipPlaneNear, camera->mClipPlaneFar);
      corrections_.cameras.emplace(scene_.mRootNode->FindNode(camera->mName), NodeCamera{lens});
    }
  }

  /// Null if the mesh has no triangles.
  std::shared_ptr<SharedMesh> geometryOf(unsigned index, const std::string& label) {
    if (geometries_[index]) return geometries_[index];
    const aiMesh& source = *scene_.mMeshes[index];
    requireWithin(kTriangleLimit, source.mNumFaces);
    const bool hasMaterial = source.mMaterialIndex < scene_.mNumMaterials;
    Mesh mesh = meshFromAssimp(
        source, hasMaterial ? uvMappingOf(*scene_.mMaterials[source.mMaterialIndex]) : std::nullopt);
    const bool hasOtherFaces = mesh.triangleCount() < source.mNumFaces;
    const bool isPointCloud = mesh.indices.empty() && source.mNumVertices > 0;
    if (hasOtherFaces || isPointCloud) builder_.noteAbout(kLinesHeading, label);
    if (source.HasBones() || source.mNumAnimMeshes > 0)
      builder_.noteAbout(
          "Bones and morph targets are applied only in glTF, so these meshes keep their stored shape", label);
    if (!mesh.indices.empty()) geometries_[index] = std::make_shared<SharedMesh>(std::move(mesh));
    return geometries_[index];
  }

  std::string labelOf(const aiNode& node) const {
    if (const auto name = corrections_.names.find(&node); name != corrections_.names.end())
      return name->second;
    // In IFC, what elements share is a child of each, and has only its type for a name.
    if (node.mName == aiString("IfcMappedItem") && node.mParent != nullptr) return labelOf(*node.mParent);
    return node.mName.C_Str();
  }

  void addObjects(const aiNode& node) {
    const std::string label = labelOf(node);
    if (const auto why = corrections_.leftOut.find(&node); why != corrections_.leftOut.end()) {
      builder_.leaveOut({label}, why->second);
      return;
    }
    std::vector<Surface> surfaces;
    for (const unsigned index : std::span(node.mMeshes, node.mNumMeshes)) {
      if (index >= scene_.mNumMeshes)
        throw InputError(fmt::format("{} uses a mesh that is missing", inQuotes(label)));
      // In other formats, assimp makes up the names of meshes.
      const bool namesMeshes = source_.extension == ".fbx" || source_.extension == ".dae";
      std::string meshName = namesMeshes ? givenName(scene_.mMeshes[index]->mName.C_Str()) : "";
      if (meshName.empty()) meshName = givenName(label);
      if (std::shared_ptr<SharedMesh> geometry = geometryOf(index, label))
        surfaces.push_back(
            {std::move(geometry),
             meshName,
             materials_.ofMesh(index, builder_),
             {.primitive = index, .canMove = scene_.HasAnimations() || scene_.mMeshes[index]->HasBones()}});
    }
    // Scripts know an OBJ without objects by assimp's word for it.
    const std::string given = source_.extension == ".obj" ? label : givenName(label);
    builder_.addNode({given}, surfaces, std::array{worldFromNode_.at(&node)});
  }

  void addCamera(const NodeCamera& camera, const aiNode& node) {
    const Mat4& worldFromNode = worldFromNode_.at(&node);
    const Vec3 eye = transformed(worldFromNode, camera.eye);
    const std::string name = camera.name.empty() ? node.mName.C_Str() : camera.name;
    const Vec3 target = camera.target != nullptr ? Vec3(worldFromNode_.at(camera.target)[3]) : eye;
    if (target != eye) {
      builder_.addCamera(name, camera.lens, eye, target - eye, Vec3(0));
      return;
    }
    const Mat3 axes(worldFromNode);
    builder_.addCamera(name, camera.lens, eye, axes * camera.forward, axes * camera.up);
  }

  const aiScene& scene_;
  const AssimpSource& source_;
  AssimpMaterials materials_;
  NodeCorrections corrections_;
  std::vector<std::shared_ptr<SharedMesh>> geometries_;
  std::map<const aiNode*, Mat4> worldFromNode_;
  ModelBuilder builder_;
};

}  // namespace

Model modelFromAssimpScene(const aiScene& scene, const AssimpSource& source) {
  return AssimpSceneFlattener(scene, source).flatten();
}

}  // namespace frustum
