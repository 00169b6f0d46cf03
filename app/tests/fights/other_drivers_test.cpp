// The same lesson on drivers that store something else than they are asked for.
#include "base/pinned.hpp"
#include "fights/measure/detector.hpp"
#include "fights/measure/system_report.hpp"
#include "setup/lecture/lecture_file.hpp"
#include "setup/model/scene_store.hpp"
#include "tests/support/commands.hpp"
#include "tests/support/driver.hpp"
#include "ui/capture.hpp"

#include <cmath>

namespace frustum {
namespace {

/// While it exists, the real driver stores all depth as floats and drops the fraction of an offset, as those
/// under some browsers do.
class AsInBrowsers : Pinned {
 public:
  AsInBrowsers() {
    real();  // While they still are the driver's own.
    glTexImage2D = texImage;
    glPolygonOffset = polygonOffset;
  }
  ~AsInBrowsers() {
    glTexImage2D = real().texImage;
    glPolygonOffset = real().polygonOffset;
  }

  /// From now on it stores fixed point as asked, and refuses textures of float depth.
  static void refuseFloats() { glTexImage2D = texImageWithoutFloats; }

 private:
  struct Functions {
    PFNGLTEXIMAGE2DPROC texImage;
    PFNGLPOLYGONOFFSETPROC polygonOffset;
  };

  /// OpenGL's functions carry no pointer of ours, so this cannot be a member.
  static const Functions& real() {
    static const Functions functions{glTexImage2D, glPolygonOffset};
    return functions;
  }

  static void GLAD_API_PTR texImage(GLenum target, GLint level, GLint format, GLsizei width, GLsizei height,
                                    GLint border, GLenum layout, GLenum type, const void* pixels) {
    const bool isDepth = layout == GL_DEPTH_COMPONENT;
    real().texImage(target, level, isDepth ? GL_DEPTH_COMPONENT32F : format, width, height, border, layout,
                    isDepth ? GL_FLOAT : type, pixels);
  }

  static void GLAD_API_PTR texImageWithoutFloats(GLenum target, GLint level, GLint format, GLsizei width,
                                                 GLsizei height, GLint border, GLenum layout, GLenum type,
                                                 const void* pixels) {
    real().texImage(target, level, format == GL_DEPTH_COMPONENT32F ? GL_NONE : format, width, height, border,
                    layout, type, pixels);
  }

  static void GLAD_API_PTR polygonOffset(GLfloat factor, GLfloat units) {
    real().polygonOffset(factor, std::trunc(units));
  }
};

class OtherDrivers : public GlTest {
 protected:
  void expectAlike(const frustum::Setup& setup, const std::string& what) {
    const Shot shot = shotOf(setup, scenes.sceneFor(setup), {480, 320});
    const auto real = static_cast<double>(FightDetector(gpu).measure(shot).fighting());
    const AsInBrowsers changed;
    const Measurement other = FightDetector(gpu).measure(shot);
    EXPECT_NEAR(static_cast<double>(other.fighting()), real, real / 4) << what;

    const bool isFixedPoint =
        setup.buffer.format == DepthFormat::Fixed16 || setup.buffer.format == DepthFormat::Fixed24;
    EXPECT_EQ(other.inUse.ends_with("fixed point, emulated in the shader"), isFixedPoint) << what;
  }

