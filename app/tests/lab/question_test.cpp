#include "base/embedded.hpp"
#include "lab/lab.hpp"
#include "math/projection.hpp"
#include "setup/lecture/lecture_file.hpp"
#include "setup/lecture/worksheet.hpp"
#include "setup/parameters/parameters.hpp"
#include "tests/support/property.hpp"

namespace frustum {
namespace {

using testing::HasSubstr;

/// Drags each pinned slider as near to the answer's value as a track of 250 pixels lets a mouse come.
void dragToTheAnswer(Lab& lab) {
  constexpr int kTrackPixels = 250;
  const Setup answer = lab.questions().answer().value();
  for (const Parameter* pin : lab.deck().shownAs.pinned) {
    const Slider& slider = pin->slider.value();
    const Track track = trackOf(slider, lab.setup(), *lab.scene());
    const double position = std::round(track.positionOf(slider.get(answer)) * kTrackPixels) / kTrackPixels;
    lab.edit([&](Setup& s) { s = withDragged(s, slider, track, position); });
  }
}

TEST(BuiltInQuestions, CanBeSolvedAndAreNotAtTheirStart) {
  for (const BuiltInLecture& builtIn : kBuiltInLectures) {
    Lab lab;
    lab.document().adopt(parseLecture(std::string(embeddedFile(builtIn.file)), {}).lecture, "");
    std::array<int, 2> kinds{};
    for (std::size_t slide = 0; slide < lab.deck().count(); ++slide) {
      lab.slides().goTo(slide);
      const Question* question = lab.deck().question();
      if (question == nullptr) continue;
      SCOPED_TRACE(std::string(builtIn.title) + ": " + lab.deck().slide()->title);
      if (question->exercise) {
        EXPECT_NE(question->hint, "");
        EXPECT_TRUE(lab.questions().isOpen());
        lab.questions().submit(worksheetFor(*question->exercise, lab.setup()).answer);
        EXPECT_FALSE(lab.questions().isOpen());
        continue;
      }
      ++kinds.at(question->goal ? 1 : 0);
      if (question->goal) {
        EXPECT_NE(question->hint, "");
        EXPECT_FALSE(lab.questions().checkGoal().value().met);
        dragToTheAnswer(lab);
        EXPECT_TRUE(lab.questions().checkGoal().value().met) << lab.questions().checkGoal().value().remark;
        continue;
      }
      EXPECT_THAT(question->choices, testing::Each(testing::Field(&Question::Choice::why, testing::Ne(""))));
      EXPECT_FALSE(lab.slides().hasChanged());
      lab.questions().choose(question->right);
      EXPECT_TRUE(lab.slides().hasChanged());
      EXPECT_FALSE(lab.messages().notice());
    }
    EXPECT_THAT(kinds, testing::Each(testing::Gt(0))) << builtIn.title;
  }
}

TEST(BuiltInLectures, EachPointsToTheNext) {
  for (std::size_t i = 0; i + 1 < kBuiltInLectures.size(); ++i) {
    const Lecture lecture = parseLecture(std::string(embeddedFile(kBuiltInLectures.at(i).file)), {}).lecture;
    EXPECT_EQ(builtInLecture(lecture.next), &kBuiltInLectures.at(i + 1));
    EXPECT_THAT(lecture.slides.back().caption, HasSubstr(std::string(kBuiltInLectures.at(i + 1).title)));
  }
}

TEST(Goals, AreNotMetByClippingOrByTheWrongShape) {
  const auto remarkOn = [](Goal goal, const Options& tried, const Options& answer) {
    const frustum::Setup setup = withOptionsAlone(tried);
    const GoalCheck check = checkGoal(goal, setup, withOptionsAlone(answer), *SceneStore().sceneFor(setup));
    return check.met ? "met" : check.remark;
  };
  // The ground enters the picture 1.7 / tan(20°) away.
  EXPECT_EQ(remarkOn(Goal::NoFights, {{"tab", "depth"}, {"near", "4.6"}}, {}), "met");
  EXPECT_THAT(remarkOn(Goal::NoFights, {{"tab", "depth"}, {"near", "4.8"}}, {}),
              HasSubstr("The near plane clips a surface 4.7 m"));
  EXPECT_THAT(remarkOn(Goal::NoFights, {{"tab", "depth"}, {"near", "4"}, {"far", "100"}}, {}),
              HasSubstr("The far plane clips a surface 600 m"));
  EXPECT_THAT(remarkOn(Goal::Picture, {{"near", "6"}}, {}), HasSubstr("cuts the scene"));
  EXPECT_THAT(remarkOn(Goal::Picture, {{"fov", "56"}}, {}), HasSubstr("away from the goal"));
  EXPECT_EQ(remarkOn(Goal::Picture, {{"near", "1"}, {"api", "vulkan"}}, {}), "met");
  EXPECT_THAT(remarkOn(Goal::Matrix, {{"near", "1"}}, {}), HasSubstr("2 highlighted cells"));
}

TEST(Questions, AnAnswerThatIsTakenLeadsFromTheSlideToWhatWasOnScreen) {
  forRandom([](Random& random) {
    frustum::Setup start = defaultSetup();
    start.camera = random.camera();
    frustum::Setup reached = start;
    reached.camera = random.camera();
    const Camera replayed = withOptions(start, optionsBetween(start, reached)).camera;
    EXPECT_LT(difference(clipFromEye(replayed.lens, replayed.convention),
                         clipFromEye(reached.camera.lens, reached.camera.convention), 1e-3),
              1e-9);
    EXPECT_EQ(replayed.pose, reached.camera.pose);
  });
}

TEST(Questions, SurviveSavingAndLeaveOlderFilesAlone) {
  const ReadLecture read = parseLecture(R"({"next": "four-apis", "slides": [
      {"question": {"choices": ["a", {"text": "b", "why": "so"}], "right": 2, "answer": {"eye": [1, 2, 3]}, "points": 3}},
      {"question": {"goal": "matrix", "answer": {"near": 50}, "hint": "h"}}, {"question": "Ask them about w"},
      {"question": {"goal": "picture", "answer": {"fov": 80}}}]})",
                                        {});
  EXPECT_THAT(read.warnings, testing::ElementsAre(HasSubstr("\"points\""), HasSubstr("slide 2: the answer"),
                                                  HasSubstr("slide 3: the key \"question\""),
                                                  HasSubstr("fov, which is not a pinned slider")));
  EXPECT_EQ(read.lecture.slides[0].question.value().right, 1U);
  EXPECT_EQ(parseLecture(lectureText(read.lecture, {}), {}).lecture, read.lecture);

  for (const auto& refused : {std::pair{R"({"choices": ["a"], "right": 2})", "slide 1: right"},
                              {R"({"choices": ["a"]})", "needs \"right\""},
                              {R"({"goal": "fame"})", "slide 1: goal"},
                              {R"({"goal": "matrix", "answer": {"model": "a.obj"}})", "\"model\""}})
    EXPECT_THAT(
        [&] { parseLecture(std::string(R"({"slides": [{"question": )") + refused.first + "}]}", {}); },
        refusesWith(refused.second));
}

}  // namespace
}  // namespace frustum
