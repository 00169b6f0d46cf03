#include "lab/lab.hpp"
#include "setup/lecture/fresh_numbers.hpp"
#include "setup/lecture/handout.hpp"
#include "setup/lecture/lecture_file.hpp"
#include "setup/lecture/link.hpp"
#include "setup/lecture/worksheet.hpp"
#include "tests/support/property.hpp"

namespace frustum {
namespace {

using testing::HasSubstr;

/// The matrix has the rows (0.5 0 0 0), (0 1 0 0), (0 0 −1.5 −2.5) and (0 0 −1 0), so P is (1, 3, 3.5, 4) in
/// clip space.
Setup byHand(const Options& changes = {}) {
  Options options = changes;
  options.insert({{"fov", "90"},
                  {"aspect", "2"},
                  {"near", "1"},
                  {"far", "5"},
                  {"eye", "0,0,0"},
                  {"target", "0,0,-1"},
                  {"point", "2,3,-4"},
                  {"image-size", "800x400"}});
  if (options.contains("ortho")) options.erase("fov");
  return withOptionsAlone(options);
}

std::string markOf(const Exercise& exercise, std::string_view typed, const Options& changes = {}) {
  const Marking marking = markAnswer(exercise, byHand(changes), typed);
  return marking.isRight()                          ? "right"
         : marking.result == Marking::Result::Wrong ? "wrong: " + marking.remark
                                                    : "unreadable: " + marking.remark;
}

TEST(WorkedAnswers, OfAPointAgreeWithWorkByHand) {
  EXPECT_EQ(markOf({Sought::Clip}, "1, 3, 3.5, 4"), "right");
  EXPECT_EQ(markOf({Sought::W}, "4"), "right");
  for (const char* typed :
       {"0.25, 0.75, 0.875", "(1/4, 3/4, 7/8)", "0,25; 0,75; 0,875", ".25 .75 .875", "0.25, 0.75, 0.875, 1"})
    EXPECT_EQ(markOf({Sought::Ndc}, typed), "right") << typed;
  EXPECT_EQ(markOf({Sought::Pixel}, "500, 50"), "right");
  EXPECT_EQ(markOf({Sought::Pixel}, "500, 50", {{"api", "vulkan"}}), "right");
  EXPECT_EQ(markOf({Sought::Ndc}, "0.25, −0.75, 0.9375", {{"api", "vulkan"}}), "right");
  EXPECT_EQ(markOf({Sought::Depth}, "0.938"), "right");
  EXPECT_THAT(markOf({Sought::Depth}, "0.95"), HasSubstr("wrong"));
  EXPECT_EQ(markOf({Sought::Ndc}, "0.25, 0.7, 0.875"), "wrong: Check y. The rest is right.");
}

TEST(WorkedAnswers, OfAPointHaveTheirSlipsNamed) {
  EXPECT_THAT(markOf({Sought::Ndc}, "1, 3, 3.5"), HasSubstr("not divided by w"));
  EXPECT_THAT(markOf({Sought::Ndc}, "1, 3, 3.5, 4"), HasSubstr("not divided by w"));
  EXPECT_THAT(markOf({Sought::Pixel}, "800, -400"), HasSubstr("not divided by w"));
  EXPECT_THAT(markOf({Sought::Clip}, "0.25, 0.75, 0.875, 1"), HasSubstr("divided by w already"));
  EXPECT_THAT(markOf({Sought::Ndc}, "-0.25, -0.75, 2.125"), HasSubstr("sign of z"));
  EXPECT_THAT(markOf({Sought::W}, "-4"), HasSubstr("sign of z"));
  EXPECT_THAT(markOf({Sought::Pixel}, "500, 350"), HasSubstr("from the bottom"));
  EXPECT_THAT(markOf({Sought::Depth}, "0.875"), HasSubstr("z in NDC"));
  EXPECT_THAT(markOf({Sought::Depth}, "0.75"), HasSubstr("not a linear function"));
  EXPECT_THAT(markOf({Sought::Ndc}, "0.25, 0.75"), HasSubstr("should be 3 numbers"));
  EXPECT_THAT(markOf({Sought::Ndc}, "0, 0, 0", {{"point", "1,1,0"}}), HasSubstr("w is 0"));
}

TEST(WorkedAnswers, OfTheViewMatrix) {
  // The camera's axes are (0.8, 0, −0.6), (0, 1, 0) and (0.6, 0, 0.8).
  const Options turned{{"eye", "3,0,4"}, {"target", "0,0,0"}, {"point", "1,2,3"}};
  EXPECT_EQ(markOf({Sought::View}, "-1, 2, -2", turned), "right");
  EXPECT_THAT(markOf({Sought::View}, "-1, 2, 2", turned), HasSubstr("sign of z"));
  EXPECT_THAT(markOf({Sought::View}, "-2, 2, -1", turned), HasSubstr("not rotated"));
  EXPECT_EQ(markOf({Sought::ViewCell, {2, 3}}, "-5", turned), "right");
  EXPECT_EQ(markOf({Sought::ViewCell, {0, 3}}, "0", turned), "right");
  EXPECT_THAT(markOf({Sought::ViewCell, {2, 3}}, "-4", turned), HasSubstr("order matters"));
  EXPECT_EQ(markOf({Sought::ViewCell, {0, 2}}, "-0.6", turned), "right");
}

TEST(WorkedAnswers, OfAProjectionCell) {
  const Exercise zoom{Sought::ProjectionCell, {1, 1}};
  EXPECT_EQ(markOf(zoom, "1.73", {{"fov", "60"}}), "right");
  EXPECT_THAT(markOf(zoom, "1.7", {{"fov", "60"}}), HasSubstr("wrong"));
  EXPECT_THAT(markOf(zoom, "0.577", {{"fov", "60"}}), HasSubstr("whole angle"));
  EXPECT_THAT(markOf(zoom, "-0.156", {{"fov", "60"}}), HasSubstr("degrees"));
  EXPECT_THAT(markOf({Sought::ProjectionCell, {2, 3}}, "-1"), HasSubstr("swapped"));
  // Direct3D writes row vectors, so −nf/(f − n) stands in the last row.
  EXPECT_EQ(markOf({Sought::ProjectionCell, {3, 2}}, "-1.25", {{"api", "direct3d"}}), "right");
}

TEST(WorkedFormulas, PassInAnyFormThatHoldsForEveryCamera) {
  const Exercise shift{Sought::ProjectionFormula, {2, 3}};
  for (const char* typed : {"-2*f*n/(f-n)", "2fn/(n − f)", "2 Near far / (near - far)", "2/(1/f - 1/n)",
                            "-2nf(f+n)/(f^2-n²)", "(2)(f)(n)/(n+-f)", "(f)*n/(1/2)/((n)-f)"})
    EXPECT_EQ(markOf(shift, typed), "right") << typed;
  const Exercise width{Sought::ProjectionFormula, {0, 0}};
  for (const char* typed :
       {"2n/(r-l)", "n/r", "1/(aspect*tan(fov/2))", "cot(θ/2)/a", "n/(a t)", "tan(pi/2-fov/2)/a", "-n/(b a)"})
    EXPECT_EQ(markOf(width, typed), "right") << typed;
  EXPECT_EQ(markOf(shift, "-2n", {{"far", "inf"}}), "right");
  EXPECT_EQ(markOf(shift, "-(f+n)/(f-n)", {{"ortho", "true"}}), "right");
}

TEST(WorkedFormulas, HaveTheirSlipsNamed) {
  const Exercise shift{Sought::ProjectionFormula, {2, 3}};
  EXPECT_THAT(markOf(shift, "-2.5"), HasSubstr("must fit every camera"));
  EXPECT_THAT(markOf(shift, "-2f/(f-n)"), HasSubstr("must fit every camera"));
  EXPECT_THAT(markOf(shift, "2fn/(f-n)"), HasSubstr("sign is wrong"));
  EXPECT_THAT(markOf(shift, "-fn/(f-n)"), HasSubstr("from 0 to 1"));
  EXPECT_THAT(markOf(shift, "1/0"), HasSubstr("wrong"));
  EXPECT_THAT(markOf(shift, "-2fn/(f-n)", {{"far", "inf"}}), HasSubstr("has no f"));
  const Exercise zoom{Sought::ProjectionFormula, {1, 1}};
  EXPECT_THAT(markOf(zoom, "1/tan(fov)"), HasSubstr("whole angle"));
  EXPECT_THAT(markOf(zoom, "1/tan(radians(fov)/2)"), HasSubstr("already in radians"));
  EXPECT_THAT(markOf(zoom, "tan(fov/2)"), HasSubstr("upside down"));
  frustum::Setup shifted = byHand();
  shifted.camera.lens.top = 2;
  EXPECT_THAT(markAnswer(zoom, shifted, "n/t").remark, HasSubstr("symmetric frustum"));
  EXPECT_TRUE(markAnswer(zoom, shifted, "2n/(t-b)").isRight());
}

TEST(WorkedFormulas, SayWhatCannotBeRead) {
  const Exercise shift{Sought::ProjectionFormula, {2, 3}};
  EXPECT_THAT(markOf(shift, "2*z"), HasSubstr("\"z\" is not known"));
  EXPECT_THAT(markOf(shift, "2/(f-n"), HasSubstr("brackets do not match"));
  EXPECT_THAT(markOf(shift, "tan fov"), HasSubstr("brackets after tan"));
  for (const char* typed :
       {"f +", "f + * n", "2 3", "()", "tan()", ")f(", "n; f", "B = n", "1.2.3", "ñ", "f // n"})
    EXPECT_THAT(markOf(shift, typed), testing::StartsWith("unreadable")) << typed;
  EXPECT_THAT(markOf(shift, std::string(99, '(') + "n" + std::string(99, ')')),
              testing::StartsWith("unreadable"));
  EXPECT_THAT(markOf(shift, std::string(300, '1')), HasSubstr("at most 200"));
}

TEST(Worksheets, ShowAnAnswerThatIsMarkedRight) {
  for (const Options& camera : std::vector<Options>{{},
                                                    {{"api", "direct3d"}},
                                                    {{"api", "vulkan"}, {"far", "inf"}},
                                                    {{"ortho", "true"}},
                                                    {{"fov-form", "true"}, {"reversed", "true"}}}) {
    for (const Named<Sought>& kind : kSoughtNames) {
      for (const Cell cell : kCells) {
        const Exercise exercise{kind.value, cell};
        const frustum::Setup setup =
            withFreshNumbers(exercise, byHand(camera), static_cast<unsigned>(4 * cell.row + cell.column));
        const std::string answer = worksheetFor(exercise, setup).answer;
        const Marking marking = markAnswer(exercise, setup, answer);
        EXPECT_TRUE(marking.isRight()) << kind.name << " " << answer << ": " << marking.remark;
      }
    }
  }
}

TEST(FreshNumbers, AreInViewAndHaveAnotherAnswer) {
  for (const Sought sought :
       {Sought::View, Sought::Clip, Sought::W, Sought::Ndc, Sought::Pixel, Sought::Depth}) {
    frustum::Setup setup = byHand();
    for (unsigned draw = 1; draw <= 40; ++draw) {
      const std::string old = worksheetFor({sought}, setup).answer;
      setup = withFreshNumbers({sought}, setup, draw);
      EXPECT_FALSE(markAnswer({sought}, setup, old).isRight()) << old;
      const PointTrace trace = tracePoint(setup.point, setup.camera, {1, 1});
      EXPECT_TRUE(sought == Sought::View || trace.clippedBy.empty());
      EXPECT_LT(glm::distance(10.0 * trace.eye, glm::round(10.0 * trace.eye)), 1e-9);
    }
  }
}

TEST(WorkedQuestions, SurviveSavingWithTheirUnknownKeys) {
  const ReadLecture read = parseLecture(R"({"slides": [
      {"question": {"work-out": "projection-formula", "cell": [3, 4], "hint": "h"}},
      {"question": {"work-out": "ndc", "answer": [1, 2, 3]}},
      {"question": {"work-out": "ndc"}, "setup": {"eye": [0, 0, 0], "target": [0, 0, -1], "point": [1, 0, 0]}},
      {"question": {"choices": [{"text": "a", "points": 2}], "right": 1, "answer": {"fog": 1}}}]})",
                                        {});
  EXPECT_THAT(read.warnings, testing::ElementsAre(HasSubstr("slide 2: the key \"answer\""),
                                                  HasSubstr("slide 3: the question has no answer"),
                                                  HasSubstr("slide 4: the key \"points\""),
                                                  HasSubstr("slide 4: the key \"fog\"")));
  EXPECT_EQ(read.lecture.slides[0].question.value().exercise, (Exercise{Sought::ProjectionFormula, {2, 3}}));
  EXPECT_EQ(parseLecture(lectureText(read.lecture, {}), {}).lecture, read.lecture);
  EXPECT_EQ(readLink(fragmentFor(read.lecture)).lecture.value().lecture, read.lecture);
  EXPECT_EQ(parseLecture(filesToHandOut(read.lecture, "week").at("week.json"), {}).lecture, read.lecture);

  // As a goal, slide 2 has an answer of its own.
  Lecture changed = read.lecture;
  changed.slides[1].question.value().exercise.reset();
  changed.slides[1].question.value().goal = Goal::Matrix;
  EXPECT_EQ(parseLecture(lectureText(changed, {}), {}).lecture.slides[1].question.value().goal, Goal::Matrix);

  for (const auto& refused : {std::pair{R"({"work-out": "colour"})", "slide 1: work-out"},
                              {R"({"work-out": "view-cell"})", "needs \"cell\""},
                              {R"({"work-out": "view-cell", "cell": [0, 4]})", "from 1 to 4"}})
    EXPECT_THAT(
        [&] { parseLecture(std::string(R"({"slides": [{"question": )") + refused.first + "}]}", {}); },
        refusesWith(refused.second));
}

}  // namespace
}  // namespace frustum
