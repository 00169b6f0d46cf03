#include "ui/top_bar.hpp"

#include <algorithm>

#include "base/files.hpp"
#include "ui/camera_controls.hpp"
#include "ui/clipboard.hpp"
#include "ui/keys.hpp"
#include "ui/kit/widgets.hpp"
#include "ui/lecture/slide_strip.hpp"
#include "ui/parameter_controls.hpp"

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

/// The folder tells two files of one name apart.
MenuItem fileItem(const std::string& path, const std::vector<std::string>& among, const char* kind,
                  std::function<void()> act) {
  const auto sameName = std::count_if(among.begin(), among.end(), [&](const std::string& other) {
    return fileNameOf(other) == fileNameOf(path);
  });
  const std::string folder = utf8FromPath(pathFromUtf8(path).parent_path().filename());
  return {fileNameOf(path), std::move(act), false, sameName > 1 ? "in " + folder : kind};
}

void addModelItems(Lab& lab, std::vector<MenuItem>& items) {
  const SceneStore& scenes = lab.scenes();
  const auto reframed = [&](const std::string& path, bool zUp) {
    return [&lab, path, zUp] { lab.models().show(path, zUp); };
  };
  const Setup& setup = lab.shown();
  const std::vector<std::string> paths = scenes.loadedPaths();
  for (const std::string& path : paths)
    items.emplace_back(fileItem(path, paths, "model", reframed(path, false))).ticked = path == setup.model;
  if (setup.model.empty()) return;
  items.push_back({"Z is up in this model", reframed(setup.model, !setup.zUp), setup.zUp});
  const bool twoSided = setup.faces == Faces::Both;
  items.push_back({"Draw back faces too",
                   [&lab, twoSided] { lab.enter(param::kTwoSided, twoSided ? "false" : "true"); }, twoSided});
  for (const FileCamera& camera : scenes.camerasFor(setup)) {
    MenuItem& item = items.emplace_back(MenuItem{"Look through " + camera.name, nullptr, false, "camera"});
    item.act = [&lab, camera] { lab.edit([&](Setup& s) { s = lab.scenes().withFileCamera(s, camera); }); };
  }
}

std::vector<MenuItem> sceneItems(Lab& lab) {
  const Setup& setup = lab.shown();
  std::vector<MenuItem> items;
  for (const BuiltInScene& scene : builtInScenes()) {
    items.push_back({std::string(scene.title), [&lab, &scene] { lab.models().showScene(scene.id); },
                     setup.model.empty() && scene.id == setup.scene, scene.fights ? "z-fighting" : ""});
  }
  addModelItems(lab, items);
  return items;
}

void sceneMenu(Ui& ui, Lab& lab, Rect& bar) {
  const Setup& setup = lab.shown();
  const std::string label = "Scene: " + (setup.model.empty() ? std::string(builtInScene(setup.scene).title)
                                                             : fileNameOf(setup.model));
  menu(ui, bar.cutRight(std::min(buttonWidth(ui, label) + 14, 220.0), kRowGap),
       {.label = label, .id = "Scene"}, sceneItems(lab));
}

std::vector<MenuItem> fileItems(const Ui& ui, Lab& lab, FileActions& files) {
  std::vector<MenuItem> items{
      {"Open…", [&] { files.askToOpen(); }, false, onThisKeyboard(ui, "Ctrl O")},
      {"Save", [&] { files.save(); }, false, onThisKeyboard(ui, "Ctrl S")},
      {"Save as…", [&] { files.saveAs(); }, false, onThisKeyboard(ui, "Ctrl Shift S")},
      {"Save a picture…", [&] { files.pictures().open(lab.deck().count() > 0); }},
      {"Copy as link", [&] { files.copySetupAsLink(); }},
      {"Copy as command",
       [&] { copyToClipboard(lab, commandFor(lab.setup()), "the command for this setup"); }},
      {"Undo", [&] { lab.undo(); }, false, onThisKeyboard(ui, "Ctrl Z"), lab.canUndo()},
      {"Redo", [&] { lab.redo(); }, false, onThisKeyboard(ui, "Ctrl Shift Z"), lab.canRedo()},
      {"Dark or light", [&] { lab.settings().switchTheme(); }, false, "T"},
  };
  const std::vector<std::string> recent =
      ui.abilities.reopensFiles ? lab.settings().preferences().recentFiles : std::vector<std::string>();
  for (const std::string& path : recent)
    items.push_back(fileItem(path, recent, "recent", [&files, path] { files.open(path); }));
  return items;
}

