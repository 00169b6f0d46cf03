#include <gmock/gmock.h>

#include "tests/support/commands.hpp"
#include "tests/support/driver.hpp"
#include "tests/support/scratch.hpp"

namespace frustum {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

class Lectures : public InterfaceTest {
 protected:
  const Deck& deck() { return lab().deck(); }
  double fov() { return lens().fovDegrees(FovAxis::Vertical); }
  void undo() { press(GLFW_KEY_Z, GLFW_MOD_CONTROL); }

  std::vector<std::string> titles() {
    std::vector<std::string> result;
    for (const Slide& slide : deck().lecture->slides) result.push_back(slide.title);
    return result;
  }

  void addSlide(std::u32string_view fovText, std::u32string_view title) {
    enter("fov value", fovText);
    press(GLFW_KEY_N, GLFW_MOD_CONTROL);
    type(title);
    press(GLFW_KEY_ENTER);
  }

  Scratch scratch;
};

TEST_F(Lectures, SlidesCanBeArrangedAndEachEditUndone) {
  addSlide(U"30", U"a");
  addSlide(U"60", U"b");
  click("Earlier");
  click("Duplicate");
  EXPECT_THAT(titles(), ElementsAre("b", "b", "a"));
  click("Delete");
  EXPECT_NEAR(fov(), 30, 1e-9);
  undo();
  undo();
  undo();
  EXPECT_THAT(titles(), ElementsAre("a", "b"));
  press(GLFW_KEY_Z, GLFW_MOD_CONTROL | GLFW_MOD_SHIFT);
  EXPECT_THAT(titles(), ElementsAre("b", "a"));
}

TEST_F(Lectures, ReturningToASlideRestoresItUnlessItWasUpdated) {
  addSlide(U"30", U"a");
  addSlide(U"60", U"b");
  for (const bool update : {false, true}) {
    enter("fov value", U"100");
    if (update) click("Update");
    press(GLFW_KEY_PAGE_UP);
    press(GLFW_KEY_PAGE_DOWN);
    rest();
    EXPECT_NEAR(fov(), update ? 100 : 60, 1e-9);
  }
}

TEST_F(Lectures, EnterKeepsTheChangeOfASlideThatWasLeft) {
  addSlide(U"30", U"a");
  addSlide(U"60", U"b");
  enter("fov value", U"100");
  press(GLFW_KEY_PAGE_UP);
  EXPECT_THAT(texts, HasSubstr("You changed slide 2 before you left it"));
  press(GLFW_KEY_ENTER);
  press(GLFW_KEY_PAGE_DOWN);
  EXPECT_NEAR(fov(), 100, 1e-9);
  EXPECT_FALSE(report.controls.contains("Keep the change"));
}

TEST_F(Lectures, TwoRecentFilesOfOneNameBothOpen) {
  for (const std::string week : {"one", "two"})
    interface.files().open(
        scratch.write(week + "/lecture.json", R"({"slides": [{"title": ")" + week + R"("}]})"));
  // Each time, the one that is not open is the second in the list.
  for (const char* title : {"one", "two"}) {
    click("Edit");
    click("File");
    EXPECT_THAT(texts, testing::AllOf(HasSubstr("in one"), HasSubstr("in two")));
    click("File/lecture.json 2");
    EXPECT_THAT(titles(), ElementsAre(title));
  }
}

TEST_F(Lectures, ADragIsOneUndoStepAndASweepIsNone) {
  unfold();
  const Rect track = control("fov");
  drag(track.centre(), {track.right, track.centre().y});
  undo();
  EXPECT_EQ(setup(), defaultSetup());

  click("Motion");
  click("Motion/Sweep fov");
  const Image before = screenshot();
  for (int i = 0; i < 10; ++i) frame(0.1);
  EXPECT_GT(differingPixels(screenshot(), before), 5000);
  click("Vulkan");
  EXPECT_NEAR(fov(), 50, 1e-9);
  undo();
  undo();
  EXPECT_EQ(setup(), defaultSetup());
}

TEST_F(Lectures, QuittingAsksFirstAndKeepsACaptionThatIsBeingTyped) {
  addSlide(U"30", U"a");
  interface.requestQuit();
  click("Keep editing");
  EXPECT_FALSE(lab().document().mayQuit());

  click("slide caption");
  type(U"100%s 漢字");
  interface.requestQuit();
  settle();
  click("Save first");
  chooseFile(scratch.path("talk"));
  EXPECT_TRUE(lab().document().mayQuit());
  EXPECT_THAT(scratch.read("talk.json"), HasSubstr("100%s 漢字"));
}

TEST_F(Lectures, AFailedSaveOrOpenChangesNothing) {
  addSlide(U"30", U"a");
  press(GLFW_KEY_S, GLFW_MOD_CONTROL);
  chooseFile(scratch.path("no/such/folder.json"));
  EXPECT_THAT(texts, HasSubstr("The lecture was not saved"));
  interface.files().open(scratch.write("bad.json", R"({"slides": [{"setup": {"fov": 200}}]})"));
  settle();
  EXPECT_THAT(texts, HasSubstr("slide 1: fov (200)"));
  EXPECT_THAT(titles(), ElementsAre("a"));
  EXPECT_TRUE(interface.lab().document().hasUnsavedSlides());
}

TEST_F(Lectures, AMissingModelLeavesTheOtherSlidesUsable) {
  scratch.write("parts/here.obj", "v 0 0 0\nv 90 0 0\nv 0 90 0\nf 1 2 3\n");
  const std::string path = scratch.write(
      "talk.json",
      R"({"slides": [{"setup": {"model": "gone.obj"}}, {"setup": {"model": "parts/here.obj", "near": 20}}]})");
  interface.files().open(path);
  rest();
  EXPECT_THAT(texts, HasSubstr("gone.obj"));
  press(GLFW_KEY_PAGE_DOWN);
  rest();
  EXPECT_EQ(lab().scene()->objects().size(), 1U);
  EXPECT_EQ(setup().camera.pose.target, Vec3(45, 45, 0));
  EXPECT_EQ(lens().nearPlane, 20);
}

TEST_F(Lectures, SavesAPictureAtTheChosenSize) {
  click("File");
  click("File/Save a picture…");
  click("picture From outside");
  enter("picture size", U"320x200");
  click("Save…");
  chooseFile(scratch.path("view.png"));
  EXPECT_EQ(scratch.read("view.png").substr(16, 8), std::string("\0\0\x01\x40\0\0\0\xC8", 8));
}

TEST_F(Lectures, SavesAllSlidesAndChangesNothing) {
  press(GLFW_KEY_N, GLFW_MOD_CONTROL);
  enter("fov value", U"80");
  press(GLFW_KEY_N, GLFW_MOD_CONTROL);
  press(GLFW_KEY_S, GLFW_MOD_CONTROL);
  chooseFile(scratch.path("talk.json"));
  enter("fov value", U"20");
  const frustum::Setup before = setup();
  click("File");
  click("File/Save a picture…");
  click("All slides");
  enter("picture size", U"640x360");
  click("Save…");
  chooseFile(scratch.path("slide.png"));
  EXPECT_EQ(setup(), before);
  EXPECT_EQ(deck().index, 1U);
  EXPECT_FALSE(lab().settings().appearance().presenting);
  EXPECT_EQ(scratch.read("slide-01.png").substr(16, 8), std::string("\0\0\x02\x80\0\0\x01\x68", 8));
  EXPECT_NE(scratch.read("slide-02.png"), "");
  EXPECT_TRUE(scratch.read("slide-01.png") != scratch.read("slide-02.png"));
}

TEST_F(Lectures, EscapeLeavesTheFileDialogAtOnce) {
  press(GLFW_KEY_O, GLFW_MOD_CONTROL);
  type(U"half a na");
  ASSERT_TRUE(report.controls.contains("file name"));
  press(GLFW_KEY_ESCAPE);
  EXPECT_FALSE(report.controls.contains("file name"));
}

TEST_F(Lectures, PresentedTextIsLargeAndNothingIsCutOff) {
  press(GLFW_KEY_F5);
  const auto check = [&](const std::string& what) {
    frame(0.1);
    interface.update({.size = size, .still = true});
    settle();
    EXPECT_GE(smallestTextPixels, size.height / 40.0) << what;
    EXPECT_THAT(report.cutOff, IsEmpty()) << what;
  };
  for (const BuiltInLecture& lecture : kBuiltInLectures) {
    interface.files().openBuiltIn(lecture);
    for (std::size_t slide = 0; slide < deck().count(); ++slide, press(GLFW_KEY_SPACE))
      check(deck().slide()->title);
  }
  interface.lab().document().adopt({}, "");
  show({{"route", "overview"}});
  check("overview");
  for (const Route route : kRoutes) {
    lab().replaceSetup(withRoute(setup(), route));
    for (std::size_t step = 0; step < stepCount(route); ++step, press(GLFW_KEY_PAGE_DOWN))
      check(std::string(infoOn(route).name) + std::to_string(step + 1));
  }
}

using LectureRecovery = GlTest;

TEST_F(LectureRecovery, TheNextStartOffersUnsavedSlidesBack) {
  const Scratch config;
  const Start start{.userFolder = config.path()};
  {
    Driver crashing(*context, start);
    crashing.settle();
    EXPECT_THAT(crashing.texts, HasSubstr("New here?"));
    crashing.press(GLFW_KEY_N, GLFW_MOD_CONTROL);
    crashing.type(U"precious");
    crashing.press(GLFW_KEY_ENTER);
  }
  Driver next(*context, start);
  next.settle();
  next.press(GLFW_KEY_ENTER);
  EXPECT_EQ(next.interface.lab().deck().slide()->title, "precious");
  EXPECT_TRUE(next.interface.lab().document().hasUnsavedSlides());
  EXPECT_THAT(next.texts, testing::Not(HasSubstr("New here?")));
}

TEST(LectureCommands, RenderOneSlideOrAll) {
  const Scratch scratch;
  const std::string talk = scratch.write(
      "talk.json", R"({"slides": [{"setup": {"fov": 30}}, {"setup": {"fov": 90, "theme": "light"}}]})");
  const std::string render = "render --view camera --size 80x60 -o ";
  EXPECT_EQ(runProgram(render + scratch.path("s.png") + " --slide all " + talk).status, 0);
  EXPECT_EQ(runProgram(render + scratch.path("second.png") + " --fov 90 --theme light").status, 0);
  EXPECT_EQ(scratch.read("s-02.png"), scratch.read("second.png"));
  EXPECT_NE(scratch.read("s-01.png"), scratch.read("second.png"));
  expectFailure(render + scratch.path("s.png") + " --slide 3 " + talk, 2, "from 1 to 2");
  EXPECT_EQ(jsonFrom("matrix --api vulkan --flip-y=false"), jsonFrom("matrix --api metal"));
}

}  // namespace
}  // namespace frustum
