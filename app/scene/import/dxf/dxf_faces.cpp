#include "scene/import/dxf/dxf_faces.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstdint>
#include <glm/geometric.hpp>

#include "base/error.hpp"
#include "formats/counted.hpp"

namespace frustum {
namespace {

Vec3 dxfVertex(const std::vector<Vec3>& vertices, std::int64_t index) {
  if (index < 0 || index >= std::ssize(vertices))
    throw InputError(fmt::format("a face uses vertex {}, but its mesh has only {}", index + 1,
                                 counted(vertices.size(), "vertex", "vertices")));
  return vertices[static_cast<std::size_t>(index)];
}

/// Some of a polyface's VERTEX records are positions. The others are faces, of up to four indices.
std::vector<DxfFace> polyfaceFaces(const DxfRecord& polyline) {
  std::vector<Vec3> vertices;
  for (const DxfRecord& part : polyline.parts) {
    if (part.hasFlag(dxf::vertex::kPositionFlag)) vertices.push_back(part.point(dxf::kPoint));
  }
  std::vector<DxfFace> faces;
  for (const DxfRecord& part : polyline.parts) {
    if (part.hasFlag(dxf::vertex::kPositionFlag)) continue;
    const bool hasOwnColour = part.has(dxf::kColourIndex) || part.has(dxf::kTrueColour);
    DxfFace face{{}, hasOwnColour ? &part : &polyline};
    for (int code = dxf::vertex::kFirstIndex; code <= dxf::vertex::kLastIndex; ++code) {
      // Vertices count from 1, and a minus sign only hides an edge.
      const std::int64_t number = part.integer(code);
      if (number == 0) break;
      face.corners.push_back(dxfVertex(vertices, std::abs(number) - 1));
    }
    faces.push_back(std::move(face));
  }
  return faces;
}

/// A polygon mesh is a grid of vertices, which may close on itself either way.
std::vector<DxfFace> polygonMeshFaces(const DxfRecord& polyline) {
  // A smoothed grid holds both its control points and the surface fitted to them.
  const auto isFitted = [](const DxfRecord& part) { return part.hasFlag(dxf::vertex::kFittedFlag); };
  const bool smoothed = std::any_of(polyline.parts.begin(), polyline.parts.end(), isFitted);
  std::vector<Vec3> vertices;
  for (const DxfRecord& part : polyline.parts) {
    if (isFitted(part) == smoothed) vertices.push_back(part.point(dxf::kPoint));
  }
  const std::int64_t rows =
      polyline.integer(smoothed ? dxf::polyline::kSmoothedRowCount : dxf::polyline::kRowCount);
  const std::int64_t columns =
      polyline.integer(smoothed ? dxf::polyline::kSmoothedColumnCount : dxf::polyline::kColumnCount);
  if (rows < 1 || columns < 1 || rows * columns != std::ssize(vertices))
    throw InputError(fmt::format("a polygon mesh of {} by {} has {}", rows, columns,
                                 counted(vertices.size(), "vertex", "vertices")));

  const auto at = [&](std::int64_t row, std::int64_t column) {
    return dxfVertex(vertices, (row % rows) * columns + column % columns);
  };
  const std::int64_t faceRows = polyline.hasFlag(dxf::polyline::kRowsCloseFlag) ? rows : rows - 1;
  const std::int64_t faceColumns = polyline.hasFlag(dxf::polyline::kColumnsCloseFlag) ? columns : columns - 1;
  std::vector<DxfFace> faces;
  for (std::int64_t r = 0; r < faceRows; ++r) {
    for (std::int64_t c = 0; c < faceColumns; ++c)
      faces.push_back({{at(r, c), at(r + 1, c), at(r + 1, c + 1), at(r, c + 1)}, &polyline});
  }
  return faces;
}

/// A MESH lists its vertices, then each face as a count of corners and their indices. Nothing is reserved
/// by these counts, so a false one runs into the end of the record.
std::vector<DxfFace> meshEntityFaces(const DxfRecord& mesh) {
  // The code of the vertex count also occurs before the mesh's own data, as the size of a preview.
  const auto startsOwnData = [](const DxfGroup& each) { return each.text == "AcDbSubDMesh"; };
  const auto isVertexCount = [](const DxfGroup& each) { return each.code == dxf::mesh::kVertexCount; };
  const auto ownData = std::find_if(mesh.groups.begin(), mesh.groups.end(), startsOwnData);
  auto group = std::find_if(ownData, mesh.groups.end(), isVertexCount);
  const auto next = [&](int code) -> const DxfGroup& {
    if (group == mesh.groups.end() || group->code != code)
      throw InputError(fmt::format("a MESH lacks a group {} that its counts require", code));
    return *group++;
  };

  std::vector<Vec3> vertices;
  const int vertexCount = next(dxf::mesh::kVertexCount).integer();
  for (int i = 0; i < vertexCount; ++i) {
    const double x = next(dxf::kPoint).number();
    const double y = next(dxf::kPoint + dxf::kToY).number();
    const double z = next(dxf::kPoint + dxf::kToZ).number();
    vertices.emplace_back(x, y, z);
  }
  std::vector<DxfFace> faces;
  std::int64_t itemsLeft = next(dxf::mesh::kFaceListLength).integer();
  while (itemsLeft > 0) {
    DxfFace face{{}, &mesh};
    const int cornerCount = next(dxf::mesh::kFaceListItem).integer();
    for (int i = 0; i < cornerCount; ++i)
      face.corners.push_back(dxfVertex(vertices, next(dxf::mesh::kFaceListItem).integer()));
    itemsLeft -= 1 + std::ssize(face.corners);
    faces.push_back(std::move(face));
  }
  return faces;
}

/// A triangle repeats its third corner.
std::vector<Vec3> fourCornersOf(const DxfRecord& entity) {
  const int last = entity.has(dxf::face::kFourthCorner) ? dxf::face::kFourthCorner : dxf::face::kThirdCorner;
  return {entity.point(dxf::face::kFirstCorner), entity.point(dxf::face::kSecondCorner),
          entity.point(dxf::face::kThirdCorner), entity.point(last)};
}

/// A SOLID or a TRACE lies in a plane of its own, and lists its corners in a zigzag.
DxfFace flatEntityFace(const DxfRecord& entity) {
  std::vector<Vec3> corners = fourCornersOf(entity);
  std::swap(corners[2], corners[3]);
  const Mat4 ownerFromPlane = dxfOwnerFromPlane(entity);
  for (Vec3& corner : corners) corner = transformed(ownerFromPlane, corner);
  return {std::move(corners), &entity};
}

}  // namespace

std::vector<DxfFace> dxfFacesOf(const DxfRecord& entity) {
  const bool isPolyline = entity.type == "POLYLINE";
  if (isPolyline && entity.hasFlag(dxf::polyline::kPolyfaceFlag)) return polyfaceFaces(entity);
  if (isPolyline && entity.hasFlag(dxf::polyline::kPolygonMeshFlag)) return polygonMeshFaces(entity);
  if (entity.type == "MESH") return meshEntityFaces(entity);
  if (entity.type == "3DFACE") return {DxfFace{fourCornersOf(entity), &entity}};
  if (entity.type == "SOLID" || entity.type == "TRACE") return {flatEntityFace(entity)};
  return {};
}

Mat4 dxfOwnerFromPlane(const DxfRecord& entity) {
  // The format fixes this value, so that every program chooses the same axes.
  constexpr double kNearlyZ = 1.0 / 64;
  const Vec3 normal = entity.point(dxf::kExtrusionDirection, {0, 0, 1});
  if (normal == Vec3(0)) return Mat4(1);
  const Vec3 z = glm::normalize(normal);
  const bool isNearlyZ = std::abs(z.x) < kNearlyZ && std::abs(z.y) < kNearlyZ;
  const Vec3 reference = isNearlyZ ? Vec3(0, 1, 0) : Vec3(0, 0, 1);
  const Vec3 x = glm::normalize(glm::cross(reference, z));
  const Vec3 y = glm::cross(z, x);
  return Mat4(Mat3(x, y, z));
}

}  // namespace frustum
