#include "scene/import/gltf/accessors.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <climits>
#include <cmath>
#include <cstring>

#include "formats/counted.hpp"
#include "formats/display_numbers.hpp"
#include "scene/import/gltf/meshopt.hpp"

namespace frustum {
namespace {

/// An accessor without a buffer view is all zeros but for its sparse values, so the file's size does not
/// bound it.
constexpr ImportLimit kUnstoredElementLimit{1'000'000, "elements in an accessor without a buffer view"};

/// Primitives, morph targets and skins may read the same data again and again. Real files do so where
/// hundreds of primitives share one list of vertices, so the limit grows with the data.
ImportLimit limitOnNumbersRead(const tinygltf::Model& model) {
  constexpr std::uint64_t kForAnyFile = 200'000'000;
  constexpr std::uint64_t kForEachByte = 1000;
  std::uint64_t most = kForAnyFile;
  for (const tinygltf::Buffer& buffer : model.buffers) most += kForEachByte * buffer.data.size();
  return {most, "numbers to read for its meshes, morph targets and skins"};
}

struct StoredElements {
  std::span<const unsigned char> bytes;
  std::size_t offset = 0;
  std::size_t count = 0;
  std::size_t width = 0;
  /// 0 where there are no gaps.
  std::size_t stride = 0;
};

template <class T>
std::vector<double> numbersStoredAs(const StoredElements& stored) {
  if (stored.count == 0) return {};
  const std::size_t elementSize = stored.width * sizeof(T);
  const std::size_t stride = stored.stride == 0 ? elementSize : stored.stride;
  const std::uint64_t length = std::uint64_t{stored.count - 1} * stride + elementSize;
  if (stored.offset > stored.bytes.size() || length > stored.bytes.size() - stored.offset)
    throw InputError(fmt::format("an accessor's {} not fit in its buffer view",
                                 counted(stored.count, "element does", "elements do")));

  std::vector<double> numbers(stored.count * stored.width);
  for (std::size_t element = 0; element < stored.count; ++element) {
    const std::size_t start = stored.offset + element * stride;
    for (std::size_t i = 0; i < stored.width; ++i) {
      T value{};
      std::memcpy(&value, &stored.bytes[start + i * sizeof value], sizeof value);
      numbers[element * stored.width + i] = static_cast<double>(value);
    }
  }
  return numbers;
}

std::vector<double> numbersStored(const StoredElements& stored, int type) {
  switch (type) {
    case TINYGLTF_COMPONENT_TYPE_BYTE: return numbersStoredAs<std::int8_t>(stored);
    case TINYGLTF_COMPONENT_TYPE_UNSIGNED_BYTE: return numbersStoredAs<std::uint8_t>(stored);
    case TINYGLTF_COMPONENT_TYPE_SHORT: return numbersStoredAs<std::int16_t>(stored);
    case TINYGLTF_COMPONENT_TYPE_UNSIGNED_SHORT: return numbersStoredAs<std::uint16_t>(stored);
    case TINYGLTF_COMPONENT_TYPE_UNSIGNED_INT: return numbersStoredAs<std::uint32_t>(stored);
    case TINYGLTF_COMPONENT_TYPE_FLOAT: return numbersStoredAs<float>(stored);
    default: throw InputError(fmt::format("an accessor has the unknown component type {}", type));
  }
}

std::string meshoptWord(const tinygltf::Value* meshopt, const std::string& name) {
  const tinygltf::Value* member = gltfMember(meshopt, name);
  return member != nullptr && member->IsString() ? member->Get<std::string>() : "NONE";
}

}  // namespace

void normaliseAs(const tinygltf::Accessor& accessor, std::vector<double>& numbers) {
  const int type = accessor.componentType;
  if (!accessor.normalized || type == TINYGLTF_COMPONENT_TYPE_FLOAT) return;
  const bool isSigned = type == TINYGLTF_COMPONENT_TYPE_BYTE || type == TINYGLTF_COMPONENT_TYPE_SHORT;
  const int bits = CHAR_BIT * tinygltf::GetComponentSizeInBytes(static_cast<std::uint32_t>(type));
  const double largest = std::ldexp(1.0, isSigned ? bits - 1 : bits) - 1;
  for (double& number : numbers) number = std::max(number / largest, -1.0);
}

GltfAccessors::GltfAccessors(const tinygltf::Model& model)
    : model_(model), numbersRead_(limitOnNumbersRead(model)) {}

std::span<const unsigned char> GltfAccessors::slice(int buffer, std::size_t offset,
                                                    std::size_t length) const {
  const std::vector<unsigned char>& data = gltfItem(model_.buffers, buffer, "buffer").data;
  if (offset > data.size() || length > data.size() - offset) {
    throw InputError(fmt::format("buffer {} is cut short: it has {}, and needs {}", buffer,
                                 counted(data.size(), "byte"), shownCount(offset + length)));
  }
  return std::span(data).subspan(offset, length);
}

std::vector<unsigned char> GltfAccessors::decompressed(const tinygltf::Value* meshopt) {
  const auto size = [&](const char* name) {
    return static_cast<std::size_t>(std::max(0, gltfIndex(meshopt, name)));
  };
  const MeshoptView source{
      .compressed = slice(gltfIndex(meshopt, "buffer"), size("byteOffset"), size("byteLength")),
      .count = size("count"),
      .stride = size("byteStride"),
      .mode = meshoptWord(meshopt, "mode"),
      .filter = meshoptWord(meshopt, "filter")};
  decompressedBytes_.add(source.count, source.stride);
  return decodeMeshopt(source);
}

std::span<const unsigned char> GltfAccessors::view(int index) {
  const tinygltf::BufferView& source = gltfItem(model_.bufferViews, index, "buffer view");
  const tinygltf::Value* meshopt = gltfExtension(source.extensions, "EXT_meshopt_compression");
  // The KHR form may be newer than our meshoptimizer, so an uncompressed copy is taken if there is one.
  if (meshopt == nullptr && gltfItem(model_.buffers, source.buffer, "buffer").data.empty())
    meshopt = gltfExtension(source.extensions, "KHR_meshopt_compression");
  if (meshopt == nullptr) return slice(source.buffer, source.byteOffset, source.byteLength);
  if (!decompressedViews_.contains(index)) decompressedViews_[index] = decompressed(meshopt);
  return decompressedViews_.at(index);
}

std::size_t GltfAccessors::count(int accessor) const {
  return gltfItem(model_.accessors, accessor, "accessor").count;
}

std::size_t GltfAccessors::width(int accessor) const {
  const auto type = static_cast<std::uint32_t>(gltfItem(model_.accessors, accessor, "accessor").type);
  return static_cast<std::size_t>(std::max(0, tinygltf::GetNumComponentsInType(type)));
}

std::vector<double> GltfAccessors::numbers(int accessor, std::size_t width) {
  const tinygltf::Accessor& source = gltfItem(model_.accessors, accessor, "accessor");
  requireWithin(source.bufferView < 0 ? kUnstoredElementLimit : kVertexLimit, source.count);
  return read(accessor, width);
}

std::vector<double> GltfAccessors::morphOffsets(int accessor, std::size_t vertexCount) {
  // Its mesh bounds it, so it needs no buffer view however long it is.
  if (count(accessor) != vertexCount) throw InputError("a morph target does not fit its mesh");
  return read(accessor, kGltfVec3);
}

std::vector<double> GltfAccessors::read(int accessor, std::size_t width) {
  const tinygltf::Accessor& source = gltfItem(model_.accessors, accessor, "accessor");
  const std::size_t given = this->width(accessor);
  if (given != width)
    throw InputError(
        fmt::format("accessor {} has {} per element, not {}", accessor, counted(given, "number"), width));
  countAsRead(source.count, width);

  std::vector<double> result;
  if (source.bufferView < 0) {
    result.resize(source.count * width);
  } else {
    const std::size_t stride = gltfItem(model_.bufferViews, source.bufferView, "buffer view").byteStride;
    const StoredElements stored{view(source.bufferView), source.byteOffset, source.count, width, stride};
    result = numbersStored(stored, source.componentType);
  }
  if (source.sparse.isSparse) applySparse(accessor, width, result);
  normaliseAs(source, result);
  return result;
}

/// A sparse accessor lists some elements to replace, and their values.
void GltfAccessors::applySparse(int accessor, std::size_t width, std::vector<double>& numbers) {
  const tinygltf::Accessor& source = gltfItem(model_.accessors, accessor, "accessor");
  const auto& sparse = source.sparse;
  const auto sparseCount = static_cast<std::size_t>(sparse.count);
  if (sparseCount > source.count) {
    throw InputError(fmt::format("accessor {} has {} for its {}", accessor,
                                 counted(sparseCount, "sparse value"), counted(source.count, "element")));
  }
  const auto stored = [&](const auto& list, std::size_t listWidth) {
    return StoredElements{view(list.bufferView), static_cast<std::size_t>(list.byteOffset), sparseCount,
                          listWidth};
  };
  const std::vector<double> indices =
      numbersStored(stored(sparse.indices, kGltfScalar), sparse.indices.componentType);
  const std::vector<double> values = numbersStored(stored(sparse.values, width), source.componentType);
  for (std::size_t i = 0; i < sparseCount; ++i) {
    if (!(indices[i] >= 0 && indices[i] < static_cast<double>(source.count)))
      throw InputError(fmt::format("accessor {} has a sparse value beyond its end", accessor));
    const auto element = static_cast<std::size_t>(indices[i]);
    std::copy_n(&values[i * width], width, &numbers[element * width]);
  }
}

}  // namespace frustum
