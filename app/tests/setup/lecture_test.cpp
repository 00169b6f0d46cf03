

#include "base/embedded.hpp"
#include "base/files.hpp"
#include "inspection/mistakes.hpp"
#include "math/projection.hpp"
#include "setup/lecture/lecture_file.hpp"
#include "setup/parameters/parameters.hpp"
#include "setup/user_folder.hpp"
#include "tests/support/property.hpp"
#include "tests/support/scratch.hpp"

namespace frustum {
namespace {

using testing::HasSubstr;

/// Sets the fields directly, so a field that no parameter writes makes the round trip fail.
Setup randomSetup(Random& random) {
  const auto any = [&](auto last) {
    return static_cast<decltype(last)>(random.below(static_cast<std::size_t>(last) + 1));
  };
  const auto buffer = [&](double farPlane) {
    return DepthBuffer{any(DepthFormat::Float32), 2 + any(6),
                       std::isinf(farPlane) ? DepthMapping::Projected : any(DepthMapping::Linear),
                       random.chance() ? 0 : random.uniform(0, 32), random.chance() ? "" : "it's \"a\";16"};
  };
  Setup s = withScene({}, any(SceneId::Cube));
  s.tab = any(Tab::Inspect);
  if (random.chance(0.2)) {
    s = withScene(s, SceneId::StillLife);
    s.model = absolutePath("/models/a b.obj");
    s.zUp = random.chance();
  }
  if (random.chance(0.8)) s.camera = random.camera();
  s.gap = random.logUniform(1e-6, 10);
  s.observer = {any(Vantage::Top), random.uniform(-180, 180), random.uniform(-89, 89), std::nullopt,
                random.uniform(0, 1)};
  if (random.chance()) s.observer.framing = {random.point(9), 3};
  s.observer.backsAway = s.observer.framing && random.chance();
  s.point = random.point(9);
  s.fovAxis = any(FovAxis::Horizontal);
  s.nearKeeps = any(NearKeeps::Window);
  s.notation = any(Notation::RowVectors);
  s.formulaForm = any(FormulaForm::Fov);
  s.compareGlm = random.chance();
  s.wipe = random.uniform(0, 1);
  s = withRoute(s, random.chance(0.8) ? std::optional(any(Route::UnitScreen)) : std::nullopt);
  if (s.route) s.step += any(6);
  if (random.chance()) s.lastStep = stepsOf(s);
  s.buffer = buffer(s.camera.lens.farPlane);
  s.faces = any(Faces::Both);
  if (random.chance()) s.scanHeight = random.logUniform(0.1, 10);
  s.paneB = {random.uniform(0.1, 1), random.uniform(2, 99), random.chance(), buffer(1)};
  s.depthDisplay = {any(PaneView::Outside), any(PaneView::Outside), any(Pane::B),   any(DepthPlot::Stored),
                    random.chance(),        random.chance(),        random.chance()};
  if (random.chance()) s.pasted = "1.50 0 0 0; 0 2 0 0; 0 0 nan -5e-3; 0 0 -1 0";
  if (random.chance(0.2)) {
    s.pasted = "// \"Mine\"\np = glm::perspective(angle, 1.5f, 1.f, 9.f);\n";
    s.slidersDriveCode = true;
    s.codeAssumptions = {{"angle", "fov-radians"}, {"language", "C++"}};
  }
  if (random.chance()) s.space = random.uniform(0, 5);
  s.teapot = {random.point(3), random.uniform(-180, 180), random.uniform(0.2, 5)};
  s.diagram = static_cast<Diagram>(random.below(3));
  s.rayPoint = {random.uniform(-6, 6), random.uniform(0, 3)};
  if (random.chance()) s.picked = 0;
  if (random.chance()) s.pastedIsInverse = random.chance();
  if (random.chance()) s.mistake = random.below(mistakes().size());
  if (random.chance()) s.targetApi = any(Api::WebGpu);
  if (random.chance()) s.image = PixelSize{640, 480};
  s.sensorWidthMm = random.uniform(5, 50);
  if (random.chance()) s.animate = &param::kNear;
  if (random.chance()) s.pinned = {&param::kFov, &param::kToNdc};
  s.presentPanel = any(PresentPanel::Plot);
  s.fill = any(Fill::Right);
  if (random.chance()) s.camera.pose.up = random.point(2);
  s.pointDetail = any(PointDetail::WayBack);
  s.omitted = {random.chance(), random.chance()};
  s.stereo = random.uniform(0, 2);
  if (random.chance()) s.highlights = {any(Highlight::W), Highlight::VanishingPoints};
  return s;
}

/// A centred window is written as a fov and an aspect of twelve digits. All else must be exact.
void expectSame(Setup found, const Setup& expected) {
  EXPECT_LT(difference(clipFromEye(found.camera.lens, {}), clipFromEye(expected.camera.lens, {})), 1e-10);
  found.camera.lens = expected.camera.lens;
  EXPECT_TRUE(found == expected) << commandFor(found) << "\n" << commandFor(expected);
}

TEST(LectureFile, RandomSetupsSurviveTheRoundTrip) {
  forRandom([](Random& random) {
    const frustum::Setup setup = randomSetup(random);
    const Lecture lecture{{withSetup({"a \"title\"", "two\nlines"}, setup)}};
    const ReadLecture read = parseLecture(lectureText(lecture, "/talks"), "/talks");
    EXPECT_THAT(read.warnings, testing::IsEmpty());
    EXPECT_EQ(read.lecture.slides.at(0).caption, "two\nlines");
    expectSame(withOptionsAlone(read.lecture.slides.at(0).options), setup);
  });
}

TEST(LectureFile, WritesOnlyWhatDiffersAsAPersonWould) {
  const frustum::Setup setup =
      withOptions(defaultSetup(), {{"fov", "30"}, {"near", "0.5"}, {"api", "vulkan"}});
  EXPECT_THAT(lectureText({{withSetup({}, setup)}}, {}),
              HasSubstr(R"("setup": {"near": 0.5, "fov": 30, "api": "vulkan"})"));
}

TEST(LectureFile, VersionOneOpensWhole) {
  const ReadLecture read = loadLecture(FRUSTUM_TEST_DATA "/version-1.json");
  EXPECT_THAT(read.warnings, testing::ElementsAre(HasSubstr("\"course\"")));
  const std::vector<Slide>& slides = read.lecture.slides;
  ASSERT_EQ(slides.size(), 4U);
  EXPECT_EQ(slides[0].caption, "Γωνία 100%s и угол");

  const frustum::Setup explore = withOptionsAlone(slides[0].options);
  EXPECT_NEAR(explore.camera.lens.right, 0.5 * std::tan(glm::radians(37.5)), 1e-12);
  EXPECT_EQ(explore.camera.convention, (Convention{Handedness::Right, ClipDepth::ZeroToOne, true, true}));
  EXPECT_EQ(explore.observer, (Observer{Vantage::Top, 10, -30, Framing{{0, 0, -5}, 8}, 0.5}));
  const frustum::Setup derive = withOptionsAlone(slides[1].options);
  EXPECT_EQ(std::tuple(derive.tab, derive.route, derive.step), std::tuple(Tab::Derive, Route::Squish, 5));
  EXPECT_EQ(derive.camera.lens, (Lens{Projection::Orthographic, -1, 2, -3, 4, 2, 12}));
  const frustum::Setup depth = withOptionsAlone(slides[2].options);
  EXPECT_EQ(depth.scene, SceneId::Signs);
  EXPECT_EQ(depth.paneB, (PaneB{1, 50, false, {DepthFormat::Fixed16, 3, DepthMapping::Linear, 1, "c"}}));
  const frustum::Setup inspect = withOptionsAlone(slides[3].options);
  EXPECT_EQ(inspect.model, absolutePath(FRUSTUM_TEST_DATA "/models/house.obj"));
  EXPECT_EQ(mistakes()[inspect.mistake.value()].name, "negative-w");
}

TEST(LectureFile, KeepsUnknownKeysAndRelativePathsWhenSavedElsewhere) {
  const ReadLecture read = parseLecture(
      R"({"version": 1, "by": [1], "slides": [{"notes": "x", "setup": {"fog": {"a": 2}, "model": "m/a.obj"}}]})",
      "/talks");
  EXPECT_THAT(read.warnings,
              testing::ElementsAre(HasSubstr("\"by\""), HasSubstr("slide 1: the key \"notes\""),
                                   HasSubstr("\"fog\"")));
  const std::string text = lectureText(read.lecture, "/talks/old");
  EXPECT_THAT(text, HasSubstr(R"("model": "../m/a.obj")"));
  EXPECT_EQ(parseLecture(text, "/talks/old").lecture, read.lecture);
}

TEST(LectureFile, TakesWhatEditorsAndPeopleWrite) {
  const std::string text =
      "{ // mine\r\n\"version\": 1, /* , } */ \"slides\": [{\"title\": \"a, ] // b\", \"setup\": {\"near\": "
      "\"0,5\",},},\r\n],}";
  std::string utf16 = "\xFF\xFE";
  for (const char c : text) utf16 += {c, '\0'};
  for (const std::string& bytes : {text, "\xEF\xBB\xBF" + text, utf16}) {
    const Slide slide = parseLecture(bytes, {}).lecture.slides.at(0);
    EXPECT_EQ(slide.title, "a, ] // b");
    EXPECT_EQ(withOptionsAlone(slide.options).camera.lens.nearPlane, 0.5);
  }
}

TEST(LectureFile, NamesWhatIsWrongAndWhere) {
  std::string manySlides = R"({"slides": [{})";
  for (std::size_t i = 0; i < kMostSlides; ++i) manySlides += ",{}";
  const std::vector<std::pair<std::string, std::string>> cases{
      {"{\n\"slides\": [\n{\"title\" \"a\"}]}", "line 3"},
      {"{\"slides\": [\n{\"title\": \"caf\xE9\"}]}", "line 2: the text is not UTF-8"},
      {"{\"slides\": [\n\n{\"setup\": {\"far\": 1e999}}]}", "line 3"},
      {R"({"slides": [{"setup": {"fov": 1, "fov": 2}}]})", "\"fov\" is given twice"},
      {R"({"slides": [{}, {"setup": {"near": -1}}]})", "slide 2: near (-1)"},
      {R"({"slides": [{"setup": {"api": null}}]})", "slide 1: api"},
      {R"({"slides": [{"setup": {"theme": "pink"}}]})", "slide 1: theme"},
      {R"({"slides": [{"title": []}]})", "slide 1: title"},
      {R"({"version": 2, "decks": 3})", "version 2"},
      {"[1, 2]", "not a lecture"},
      {std::string(100000, '['), "nested more than 32"},
      {manySlides + "]}", "the limit is 1000"}};
  for (const auto& refused : cases)
    EXPECT_THAT([&] { parseLecture(refused.first, {}); }, refusesWith(refused.second));
  const Scratch scratch;
  EXPECT_THAT([&] { loadLecture(scratch.write("big.json", std::string(kLargestLectureBytes + 1, ' '))); },
              refusesWith("4 MB"));
}

TEST(LectureFile, TheShippedLecturesOpenWithoutWarnings) {
  for (const BuiltInLecture& lecture : kBuiltInLectures) {
    const ReadLecture read = parseLecture(std::string(embeddedFile(lecture.file)), {});
    EXPECT_GE(read.lecture.slides.size(), 8U);
    EXPECT_THAT(read.warnings, testing::IsEmpty());
  }
}

TEST(Recovery, OffersSlidesOnlyOnceTheirWindowIsGone) {
  const Scratch scratch;
  const Lecture lecture{{{"kept", "", {{"fov", "30"}}}}};
  {
    Recovery running(scratch.path());
    running.keep(lecture, "/talks/a.json");
    EXPECT_FALSE(Recovery(scratch.path()).find());
  }
  Recovery next(scratch.path());
  const Recovery::Found found = next.find().value();
  EXPECT_EQ(found.lecture, lecture);
  EXPECT_EQ(found.path, "/talks/a.json");
  next.dropFound();
  EXPECT_FALSE(Recovery(scratch.path()).find());
}

TEST(Preferences, ComeBackAndSurviveDamage) {
  const Scratch scratch;
  const Preferences preferences{{Theme::Light, 1.25}, {"/a.json"}, true};
  savePreferences(preferences, scratch.path("new/folder"));
  EXPECT_EQ(loadPreferences(scratch.path("new/folder")), preferences);
  scratch.write("preferences.json", R"({"theme": 3)");
  EXPECT_EQ(loadPreferences(scratch.path()), Preferences());
}

}  // namespace
}  // namespace frustum
