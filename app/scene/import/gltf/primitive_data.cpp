#include "scene/import/gltf/primitive_data.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <numeric>

#include "formats/counted.hpp"

namespace frustum {
namespace {

/// Every second triangle of a strip is turned over, so that all face one way.
std::array<std::uint32_t, 3> stripTriangle(const std::vector<std::uint32_t>& order, std::size_t i) {
  if (i % 2 == 0) return {order[i], order[i + 1], order[i + 2]};
  return {order[i], order[i + 2], order[i + 1]};
}

std::array<std::uint32_t, 3> fanTriangle(const std::vector<std::uint32_t>& order, std::size_t i) {
  return {order[i + 1], order[i + 2], order[0]};
}

}  // namespace

PrimitiveData::PrimitiveData(const tinygltf::Model& model, GltfAccessors& accessors,
                             const tinygltf::Primitive& primitive)
    : model_(model), accessors_(accessors), primitive_(primitive) {
  if (const tinygltf::Value* draco = gltfExtension(primitive.extensions, kDracoKey)) {
    draco_.emplace(accessors.view(gltfIndex(draco, "bufferView")));
    dracoIds_ = gltfMember(draco, "attributes");
  }
}

std::size_t PrimitiveData::widthOf(const std::string& name) const {
  const auto found = primitive_.attributes.find(name);
  return found == primitive_.attributes.end() ? 0 : accessors_.width(found->second);
}

std::vector<double> PrimitiveData::attribute(const std::string& name, std::size_t width) {
  const auto found = primitive_.attributes.find(name);
  if (found == primitive_.attributes.end()) return {};
  const int id = gltfIndex(dracoIds_, name);
  if (!draco_ || id < 0) return accessors_.numbers(found->second, width);
  std::vector<double> numbers = draco_->attribute(id, width);
  accessors_.countAsRead(numbers.size(), kGltfScalar);
  normaliseAs(gltfItem(model_.accessors, found->second, "accessor"), numbers);
  return numbers;
}

std::vector<double> PrimitiveData::morphed(const std::string& name, const std::vector<double>& weights) {
  std::vector<double> numbers = attribute(name, kGltfVec3);
  if (numbers.empty()) return numbers;
  const std::size_t targetCount = std::min(weights.size(), primitive_.targets.size());
  for (std::size_t t = 0; t < targetCount; ++t) {
    const auto target = primitive_.targets[t].find(name);
    if (weights[t] == 0 || target == primitive_.targets[t].end()) continue;
    const std::vector<double> offsets = accessors_.morphOffsets(target->second, numbers.size() / kGltfVec3);
    for (std::size_t i = 0; i < numbers.size(); ++i) numbers[i] += weights[t] * offsets[i];
  }
  return numbers;
}

std::vector<std::uint32_t> PrimitiveData::triangleList(std::size_t vertexCount) {
  if (draco_) return draco_->indices();
  std::vector<std::uint32_t> order = vertexOrder(vertexCount);
  if (primitive_.mode == TINYGLTF_MODE_TRIANGLES) {
    const std::size_t leftOver = order.size() % 3;
    order.resize(order.size() - leftOver);
    return order;
  }
  const bool isFan = primitive_.mode == TINYGLTF_MODE_TRIANGLE_FAN;
  std::vector<std::uint32_t> corners;
  for (std::size_t i = 0; i + 2 < order.size(); ++i) {
    const auto [a, b, c] = isFan ? fanTriangle(order, i) : stripTriangle(order, i);
    // Strips are joined by triangles that repeat a vertex.
    if (a != b && b != c && c != a) corners.insert(corners.end(), {a, b, c});
  }
  return corners;
}

std::vector<std::uint32_t> PrimitiveData::vertexOrder(std::size_t vertexCount) {
  std::vector<std::uint32_t> order;
  if (primitive_.indices < 0) {
    order.resize(vertexCount);
    std::iota(order.begin(), order.end(), 0U);
    return order;
  }
  for (const double index : accessors_.numbers(primitive_.indices, kGltfScalar)) {
    if (!(index >= 0 && index < static_cast<double>(vertexCount)))
      throw InputError(fmt::format("a face uses vertex {:.0f}, but its mesh has only {}", index,
                                   counted(vertexCount, "vertex", "vertices")));
    order.push_back(static_cast<std::uint32_t>(index));
  }
  return order;
}

}  // namespace frustum
