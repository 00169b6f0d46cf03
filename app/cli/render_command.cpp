#include <fmt/format.h>

#include "base/error.hpp"
#include "base/files.hpp"
#include "base/text.hpp"
#include "cli/command.hpp"
#include "host/desktop/desktop_host.hpp"
#include "setup/model/vertex_list.hpp"
#include "setup/parameters/parameters.hpp"
#include "ui/capture.hpp"

namespace frustum {
namespace {

constexpr Names<CaptureView, 7> kViewNames{{{CaptureView::Window, "window"},
                                            {CaptureView::Camera, "camera"},
                                            {CaptureView::Outside, "outside"},
                                            {CaptureView::Fights, "fights"},
                                            {CaptureView::Depth, "depth"},
                                            {CaptureView::Vertices, "vertices"},
                                            {CaptureView::Step, "step"}}};

/// Renders one picture after another, and starts OpenGL only when one needs it.
class Renderer {
 public:
  void render(Request request, CaptureView view, const std::filesystem::path& output) {
    std::optional<std::vector<Vec3>> points;
    if (view == CaptureView::Vertices && request.options.contains(param::kModel.name))
      points = pointsInFile(pathFromUtf8(request.options.at(param::kModel.name)));
    if (points) request.options.erase(param::kModel.name);

    const bool throughCamera = looksThroughCamera(view);
    const Setup setup =
        (throughCamera ? request.pictureSource(scenes_) : request.windowSource(scenes_)).with({});
    const PixelSize size =
        throughCamera ? request.pictureSize(setup) : request.size().value_or(PixelSize{1600, 900});
    if (view == CaptureView::Vertices) {
      return (extensionOf(output) == ".pgm" ? writePgm : writePng)(
          points ? vertexImage(*points, setup.camera, size)
                 : vertexImage(*scenes_.sceneFor(setup), setup.camera, size),
          output);
    }
    if (!context_) context_ = offscreenContext();
    DesktopHost host(*context_);
    Interface interface(host, {.scenes = scenes_});
    Lab& lab = interface.lab();
    if (request.lecture) lab.document().adopt(request.lecture->lecture, "", request.slideIndex);
    lab.replaceSetup(setup);
    lab.settings().setAppearance(withDisplayOptions({}, request.display()));
    writePng(capture(interface, view, size), output);
  }

 private:
  SceneStore scenes_;
  std::unique_ptr<GlContext> context_;
};

void renderAllSlides(Request request, CaptureView view, const std::filesystem::path& output) {
  Renderer renderer;
  writeEachSlide(request.lecture.value().lecture.slides.size(), output,
                 [&](std::size_t index, const std::filesystem::path& file) {
                   request.slideIndex = index;
                   renderer.render(request, view, file);
                 });
}

ExitStatus runRender(const Request& request, const Console& /*console*/) {
  const CaptureView view = readName("view", request.given("view").value_or("window"), kViewNames);
  const std::filesystem::path output = pathFromUtf8(request.own.at("output"));
  const bool pgm = view == CaptureView::Vertices && extensionOf(output) == ".pgm";
  if (!output.has_filename() || (output.has_extension() && extensionOf(output) != ".png" && !pgm)) {
    throw InputError(fmt::format("output: {} should end in .png, or in .pgm for vertices",
                                 inQuotes(utf8FromPath(output))));
  }
  if (request.wantsAllSlides()) {
    renderAllSlides(request, view, output);
  } else {
    Renderer().render(view == CaptureView::Fights || view == CaptureView::Depth ? request.onTab("depth")
                      : view == CaptureView::Step                               ? request.onTab("derive")
                                                                                : request,
                      view, output);
  }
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
            "What fills the image; the default is the whole window"},
           {Argument::Kind::Option, "slide", "N|all",
            "The lecture's slide, counted from 1. With all, out.png becomes out-01.png and so on"}},
          runRender};
}

}  // namespace frustum
