#include "scene/import/gltf/gltf_import.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "base/files.hpp"
#include "scene/import/gltf/materials.hpp"
#include "scene/import/gltf/nodes.hpp"
#include "scene/import/gltf/primitives.hpp"
#include "scene/import/reading_time.hpp"

namespace frustum {
namespace {

/// Whether we honour the extension, or it has no say in where surfaces are.
bool isUnderstood(std::string_view extension) {
  constexpr std::array kPrefixes{"KHR_mesh_quantization",
                                 "KHR_draco_mesh_compression",
                                 "EXT_meshopt_compression",
                                 "KHR_meshopt_compression",
                                 "EXT_mesh_gpu_instancing",
                                 "KHR_node_visibility",
                                 "KHR_materials_",
                                 "KHR_texture_",
                                 "EXT_texture_",
                                 "KHR_lights_",
                                 "EXT_lights_",
                                 "KHR_xmp",
                                 "KHR_animation_pointer"};
  return std::any_of(kPrefixes.begin(), kPrefixes.end(),
                     [&](const char* prefix) { return extension.starts_with(prefix); });
}

/// As an accessor's do where an extension that we do not know holds its data.
bool allVerticesCoincide(const Mesh& mesh) {
  const auto isAtFirst = [&](glm::vec3 position) { return position == mesh.positions.front(); };
  return std::all_of(mesh.positions.begin(), mesh.positions.end(), isAtFirst);
}

void reportGltfProgress(const Supervisor& supervisor, std::size_t nodesDone, std::size_t nodeCount) {
  constexpr std::size_t kReports = 50;
  constexpr double kShareOfParsing = 0.3;
  constexpr double kShareOfNodes = 0.6;
  const std::size_t nodesPerReport = nodeCount / kReports + 1;
  if (nodesDone % nodesPerReport != 0) return;
  const double done = static_cast<double>(nodesDone) / static_cast<double>(nodeCount);
  supervisor.report(kShareOfParsing + kShareOfNodes * done);
}

class GltfScene {
 public:
  GltfScene(const GltfDocument& document, const GltfFileReader& readBeside)
      : document_(document),
        file_(document.model),
        accessors_(file_),
        materials_(document, accessors_, readBeside),
        worldFromJoint_(worldFromEachGltfNode(file_)),
        timesShown_(file_.nodes.size()) {}

  Model build(const Supervisor& supervisor) && {
    noteIgnoredExtensions(file_.extensionsUsed);
    noteIgnoredExtensions(file_.extensionsRequired);
    if (document_.animated) builder_.note(kAnimationNote);

    const std::vector<PlacedGltfNode> shown = placeGltfNodes(file_, shownRoots());
    requireDeclaredCountsWithinLimits(shown);
    for (const PlacedGltfNode& placed : shown) ++timesShown_[static_cast<std::size_t>(placed.index)];
    for (std::size_t i = 0; i < shown.size(); ++i) {
      reportGltfProgress(supervisor, i, shown.size());
      addNode(shown[i]);
    }
    return std::move(builder_).finished();
  }

 private:
  static const std::string& labelOf(const NodeName& name) {
    return name.given.empty() ? name.fallback : name.given;
  }

  void noteIgnoredExtensions(const std::vector<std::string>& extensions) {
    for (const std::string& extension : extensions) {
      if (isUnderstood(extension)) continue;
      builder_.noteAbout(
          "The model may look different in other viewers, because these extensions are ignored", extension);
    }
  }

  std::vector<int> shownRoots() {
    if (file_.scenes.empty()) {
      builder_.note("The file has no scene, so all its nodes are shown.");
      return gltfNodesWithoutParent(file_);
    }
    const int scene = std::max(0, file_.defaultScene);
    if (file_.scenes.size() > 1)
      builder_.note(
          fmt::format("Of the file's {} scenes, only scene {} is shown.", file_.scenes.size(), scene));
    return gltfItem(file_.scenes, scene, "scene").nodes;
  }

  /// Nodes, instances and primitives multiply, so they are counted before any data is read.
  void requireDeclaredCountsWithinLimits(const std::vector<PlacedGltfNode>& shown) const {
    LimitedCount objects(kObjectLimit);
    LimitedCount triangles(kTriangleLimit);
    LimitedCount cameras(kCameraLimit);
    for (const PlacedGltfNode& placed : shown) {
      const tinygltf::Node& node = gltfItem(file_.nodes, placed.index, "node");
      if (node.camera >= 0) cameras.add(1);
      if (node.mesh < 0 || placed.hidden) continue;
      const tinygltf::Mesh& mesh = gltfItem(file_.meshes, node.mesh, "mesh");
      const std::size_t instances = gltfInstanceCount(node, accessors_);
      // Instances are placed even if their mesh is empty.
      objects.add(instances, std::max<std::size_t>(mesh.primitives.size(), 1));
      for (const tinygltf::Primitive& primitive : mesh.primitives)
        triangles.add(instances, declaredTriangleCount(primitive, accessors_));
    }
  }

  void addNode(const PlacedGltfNode& placed) {
    const tinygltf::Node& node = gltfItem(file_.nodes, placed.index, "node");
    const NodeName name{node.name, fmt::format("nodes[{}]", placed.index)};
    if (node.mesh >= 0 && placed.hidden) builder_.leaveOut(name, kHiddenHeading);
    if (node.mesh >= 0 && !placed.hidden) addMesh(placed, name);
    if (node.camera >= 0)
      addCamera(gltfItem(file_.cameras, node.camera, "camera"), labelOf(name), placed.worldFromNode);
  }

