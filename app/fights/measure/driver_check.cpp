#include "fights/measure/driver_check.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <utility>

#include "base/at_scope_end.hpp"
#include "base/error.hpp"
#include "platform/gl_advice.hpp"
#include "platform/gl_dialect.hpp"
#include "scene/shapes.hpp"

namespace frustum {
namespace {

// The test pattern. Each row has tiles two pixels wide, with a second tile a small gap behind each.
//
//   the gap rows      The gap halves from row to row, so the first tie tells the number of bits. They lie
//                     at the depth 0, where floats resolve any gap and fixed point does not.
//   the deep row      It lies at a depth where floats are coarse.
//   the backdrop row  It shows a triangle that the far plane clips.

/// The gaps run from 2^−8, which any buffer resolves, to 2^−39, which only floats do.
constexpr int kWidestGapBits = 8;
constexpr int kNarrowestGapBits = 39;
constexpr int kGapRows = kNarrowestGapBits - kWidestGapBits + 1;

constexpr int kDeepRow = kGapRows;
constexpr double kDeepRowDepth = 0.75;
/// Four float steps at that depth.
constexpr int kDeepRowGapBits = 22;

constexpr int kTileRows = kGapRows + 1;
constexpr int kTilesPerRow = 4;
constexpr int kTileWidth = 2;
constexpr PixelSize kPatternSize{kTileWidth * kTilesPerRow, kTileRows + 1};

/// Triangles are numbered from 1: the front tiles', then the back tiles', then the backdrop.
constexpr auto kTrianglesPerLayer = static_cast<TriangleId>(kPatternSize.width * kTileRows);
constexpr TriangleId kBackdropId = 2 * kTrianglesPerLayer + 1;

/// A depth may be off by this share of itself: two float steps, for the arithmetic on its way.
constexpr double kDepthReadTolerance = 0x1p-22;

constexpr DepthStorage kFloatStorage{.bits = 32, .floating = true};

double gapInRow(int row) {
  const int bits = row == kDeepRow ? kDeepRowGapBits : kWidestGapBits + row;
  return std::ldexp(1.0, -bits);
}

/// Each tile is a gap deeper than the last, so that a row tries several roundings.
double tileDepth(int row, int tile, bool behind) {
  const double rowDepth = row == kDeepRow ? kDeepRowDepth : 0;
  const int gaps = tile + (behind ? 2 : 1);
  return rowDepth + gaps * gapInRow(row);
}

bool isBackTile(TriangleId id) {
  return id > kTrianglesPerLayer;
}

/// One triangle for each pixel, in the order of the pixels. Each two share their last corner.
Mesh tileRowMesh(int row, bool behind) {
  Mesh mesh;
  for (int tile = 0; tile < kTilesPerRow; ++tile) {
    const auto first = static_cast<std::uint32_t>(mesh.positions.size());
    const double z = -tileDepth(row, tile, behind);
    for (const Vec2 corner : {Vec2(0, -1), Vec2(kTileWidth, -1), Vec2(kTileWidth, 0), Vec2(0, 0)})
      mesh.positions.emplace_back(corner.x + kTileWidth * tile, corner.y, z);
    for (const std::uint32_t corner : {3U, 0U, 2U, 0U, 1U, 2U}) mesh.indices.push_back(first + corner);
  }
  return mesh;
}

/// One triangle, behind the tiles where it covers the picture, and beyond the far plane at its last corner.
Mesh backdropMesh() {
  Mesh backdrop{{{-500, 500, -0.5}, {-500, -500, -0.5}, {500, 0, -1.3}}, {}, {0, 1, 2}};
  // Triangles without area make it too large for a batch.
  backdrop.indices.resize(3 * (GpuScene::kMostBatchedTriangles + 1));
  return backdrop;
}

/// The rows are drawn in batches, and the backdrop alone, so both ways are checked.
ScenePtr patternScene() {
  std::vector<Object> objects;
  for (const bool behind : {false, true}) {
    for (int row = 0; row < kTileRows; ++row)
      objects.push_back({"tiles", shared(tileRowMesh(row, behind)), {}, translation({0, -row, 0})});
  }
  objects.push_back({"backdrop", shared(backdropMesh())});
  return std::make_shared<const Scene>(std::move(objects));
}

[[noreturn]] void refuseDriver(std::string_view fault) {
  throw SystemError(fmt::format("z-fighting cannot be measured on {}: in a test picture, {}. {}",
                                rendererName(), fault, glAdvice()));
}

/// The two triangles that cover a pixel, the lower number first.
std::pair<TriangleId, TriangleId> patternIdsAt(TriangleId pixel) {
  if (pixel >= kTrianglesPerLayer) return {kNoTriangle, kBackdropId};
  const TriangleId front = pixel + 1;
  return {front, front + kTrianglesPerLayer};
}

void requirePatternIds(const KnownCase& drawn) {
  for (TriangleId pixel = 0; pixel < kPatternSize.area(); ++pixel) {
    const std::pair<TriangleId, TriangleId> seen =
        std::minmax(drawn.winners.ids.at(pixel), drawn.runnersUp.ids.at(pixel));
    const std::pair<TriangleId, TriangleId> expected = patternIdsAt(pixel);
    if (seen != expected) {
      refuseDriver(fmt::format("triangles {} and {} came back as {} and {}", expected.first, expected.second,
                               seen.first, seen.second));
    }
  }
}

/// Whether the depth test told every pair of the row apart. The depths that were read must agree with it.
bool resolvesRow(const KnownCase& drawn, int row) {
  bool resolvesAll = true;
  for (int x = 0; x < kPatternSize.width; ++x) {
    const std::size_t i = kPatternSize.indexOf(x, row);
    // The tile behind is drawn later, so it wins a tie.
    const bool tied = isBackTile(drawn.winners.ids[i]);
    const std::uint32_t winnerDepth = drawn.winners.depths.at(i);
    const std::uint32_t loserDepth = drawn.runnersUp.depths.at(i);
    const bool depthsAgree = tied ? winnerDepth == loserDepth : winnerDepth < loserDepth;
    if (!depthsAgree) refuseDriver("the depths read back contradict the depth test");
    if (tied) resolvesAll = false;
  }
  return resolvesAll;
}

/// How many gap rows come before the first tie. The rows after it are checked all the same.
int resolvedGapRows(const KnownCase& drawn) {
  int firstTiedRow = kGapRows;
  for (int row = 0; row < kTileRows; ++row) {
    if (!resolvesRow(drawn, row)) firstTiedRow = std::min(firstTiedRow, row);
  }
  return firstTiedRow;
}

void requirePatternDepths(const KnownCase& drawn, DepthStorage storage) {
  const double step = storage.floating ? 0 : std::ldexp(1.0, -storage.bits);
  for (int row = 0; row < kTileRows; ++row) {
    for (int x = 0; x < kPatternSize.width; ++x) {
      const std::size_t i = kPatternSize.indexOf(x, row);
      const double expected = tileDepth(row, x / kTileWidth, isBackTile(drawn.winners.ids[i]));
      const double seen = storedValue(drawn.winners.depths[i]);
      const bool isClose = std::abs(seen - expected) <= step + kDepthReadTolerance * expected;
      if (!isClose) refuseDriver(fmt::format("the depth {:.9g} came back as {:.9g}", expected, seen));
    }
  }
}

DepthStorage storageNamedBy(DepthFormat format) {
  return {DepthBuffer{format}.bits(), format == DepthFormat::Float32};
}

/// The toy buffer is a real one that the shader fills with rounded depths.
DepthFormat attachedFormat(DepthFormat format) {
  return format == DepthFormat::Toy ? DepthFormat::Fixed24 : format;
}

}  // namespace

std::string storageName(DepthStorage storage) {
  return fmt::format("{}-bit {}", storage.bits, storage.floating ? "float" : "fixed point");
}

KnownCase drawKnownCase(Gpu& gpu, DepthFormat format, std::optional<DepthFormat> emulatedOn) {
  GpuScene held = std::exchange(gpu.scene, {});
  const AtScopeEnd restore([&] { gpu.scene = std::move(held); });
  // A unit is a pixel, and a distance is its own depth.
  const Lens lens{.projection = Projection::Orthographic,
                  .left = 0,
                  .right = kPatternSize.width,
                  .bottom = -kPatternSize.height,
                  .top = 0,
                  .nearPlane = 0,
                  .farPlane = 1};
  const Shot shot{.scene = patternScene(),
                  .camera = {lens, {}, {.clipDepth = ClipDepth::ZeroToOne}},
                  .buffer = {format},
                  .faces = Faces::FrontOnly,
                  .size = kPatternSize,
                  .emulatedOn = emulatedOn};
  LayerReader reader(gpu);
  KnownCase drawn{reader.winners(shot), {}};
  drawn.runnersUp = reader.allBut(shot, drawn.winners.ids);
  return drawn;
}

DepthStorage storageShownBy(const KnownCase& drawn) {
  requirePatternIds(drawn);
  const int resolvedRows = resolvedGapRows(drawn);
  if (resolvedRows == 0) refuseDriver("the depth test let the surface behind win");
  const DepthStorage fixedPoint{.bits = kWidestGapBits + resolvedRows - 1, .floating = false};
  const DepthStorage storage = resolvedRows == kGapRows ? kFloatStorage : fixedPoint;
  requirePatternDepths(drawn, storage);
  return storage;
}

std::string bufferInUse(const Shot& shot, DepthStorage storage) {
  const DepthBuffer& buffer = shot.buffer;
  if (buffer.format == DepthFormat::Toy)
    return fmt::format("{} bits, rounded to {}", storage.bits, buffer.toyBits);

  const DepthStorage asked = storageNamedBy(buffer.format);
  std::string name = storageName(storage);
  if (storage != asked) name += fmt::format(" (which this driver uses instead of {})", storageName(asked));
  if (shot.emulatedOn) return name + ", emulated in the shader";
  if (buffer.mapping != DepthMapping::Projected) return name + ", written by the shader";
  if (shot.camera.convention.clipDepth == ClipDepth::MinusOneToOne) return name + ", depth −1..1";
  return name + (hasClipControl() ? ", 0..1 by clip control" : ", 0..1 emulated in the shader");
}

const DriverCheck::Finding& DriverCheck::findingOn(DepthFormat attached) {
  if (const auto found = findings_.find(attached); found != findings_.end()) return found->second;
  try {
    return findings_[attached] = {storageShownBy(drawKnownCase(gpu_, attached))};
  } catch (const SystemError& error) {
    return findings_[attached] = {std::nullopt, error.what()};
  }
}

std::optional<ProvenBuffer> DriverCheck::emulationOf(DepthFormat format) {
  for (const DepthFormat host : {DepthFormat::Float32, DepthFormat::Fixed24, DepthFormat::Fixed16}) {
    const std::optional<DepthStorage> hostStorage = findingOn(host).storage;
    if (!hostStorage) continue;
    // A toy buffer has so few bits that any will do, and they are too few for the test picture.
    if (format == DepthFormat::Toy) return ProvenBuffer{*hostStorage, host};
    if (hostStorage->bits <= storageNamedBy(format).bits) continue;
    const DepthStorage emulated = storageShownBy(drawKnownCase(gpu_, format, host));
    if (emulated == storageNamedBy(format)) return ProvenBuffer{emulated, host};
  }
  return std::nullopt;
}

ProvenBuffer DriverCheck::bufferFor(DepthFormat format) {
  if (const auto found = buffers_.find(format); found != buffers_.end()) return found->second;
  const auto& [storage, fault] = findingOn(attachedFormat(format));
  const bool isAsNamed = storage && (format == DepthFormat::Toy || *storage == storageNamedBy(format));
  std::optional<ProvenBuffer> buffer = isAsNamed ? std::nullopt : emulationOf(format);
  // Nothing can stand in for floats. Other storage is then used, under its own name.
  if (!buffer && storage) buffer = ProvenBuffer{*storage};
  if (!buffer) throw SystemError(fault);
  return buffers_[format] = *buffer;
}

}  // namespace frustum
