#include "fights/repair/edit_text.hpp"

#include <fmt/format.h>

#include <cmath>

#include "base/text.hpp"
#include "formats/counted.hpp"
#include "formats/display_numbers.hpp"

namespace frustum {
namespace {

/// "+Z", or "(0.71, 0, 0.71)".
std::string directionName(Vec3 direction) {
  // The cosine of a quarter of a degree.
  constexpr double kOnAxisCosine = 0.99999;
  for (int axis = 0; axis < 3; ++axis) {
    if (std::abs(direction[axis]) > kOnAxisCosine)
      return fmt::format("{}{}", direction[axis] > 0 ? "+" : "−", "XYZ"[axis]);
  }
  return fmt::format("({})", shownPoint(withoutNegativeZero(glm::round(100.0 * direction) / 100.0)));
}

std::string facesOf(const ModelEdit& edit, const Scene& scene) {
  const Object& object = scene.objects()[edit.object];
  if (edit.triangles == object.mesh->triangleCount()) return "all of " + inQuotes(object.name);
  // Digits below this share of the scene's size are only rounding.
  const double resolution = std::pow(10.0, std::floor(std::log10(1e-6 * scene.bounds().radius())));
  const Vec3 place = withoutNegativeZero(glm::round(edit.place / resolution) * resolution);
  return fmt::format("{} of {} at ({})", counted(edit.triangles, "triangle"), inQuotes(object.name),
                     shownPoint(place));
}

}  // namespace

std::string instructionFor(const ModelEdit& edit, const Scene& scene) {
  if (edit.kind == ModelEdit::Kind::Delete)
    return fmt::format("Delete {}: the model has the same faces twice.", facesOf(edit, scene));
  const std::string way =
      edit.isCurved ? fmt::format("{} each face's normal", edit.isAlongNormals ? "along" : "against")
                    : "towards " + directionName(edit.direction);
  return fmt::format("Move {} by {} {}.", facesOf(edit, scene), shown(edit.distance), way);
}

std::string reasonFor(Obstacle obstacle) {
  switch (obstacle) {
    case Obstacle::MoveTooLarge:
      return "A safe gap would be large enough to see. Move the near plane further away, shorten the viewing "
             "distance, or use polygon offset.";
    case Obstacle::OverlapsItself: return "One flat face overlaps itself. Cut the overlapping part away.";
    case Obstacle::Wedged:
      return "The faces lie between other faces, and would have to move in both directions. Cut the hidden "
             "layer away.";
    case Obstacle::NotEditable:
      return "The faces belong to a GPU instance or to a flattened node, which has no vertices of its own to "
             "move.";
    case Obstacle::OpensCrack:
      return "Moving the faces would open a crack beside them, where the mesh is not joined.";
    case Obstacle::FoldsNeighbour: return "Moving the faces would flip a narrow face beside them.";
    case Obstacle::MakesNewFight: return "Moving the faces would cause new z-fighting beside them.";
    case Obstacle::StillFights: break;
  }
  return "Moving the faces does not stop the z-fighting. Cut the hidden layer away.";
}

std::string adviceOn(const ModelEdit& edit, const Scene& scene) {
  if (!edit.obstacle) return instructionFor(edit, scene);
  std::string refusal = "Cannot be repaired here. " + reasonFor(*edit.obstacle);
  // A move that would spoil the model is no advice.
  if (!edit.hasMove() || edit.obstacle == Obstacle::MoveTooLarge) return refusal;
  return refusal + " In a modelling tool: " + instructionFor(edit, scene);
}

}  // namespace frustum
