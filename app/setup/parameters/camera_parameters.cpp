// What is shown, from where, and in which convention.

#include "formats/convention_names.hpp"
#include "setup/parameters/parameter_kinds.hpp"

namespace frustum::param {
namespace {

std::vector<std::string> sceneNames() {
  std::vector<std::string> names;
  for (const BuiltInScene& scene : builtInScenes()) names.emplace_back(scene.name);
  return names;
}

}  // namespace

const Parameter kTab = choiceParameter(
    "tab", "The tab that the window shows",
    Names<Tab, 4>{{{Tab::Explore, "explore"},
                   {Tab::Derive, "derive"},
                   {Tab::Depth, "depth"},
                   {Tab::Inspect, "inspect"}}},
    [](auto& s) -> auto& { return s.tab; });

const Parameter kScene{
    "scene", "A built-in scene. Each scene has its own default camera", alternatives(sceneNames()),
    [](Setup& s, std::string_view text) {
      s = withScene(s, builtInScenes()[findName("scene", text, sceneNames())].id);
    },
    [](const Setup& s) { return writtenIf(s.model.empty(), std::string(builtInScene(s.scene).name)); }};

const Parameter kModel = textParameter(
    "model", "FILE",
    "A model to show instead of a scene: glTF, GLB, OBJ, FBX, STL, PLY, Collada, 3MF, 3DS, DXF or IFC",
    [](auto& s) -> auto& { return s.model; });

const Parameter kZUp = switchParameter(
    "z-up", "The model was made with Z up", [](auto& s) -> auto& { return s.zUp; });

// SceneStore::baseFor() acts on this one, as it needs the file.
const Parameter kFileCamera{"file-camera", "Start from this camera of the model's file", "NAME",
                            [](Setup&, std::string_view) {}};

const Parameter kEye = pointParameter(
    "eye", "Where the camera stands; Y is up", [](auto& s) -> auto& { return s.camera.pose.eye; });

const Parameter kTarget = pointParameter(
    "target", "The point that the camera looks at", [](auto& s) -> auto& { return s.camera.pose.target; });

const Parameter kUp = pointParameter(
    "up", "The up vector: the direction that points up in the picture",
    [](auto& s) -> auto& { return s.camera.pose.up; });

const Parameter kApi{
    "api", "Sets the handedness, depth range, Y direction and notation of that API",
    alternatives(allNames(kApiNames)),
    [](Setup& s, std::string_view text) { s = withApi(s, readName("api", text, kApiNames)); },
    [](const Setup& s) -> std::optional<std::string> {
      for (const auto& [api, name] : kApiNames) {
        if (withApi(s, api) == s) return std::string(name);
      }
      return std::nullopt;
    }};

const Parameter kHanded = choiceParameter(
    "handed", "A right-handed camera looks along −Z, a left-handed one along +Z", kHandednessNames,
    [](auto& s) -> auto& { return s.camera.convention.handed; });

const Parameter kClipDepth = choiceParameter(
    "clip-depth", "The range of depth after the divide by w", kClipDepthNames,
    [](auto& s) -> auto& { return s.camera.convention.clipDepth; });

const Parameter kReversed = switchParameter(
    "reversed", "Reversed depth (reversed-Z): the near plane gets depth 1",
    [](auto& s) -> auto& { return s.camera.convention.reversed; });

const Parameter kFlipY = switchParameter(
    "flip-y", "Y points down after the divide by w, as in Vulkan",
    [](auto& s) -> auto& { return s.camera.convention.flipY; });

const Parameter kRowVectors = switchParameter(
    "row-vectors", "Write the matrix for row vectors, which transposes it", Notation::ColumnVectors,
    Notation::RowVectors, [](auto& s) -> auto& { return s.notation; });

}  // namespace frustum::param
