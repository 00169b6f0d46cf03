#include "scene/import/gltf/draco_mesh.hpp"

#include <draco/compression/decode.h>
#include <draco/compression/point_cloud/point_cloud_decoder.h>
#include <draco/core/varint_decoding.h>
#include <draco/metadata/metadata_decoder.h>
#include <fmt/format.h>

#include <climits>
#include <cmath>

#include "base/error.hpp"
#include "formats/counted.hpp"
#include "scene/import/limits.hpp"

namespace frustum {
namespace {

/// Draco allocates by the counts at the start of its data, before it has seen what follows. A start that
/// cannot be read is left for Draco to report.
void requireDracoCountsWithinLimits(draco::DecoderBuffer buffer) {
  draco::DracoHeader header{};
  if (!draco::PointCloudDecoder::DecodeHeader(&buffer, &header).ok()) return;
  const std::pair<int, int> version(header.version_major, header.version_minor);
  constexpr std::pair kFirstWithMetadata(1, 3);
  constexpr std::pair kFirstWithEdgebreakerVarints(2, 0);
  constexpr std::pair kFirstWithAllVarints(2, 2);

  if (version >= kFirstWithMetadata && (header.flags & METADATA_FLAG_MASK) != 0) {
    draco::GeometryMetadata metadata;
    if (!draco::MetadataDecoder().DecodeGeometryMetadata(&buffer, &metadata)) return;
  }
  const bool isEdgebreaker = header.encoder_method == draco::MESH_EDGEBREAKER_ENCODING;
  const bool hasVarints = version >= (isEdgebreaker ? kFirstWithEdgebreakerVarints : kFirstWithAllVarints);
  const auto nextCount = [&] {
    std::uint32_t count = 0;
    const bool isRead = hasVarints ? draco::DecodeVarint(&count, &buffer) : buffer.Decode(&count);
    return isRead ? count : 0U;
  };
  if (isEdgebreaker) {
    std::uint8_t traversal = 0;
    if (!buffer.Decode(&traversal)) return;
    if (version < kFirstWithAllVarints) nextCount();  // The vertices that were split.
    requireWithin(kVertexLimit, nextCount());
    requireWithin(kTriangleLimit, nextCount());
  } else {
    requireWithin(kTriangleLimit, nextCount());
    requireWithin(kVertexLimit, nextCount());
  }
}

double largestDracoInteger(draco::DataType type) {
  const bool isSigned = type == draco::DT_INT8 || type == draco::DT_INT16 || type == draco::DT_INT32;
  const int bits = CHAR_BIT * draco::DataTypeLength(type);
  return std::ldexp(1.0, isSigned ? bits - 1 : bits) - 1;
}

}  // namespace

DracoMesh::DracoMesh(std::span<const unsigned char> bytes) {
  draco::DecoderBuffer buffer;
  buffer.Init(reinterpret_cast<const char*>(bytes.data()), bytes.size());
  requireDracoCountsWithinLimits(buffer);
  auto decoded = draco::Decoder().DecodeMeshFromBuffer(&buffer);
  if (!decoded.ok())
    throw InputError("its Draco data cannot be read: " + decoded.status().error_msg_string());
  mesh_ = std::move(decoded).value();
}

std::vector<std::uint32_t> DracoMesh::indices() const {
  std::vector<std::uint32_t> result;
  result.reserve(3 * std::size_t{mesh_->num_faces()});
  for (draco::FaceIndex face(0); face < mesh_->num_faces(); ++face) {
    for (const draco::PointIndex& corner : mesh_->face(face)) result.push_back(corner.value());
  }
  return result;
}

std::vector<double> DracoMesh::attribute(int id, std::size_t width) const {
  const draco::PointAttribute* source = mesh_->GetAttributeByUniqueId(static_cast<std::uint32_t>(id));
  if (source == nullptr || source->num_components() != width)
    throw InputError(fmt::format("its Draco data has no attribute {} of {}", id, counted(width, "number")));
  std::vector<double> numbers(mesh_->num_points() * width);
  for (draco::PointIndex point(0); point < mesh_->num_points(); ++point) {
    if (!source->ConvertValue(source->mapped_index(point), &numbers[point.value() * width]))
      throw InputError(fmt::format("attribute {} of its Draco data is damaged", id));
  }
  // Draco normalises what it has marked so, but in glTF that is for the accessor to say.
  if (source->normalized() && draco::IsDataTypeIntegral(source->data_type())) {
    const double largest = largestDracoInteger(source->data_type());
    for (double& number : numbers) number = std::round(number * largest);
  }
  return numbers;
}

}  // namespace frustum
