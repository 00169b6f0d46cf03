#include "setup/lecture/exercise_slips.hpp"

#include <fmt/format.h>

#include <cmath>
#include <functional>
#include <utility>

#include "math/projection.hpp"

namespace frustum {
namespace {

class SlipList {
 public:
  SlipList(const Exercise& exercise, const Setup& setup)
      : exercise_(exercise), setup_(setup), sound_(setup), right_(solutionOf(exercise, sound_)) {}

  std::vector<UsualSlip> all() && {
    if (!exercise_.asksForCell() && !exercise_.isAboutView()) addDivideSlips();
    if (!exercise_.asksForCell()) addPointSlips();
    exercise_.isAboutView() ? addViewSlips() : addProjectionSlips();
    if (exercise_.asksForCell()) addCellSlips();
    return std::move(slips_);
  }

 private:
  void add(std::vector<double> result, std::string remark) {
    slips_.push_back({std::move(result), std::move(remark)});
  }

  void spoil(const std::function<void(Ingredients&)>& change, std::string remark) {
    Ingredients spoilt = sound_;
    change(spoilt);
    add(solutionOf(exercise_, spoilt), std::move(remark));
  }

  std::string signOfZ() const {
    return fmt::format("Check the sign of z. This camera looks along {0}z, so z is {1} in front of it.",
                       sound_.convention.forwardSign() < 0 ? "−" : "+",
                       sound_.convention.forwardSign() < 0 ? "negative" : "positive");
  }

  void addDivideSlips() {
    spoil([](Ingredients& i) { i.divides = false; },
          "You have not divided by w. Divide x, y and z of clip space by w to get NDC.");
    if (exercise_.sought != Sought::Clip) return;
    const double w = right_[3];
    for (const double last : {1.0, w})
      add({right_[0] / w, right_[1] / w, right_[2] / w, last},
          "You have divided by w already. Clip space comes before the divide.");
  }

  void addPointSlips() {
    const Sought sought = exercise_.sought;
    spoil([](Ingredients& i) { i.eye.z = -i.eye.z; }, signOfZ());
    if (sought == Sought::Ndc)
      add({-right_[0], -right_[1], -right_[2]},
          "Every sign is wrong. Check the sign of z when you calculate w.");
    if (sought == Sought::Pixel)
      add({right_[0], sound_.image.height - right_[1]},
          "You have counted y from the bottom. Here pixels count from the top left corner.");
    if (sought != Sought::Depth) return;
    const Lens& lens = setup_.camera.lens;
    add({solutionOf({Sought::Ndc}, sound_)[2]},
        "Your answer is z in NDC. The stored depth runs from 0 to 1.");
    if (!lens.isPerspective()) return;
    add({(std::abs(sound_.eye.z) - lens.nearPlane) / (lens.farPlane - lens.nearPlane)},
        "Your answer is P's fraction of the way from the near plane to the far plane. But depth is not a "
        "linear function of distance.");
  }

  void addViewSlips() {
    const Pose& pose = setup_.camera.pose;
    const auto useMatrix = [&](const Mat4& view, std::string remark) {
      spoil(
          [&](Ingredients& i) {
            i.view = view;
            i.eye = view * Vec4(setup_.point, 1);
          },
          std::move(remark));
    };
    const Mat4 turn{Mat3(sound_.view)};
    useMatrix(translation(-pose.eye) * turn,
              "The order matters. First subtract the eye position, and then rotate the result to the "
              "camera's axes.");
    useMatrix(turn * translation(pose.eye),
              "Check the sign of the eye position. The view matrix subtracts it, to move the camera to the "
              "origin.");
    useMatrix(scaling({1, 1, -1}) * sound_.view, signOfZ());
    useMatrix(translation(pose.eye) * glm::transpose(turn),
              "You have transformed from view space to world space. The view matrix does the inverse.");
    if (exercise_.asksForCell()) return;
    useMatrix(translation(-pose.eye),
              "You have subtracted the eye position, but not rotated to the camera's axes.");
    useMatrix(turn, "You have rotated to the camera's axes, but left out the matrix's translation.");
  }

  void addProjectionSlips() {
    const Lens& lens = setup_.camera.lens;
    if (lens.isPerspective()) {
      const double degrees = lens.fovDegrees(setup_.fovAxis);
      const auto useTangent = [&](double tangent, std::string remark) {
        const double factor = std::tan(glm::radians(degrees) / 2) / tangent;
        spoil(
            [&](Ingredients& i) {
              i.projection = i.projection * scaling({factor, factor, 1});
            },
            std::move(remark));
      };
      useTangent(std::tan(degrees / 2), "You have given degrees to a tangent that expects radians.");
      useTangent(std::tan(glm::radians(degrees)),
                 "You have used the whole angle. The tangent needs half of the field of view.");
    }
    Convention other = sound_.convention;
    const bool fromZero = other.clipDepth == ClipDepth::ZeroToOne;
    other.clipDepth = fromZero ? ClipDepth::MinusOneToOne : ClipDepth::ZeroToOne;
    spoil([&](Ingredients& i) { i.projection = clipFromEye(lens, other); },
          fmt::format("Your answer is for an NDC z from {} to 1. Here NDC z runs from {} to 1.",
                      fromZero ? "−1" : "0", fromZero ? "0" : "−1"));
  }

  void addCellSlips() {
    const bool multipliesZ = !exercise_.isAboutView() && exercise_.cellFor(sound_.notation).column == 2;
    add({-right_[0]}, multipliesZ ? signOfZ() : "The absolute value is right, but the sign is wrong.");
    add(solutionOf({exercise_.sought, {exercise_.cell.column, exercise_.cell.row}}, sound_),
        "Your answer belongs in another cell. You have swapped the row and the column.");
    add({1 / right_[0]}, "Your fraction is upside down.");
  }

  const Exercise& exercise_;
  const Setup& setup_;
  Ingredients sound_;
  std::vector<double> right_;
  std::vector<UsualSlip> slips_;
};

}  // namespace

std::vector<UsualSlip> usualSlips(const Exercise& exercise, const Setup& setup) {
  return SlipList(exercise, setup).all();
}

}  // namespace frustum
