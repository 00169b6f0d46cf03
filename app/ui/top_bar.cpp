#include "ui/top_bar.hpp"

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

void sceneMenu(Ui& ui, Workspace& workspace, Rect& bar) {
  std::vector<MenuItem> items;
  for (const BuiltInScene& scene : builtInScenes()) {
    items.push_back({std::string(scene.title),
                     [&] { workspace.setup = withScene(workspace.setup, scene.id); },
                     scene.id == workspace.setup.scene});
  }
  const std::string label = "Scene: " + std::string(builtInScene(workspace.setup.scene).title);
  menu(ui, bar.cutRight(buttonWidth(ui, label) + 14, kRowGap), {.label = label, .id = "Scene"}, items);
}

}  // namespace

void topBar(Ui& ui, Workspace& workspace, Rect area, double tabsFrom) {
  logo(ui, area.cutLeft(tabsFrom));
  keyListButton(ui, area.cutRight(34, kRowGap));
  const bool dark = workspace.appearance.theme == Theme::Dark;
  if (button(ui, area.cutRight(56, kRowGap),
             {.label = dark ? "Light" : "Dark", .tip = "Switch the theme (T)", .id = "Theme"})) {
    workspace.switchTheme();
  }
  sceneMenu(ui, workspace, area);
}

}  // namespace frustum
