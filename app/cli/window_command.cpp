#include "base/error.hpp"
#include "base/files.hpp"
#include "base/text.hpp"
#include "cli/command.hpp"
#include "ui/window.hpp"

namespace frustum {
namespace {

/// The window opens at once, and the model loads behind it.
ExitStatus runOnModel(const Request& request, const Options& options) {
  const std::string path = options.at("model");
  std::error_code ignored;
  if (!pathFromUtf8(path).has_extension() && !std::filesystem::exists(pathFromUtf8(path), ignored)) {
    throw InputError(inQuotes(path) + " is neither a command nor a file (see --help)");
  }
  requireModelFile(pathFromUtf8(path));

  // The model's own near and far are not known yet, so the options are checked against lenient ones.
  Setup lenient = defaultSetup();
  lenient.camera.lens = perspectiveLens(45, 1.5, 1e-9, 1e12);
  lenient.camera.pose.target = Vec3(0.123456789);
  lenient.paneB = {1e-9, 1e12};
  Setup meanwhile = defaultSetup();
  meanwhile.tab = withOptions(lenient, options).tab;

  Window window(meanwhile, request.appearance(), request.size());
  window.interface().files().open(path, options);
  window.run();
  return ExitStatus::Done;
}

ExitStatus run(const Request& request, const Console& /*console*/) {
  Options options = request.options;
  if (const auto file = request.given("FILE")) options["model"] = *file;
  if (options.contains("model")) return runOnModel(request, options);
  SceneStore scenes;
  Window(request.windowSource(scenes).with({}), request.appearance(), request.size()).run();
  return ExitStatus::Done;
}

}  // namespace

Command windowCommand() {
  return {
      "",
      "Frustum Lab shows what the perspective projection matrix does. Without a command it opens the window.",
      "frustum-lab --scene railway --fov 30 --api vulkan",
      {fileArgument()},
      run};
}

}  // namespace frustum
