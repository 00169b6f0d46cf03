#include "scene/import/gltf/meshopt.hpp"

#include <fmt/format.h>
#include <meshoptimizer.h>

#include <cstdint>

#include "base/error.hpp"
#include "formats/counted.hpp"
#include "formats/display_numbers.hpp"

namespace frustum {
namespace {

/// At best, meshopt spends one byte on four equal bytes in each of 256 vertices.
constexpr std::uint64_t kBestMeshoptRatio = 1024;

constexpr const char* kMeshoptWayOut =
    "If gltfpack wrote it, pack the model again with -cc -ce ext, or with none of -c, -cc and -cz";

bool describesMeshoptIndices(const MeshoptView& view) {
  const bool isWholeTriangles = view.mode == "TRIANGLES" && view.count % 3 == 0;
  const bool isIndexSized = view.stride == sizeof(std::uint16_t) || view.stride == sizeof(std::uint32_t);
  return (view.mode == "INDICES" || isWholeTriangles) && isIndexSized && view.filter == "NONE";
}

bool describesMeshoptVertices(const MeshoptView& view) {
  constexpr std::size_t kAlignment = 4;
  constexpr std::size_t kWidestVertex = 256;
  constexpr std::size_t kFourShorts = 4 * sizeof(std::int16_t);
  if (view.mode != "ATTRIBUTES") return false;
  if (view.stride == 0 || view.stride > kWidestVertex || view.stride % kAlignment != 0) return false;
  if (view.filter == "OCTAHEDRAL") return view.stride <= kFourShorts;
  if (view.filter == "QUATERNION") return view.stride == kFourShorts;
  return view.filter == "NONE" || view.filter == "EXPONENTIAL";
}

}  // namespace

std::vector<unsigned char> decodeMeshopt(const MeshoptView& view) {
  const auto& [compressed, count, stride, mode, filter] = view;
  // meshoptimizer asserts these instead of reporting them.
  if (!describesMeshoptIndices(view) && !describesMeshoptVertices(view)) {
    throw InputError(
        fmt::format("this build's meshoptimizer has no mode {} with filter {}, stride {} and count {}. {}",
                    mode, filter, stride, count, kMeshoptWayOut));
  }
  const std::uint64_t mostElements = kBestMeshoptRatio * compressed.size() / stride;
  if (count > mostElements) {
    throw InputError(fmt::format("its meshopt data claims {}, but {} can hold at most {}",
                                 counted(count, "element"), counted(compressed.size(), "byte"),
                                 shownCount(mostElements)));
  }

  std::vector<unsigned char> bytes(count * stride);
  int (*decode)(void*, std::size_t, std::size_t, const unsigned char*, std::size_t) =
      meshopt_decodeVertexBuffer;
  if (mode == "INDICES") decode = meshopt_decodeIndexSequence;
  if (mode == "TRIANGLES") decode = meshopt_decodeIndexBuffer;
  if (decode(bytes.data(), count, stride, compressed.data(), compressed.size()) != 0)
    throw InputError(fmt::format("its meshopt data is damaged, or newer than this build's meshoptimizer. {}",
                                 kMeshoptWayOut));
  if (filter == "OCTAHEDRAL") meshopt_decodeFilterOct(bytes.data(), count, stride);
  if (filter == "QUATERNION") meshopt_decodeFilterQuat(bytes.data(), count, stride);
  if (filter == "EXPONENTIAL") meshopt_decodeFilterExp(bytes.data(), count, stride);
  return bytes;
}

}  // namespace frustum
