#include "setup/setup.hpp"

#include "base/error.hpp"

namespace frustum {

Setup withScene(Setup setup, SceneId scene) {
  const BuiltInScene& start = builtInScene(scene);
  setup.scene = scene;
  setup.camera.lens = start.lens;
  setup.camera.pose = start.pose;
  setup.point = start.point;
  setup.observer.framing.reset();
  return setup;
}

Setup withApi(Setup setup, Api api) {
  const bool reversed = setup.camera.convention.reversed;
  setup.camera.convention = conventionOf(api);
  setup.camera.convention.reversed = reversed;
  setup.notation = notationOf(api);
  return setup;
}

Setup defaultSetup() {
  return withScene({}, SceneId::StillLife);
}

void requirePossible(const Setup& setup) {
  if (const auto why = whyImpossible(setup.camera.lens)) throw InputError(*why);
  if (const auto why = whyImpossible(setup.camera.pose)) throw InputError(*why);
}

}  // namespace frustum
