// The table of parameters. To add one, add its field to Setup and its entry here.

#include "formats/convention_names.hpp"
#include "setup/parameter_kinds.hpp"
#include "setup/route_names.hpp"

namespace frustum {
namespace {

constexpr Range kCoordinates{-1e12, 1e12};

std::vector<Parameter> sceneParameters() {
  std::vector<std::string> names;
  for (const BuiltInScene& scene : builtInScenes()) names.emplace_back(scene.name);
  return {
      choiceParameter(
          "tab", "The tab that the window shows",
          Names<Tab, 4>{{{Tab::Explore, "explore"},
                         {Tab::Derive, "derive"},
                         {Tab::Depth, "depth"},
                         {Tab::Inspect, "inspect"}}},
          [](auto& s) -> auto& { return s.tab; }),
      {"scene", "A built-in scene. Each has its own default camera", alternatives(names),
       [names](Setup& s, std::string_view text) {
         s = withScene(s, builtInScenes()[findName("scene", text, names)].id);
       },
       [](const Setup& s) { return writtenIf(s.model.empty(), std::string(builtInScene(s.scene).name)); }},
      textParameter(
          "model", "FILE", "A model to show instead: glTF, GLB, OBJ, FBX, STL, PLY or Collada",
          [](auto& s) -> auto& { return s.model; }),
      switchParameter(
          "z-up", "The model was made with Z up", [](auto& s) -> auto& { return s.zUp; }),
      // SceneStore::baseFor() acts on this one, as it needs the file.
      {"file-camera", "Start from this camera of the model's file", "NAME", [](Setup&, std::string_view) {}},
  };
}

std::vector<Parameter> cameraParameters() {
  return {
      pointParameter(
          "eye", "Where the camera stands; Y is up", [](auto& s) -> auto& { return s.camera.pose.eye; }),
      pointParameter(
          "target", "The point it looks at", [](auto& s) -> auto& { return s.camera.pose.target; }),
  };
}

std::vector<Parameter> conventionParameters() {
  return {
      {"api", "Sets handedness, clip depth, flipped Y and notation as that API has them",
       alternatives(allNames(kApiNames)),
       [](Setup& s, std::string_view text) { s = withApi(s, readName("api", text, kApiNames)); },
       [](const Setup& s) -> std::optional<std::string> {
         for (const auto& [api, name] : kApiNames) {
           if (withApi(s, api) == s) return std::string(name);
         }
         return std::nullopt;
       }},
      choiceParameter(
          "handed", "A right-handed camera looks along −Z, a left-handed one along +Z", kHandednessNames,
          [](auto& s) -> auto& { return s.camera.convention.handed; }),
      choiceParameter(
          "clip-depth", "The range of depth after the divide", kClipDepthNames,
          [](auto& s) -> auto& { return s.camera.convention.clipDepth; }),
      switchParameter(
          "reversed", "Near and far trade depths: near lands on 1",
          [](auto& s) -> auto& { return s.camera.convention.reversed; }),
      switchParameter(
          "flip-y", "Y points down after the divide, as in Vulkan",
          [](auto& s) -> auto& { return s.camera.convention.flipY; }),
      switchParameter(
          "row-vectors", "Write the matrix for row vectors, which transposes it", Notation::ColumnVectors,
          Notation::RowVectors, [](auto& s) -> auto& { return s.notation; }),
  };
}

std::vector<Parameter> exploreParameters() {
  return {
      {"point", "The world point to follow", "X,Y,Z",
       [](Setup& s, std::string_view text) {
         s.point = readPoint("point", text);
         for (int axis = 0; axis < 3; ++axis) within("point", s.point[axis], kCoordinates);
       },
       [](const Setup& s) {
         return writtenNumbers({s.point.x, s.point.y, s.point.z});
       }},
      switchParameter(
          "compare-glm", "Set glm's matrix, frustum and picture beside ours",
          [](auto& s) -> auto& { return s.compareGlm; }),
      boundedParameter(
          "wipe", "0..1", "Where glm's picture begins in the camera view", {0, 1},
          [](auto& s) -> auto& { return s.wipe; }),
      switchParameter(
          "fov-form", "Write the formula with fov and aspect instead of l, r, b and t", FormulaForm::Window,
          FormulaForm::Fov, [](auto& s) -> auto& { return s.formulaForm; }),
      choiceParameter(
          "outside", "Where the outside view looks from",
          Names<Vantage, 3>{{{Vantage::Orbit, "orbit"}, {Vantage::Side, "side"}, {Vantage::Top, "top"}}},
          [](auto& s) -> auto& { return s.observer.vantage; }),
      {"orbit", "The direction of the outside view, in degrees", "YAW,PITCH",
       [](Setup& s, std::string_view text) {
         const std::vector<double> angles = readNumbers("orbit", text, 2);
         s.observer.yawDegrees = within("orbit's yaw", angles[0], {-360, 360});
         s.observer.pitchDegrees = within("orbit's pitch", angles[1], {-89, 89});
       },
       [](const Setup& s) {
         return writtenNumbers({s.observer.yawDegrees, s.observer.pitchDegrees});
       }},
      {"framing", "The centre of the outside view and half its height; without it the view fits the frustum",
       "X,Y,Z,SIZE",
       [](Setup& s, std::string_view text) {
         const std::vector<double> v = readNumbers("framing", text, 4);
         for (const double value : v) within("framing", value, kCoordinates);
         s.observer.framing = {{v[0], v[1], v[2]}, within("framing's size", v[3], {1e-9, kCoordinates.high})};
       },
       [](const Setup& s) {
         const auto [centre, size] = s.observer.framing.value_or(Framing());
         return writtenIf(s.observer.framing.has_value(),
                          writtenNumbers({centre.x, centre.y, centre.z, size}));
       }},
      boundedParameter(
          "to-ndc", "0..1",
          "Warps the outside view into normalised device coordinates (NDC), where the frustum is a box",
          {0, 1}, [](auto& s) -> auto& { return s.observer.toNdc; }),
  };
}

std::vector<Parameter> deriveParameters() {
  std::vector<std::string> names = routeNames();
  names.emplace_back("overview");
  return {
      {"route", "The derivation that the Derive tab shows", alternatives(names),
       [names](Setup& s, std::string_view text) {
         const std::size_t index = findName("route", text, names);
         s = withRoute(s, index < kRoutes.size() ? std::optional(kRoutes[index]) : std::nullopt);
       },
       [](const Setup& s) { return std::string(s.route ? infoOn(*s.route).name : "overview"); }},
      {"step", "Its step, counted from 1", "N",
       [](Setup& s, std::string_view text) {
         const std::size_t count = s.route ? stepCount(*s.route) : 1;
         s.step = readInteger("step", text, 1, static_cast<int>(count));
       },
       [](const Setup& s) { return std::to_string(s.step); }},
  };
}

}  // namespace

const std::vector<Parameter>& parameters() {
  static const std::vector<Parameter> table = [] {
    std::vector<Parameter> all;
    const auto add = [&all](std::string_view group, std::vector<Parameter> members) {
      for (Parameter& member : members) all.emplace_back(std::move(member)).group = group;
    };
    add("Scene", sceneParameters());
    add("Camera", cameraParameters());
    add("Lens", lensParameters());
    add("Lens of a real camera", realCameraParameters());
    add("Convention", conventionParameters());
    add("Explore", exploreParameters());
    add("Derive", deriveParameters());
    add("Depth buffer", depthParameters());
    add("Depth tab", depthTabParameters());
    add("Inspect", inspectParameters());
    add("Presenting", presentingParameters());
    return all;
  }();
  return table;
}

}  // namespace frustum
