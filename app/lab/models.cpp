#include "lab/models.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>
#include "formats/display_numbers.hpp"
#include "setup/model/remembered_planes.hpp"
#include "setup/parameters/parameters.hpp"

namespace frustum {

void Models::chooseScene(const Change& change) {
  core_.edit([&](Setup& s) {
    change(s);
    requirePossible(s);
    // Another scene that fights only takes the place of the Depth tab's own.
    if (s.model.empty() && s.tab == Tab::Depth && !canFight(s)) core_.state.stage.shareScene();
    if (!s.model.empty()) core_.state.stage.startAfresh();
    core_.state.stage.forgetFramings();
    core_.clock.finishGlide();
  });
}

void Models::showScene(SceneId scene) {
  chooseScene([scene](Setup& s) { s = withScene(s, scene); });
}

void Models::add(const std::string& path, Model model) {
  core_.scenes.add(path, std::move(model));
  const Slide* slide = deck().slide();
  if (slide != nullptr && slide->model() == path && !slides_.hasChanged()) {
    core_.clock.finishGlide();
    slides_.enter(deck().index);
  }
  core_.record();
}

Options Models::usersOwnPlanes() const {
  const Lens& lens = setup().camera.lens;
  const Lens starting = core_.scenes.withStartingCamera(setup()).camera.lens;
  const bool areOurs = lens.nearPlane == starting.nearPlane && lens.farPlane == starting.farPlane;
  if (areOurs || deck().count() > 0) return {};
  const Options planes = planesOf(setup());
  return {*planes.find(param::kNear.name), *planes.find(param::kFar.name)};
}

Setup Models::framed(Setup setup, const Options& usersPlanes) const {
  const SceneStore& scenes = core_.scenes;
  setup = scenes.withStartingCamera(setup);
  const Options remembered = core_.settings.planesFor(setup.model);
  if (!remembered.empty()) return scenes.withModelBeforeFar(withPlanes(setup, remembered));

  const Setup kept = withPlanes(setup, usersPlanes);
  const Range depths = scenes.sceneFor(kept)->depthsFrom(kept.camera.pose);
  const bool showAllOfIt =
      depths.low >= kept.camera.lens.nearPlane && depths.high <= kept.camera.lens.farPlane;
  return showAllOfIt ? kept : setup;
}

void Models::show(const std::string& path, bool zUp) {
  const Lens before = setup().camera.lens;
  const Options usersPlanes = usersOwnPlanes();
  chooseScene([&](Setup& s) {
    s.model = path;
    s.zUp = zUp;
    s = withPaneBAtPlanesOfA(framed(s, usersPlanes));
  });

  const Lens& lens = setup().camera.lens;
  const bool areRemembered = !core_.settings.planesFor(path).empty();
  std::vector<std::string> news;
  if (lens.nearPlane != before.nearPlane || lens.farPlane != before.farPlane)
    news.push_back(fmt::format("The near plane is now at {} and the far plane at {}, {}",
                               shown(lens.nearPlane), shown(lens.farPlane),
                               areRemembered ? "as you left them for this model" : "to suit this model"));
  if (setup().tab != Tab::Depth) news.emplace_back("To look for z-fighting in it, open the Depth tab");
  if (!news.empty()) core_.messages.tell(fmt::format("{}", fmt::join(news, ". ")));
}

void Models::addRepair(const ModelChange& change, const std::vector<std::string>& instructions) {
  const RepairsPtr earlier = core_.scenes.repairsOf(setup());
  ModelRepairs repairs =
      earlier ? *earlier : ModelRepairs{core_.scenes.objectsOf(setup().model).front().mesh, {}, {}, {}};
  repairs.change.append(change);
  repairs.instructions.insert(repairs.instructions.end(), instructions.begin(), instructions.end());
  repairs.earlier = earlier;
  core_.edit([&](Setup& s) { s.repairs = std::make_shared<const ModelRepairs>(std::move(repairs)); });
}

void Models::takeBackRepair() {
  if (const RepairsPtr repairs = core_.scenes.repairsOf(setup()))
    core_.edit([&](Setup& s) { s.repairs = repairs->earlier; });
}

void Models::open(const std::string& path, Model model, const Options& options) {
  core_.scenes.add(path, std::move(model));
  show(path, false);
  core_.settings.remember(path);
  if (options.empty()) return;
  core_.messages.dismissNotice();  // The options decide the planes.

  Options all = options;
  all[param::kModel.name] = path;
  Setup given = withOptions(core_.scenes.baseFor(all), all);
  // A slide means what its own keys and their defaults say.
  if (deck().count() > 0) return core_.replaceSetup(given);
  if (all.size() == 1 + all.count(param::kTab.name))
    given = core_.scenes.withModelBeforeFar(withPlanes(given, core_.settings.planesFor(path)));
  core_.replaceSetup(all.contains(param::kNearB.name) || all.contains(param::kFarB.name)
                         ? given
                         : withPaneBAtPlanesOfA(given));
}

void Models::relink(const std::string& from, const std::string& to) {
  core_.state.deck.edit([&](std::vector<Slide>& slides) {
    for (Slide& slide : slides) {
      if (slide.model() == from) slide.options[param::kModel.name] = to;
    }
  });
  if (deck().count() > 0) slides_.enter(deck().index);
  core_.record();
}

void Models::rememberPlanes() {
  if (core_.isJoiningSteps() || deck().count() > 0 || !core_.scenes.has(setup().model)) return;
  Setup first = core_.scenes.withStartingCamera(setup());
  first.camera.convention = {};
  // Those that we chose are chosen again, in case the model changes its size.
  const Options planes = planesOf(setup());
  core_.settings.rememberPlanes(setup().model, planes == planesOf(first) ? Options() : planes);
}

}  // namespace frustum
