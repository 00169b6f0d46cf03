#include <gmock/gmock.h>

#include "tests/support/driver.hpp"
#include "tests/support/scratch.hpp"

namespace frustum {
namespace {

using testing::HasSubstr;

class ReadingMode : public InterfaceTest {
 protected:
  double fov() { return lens().fovDegrees(FovAxis::Vertical); }
};

TEST_F(ReadingMode, ALectureOpensForReadingAndLeadsToTheNext) {
  click("Lectures");
  click("Lectures/What each parameter does");
  EXPECT_GE(smallestTextPixels, size.height / 40.0);
  click("Next");
  click("Next");
  click("Back");
  EXPECT_THAT(texts, HasSubstr("2 / 17"));
  press(GLFW_KEY_END);
  click("Next lecture");
  EXPECT_THAT(texts, HasSubstr("Why not just divide?"));
  click("Edit");
  EXPECT_TRUE(report.controls.contains("slide caption"));
  enter("fov value", U"77");
  click("Lectures");
  click("Lectures/Read the lecture");
  click("Next");
  click("Exit");
  EXPECT_THAT(texts, HasSubstr("You changed slide 1 before you left it"));
  interface.files().openBuiltIn(kBuiltInLectures[0]);
  click("Discard");
  click("Exit");
  EXPECT_EQ(lab().deck().count(), 0U);
  EXPECT_EQ(setup(), defaultSetup());
}

TEST_F(ReadingMode, NoTitleIsCutOffBesideTheButtons) {
  for (const BuiltInLecture& lecture : kBuiltInLectures) {
    interface.files().openBuiltIn(lecture);
    for (std::size_t slide = 0; slide < lab().deck().count(); ++slide) {
      lab().slides().goTo(slide);
      lab().finishGlide();
      frame(0.01);
      EXPECT_THAT(report.cutOff, testing::IsEmpty()) << lab().deck().slide()->title;
    }
  }
}

TEST_F(ReadingMode, PresentingShowsTheButtonsOnlyWhileTheMouseMoves) {
  interface.files().openBuiltIn(kBuiltInLectures[0]);
  send(MouseMove{{300, 300}});
  press(GLFW_KEY_F5);
  EXPECT_FALSE(report.controls.contains("Next"));
  send(MouseMove{{310, 300}});
  EXPECT_TRUE(report.controls.contains("Next"));
  rest();
  EXPECT_FALSE(report.controls.contains("Next"));
  press(GLFW_KEY_ESCAPE);
  EXPECT_TRUE(report.controls.contains("Next"));
}

TEST_F(ReadingMode, ThePresentersButtonsLeaveALongTitleFree) {
  interface.files().openLink("#lecture=parameters&edit&present");
  const auto titleRowAfter = [&](const std::string& title) {
    lab().slides().setTitle(title);
    send(MouseMove{{300, 300}});
    rest();
    const Image bare = screenshot();
    send(MouseMove{{310, 300}});
    const Image withButtons = screenshot();
    EXPECT_TRUE(report.controls.contains("Next"));
    int changed = 0;
    for (int x = 0; x < size.width; ++x) changed += bare.at(x, 30) != withButtons.at(x, 30) ? 1 : 0;
    return changed;
  };
  EXPECT_GT(titleRowAfter("Short"), 100);
  EXPECT_EQ(titleRowAfter("Why the far plane matters so much less than the near plane does"), 0);

  // They stay there on a slide with a short title, so that Next can be clicked again.
  const Vec2 next = report.controls.at("Next").centre();
  click("Next");
  send(MouseMove{{300, 300}});
  ASSERT_EQ(lab().deck().index, 1U);
  EXPECT_EQ(report.controls.at("Next").centre(), next);
}

TEST_F(ReadingMode, SeveralPinsAndLightsAreTickedInOneVisitToTheirMenus) {
  press(GLFW_KEY_N, GLFW_MOD_CONTROL);
  for (const char* id : {"Pin", "Pin/fov", "Pin/near"}) click(id);
  press(GLFW_KEY_ESCAPE);
  for (const char* id : {"Highlight", "Highlight/far", "Highlight/y scale"}) click(id);
  press(GLFW_KEY_ESCAPE);
  EXPECT_FALSE(report.controls.contains("Highlight/far"));
  EXPECT_EQ(setup().pinned.size(), 2U);
  EXPECT_EQ(setup().highlights.size(), 2U);
  EXPECT_FALSE(lab().slides().hasChanged());
}

TEST_F(ReadingMode, KeysServeTheQuestionAndAnAnswerIsNoEdit) {
  interface.files().openLink("#lecture=parameters&slide=14");
  click("fov");
  const double dragged = fov();
  press(GLFW_KEY_RIGHT);
  type(U"3");
  EXPECT_GT(fov(), dragged);
  EXPECT_EQ(std::pair(lab().deck().index, setup().tab), std::pair(std::size_t{13}, Tab::Explore));

  interface.files().openLink("#lecture=parameters&slide=13&edit&present");
  type(U"2");
  EXPECT_THAT(texts, HasSubstr("✓ Yes."));
  press(GLFW_KEY_ESCAPE);
  EXPECT_FALSE(lab().slides().hasChanged());
}

TEST_F(ReadingMode, AddingASlideOpensTheEditorOnItsTitle) {
  interface.files().openLink("#lecture=parameters&slide=2");
  press(GLFW_KEY_N, GLFW_MOD_CONTROL);
  type(U"Two");
  press(GLFW_KEY_ENTER);
  EXPECT_EQ(lab().deck().lecture->slides.at(2).title, "Two");
}

TEST_F(ReadingMode, ASlideLightsItsCellsAndPlanes) {
  const Image plain = screenshot();
  show({{"highlight", "y-scale"}});
  const Image cell = screenshot();
  const Vec2 spot = control("matrix 1,1").topLeft() + 6.0;
  EXPECT_NE(cell.at(static_cast<int>(spot.x), static_cast<int>(spot.y)),
            plain.at(static_cast<int>(spot.x), static_cast<int>(spot.y)));
  show({{"highlight", "y-scale,far"}});
  EXPECT_GT(differingPixels(screenshot(), cell), 5000);
}

TEST_F(ReadingMode, ALecturerWritesBothKindsOfQuestionAndAStudentAnswersThem) {
  press(GLFW_KEY_N, GLFW_MOD_CONTROL);
  click("Question");
  click("Question/Predict");
  enter("slide choice 1", U"Smaller");
  enter("slide why 1", U"Less is in view.");
  enter("slide choice 2", U"Larger");
  click("right 2");
  enter("fov value", U"20");
  click("Take as answer");
  EXPECT_NEAR(fov(), 50, 1e-9);
  press(GLFW_KEY_N, GLFW_MOD_CONTROL);
  click("Question");
  click("Question/Match a picture");
  enter("slide hint", U"Wider.");
  enter("fov value", U"110");
  click("Take as answer");
  EXPECT_THAT(texts, HasSubstr("The answer sets fov to 110°."));
  enter("fov value", U"80");
  click("Take as answer");
  const Scratch scratch;
  lab().document().saveTo(scratch.path("quiz.json"));

  interface.files().open(scratch.path("quiz.json"));
  click("choice 1");
  EXPECT_THAT(texts, HasSubstr("✗ No. Less is in view."));
  EXPECT_NEAR(fov(), 20, 1e-9);
  click("choice 2");
  EXPECT_THAT(texts, HasSubstr("✓ Yes."));
  click("Next");
  click("Hint");
  EXPECT_THAT(texts, testing::AllOf(HasSubstr("Not yet."), HasSubstr("Wider.")));
  enter("fov value", U"80.5");
  EXPECT_THAT(texts, HasSubstr("✓ Solved."));
  EXPECT_FALSE(lab().document().hasUnsavedSlides());
}

}  // namespace
}  // namespace frustum
