// What the Explore and Derive tabs show, and the view from outside.

#include "setup/parameters/parameter_kinds.hpp"
#include "setup/parameters/route_names.hpp"

namespace frustum::param {
namespace {

constexpr Range kCoordinates{-1e12, 1e12};

std::vector<std::string> routesAndOverview() {
  std::vector<std::string> names = routeNames();
  names.emplace_back("overview");
  return names;
}

}  // namespace

const Parameter kPoint{"point",
                       "The world point to follow",
                       "X,Y,Z",
                       [](Setup& s, std::string_view text) {
                         s.point = readPoint("point", text);
                         for (int axis = 0; axis < 3; ++axis) within("point", s.point[axis], kCoordinates);
                       },
                       [](const Setup& s) {
                         return writtenNumbers({s.point.x, s.point.y, s.point.z});
                       },
                       [](Setup& s, const Setup& from, const Setup& to, double share) {
                         s.point = glm::mix(from.point, to.point, share);
                       }};

const Parameter kCompareGlm = switchParameter(
    "compare-glm", "Show glm's matrix, frustum and picture beside ours",
    [](auto& s) -> auto& { return s.compareGlm; });

const Parameter kWipe = boundedParameter(
    "wipe", "0..1", "Where glm's picture begins in the camera view", {0, 1},
    {"wipe", [](const Setup& s) { return s.tab == Tab::Explore && s.compareGlm; }},
    [](auto& s) -> auto& { return s.wipe; });

const Parameter kFovForm = switchParameter(
    "fov-form", "Write the formula with fov and aspect instead of l, r, b and t", FormulaForm::Window,
    FormulaForm::Fov, [](auto& s) -> auto& { return s.formulaForm; });

const Parameter kOutside = choiceParameter(
    "outside", "Where the outside view looks from",
    Names<Vantage, 3>{{{Vantage::Orbit, "orbit"}, {Vantage::Side, "side"}, {Vantage::Top, "top"}}},
    [](auto& s) -> auto& { return s.observer.vantage; });

const Parameter kOrbit{
    "orbit",
    "The direction of the outside view, in degrees",
    "YAW,PITCH",
    [](Setup& s, std::string_view text) {
      const std::vector<double> angles = readNumbers("orbit", text, 2);
      s.observer.yawDegrees = within("orbit's yaw", angles[0], {-360, 360});
      s.observer.pitchDegrees = within("orbit's pitch", angles[1], {-89, 89});
    },
    [](const Setup& s) {
      return writtenNumbers({s.observer.yawDegrees, s.observer.pitchDegrees});
    },
    [](Setup& s, const Setup& from, const Setup& to, double share) {
      const double turn = std::remainder(to.observer.yawDegrees - from.observer.yawDegrees, 360);
      s.observer.yawDegrees = from.observer.yawDegrees + share * turn;
      s.observer.pitchDegrees = std::lerp(from.observer.pitchDegrees, to.observer.pitchDegrees, share);
    }};

const Parameter kFraming{
    "framing",
    "The centre of the outside view and half its height; without it the view fits the frustum",
    "X,Y,Z,SIZE",
    [](Setup& s, std::string_view text) {
      const std::vector<double> v = readNumbers("framing", text, 4);
      for (const double value : v) within("framing", value, kCoordinates);
      s.observer.framing = {{v[0], v[1], v[2]}, within("framing's size", v[3], {1e-9, kCoordinates.high})};
      s.observer.backsAway = false;
    },
    [](const Setup& s) {
      const auto [centre, size] = s.observer.framing.value_or(Framing());
      return writtenIf(s.observer.framing.has_value(), writtenNumbers({centre.x, centre.y, centre.z, size}));
    },
    [](Setup& s, const Setup& from, const Setup& to, double share) {
      const std::optional<Framing>& a = from.observer.framing;
      const std::optional<Framing>& b = to.observer.framing;
      if (a && b) s.observer.framing = framingBetween(*a, *b, share);
    }};

const Parameter kBackAway = switchParameter(
    "back-away", "Lets the outside view zoom out from --framing when the frustum no longer fits",
    [](auto& s) -> auto& { return s.observer.backsAway; });

const Parameter kToNdc = boundedParameter(
    "to-ndc", "0..1",
    "Warps the outside view into normalised device coordinates (NDC), where the frustum is a box", {0, 1},
    {"to NDC", [](const Setup& s) { return s.tab == Tab::Explore && !s.space; }},
    [](auto& s) -> auto& { return s.observer.toNdc; });

const Parameter kRoute{
    "route", "The derivation that the Derive tab shows", alternatives(routesAndOverview()),
    [](Setup& s, std::string_view text) {
      const std::size_t index = findName("route", text, routesAndOverview());
      s = withRoute(s, index < kRoutes.size() ? std::optional(kRoutes[index]) : std::nullopt);
    },
    [](const Setup& s) { return std::string(s.route ? infoOn(*s.route).name : "overview"); }};

const Parameter kLastStep{
    "last-step", "On a slide, Next goes through the derivation up to this step, and then to the next slide",
    "N", [](Setup& s, std::string_view text) { s.lastStep = readInteger("last-step", text, 1, stepsOf(s)); },
    [](const Setup& s) { return writtenIf(s.lastStep.has_value(), std::to_string(s.lastStep.value_or(0))); }};

const Parameter kStep{
    "step", "The step of the derivation, counted from 1", "N",
    [](Setup& s, std::string_view text) { s.step = readInteger("step", text, 1, stepsOf(s)); },
    [](const Setup& s) { return std::to_string(s.step); }};

}  // namespace frustum::param
