#include "cli/scan_report.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <nlohmann/json.hpp>

#include "cli/json_output.hpp"
#include "fights/advice/caveats.hpp"
#include "fights/advice/pair_text.hpp"
#include "fights/repair/edit_text.hpp"
#include "formats/depth_names.hpp"
#include "setup/parameters/parameter_kinds.hpp"

namespace frustum {
namespace {

/// In the form that `given` uses, since two forms together are refused.
Options lensOptionsLike(const Options& given, const Lens& lens) {
  Options edges{{param::kLeft.name, writtenNumbers({lens.left})},
                {param::kRight.name, writtenNumbers({lens.right})},
                {param::kBottom.name, writtenNumbers({lens.bottom})},
                {param::kTop.name, writtenNumbers({lens.top})}};
  const auto isGiven = [&](const Options::value_type& edge) { return given.contains(edge.first); };
  if (!lens.isPerspective() || std::any_of(edges.begin(), edges.end(), isGiven)) return edges;

  const bool isPhysicalCamera =
      given.contains(param::kIntrinsics.name) || given.contains(param::kFocalLength.name);
  if (isPhysicalCamera) return {};

  Options options;
  if (given.contains(param::kFovX.name)) {
    options[param::kFovX.name] = writtenNumbers({lens.fovDegrees(FovAxis::Horizontal)});
  } else {
    options[param::kFov.name] = writtenNumbers({lens.fovDegrees(FovAxis::Vertical)});
  }
  if (decidesAspect(given)) options[param::kAspect.name] = writtenNumbers({lens.aspect()});
  return options;
}

}  // namespace

ScanSubject::ScanSubject(const Request& request)
    : source(request.onTab("depth").pictureSource(scenes)),
      setup(source.with({})),
      scanRequest{scenes.sceneFor(setup),
                  {setup.camera.lens, setup.camera.convention, setup.buffer},
                  setup.faces,
                  request.pictureSize(setup).height,
                  setup.within},
      notes(notesOnModel(setup, scenes)) {
  const bool givesBothPlanes =
      source.given.contains(param::kNear.name) && source.given.contains(param::kFar.name);
  if (!request.lecture && !givesBothPlanes) {
    notes.insert(notes.begin(), fmt::format("The scan used near = {:g} and far = {:g}. Give both of your "
                                            "program's values with --near and --far.",
                                            setup.camera.lens.nearPlane, setup.camera.lens.farPlane));
  }
  if (const auto warning = offsetWarning(*scanRequest.scene, setup.buffer))
    notes.insert(notes.begin(), *warning);
}

std::vector<std::string> cameraArguments(const Camera& camera, const ScanSubject& subject) {
  const auto written = [](Vec3 point) { return writtenNumbers({point.x, point.y, point.z}); };
  Options options = lensOptionsLike(subject.source.given, camera.lens);
  options[param::kEye.name] = written(camera.pose.eye);
  options[param::kTarget.name] = written(camera.pose.target);

  std::vector<std::string> arguments = argumentsOf(options);
  arguments.emplace_back("--size");
  arguments.push_back(fmt::format("{}x{}", kFightCameraSize.width, kFightCameraSize.height));
  return arguments;
}

Json moveJson(const ModelEdit& edit, const Scene& scene) {
  return {{"object", scene.objects()[edit.object].name},
          {"direction", jsonOf(edit.direction)},
          {"distance", jsonOf(edit.distance)},
          {"triangles", edit.triangles}};
}

Json spotJson(const Spot& spot, const Scene& scene, const std::vector<std::string>& cameraOptions) {
  const PredictedFight& fight = spot.fight;
  return {{"front", scene.objects()[fight.front].name},
          {"back", scene.objects()[fight.back].name},
          {"position", jsonOf(fight.sight.point)},
          {"bounds", Json::array({jsonOf(spot.bounds.low), jsonOf(spot.bounds.high)})},
          {"area", jsonOf(fight.area)},
          {"gap", jsonOf(fight.gap)},
          {"cause", nameIn(kCauseNames, fight.cause)},
          {"fights_beyond", jsonOf(fight.fightsBeyond)},
          {"noticeable", spot.isNoticeable()},
          {"why_not", spot.whyNot ? Json(nameIn(kWhyNotNames, *spot.whyNot)) : Json()},
          {"options", cameraOptions},
          {"move", spot.edit && spot.edit->hasMove() ? moveJson(*spot.edit, scene) : Json()},
          {"advice", spot.edit ? Json(adviceOn(*spot.edit, scene)) : Json()}};
}

std::string bufferAndPlanes(const DepthPrecision& precision) {
  return fmt::format("a {}{} depth buffer with near = {:g} and far = {:g}",
                     precision.convention.reversed ? "reversed " : "", bufferTitle(precision.buffer),
                     precision.lens.nearPlane, precision.lens.farPlane);
}

}  // namespace frustum
