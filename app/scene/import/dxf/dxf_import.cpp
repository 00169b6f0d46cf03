#include "scene/import/dxf/dxf_import.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <glm/ext/matrix_transform.hpp>

#include "base/error.hpp"
#include "base/files.hpp"
#include "base/text.hpp"
#include "formats/encoding.hpp"
#include "scene/import/dxf/dxf_colours.hpp"
#include "scene/import/dxf/dxf_faces.hpp"
#include "scene/import/ear_clipping.hpp"
#include "scene/import/limits.hpp"
#include "scene/import/reading_time.hpp"

namespace frustum {
namespace {

constexpr ImportLimit kBlockCopyLimit{kNodeLimit.most, "copies of blocks"};
/// Lines and text have no triangles, yet take time in each copy of their block.
constexpr ImportLimit kBlockEntityLimit{kMostTriangles, "entities in copies of blocks"};
/// Real drawings nest a handful of blocks, so a chain of this many is taken for a loop.
constexpr int kDeepestBlock = 64;
/// What is on this layer takes the layer of the INSERT that places it.
constexpr std::string_view kInheritedLayer = "0";

/// What a block or a drawing comes to once all its INSERTs are expanded.
struct DxfExpandedSize {
  LimitedCount blockCopies{kBlockCopyLimit};
  LimitedCount entities{kBlockEntityLimit};
  LimitedCount triangles{kTriangleLimit};

  void addFaces(const std::vector<DxfFace>& faces) {
    for (const DxfFace& face : faces) {
      const std::size_t corners = std::max<std::size_t>(face.corners.size(), 3);
      triangles.add(corners - 2);
    }
  }

  void addCopies(std::uint64_t count, const DxfExpandedSize& block) {
    blockCopies.add(count, 1 + block.blockCopies.total());
    entities.add(count, block.entities.total());
    triangles.add(count, block.triangles.total());
  }
};

/// An INSERT places its block once in each cell of a grid.
struct DxfInsertGrid {
  explicit DxfInsertGrid(const DxfRecord& insert)
      : rows(std::max(1, insert.integer(dxf::insert::kRowCount))),
        columns(std::max(1, insert.integer(dxf::insert::kColumnCount))) {}

  std::uint64_t cellCount() const {
    return static_cast<std::uint64_t>(rows) * static_cast<std::uint64_t>(columns);
  }

  int rows;
  int columns;
};

bool isDxfInsert(const DxfRecord& entity) {
  return entity.type == "INSERT";
}

bool isInPaperSpace(const DxfRecord& entity) {
  return entity.integer(dxf::kInPaperSpace) == 1;
}

std::string_view dxfLayerNameOf(const DxfRecord& entity, std::string_view ownerLayer) {
  const std::string_view own = entity.text(dxf::kLayer);
  return own.empty() || own == kInheritedLayer ? ownerLayer : own;
}

class DxfScene {
 public:
  explicit DxfScene(const DxfFile& file) : file_(file) {
    for (const DxfRecord& layer : file.layers) layers_[lowerCase(layer.text(dxf::kName))] = &layer;
    for (const DxfRecord& block : file.blocks) blocks_[lowerCase(block.text(dxf::kName))] = &block;
  }

  /// Each inserted block becomes a node, and so does each layer's other content.
  Model build() && {
    // Blocks multiply, so they are measured before any is expanded.
    for (const DxfRecord& entity : file_.entities) {
      if (isDxfInsert(entity) && !isInPaperSpace(entity)) measure(entity, kInheritedLayer, 0, size_);
    }
    std::map<std::string_view, CornersByColour> looseByLayer;
    for (const DxfRecord& entity : file_.entities) {
      if (isInPaperSpace(entity)) {
        builder_.note("Only model space is shown, without the paper layouts.");
      } else if (isDxfInsert(entity)) {
        CornersByColour inserted;
        collect(entity, Owner(), inserted);
        addNode(entity.text(dxf::kName), inserted);
      } else {
        collect(entity, Owner(), looseByLayer[dxfLayerNameOf(entity, kInheritedLayer)]);
      }
    }
    for (const auto& [layer, corners] : looseByLayer) addNode(layer, corners);
    return std::move(builder_).finished();
  }

