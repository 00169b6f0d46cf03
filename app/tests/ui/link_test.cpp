#include <gmock/gmock.h>
#include <imgui.h>

#include "tests/support/commands.hpp"
#include "tests/support/driver.hpp"
#include "tests/support/scratch.hpp"
#include "ui/kit/browser_keys.hpp"

namespace frustum {
namespace {

class Linking : public InterfaceTest {
 protected:
  void paste(const std::string& text) {
    ImGui::SetClipboardText(text.c_str());
    press(GLFW_KEY_V, GLFW_MOD_CONTROL);
  }

  void pressInBrowser(const BrowserKey& key) {
    for (const InputEvent& event : eventsFor(key)) send(event);
  }
};

TEST_F(Linking, ACopiedLinkOpensInTheWindowAndOnTheCommandLine) {
  show({{"fov", "33"}, {"api", "vulkan"}, {"matrix", "1 0 0 0 0 1 0 0 0 0 -1 -1e+2 0 0 -1 0"}});
  const frustum::Setup copied = setup();
  click("File");
  click("File/Copy as link");
  const std::string link = ImGui::GetClipboardText();
  show({{"scene", "railway"}});
  paste(link);
  EXPECT_EQ(setup(), copied);
  EXPECT_EQ(jsonFrom("fights --no-fixes --size 90x60 --near 1 #scene=shore&near=5"),
            jsonFrom("fights --no-fixes --size 90x60 --near 1 --scene shore"));

  paste("frustum-lab.html#near=-1");
  EXPECT_THAT(texts, testing::HasSubstr("Cannot open that link: near (-1)"));
  EXPECT_EQ(setup(), copied);
}

TEST_F(Linking, ALinkedLectureAsksBeforeItReplacesSlides) {
  lab().slides().add();
  paste("#lecture=four-apis&slide=3");
  EXPECT_EQ(lab().deck().count(), 1U);
  click("Discard");
  EXPECT_EQ(lab().deck().index, 2U);
}

TEST_F(Linking, ASlideTakesItsMissingModelFromADrop) {
  const Scratch scratch;
  paste(fragmentFor(Lecture{{{"", "", {{"model", "/elsewhere/tri.obj"}, {"near", "0.25"}}}}}));
  rest();
  EXPECT_THAT(texts, testing::HasSubstr("Drop the file here"));
  interface.files().openOneOf(
      {scratch.write("tri.mtl", "#"), scratch.write("tri.obj", "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n")});
  rest();
  EXPECT_EQ(lab().scene()->objects().size(), 1U);
  EXPECT_EQ(lens().nearPlane, 0.25);
  EXPECT_FALSE(lab().slides().hasChanged());
}

TEST_F(Linking, ABrowsersKeysFollowTheirLabels) {
  pressInBrowser({"Digit3", "\""});  // AZERTY
  EXPECT_EQ(setup().tab, Tab::Depth);
  pressInBrowser({"KeyY", "z", GLFW_MOD_CONTROL});  // German
  EXPECT_EQ(setup().tab, Tab::Explore);
  pressInBrowser({"KeyG", "п"});  // Russian
  EXPECT_TRUE(setup().compareGlm);
  for (const char* kept : {"r", "l", "t", "v"})
    EXPECT_THAT(eventsFor({"KeyA", kept, GLFW_MOD_CONTROL}), testing::IsEmpty()) << kept;
}

}  // namespace
}  // namespace frustum