std::vector<MenuItem> lectureItems(Ui& ui, Lab& lab, FileActions& files) {
  std::vector<MenuItem> items;
  items.reserve(kBuiltInLectures.size() + 5);
  for (const BuiltInLecture& lecture : kBuiltInLectures)
    items.push_back({std::string(lecture.title), [&] { files.openBuiltIn(lecture); }, false, "lecture"});
  items.push_back({"Add this as a slide", [&] { addSlideAndNameIt(ui, lab); }, false, addSlideKeys(ui)});
  const bool hasSlides = lab.deck().count() > 0;
  items.push_back(
      {"Read the lecture", [&] { lab.document().readLecture(); }, false, "as a student", hasSlides});
  items.push_back({"Copy the lecture as link", [&] { files.copyLectureAsLink(); }, false, "", hasSlides});
  if (ui.abilities.savesAsPage)
    items.push_back({"Save as web page", [&] { files.saveAsPage(); }, false, "to hand out", hasSlides});
  items.push_back({"Close the lecture", [&] { lab.document().close(); }, false, "",
                   lab.deck().count() > 0 || !lab.document().path().empty()});
  return items;
}

void tabButtons(Ui& ui, Lab& lab, const Rect& area) {
  if (const auto tab =
          choose(ui, area, lab.shown().tab,
                 {{Tab::Explore, "Explore", "Watch the frustum, the picture and the matrix change (1)"},
                  {Tab::Derive, "Derive", "Build the matrix step by step, in five ways (2)"},
                  {Tab::Depth, "Depth", "See z-fighting, count it and fix it (3)"},
                  {Tab::Inspect, "Inspect",
                   "Paste a matrix or a function, to see its camera and what is wrong with it (4)"}})) {
    lab.switchTab(*tab);
  }
}

/// All the menus of a wide screen in one.
void combinedMenu(Ui& ui, Lab& lab, FileActions& files, const Rect& area) {
  std::vector<MenuItem> items{{"Reset the camera", [&] { lab.resetCamera(); }},
                              {"Present", [&] { lab.slides().present(); }}};
  if (fillsWindow(lab.setup()))
    items.push_back({"Show both views", editing(lab, [](Setup& s) { s.fill = Fill::None; })});
  const auto add = [&](const char* title, const std::vector<MenuItem>& more) {
    items.push_back(menuHeading(title));
    items.insert(items.end(), more.begin(), more.end());
  };
  add("LECTURES", lectureItems(ui, lab, files));
  add("SCENE", sceneItems(lab));
  add("FILE", fileItems(ui, lab, files));
  menu(ui, area, {"Menu"}, items);
}

}  // namespace

void topBar(Ui& ui, Lab& lab, FileActions& files, Rect area) {
  constexpr double kTabsWidth = 380;
  if (ui.isCompact()) {
    keyList(ui, lab, false);
    combinedMenu(ui, lab, files, area.cutRight(72, kGap));
    return tabButtons(ui, lab, area.cutLeft(kTabsWidth));
  }
  logo(ui, area.cutLeft(kSidebarWidth + kGap));
  keyList(ui, lab, button(ui, area.cutRight(28, kRowGap), {"?", "Keys and mouse"}));
  if (button(
          ui, area.cutRight(68, kRowGap),
          {"Present",
           "Shows large views with the caption (F5). F11 fills the screen, and Esc ends the presentation"}))
    lab.slides().present();
  menu(ui, area.cutRight(90, kRowGap),
       {"Lectures", "Open a lecture with questions, or make slides of your own"},
       lectureItems(ui, lab, files));
  menu(ui, area.cutRight(58, kRowGap), {"File"}, fileItems(ui, lab, files));
  sceneMenu(ui, lab, area);
  tabButtons(ui, lab, area.cutLeft(std::min(kTabsWidth, area.width() - kGap)));
}

}  // namespace frustum