 private:
  using CornersByColour = std::map<DxfColour, std::vector<Vec3>>;

  /// What an entity takes from the INSERTs that lead to it.
  struct Owner {
    Mat4 worldFromOwner = yUpFromZUp();
    std::string_view layer = kInheritedLayer;
    DxfColour colour = kDxfWhite;
    int depth = 0;
  };

  /// Null if the file does not list it.
  const DxfRecord* layerNamed(std::string_view name) const {
    const auto found = layers_.find(lowerCase(name));
    return found == layers_.end() ? nullptr : found->second;
  }

  /// Null if the block is not in this file.
  const DxfRecord* blockOf(const DxfRecord& insert, int depth) const {
    const std::string_view name = insert.text(dxf::kName);
    const auto found = blocks_.find(lowerCase(name));
    if (found == blocks_.end() || found->second->hasFlag(dxf::kExternalBlockFlag)) return nullptr;
    if (depth > kDeepestBlock) throw InputError(fmt::format("the block {} contains itself", inQuotes(name)));
    return found->second;
  }

  static bool isHidden(const DxfRecord& entity, const DxfRecord* layer) {
    if (layer != nullptr) {
      // A layer that is merely off hides only those parts of a block that are on it.
      const bool isOff = layer->integer(dxf::kColourIndex) < 0;
      if (isOff && !isDxfInsert(entity)) return true;
      if (layer->hasFlag(dxf::kFrozenLayerFlag)) return true;
    }
    return entity.integer(dxf::kInvisible) == 1;
  }

  /// Adds to `size` what collect() will make of the entity.
  void measure(const DxfRecord& entity, std::string_view ownerLayer, int depth, DxfExpandedSize& size) {
    const std::string_view layerName = dxfLayerNameOf(entity, ownerLayer);
    if (isHidden(entity, layerNamed(layerName))) return;
    if (!isDxfInsert(entity)) {
      size.addFaces(dxfFacesOf(entity));
    } else if (const DxfRecord* block = blockOf(entity, depth + 1)) {
      size.addCopies(DxfInsertGrid(entity).cellCount(), sizeOfBlock(*block, layerName, depth + 1));
    }
  }

  const DxfExpandedSize& sizeOfBlock(const DxfRecord& block, std::string_view layer, int depth) {
    const std::pair key(&block, layer);
    if (!blockSizes_.contains(key)) {
      DxfExpandedSize size;
      size.entities.add(block.parts.size());
      for (const DxfRecord& entity : block.parts) measure(entity, layer, depth, size);
      blockSizes_.emplace(key, size);
    }
    return blockSizes_.at(key);
  }

  void collect(const DxfRecord& entity, const Owner& owner, CornersByColour& corners) {
    const std::string_view layerName = dxfLayerNameOf(entity, owner.layer);
    const DxfRecord* layer = layerNamed(layerName);
    if (isHidden(entity, layer)) {
      builder_.noteAbout("Hidden entities are left out on these layers", layerName);
      return;
    }
    const DxfColour layerColour = layer != nullptr ? dxfColourOf(*layer, kDxfWhite, kDxfWhite) : kDxfWhite;
    if (isDxfInsert(entity)) {
      const DxfColour insertColour = dxfColourOf(entity, layerColour, owner.colour);
      collectBlock(entity, {owner.worldFromOwner, layerName, insertColour, owner.depth + 1}, corners);
      return;
    }
    std::vector<DxfFace> faces = dxfFacesOf(entity);
    noteWhatIsLost(entity, faces, layerName);
    const bool isMeasured = owner.depth > 0;
    if (!isMeasured) size_.addFaces(faces);
    for (DxfFace& face : faces) {
      for (Vec3& corner : face.corners) corner = transformed(owner.worldFromOwner, corner);
      const DxfColour colour = dxfColourOf(*face.source, layerColour, owner.colour);
      triangulateByEarClipping(std::move(face.corners), corners[colour]);
    }
  }