  std::vector<Surface> surfacesOf(const tinygltf::Mesh& mesh, const GltfDeformation& deformation,
                                  const std::string& label) {
    std::vector<Surface> surfaces;
    for (std::uint32_t place = 0; place < mesh.primitives.size(); ++place) {
      const tinygltf::Primitive& primitive = mesh.primitives[place];
      if (!isTriangles(primitive)) {
        builder_.noteAbout(kLinesHeading, label);
        continue;
      }
      const std::optional<SurfaceMaterial> material = materials_.ofPrimitive(primitive, builder_);
      if (!material) continue;
      Mesh triangles = meshOfPrimitive(document_, accessors_, primitive, deformation);
      if (allVerticesCoincide(triangles)) {
        builder_.noteAbout("Primitives without an extent are left out of", label);
        continue;
      }
      decodedTriangles_.add(triangles.triangleCount());
      const bool canMove = document_.animated || !deformation.joints.empty() || !primitive.targets.empty();
      surfaces.push_back({std::make_shared<SharedMesh>(std::move(triangles)),
                          mesh.name,
                          *material,
                          {.primitive = place, .canMove = canMove}});
    }
    return surfaces;
  }

  /// Without a skin, nodes share their surfaces.
  std::vector<Surface> sharedSurfacesOf(int mesh, const GltfDeformation& deformation,
                                        const std::string& label) {
    const tinygltf::Mesh& source = gltfItem(file_.meshes, mesh, "mesh");
    if (!deformation.joints.empty()) return surfacesOf(source, deformation, label);
    const auto [entry, isNew] = unskinnedSurfaces_.try_emplace({mesh, deformation.morphWeights});
    if (isNew) entry->second = surfacesOf(source, deformation, label);
    return entry->second;
  }

  void addMesh(const PlacedGltfNode& placed, const NodeName& name) {
    const tinygltf::Node& node = gltfItem(file_.nodes, placed.index, "node");
    const GltfDeformation deformation = deformationOf(file_, placed, worldFromJoint_, accessors_);
    std::vector<Surface> surfaces = sharedSurfacesOf(node.mesh, deformation, labelOf(name));
    const std::vector<Mat4> placements = placeGltfInstances(node, deformation.worldFromMesh, accessors_);
    const auto index = static_cast<std::uint32_t>(placed.index);
    for (Surface& surface : surfaces) {
      surface.source.node = index;
      surface.source.isEditable = placements.size() == 1 && timesShown_[index] == 1;
    }
    builder_.addNode(name, surfaces, placements);
  }

  Lens lensOfCamera(const tinygltf::Camera& camera, const std::string& name) {
    if (camera.type == "orthographic") {
      const tinygltf::OrthographicCamera& box = camera.orthographic;
      const Vec2 half = glm::abs(Vec2(box.xmag, box.ymag));
      return {Projection::Orthographic, -half.x, half.x, -half.y, half.y, box.znear, box.zfar};
    }
    // tinygltf gives 0 for what is absent.
    const tinygltf::PerspectiveCamera& cone = camera.perspective;
    const bool hasAspect = cone.aspectRatio != 0;
    if (!hasAspect) builder_.noteAbout(kNoAspectHeading, name);
    const double aspect = hasAspect ? cone.aspectRatio : kAssumedAspect;
    const double farPlane = cone.zfar == 0 ? kInfinity : cone.zfar;
    return perspectiveLens(glm::degrees(cone.yfov), aspect, cone.znear, farPlane);
  }

  void addCamera(const tinygltf::Camera& camera, const std::string& name, const Mat4& worldFromNode) {
    const Vec3 eye(worldFromNode[3]);
    const Vec3 forward(-worldFromNode[2]);
    const Vec3 up(worldFromNode[1]);
    builder_.addCamera(name, lensOfCamera(camera, name), eye, forward, up);
  }

  const GltfDocument& document_;
  const tinygltf::Model& file_;
  GltfAccessors accessors_;
  GltfMaterials materials_;
  std::vector<Mat4> worldFromJoint_;
  /// For each node: once under each of its parents.
  std::vector<std::size_t> timesShown_;
  /// By mesh and morph weights.
  std::map<std::pair<int, std::vector<double>>, std::vector<Surface>> unskinnedSurfaces_;
  /// Includes strips, fans and Draco, whose counts are not declared.
  LimitedCount decodedTriangles_{kTriangleLimit};
  ModelBuilder builder_;
};

}  // namespace

GltfFileReader readerOfFilesBeside(const std::filesystem::path& model) {
  return [folder = model.parent_path()](const std::string& relativePath, GltfFileKind kind) {
    if (kind == GltfFileKind::Image) return readImageFile(folder, relativePath);
    return readFile(folder / pathFromUtf8(relativePath), kLargestModelBytes);
  };
}

std::optional<Model> importGltf(const std::filesystem::path& path, const Supervisor& supervisor) {
  return modelFromGltf(readFile(path, kLargestModelBytes), readerOfFilesBeside(path), supervisor);
}

std::optional<Model> modelFromGltf(std::string bytes, const GltfFileReader& readBeside,
                                   const Supervisor& supervisor) {
  supervisor.allow(secondsToRead(bytes.size(), kOwnReaderBaseSeconds));
  const std::optional<GltfDocument> document = readGltf(bytes, readBeside);
  if (!document) return std::nullopt;
  std::string().swap(bytes);  // Frees them, as the document has its own copy.
  return GltfScene(*document, readBeside).build(supervisor);
}

}  // namespace frustum