  SceneStore scenes;
};

TEST_F(OtherDrivers, EachSlideAndAnswerOfTheDepthLectureCountsAsOnARealBuffer) {
  const Lecture lecture = readBuiltIn(*builtInLecture("depth-fighting")).lecture;
  for (const Slide& slide : lecture.slides) {
    std::vector setups{withOptions(defaultSetup(), slide.options)};
    if (slide.question) setups.push_back(withOptions(setups.front(), slide.question->answer));
    for (const frustum::Setup& setup : setups) {
      expectAlike(setup, slide.title + ", A");
      expectAlike(asSeenIn(Pane::B, setup), slide.title + ", B");
    }
  }
}

TEST_F(OtherDrivers, ReversalAloneCuresNothingAndAFractionOfAnOffsetStillWorks) {
  const auto depthTab = [](Options options) {
    options["tab"] = "depth";
    return withOptions(defaultSetup(), options);
  };
  expectAlike(depthTab({{"scene", "shore"}, {"reversed", "true"}, {"clip-depth", "zero-to-one"}}),
              "reversed");
  for (const char* format : {"16", "24", "32f"})
    expectAlike(depthTab({{"scene", "decals"}, {"depth-format", format}, {"polygon-offset", "3.9"}}), format);
  expectAlike(depthTab({{"scene", "decals"}, {"depth-format", "16"}, {"polygon-offset", "0.9"}}), "0.9");
}

TEST_F(OtherDrivers, TheReportSaysWhatEachFormatStores) {
  {
    const AsInBrowsers changed;
    EXPECT_THAT(textOf(systemReport(gpu)),
                testing::HasSubstr("depth_24: stores 32-bit float, so it is emulated\n"));
  }
  EXPECT_THAT(textOf(systemReport(gpu)), testing::HasSubstr("depth_24: stores 24-bit fixed point\n"));
}

TEST_F(OtherDrivers, TheDepthLecturesQuestionsCanBeSolvedAndThePanesAgree) {
  using testing::HasSubstr;
  const AsInBrowsers changed;
  Driver student(*context);
  const auto textsAtRest = [&] {
    student.rest();
    return student.texts;
  };
  const auto aPaneIsClean = HasSubstr(" 0 pixels fight");

  student.interface.files().openLink("#lecture=depth-fighting&slide=10");
  student.click("choice 2");
  EXPECT_THAT(textsAtRest(), testing::AllOf(HasSubstr("✓ Yes."), aPaneIsClean));

  student.click("Next");
  EXPECT_THAT(textsAtRest(), testing::AllOf(HasSubstr("Not yet."), HasSubstr("B 16-bit, emulated"),
                                            testing::Not(aPaneIsClean)));
  student.lab().edit([](frustum::Setup& s) { s = withOptions(s, {{"b-near", "4.2"}}); });
  EXPECT_THAT(textsAtRest(), testing::AllOf(HasSubstr("✓ Solved."), aPaneIsClean));
}

TEST_F(OtherDrivers, APaneWhoseFormatIsRefusedShowsTheSceneAndWhyWhileTheOtherCounts) {
  const AsInBrowsers changed;
  AsInBrowsers::refuseFloats();
  Driver user(*context);
  user.show({{"tab", "depth"}, {"b-depth-format", "32f"}});
  user.rest();
  EXPECT_THAT(user.texts, testing::HasSubstr(
                              "Z-fighting cannot be counted: this OpenGL refuses a buffer of that format."));
  EXPECT_THAT(user.texts, testing::HasSubstr("pixels fight"));
  user.click("Buffer B");
  EXPECT_THAT(user.texts, testing::HasSubstr("need a count of the z-fighting"));

  // Near the bottom both panes show the ground, which does not fight.
  const auto groundIn = [&](const Image& window, const char* pane) {
    const Rect area = user.control(pane);
    const Vec2 point = glm::mix(area.topLeft(), area.bottomRight(), Vec2(0.5, 0.8));
    return window.pixels.at(window.size.indexOf(static_cast<int>(point.x), static_cast<int>(point.y)));
  };
  for (const Image& window : {user.screenshot(), capture(user.interface, CaptureView::Window, user.size)})
    EXPECT_EQ(distance(groundIn(window, "pane A"), groundIn(window, "pane B")), 0);
}

TEST(DoctorCommand, NamesTheVersionAndTheRenderer) {
  const nlohmann::json report = jsonFrom("doctor");
  EXPECT_THAT(runProgram("--version").out, testing::HasSubstr(report["version"].get<std::string>()));
  EXPECT_EQ(report["renderer"], jsonFrom("fights --no-fixes --size 8x8")["renderer"]);
}

}  // namespace
}  // namespace frustum
