// The chain from model to screen, and the diagrams that explain its fourth number.
#include "setup/parameters/parameters.hpp"

#include <algorithm>
#include <cmath>

#include "base/text.hpp"
#include "formats/typed_numbers.hpp"
#include "setup/parameters/parameter_kinds.hpp"

namespace frustum::param {
namespace {

constexpr Names<Space, 6> kSpaceNames{{{Space::Model, "model"},
                                       {Space::World, "world"},
                                       {Space::Eye, "eye"},
                                       {Space::Clip, "clip"},
                                       {Space::Ndc, "ndc"},
                                       {Space::Screen, "screen"}}};
constexpr Range kChain{placeOf(Space::Model), placeOf(Space::Screen)};
/// A drag that comes this close to a space rests on it.
constexpr double kSpaceSnap = 0.08;

/// Warping to NDC is the step from clip space on.
double placeOnChain(const Setup& setup) {
  const double toNdc = setup.observer.toNdc;
  return setup.space.value_or(toNdc > 0 ? placeOf(Space::Clip) + toNdc : placeOf(Space::World));
}

void readSpace(Setup& setup, std::string_view text) {
  const bool isNumber = trimmed(text).find_first_of("0123456789.-") == 0;
  if (lowerCase(trimmed(text)) == "view") text = "eye";  // Its two usual names.
  setup.space = isNumber ? within("space", readNumber("space", text), kChain)
                         : placeOf(readName("space", text, kSpaceNames));
}

bool placesTeapot(const Setup& setup) {
  return setup.tab == Tab::Explore && hasTeapot(setup) && setup.space;
}

bool showsRays(const Setup& setup) {
  return setup.tab == Tab::Explore && setup.diagram == Diagram::Homogeneous;
}

}  // namespace

const Parameter kSpace{
    .name = "space",
    .help =
        "Shows the outside view in this coordinate space, with the product of the matrices so far. A number "
        "from 0 to 5 can lie between two spaces",
    .placeholder = alternatives(allNames(kSpaceNames)),
    .read = readSpace,
    .write =
        [](const Setup& s) { return writtenIf(s.space.has_value(), writtenNumbers({s.space.value_or(0)})); },
    .glide =
        [](Setup& s, const Setup& from, const Setup& to, double share) {
          if (to.space) s.space = std::lerp(placeOnChain(from), *to.space, share);
        },
    .slider = Slider{.label = "space",
                     .offered = inTab(Tab::Explore),
                     .range = always(kChain),
                     .get = placeOnChain,
                     .set = [](Setup& s, double place) {
                       const bool snaps = std::abs(place - std::round(place)) < kSpaceSnap;
                       s.space = within("space", snaps ? std::round(place) : place, kChain);
                       s.observer.toNdc = 0;
                     }}};

const Parameter kTeapotMove = [] {
  Parameter parameter = pointParameter(
      "teapot-move", "Moves the teapot from its place in the scene",
      [](auto& s) -> auto& { return s.teapot.move; });
  parameter.read = [](Setup& s, std::string_view text) {
    s.teapot.move = readPoint("teapot-move", text);
    for (int axis = 0; axis < 3; ++axis) within("teapot-move", s.teapot.move[axis], {-1e6, 1e6});
  };
  return parameter;
}();

const Parameter kTeapotTurn = boundedParameter(
    "teapot-turn", "DEGREES", "Rotates the teapot about its own y axis", {-180, 180},
    {"turn", placesTeapot, Axis::Y}, [](auto& s) -> auto& { return s.teapot.turnDegrees; });

const Parameter kTeapotScale = boundedParameter(
    "teapot-scale", "FACTOR", "Scales the teapot about its base", {0.2, 5},
    {"scale", placesTeapot, Axis::X, Scale::Logarithmic}, [](auto& s) -> auto& { return s.teapot.scale; });

const Parameter kDiagram = choiceParameter(
    "diagram",
    "Replaces the Explore tab's views with a diagram: w in two dimensions, or the matrix in memory",
    Names<Diagram, 3>{
        {{Diagram::None, "none"}, {Diagram::Homogeneous, "homogeneous"}, {Diagram::Memory, "memory"}}},
    [](auto& s) -> auto& { return s.diagram; });

const Parameter kRayX = boundedParameter(
    "ray-x", "X", "The x of the point in the homogeneous diagram", {-6, 6}, {"x", showsRays, Axis::X},
    [](auto& s) -> auto& { return s.rayPoint.x; });

const Parameter kRayW = boundedParameter(
    "ray-w", "W", "The w of the point in the homogeneous diagram", {0, 3}, {"w", showsRays},
    [](auto& s) -> auto& { return s.rayPoint.y; });

}  // namespace frustum::param
