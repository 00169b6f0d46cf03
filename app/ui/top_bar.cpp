#include "ui/top_bar.hpp"

#include "base/files.hpp"
#include "ui/keys.hpp"
#include "ui/kit/widgets.hpp"
#include "ui/lecture/slide_strip.hpp"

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

void motionMenu(Ui& ui, Setup& setup, const Rect& area) {
  std::vector<MenuItem> items{{"Hold still", [&] { setup.animate.clear(); }, setup.animate.empty()}};
  for (const auto& [name, label] : slidersFor(setup)) {
    items.push_back({name == "dolly-zoom" ? "Dolly zoom" : "Sweep " + label,
                     [&setup, chosen = name] { setup.animate = chosen; }, setup.animate == name});
  }
  menu(ui, area, {"Motion", "Let a slider move by itself", !setup.animate.empty()}, items);
}

void fileMenu(Ui& ui, const Desk& desk, const Rect& area) {
  Workspace& workspace = desk.workspace;
  FileActions& files = desk.files;
  std::vector<MenuItem> items{
      {"Open…", [&] { files.askToOpen(); }, false, "Ctrl O"},
      {"Save", [&] { files.document().save(); }, false, "Ctrl S"},
      {"Save as…", [&] { files.document().saveAs(); }, false, "Ctrl Shift S"},
      {"Save a picture…", [&] { files.pictures().open(desk.deck.count() > 0); }},
      {"Copy as command",
       [&] { workspace.copyToClipboard(commandFor(workspace.setup), "the command for this setup"); }},
      {"Undo", [&] { desk.deck.undo(); }, false, "Ctrl Z", desk.deck.canUndo()},
      {"Redo", [&] { desk.deck.redo(); }, false, "Ctrl Shift Z", desk.deck.canRedo()},
  };
  for (const std::string& path : workspace.preferences.recentFiles)
    items.push_back({fileNameOf(path), [&files, path] { files.open(path); }, false, "recent"});
  menu(ui, area, {"File"}, items);
}

void lecturesMenu(Ui& ui, const Desk& desk, const Rect& area) {
  LectureDocument& document = desk.files.document();
  std::vector<MenuItem> items;
  items.reserve(kBuiltInLectures.size() + 2);
  for (const BuiltInLecture& lecture : kBuiltInLectures)
    items.push_back({std::string(lecture.title), [&] { desk.files.openBuiltIn(lecture); }, false, "lecture"});
  items.push_back({"Add this as a slide", [&] { desk.deck.add(); }, false, "Ctrl N"});
  items.push_back({"Close the lecture", [&] { document.whenSafe([&document] { document.adopt({}, ""); }); },
                   false, "", desk.deck.count() > 0 || !document.path().empty()});
  menu(ui, area, {"Lectures", "Three ready lectures, and slides of your own"}, items);

  bool& welcomed = desk.workspace.preferences.welcomed;
  welcomed = welcomed || Ui::anyPress() || !ui.typing.presses.empty() || desk.deck.count() > 0;
  if (!welcomed && !ui.still) callout(ui, area, "↑ New here? Try a lecture.", ui.palette.depth);
}

void themeButton(Ui& ui, Workspace& workspace, const Rect& area) {
  if (button(ui, area, {.label = "", .tip = "Dark or light (T)", .id = "Theme"})) workspace.switchTheme();
  const Rect disc = Rect::around(area.centre(), {15, 15});
  ui.frame(disc, ui.palette.text, 7.5, 1.4);
  ui.clipped({disc.centre().x, disc.top, disc.right, disc.bottom},
             [&] { ui.fill(disc, ui.palette.text, 7.5); });
}

}  // namespace

void topBar(Ui& ui, const Desk& desk, Rect area, double tabsFrom) {
  Workspace& workspace = desk.workspace;
  logo(ui, area.cutLeft(tabsFrom));
  keyListButton(ui, area.cutRight(28, kRowGap));
  themeButton(ui, workspace, area.cutRight(28, kRowGap));
  if (button(ui, area.cutRight(68, kRowGap),
             {"Present", "Large views and the caption (F5). F11 fills the screen, and Esc leaves"}))
    workspace.appearance.presenting = true;
  lecturesMenu(ui, desk, area.cutRight(90, kRowGap));
  fileMenu(ui, desk, area.cutRight(58, kRowGap));
  motionMenu(ui, workspace.setup, area.cutRight(80, kRowGap));
  const Rect tabs = area.cutLeft(std::clamp(area.width() - 180, 250.0, 400.0), kGap);
  sceneMenu(ui, workspace, area);

  Tab tab = workspace.setup.tab;
  if (choose(ui, tabs, tab,
             {{Tab::Explore, "Explore", "Watch the frustum, the picture and the matrix change"},
              {Tab::Derive, "Derive", "Build the matrix step by step, in five ways"},
              {Tab::Depth, "Depth", "See depth fighting, count it and fix it"},
              {Tab::Inspect, "Inspect",
               "Paste a matrix to get its camera back and learn what is wrong with it"}})) {
    workspace.switchTab(tab);
  }
}

}  // namespace frustum
