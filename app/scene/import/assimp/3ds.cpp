// 3DS, the format of 3D Studio. assimp loses its objects' names and visibility, and misreads its cameras.
#include <assimp/scene.h>

#include <algorithm>
#include <charconv>
#include <cmath>

#include "scene/import/assimp/assimp_nodes.hpp"
#include "scene/import/assimp/node_corrections.hpp"
#include "scene/import/assimp/preflight/formats.hpp"
#include "scene/import/byte_cursor.hpp"

namespace frustum {
namespace {

/// A chunk is one of these ids, a size, and a body that may hold further chunks.
enum class Chunk3ds : std::uint16_t {
  Main = 0x4D4D,
  Editor = 0x3D3D,
  Object = 0x4000,
  Hidden = 0x4010,
  Mesh = 0x4100,
  Camera = 0x4700,
};

struct Object3ds {
  std::string name;
  bool hasMesh = false;
  bool hidden = false;
  /// The bodies of their chunks.
  std::vector<std::string_view> cameras = {};
};

std::vector<std::string_view> bodiesOf3dsChunks(std::string_view bytes, Chunk3ds wanted) {
  constexpr std::size_t kHeaderBytes = sizeof(Chunk3ds) + sizeof(std::uint32_t);
  std::vector<std::string_view> bodies;
  ByteCursor cursor(bytes);
  while (cursor.rest().size() >= kHeaderBytes) {
    const auto id = cursor.read<Chunk3ds>();
    const std::size_t sizeWithHeader = cursor.read<std::uint32_t>();
    if (sizeWithHeader < kHeaderBytes) break;
    const std::string_view body = cursor.take(sizeWithHeader - kHeaderBytes);
    if (id == wanted) bodies.push_back(body);
  }
  return bodies;
}

/// Its body is a name that ends in a zero, and then chunks.
Object3ds read3dsObject(std::string_view body) {
  const std::string_view name = body.substr(0, body.find('\0'));
  const std::string_view chunks = body.substr(std::min(body.size(), name.size() + 1));
  return {.name = std::string(name),
          .hasMesh = !bodiesOf3dsChunks(chunks, Chunk3ds::Mesh).empty(),
          .hidden = !bodiesOf3dsChunks(chunks, Chunk3ds::Hidden).empty(),
          .cameras = bodiesOf3dsChunks(chunks, Chunk3ds::Camera)};
}

std::vector<Object3ds> objectsIn3ds(std::string_view bytes) {
  std::vector<Object3ds> objects;
  LimitedCount objectCount(kObjectLimit);
  LimitedCount cameraCount(kCameraLimit);
  for (const std::string_view whole : bodiesOf3dsChunks(bytes, Chunk3ds::Main)) {
    for (const std::string_view editor : bodiesOf3dsChunks(whole, Chunk3ds::Editor)) {
      const std::vector<std::string_view> bodies = bodiesOf3dsChunks(editor, Chunk3ds::Object);
      objectCount.add(bodies.size());
      for (const std::string_view body : bodies) {
        objects.push_back(read3dsObject(body));
        cameraCount.add(objects.back().cameras.size());
      }
    }
  }
  return objects;
}

/// assimp takes the focal length for an angle. The camera is in the root's space, where Z is up.
NodeCamera read3dsCamera(std::string_view body, const std::string& name, ModelBuilder& builder) {
  // 3D Studio's own rule of thumb: a lens of 40 mm sees 60° across.
  constexpr double kDegreesTimesMillimetres = 2400;
  // Near and far are guessed this many times below and above the target's distance.
  constexpr double kDepthMargin = 100;

  ByteCursor cursor(body);
  const Vec3 eye = cursor.read<glm::vec3>();
  const Vec3 target = cursor.read<glm::vec3>();
  const auto rollDegrees = cursor.read<float>();
  const auto focalMillimetres = cursor.read<float>();
  if (rollDegrees != 0) builder.noteAbout(kRollHeading, name);
  builder.noteAbout("3DS stores no near plane, far plane or aspect, so they are guessed for", name);

  const double fovXDegrees = kDegreesTimesMillimetres / focalMillimetres;
  const double tanHalfFovY = std::tan(glm::radians(fovXDegrees) / 2) / kAssumedAspect;
  const double fovYDegrees = glm::degrees(2 * std::atan(tanHalfFovY));
  const double distance = glm::length(target - eye);
  const Lens lens =
      perspectiveLens(fovYDegrees, kAssumedAspect, distance / kDepthMargin, distance * kDepthMargin);
  return {.lens = lens, .eye = eye, .forward = target - eye, .up = Vec3(0), .name = name};
}

void noteMeshesLinkedToCameras(const std::vector<const aiNode*>& nodes, std::set<std::string> cameraNames,
                               ModelBuilder& builder) {
  for (const aiNode* node : nodes) {
    const bool isFirstWithCameraName = cameraNames.erase(node->mName.C_Str()) > 0;
    if (!isFirstWithCameraName) continue;
    for (const aiNode* child : childNodesOf(*node)) {
      if (child->mNumMeshes > 0)
        builder.noteAbout("Objects linked to a camera may be out of place", child->mName.C_Str());
    }
  }
}

/// Without keyframes, assimp numbers the nodes, and each mesh has its object's number for a name.
std::optional<std::string> lost3dsName(const aiNode& node, const aiScene& scene,
                                       const std::vector<std::string>& meshNames) {
  const bool isNumbered = std::string_view(node.mName.C_Str()).starts_with("3DSMesh_");
  if (!isNumbered || node.mNumMeshes == 0) return std::nullopt;
  const std::string_view digits = scene.mMeshes[node.mMeshes[0]]->mName.C_Str();
  std::size_t number = meshNames.size();
  std::from_chars(digits.data(), digits.data() + digits.size(), number);
  return number < meshNames.size() ? meshNames[number] : std::string(digits);
}

}  // namespace

AssimpInput preflight3ds(std::string bytes) {
  objectsIn3ds(bytes);  // Checks the chunks' sizes, and the limits.
  return {std::move(bytes)};
}

NodeCorrections correctionsFrom3ds(std::string_view bytes, const aiScene& scene, ModelBuilder& builder) {
  NodeCorrections corrections;
  std::vector<std::string> meshNames;
  std::set<std::string> hiddenNames;
  std::set<std::string> cameraNames;
  for (const Object3ds& object : objectsIn3ds(bytes)) {
    if (object.hasMesh) meshNames.push_back(object.name);
    if (object.hidden) hiddenNames.insert(object.name);
    for (const std::string_view camera : object.cameras) {
      corrections.cameras.emplace(scene.mRootNode, read3dsCamera(camera, object.name, builder));
      cameraNames.insert(object.name);
    }
  }
  const std::vector<const aiNode*> nodes = nodesUnder(*scene.mRootNode);
  noteMeshesLinkedToCameras(nodes, std::move(cameraNames), builder);
  for (const aiNode* node : nodes) {
    const std::optional<std::string> lostName = lost3dsName(*node, scene, meshNames);
    if (lostName) corrections.names[node] = *lostName;
    const std::string name = lostName.value_or(node->mName.C_Str());
    const std::string objectName = name.substr(0, name.find("_inst_"));  // assimp's suffix for an instance.
    if (hiddenNames.contains(objectName)) corrections.leftOut[node] = kHiddenHeading;
  }
  return corrections;
}

}  // namespace frustum
