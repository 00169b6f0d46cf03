#include <fmt/core.h>

#include "base/error.hpp"
#include "base/files.hpp"
#include "base/text.hpp"
#include "cli/command.hpp"
#include "render/gl_context.hpp"
#include "ui/capture.hpp"

namespace frustum {
namespace {

constexpr Names<CaptureView, 6> kViewNames{{{CaptureView::Window, "window"},
                                            {CaptureView::Camera, "camera"},
                                            {CaptureView::Outside, "outside"},
                                            {CaptureView::Fights, "fights"},
                                            {CaptureView::Depth, "depth"},
                                            {CaptureView::Vertices, "vertices"}}};

ExitStatus run(const Request& request, const Console& /*console*/) {
  const CaptureView view = readName("view", request.given("view").value_or("window"), kViewNames);
  const std::filesystem::path output = pathFromUtf8(request.own.at("output"));
  const bool pgm = view == CaptureView::Vertices && extensionOf(output) == ".pgm";
  if (output.empty() || (output.has_extension() && extensionOf(output) != ".png" && !pgm)) {
    throw InputError(fmt::format("output: {} should end in .png, or in .pgm for vertices",
                                 inQuotes(utf8FromPath(output))));
  }
  const bool throughCamera = looksThroughCamera(view);
  const Request asked =
      view == CaptureView::Fights || view == CaptureView::Depth ? request.onTab("depth") : request;
  SceneStore scenes;
  const Setup setup = (throughCamera ? asked.pictureSource(scenes) : asked.windowSource(scenes)).with({});
  const PixelSize size =
      throughCamera ? request.pictureSize(setup) : request.size().value_or(PixelSize{1600, 900});

  if (view == CaptureView::Vertices) {
    (pgm ? writePgm : writePng)(vertexImage(*scenes.sceneFor(setup), setup.camera, size), output);
    return ExitStatus::Done;
  }
  const std::unique_ptr<GlContext> context = offscreenContext();
  Interface interface(*context, setup, request.appearance());
  interface.workspace().scenes = std::move(scenes);
  writePng(capture(interface, view, size), output);
  return ExitStatus::Done;
}

}  // namespace

Command renderCommand() {
  return {"render",
          "Draw the window or one view into a PNG; needs no display",
          "frustum-lab render -o side.png --view outside --outside side --theme light --size 1200x700",
          {fileArgument(),
           {Argument::Kind::RequiredOption, "output", "FILE", "The PNG to write"},
           {Argument::Kind::Option, "view", alternatives(allNames(kViewNames)),
            "What fills the image; the window if not given"}},
          run};
}

}  // namespace frustum
