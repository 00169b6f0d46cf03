#include "ui/top_bar.hpp"

#include "base/files.hpp"
#include "ui/keys.hpp"
#include "ui/kit/widgets.hpp"

namespace frustum {
namespace {

void logo(Ui& ui, Rect area) {
  const Vec2 eye{area.left + 6, area.centre().y};
  const std::array corners{eye + Vec2(8, -3.6), eye + Vec2(22, -10), eye + Vec2(22, 10), eye + Vec2(8, 3.6)};
  ui.polygon(corners, ui.palette.depth, 0.3);
  ui.stroke(corners, ui.palette.depth, 1.8, true);
  ui.disc(eye, 2.4, ui.palette.text);
  area.cutLeft(38);
  ui.text(area, "Frustum Lab", {.face = Face::Bold, .size = kLargeText});
}

void addModelItems(Workspace& workspace, std::vector<MenuItem>& items) {
  SceneStore& scenes = workspace.scenes;
  const auto reframed = [&](const std::string& path, bool zUp) {
    return [&, path, zUp] {
      Setup setup = workspace.setup;
      setup.model = path;
      setup.zUp = zUp;
      workspace.chooseScene(scenes.withStartingCamera(setup));
    };
  };
  const Setup& setup = workspace.setup;
  for (const std::string& path : scenes.loadedPaths()) {
    items.push_back({fileNameOf(path), reframed(path, false), path == setup.model, "model"});
  }
  if (setup.model.empty()) return;
  items.push_back({"Z is up in this model", reframed(setup.model, !setup.zUp), setup.zUp});
  for (const FileCamera& camera : scenes.camerasFor(setup)) {
    items.push_back(
        {"Look through " + camera.name,
         [&, camera] { workspace.tryEdit([&](const Setup& s) { return scenes.withFileCamera(s, camera); }); },
         false, "camera"});
  }
}

void sceneMenu(Ui& ui, Workspace& workspace, Rect& bar) {
  const Setup& setup = workspace.setup;
  std::vector<MenuItem> items;
  for (const BuiltInScene& scene : builtInScenes()) {
    items.push_back({std::string(scene.title), [&] { workspace.chooseScene(withScene(setup, scene.id)); },
                     setup.model.empty() && scene.id == setup.scene, scene.fights ? "fights" : ""});
  }
  addModelItems(workspace, items);
  const std::string label = "Scene: " + (setup.model.empty() ? std::string(builtInScene(setup.scene).title)
                                                             : fileNameOf(setup.model));
  menu(ui, bar.cutRight(std::min(buttonWidth(ui, label) + 14, 200.0), kRowGap),
       {.label = label, .id = "Scene"}, items);
}

}  // namespace

void topBar(Ui& ui, Workspace& workspace, FileActions& files, Rect area, double tabsFrom) {
  logo(ui, area.cutLeft(tabsFrom));
  keyListButton(ui, area.cutRight(34, kRowGap));
  const bool dark = workspace.appearance.theme == Theme::Dark;
  if (button(ui, area.cutRight(56, kRowGap),
             {.label = dark ? "Light" : "Dark", .tip = "Switch the theme (T)", .id = "Theme"})) {
    workspace.switchTheme();
  }
  if (button(ui, area.cutRight(60, kRowGap), {"Open", "Open a model, or drop one on the window (Ctrl O)"}))
    files.askToOpen();
  sceneMenu(ui, workspace, area);

  Tab tab = workspace.setup.tab;
  if (choose(ui, area.cutLeft(340), tab,
             {{Tab::Explore, "Explore", "Watch the frustum, the picture and the matrix change"},
              {Tab::Derive, "Derive", "Build the matrix step by step, in five ways"},
              {Tab::Depth, "Depth", "See depth fighting, count it and fix it"},
              {Tab::Inspect, "Inspect",
               "Paste a matrix to get its camera back and learn what is wrong with it"}})) {
    workspace.switchTab(tab);
  }
}

}  // namespace frustum
