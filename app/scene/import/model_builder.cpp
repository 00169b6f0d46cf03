#include "scene/import/model_builder.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "base/error.hpp"
#include "base/text.hpp"
#include "formats/encoding.hpp"
#include "scene/shapes.hpp"

namespace frustum {
namespace {

/// Beyond any real scene, and its square still fits in a float.
constexpr double kFarthestCoordinate = 1e10;
/// The cosine of 0.8°. Less roll than that is an exporter's rounding, and needs no note.
constexpr double kLevelCosine = 0.9999;

/// Names go into messages and into lists with ";" between them.
std::string tidyName(std::string_view given, std::string_view fallback = "") {
  constexpr std::size_t kLongestName = 80;
  std::string name = validUtf8(trimmed(given).substr(0, kLongestName));
  const auto breaksList = [](char c) { return c == ';' || static_cast<unsigned char>(c) < ' '; };
  std::replace_if(name.begin(), name.end(), breaksList, '_');
  const bool isPlaceholder = name.starts_with('<');  // As assimp's <STL_BINARY>.
  return name.empty() || isPlaceholder ? std::string(fallback) : name;
}

glm::vec3 shownColour(const SurfaceMaterial& material, const Mesh& mesh, std::size_t objectNumber) {
  // Objects without a material take turns with these, or nobody could see which of two is in front.
  constexpr std::array<glm::vec3, 5> kTints{
      {{1, 1, 1}, {0.7F, 1, 1.4F}, {1.4F, 1.2F, 0.7F}, {0.7F, 1.2F, 0.8F}, {0.6F, 0.6F, 0.7F}}};

  glm::vec3 colour = material.colour;
  if (material.appearance.empty())
    colour = mesh.colours.empty() ? colour * kTints.at(objectNumber % kTints.size()) : glm::vec3(1);
  // Unlike std::clamp, this also replaces a NaN.
  const auto clamped = [](float channel) { return std::min(1.0F, std::max(0.0F, channel)); };
  return {clamped(colour.r), clamped(colour.g), clamped(colour.b)};
}

/// Empty if the file names neither, and the node's name is enough to tell the surface apart.
std::string meshAndMaterialName(const Surface& surface, bool oneOfSeveral, const std::string& nodeName) {
  std::string mesh = tidyName(surface.meshName);
  std::string material = tidyName(surface.material.name);
  if (oneOfSeveral && material.empty()) {
    material = surface.material.index ? fmt::format("material {}", *surface.material.index) : "no material";
    if (mesh.empty()) mesh = nodeName;
  }
  const bool hasBoth = !mesh.empty() && !material.empty();
  return mesh + (hasBoth ? "/" : "") + material;
}

bool hasSeveralMaterials(const std::vector<Surface>& surfaces) {
  return std::any_of(surfaces.begin(), surfaces.end(), [&](const Surface& surface) {
    return surface.material.index != surfaces.front().material.index;
  });
}

/// False if it squashes everything into a line or a point.
bool keepsSomeArea(const Mat4& transform) {
  const Mat3 axes(transform);
  return glm::cross(axes[0], axes[1]) != Vec3(0) || glm::cross(axes[1], axes[2]) != Vec3(0) ||
         glm::cross(axes[2], axes[0]) != Vec3(0);
}

void requireNearOrigin(const Object& object, double meshRadius) {
  const Mat3 axes(object.worldFromObject);
  const double largestScale = glm::length(axes[0]) + glm::length(axes[1]) + glm::length(axes[2]);
  const double farthest = glm::length(object.worldFromObject[3]) + largestScale * meshRadius;
  if (farthest < kFarthestCoordinate) return;
  throw InputError(
      fmt::format("{} lies more than {:g} from the origin", inQuotes(object.name), kFarthestCoordinate));
}

/// An object that is squashed flat still shows. Its matrix has no inverse, so the vertices take the
/// squashing.
void bakeLinearPartIntoVertices(Object& object) {
  const Mat3 linear(object.worldFromObject);
  Mesh flat = *object.mesh;
  flat.normals.clear();
  for (glm::vec3& position : flat.positions) position = linear * Vec3(position);
  object.mesh = shared(std::move(flat));
  object.worldFromObject = translation(object.worldFromObject[3]);
  object.source.isEditable = false;
}

std::string sentenceListing(const std::string& heading, const std::set<std::string>& allNames) {
  constexpr std::size_t kLongestList = 6;
  std::vector<std::string> names(allNames.begin(), allNames.end());
  if (names.size() > kLongestList) {
    names.resize(kLongestList - 1);
    names.push_back(fmt::format("{} more", allNames.size() - names.size()));
  }
  return fmt::format("{}: {}.", heading, listed(names, "and"));
}

}  // namespace

std::string ModelBuilder::uniqueName(const std::string& name) {
  const int uses = ++nameUses_[name];
  return uses == 1 ? name : fmt::format("{} ({})", name, uses);
}

void ModelBuilder::addNode(const NodeName& name, const std::vector<Surface>& surfaces,
                           std::span<const Mat4> placements) {
  const std::string baseName = tidyName(name.given, name.fallback);
  const auto instances =
      static_cast<std::size_t>(std::count_if(placements.begin(), placements.end(), keepsSomeArea));
  if (instances == 0) {
    noteAbout("Objects that are scaled to zero size are left out", baseName);
    return;
  }
  objects_.add(instances, surfaces.size());
  for (const Surface& surface : surfaces) triangles_.add(instances, surface.geometry->triangleCount());

  // Counted even where it goes unused, so that a namesake's number does not depend on this node's materials.
  const std::string nodeName = uniqueName(baseName);
  const bool severalMaterials = hasSeveralMaterials(surfaces);
  const bool usesNodeName = !severalMaterials && !tidyName(name.given).empty();

  // Within a node, surfaces with the same material and the same derived name share that name's number.
  using MaterialAndName = std::pair<std::optional<std::size_t>, std::string>;
  std::map<MaterialAndName, std::size_t> derivedHere;
  for (const Surface& surface : surfaces) {
    const std::string wanted = usesNodeName ? "" : meshAndMaterialName(surface, severalMaterials, baseName);
    DerivedName* derivedName = nullptr;
    if (!wanted.empty()) {
      const auto [entry, isNew] =
          derivedHere.try_emplace({surface.material.index, wanted}, derivedNames_.size());
      if (isNew) derivedNames_.push_back({wanted});
      derivedName = &derivedNames_.at(entry->second);
    }
    addInstances(nodeName, surface, placements, derivedName);
  }
}

void ModelBuilder::addInstances(const std::string& nodeName, const Surface& surface,
                                std::span<const Mat4> placements, DerivedName* derivedName) {
  for (std::size_t instance = 0; instance < placements.size(); ++instance) {
    if (!keepsSomeArea(placements[instance])) continue;
    Object object = placedObject(nodeName, surface, placements[instance]);
    if (derivedName != nullptr) {
      object.name.clear();  // finished() puts the derived name in front of what follows.
      derivedName->objects.push_back(model_.objects.size());
    }
    if (instance > 0) object.name += fmt::format(" #{}", instance + 1);
    model_.objects.push_back(std::move(object));
  }
}

Object ModelBuilder::placedObject(const std::string& name, const Surface& surface,
                                  const Mat4& worldFromNode) const {
  SharedMesh& geometry = *surface.geometry;
  const SurfaceMaterial& material = surface.material;
  const std::size_t objectNumber = model_.objects.size();
  const Mat3 linear(worldFromNode);
  const double determinant = glm::determinant(linear);
  const bool mirrored = determinant < 0;

  Object object{name, geometry.mesh(mirrored), shownColour(material, *geometry.mesh(mirrored), objectNumber),
                worldFromNode * translation(geometry.origin())};
  object.source = surface.source;
  object.source.isMirrored = mirrored;
  requireNearOrigin(object, geometry.radius());
  if (determinant == 0) bakeLinearPartIntoVertices(object);

  object.material = material.appearance;
  object.paint = material.paint;
  const bool alphaVaries = material.paint.texture.image || !object.mesh->colours.empty();
  if (material.blended && (alphaVaries || material.paint.opacity < kInvisibleAlpha))
    object.paint.alphaCutoff = kInvisibleAlpha;
  object.doubleSided = material.doubleSided;
  object.blended = material.blended;
  // Where the node accounts for most of the distance, an engine keeps that in its matrix as we do.
  const double distanceInVertices = glm::length(linear * geometry.origin());
  const double distanceInNode = glm::length(Vec3(worldFromNode[3]));
  object.recentred = distanceInVertices > distanceInNode;
  return object;
}

void ModelBuilder::leaveOut(const NodeName& name, const std::string& heading) {
  noteAbout(heading, uniqueName(tidyName(name.given, name.fallback)));
}

void ModelBuilder::addCamera(std::string_view name, const Lens& lens, Vec3 eye, Vec3 forward, Vec3 up) {
  cameras_.add(1);
  const std::string baseName = tidyName(name, "camera");
  const Pose pose{eye, eye + glm::normalize(forward)};
  std::optional<std::string> fault = whyImpossible(lens);
  if (!fault) fault = whyImpossible(pose);
  if (fault) {
    note(fmt::format("The camera {} is left out: {}.", inQuotes(baseName), *fault));
    return;
  }
  model_.cameras.push_back({uniqueName(baseName), lens, pose});
  const Vec3 levelUp(worldFromEye(pose)[1]);
  const bool isRolled = up != Vec3(0) && glm::dot(glm::normalize(up), levelUp) < kLevelCosine;
  if (isRolled) noteAbout(kRollHeading, model_.cameras.back().name);
}

void ModelBuilder::note(const std::string& sentence) {
  const bool isNew = sentences_.insert(sentence).second;
  if (isNew) model_.notes.push_back(sentence);
}

void ModelBuilder::noteAbout(const std::string& heading, std::string_view name) {
  namesByHeading_[heading].insert(inQuotes(tidyName(name, "object")));
}

Model ModelBuilder::finished() && {
  for (const DerivedName& derived : derivedNames_) {
    const std::string name = uniqueName(derived.wanted);
    for (const std::size_t object : derived.objects) model_.objects[object].name.insert(0, name);
  }
  for (const auto& [heading, names] : namesByHeading_)
    model_.notes.push_back(sentenceListing(heading, names));
  if (model_.objects.empty()) {
    std::string cause = "it has no triangles to show";
    for (const std::string& sentence : model_.notes) {
      const std::string withoutFullStop = sentence.substr(0, sentence.size() - 1);
      cause += ". " + withoutFullStop;
    }
    throw InputError(cause);
  }
  return std::move(model_);
}

}  // namespace frustum
