#include "cli/command.hpp"
#include "ui/window.hpp"

namespace frustum {
namespace {

ExitStatus run(const Request& request, const Console& /*console*/) {
  Window(request.windowSetup(), request.appearance(), request.size()).run();
  return ExitStatus::Done;
}

}  // namespace

Command windowCommand() {
  return {
      "",
      "Frustum Lab shows what the perspective projection matrix does. Without a command it opens the window.",
      "frustum-lab --scene railway --fov 30 --api vulkan",
      {},
      run};
}

}  // namespace frustum