  void noteWhatIsLost(const DxfRecord& entity, const std::vector<DxfFace>& faces, std::string_view layer) {
    if (faces.empty()) {
      builder_.noteAbout("Only faces and meshes are drawn, which leaves out entities of these types",
                         entity.type);
      return;
    }
    const bool isThick = entity.number(dxf::kThickness) != 0;
    const bool isSubdivided = entity.type == "MESH" && entity.integer(dxf::mesh::kSubdivisionLevel) > 0;
    if (isThick || isSubdivided)
      builder_.noteAbout("Thickness and subdivision are not applied on these layers", layer);
  }

  void collectBlock(const DxfRecord& insert, Owner owner, CornersByColour& corners) {
    const DxfRecord* block = blockOf(insert, owner.depth);
    if (block == nullptr) {
      builder_.noteAbout("Blocks that are not in this file are left out", insert.text(dxf::kName));
      return;
    }
    const Mat4 worldFromPlane = owner.worldFromOwner * dxfOwnerFromPlane(insert);
    const Mat4 worldFromInsertionPoint = worldFromPlane * translation(insert.point(dxf::kPoint));
    const double rotation = glm::radians(insert.number(dxf::insert::kRotationDegrees));
    const Mat4 worldFromGrid = glm::rotate(worldFromInsertionPoint, rotation, Vec3(0, 0, 1));

    const Vec3 scale(insert.number(dxf::insert::kScaleX, 1), insert.number(dxf::insert::kScaleY, 1),
                     insert.number(dxf::insert::kScaleZ, 1));
    const Vec3 basePoint = block->point(dxf::kPoint);
    const Mat4 cellFromBlock = scaling(scale) * translation(-basePoint);

    const DxfInsertGrid grid(insert);
    const double columnSpacing = insert.number(dxf::insert::kColumnSpacing);
    const double rowSpacing = insert.number(dxf::insert::kRowSpacing);
    for (int row = 0; row < grid.rows; ++row) {
      for (int column = 0; column < grid.columns; ++column) {
        const Mat4 gridFromCell = translation({column * columnSpacing, row * rowSpacing, 0});
        owner.worldFromOwner = worldFromGrid * gridFromCell * cellFromBlock;
        for (const DxfRecord& entity : block->parts) collect(entity, owner, corners);
      }
    }
  }

  void addNode(std::string_view name, const CornersByColour& byColour) {
    std::vector<Surface> surfaces;
    for (const auto& [colour, corners] : byColour) {
      if (corners.empty()) continue;
      surfaces.push_back({std::make_shared<SharedMesh>(corners), std::string(name), dxfMaterialOf(colour)});
    }
    if (!surfaces.empty()) builder_.addNode({std::string(name)}, surfaces, std::array{Mat4(1)});
  }

  const DxfFile& file_;
  // By name, whose case does not count.
  std::map<std::string, const DxfRecord*> layers_;
  std::map<std::string, const DxfRecord*> blocks_;
  /// By block, and by the layer that it is inserted on, which may hide some of it.
  std::map<std::pair<const DxfRecord*, std::string_view>, DxfExpandedSize> blockSizes_;
  DxfExpandedSize size_;
  ModelBuilder builder_;
};

}  // namespace

Model importDxf(const std::filesystem::path& path, const Supervisor& supervisor) {
  return modelFromDxf(readFile(path, kLargestModelBytes), supervisor);
}

Model modelFromDxf(std::string bytes, const Supervisor& supervisor) {
  constexpr double kProgressOnceParsed = 0.5;
  supervisor.allow(secondsToRead(bytes.size(), kOwnReaderBaseSeconds));
  if (bytes.starts_with("AutoCAD Binary DXF"))
    throw InputError("it is a binary DXF; save it as an ASCII DXF");
  const std::string text = normalisedText(std::move(bytes));
  const DxfFile file = dxfFileIn(text);
  supervisor.report(kProgressOnceParsed);
  return DxfScene(file).build();
}

}  // namespace frustum
