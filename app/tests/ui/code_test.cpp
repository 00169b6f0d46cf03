#include <gmock/gmock.h>
#include <imgui.h>
#include <glm/gtc/matrix_transform.hpp>

#include "base/text.hpp"
#include "setup/inspect/inspected_code.hpp"

#include "lab/outside_framing.hpp"
#include "setup/parameters/options.hpp"
#include "tests/support/driver.hpp"
#include "tests/support/random.hpp"
#include "ui/capture.hpp"

namespace frustum {
namespace {

using testing::HasSubstr;

constexpr const char* kFunction = R"(function lens(fov, aspect, near, far) {
  const s = 1 / Math.tan(fov * Math.PI / 360), d = near - far;
  return [s / aspect, 0, 0, 0,  0, s, 0, 0,
          0, 0, (near + far) / d, -1,  0, 0, near * far / d, 0];
}
const p = lens(70, 2, 1, 30);)";

class Code : public InterfaceTest {
 protected:
  void paste(const std::string& text) {
    ImGui::SetClipboardText(text.c_str());
    press(GLFW_KEY_V, GLFW_MOD_CONTROL);
  }
  Mat4 matrix() { return inspectedIn(setup()).inspection().matrix; }
  Image picture() { return capture(interface, CaptureView::Camera, {160, 120}); }
};

TEST_F(Code, TheOutsideViewAlsoFitsTheIntendedFrustum) {
  // Its own frustum is far narrower than the 70° that it asks for.
  paste(replaced(kFunction, "/ 360", "/ 3600"));
  const Vec3 corner = lens().cornersAt(lens().nearPlane)[2];
  const FitTarget target = fitTargetOf(setup(), *lab().scene());
  const auto isThatCorner = [&](Vec3 point) { return glm::distance(point, corner) < 1e-9; };
  EXPECT_NEAR(lens().fovDegrees(FovAxis::Vertical), 70, 1e-9);
  EXPECT_TRUE(std::any_of(target.points.begin(), target.points.end(), isThatCorner));
}

TEST_F(Code, OnAPhoneItOpensWithItsVerdictAndASwipeScrollsIt) {
  size = {390, 760};
  show({{"tab", "inspect"}});
  click("Page Matrix");
  paste(kFunction + std::string(30, '\n') + "// The end");
  EXPECT_THAT(texts, testing::AllOf(HasSubstr("YOUR CODE"), HasSubstr("See Diagnosis")));
  const double top = control("Close code").top;
  drag({200, 720}, {200, 690});
  EXPECT_LT(control("Close code").top, top - 10);
}

TEST_F(Code, TheSlidersStartAtItsValuesAndThenDriveIt) {
  paste(kFunction);
  EXPECT_NEAR(lens().fovDegrees(FovAxis::Vertical), 70, 1e-9);
  EXPECT_EQ(lens().farPlane, 30);
  const Rect slider = control("fov");
  drag(slider.centre(), slider.centre() + Vec2(40, 0));
  const double fov = lens().fovDegrees(FovAxis::Vertical);
  EXPECT_GT(std::abs(fov - 70), 5);
  EXPECT_NEAR(at(matrix(), {1, 1}), 1 / std::tan(glm::radians(fov) / 2), 1e-9);
  // A slide has the code and the dragged slider.
  EXPECT_EQ(inspectedIn(withOptions(defaultSetup(), optionsOf(setup()))).inspection().matrix, matrix());
}

TEST_F(Code, ItsSlipIsMendedByAClickWhichUndoTakesBack) {
  paste(kFunction);
  EXPECT_THAT(texts, HasSubstr("(line 4)"));
  click("Mend depth-offset-factor");
  EXPECT_THAT(texts, HasSubstr("Nothing looks wrong"));
  EXPECT_LT(difference(matrix(), glm::perspective(glm::radians(70.0), 2.0, 1.0, 30.0)), 1e-9);
  lab().undo();
  EXPECT_EQ(setup().pasted, kFunction);
}

TEST_F(Code, ThePictureFollowsEachKeyAndSurvivesHalfALine) {
  paste(kFunction);
  click("Mend depth-offset-factor");
  const Image before = picture();
  click(control("code editor").bottomRight() - Vec2(20, 6));
  type(U" p[5] *= (");
  EXPECT_THAT(texts, HasSubstr("could not be run"));
  type(U"3)");
  EXPECT_GT(differingPixels(picture(), before), 1000);
  press(GLFW_KEY_ESCAPE);
  lab().undo();
  EXPECT_EQ(differingPixels(picture(), before), 0);
}

TEST_F(Code, TypingPastTheEdgeWrapsWithoutChangingTheText) {
  paste(kFunction);
  click(control("code editor").bottomRight() - Vec2(20, 6));
  const std::string typed = " // " + replaced(std::string(30, '*'), "*", "a.bc");
  type(std::u32string(typed.begin(), typed.end()));
  press(GLFW_KEY_BACKSPACE);
  EXPECT_EQ(setup().pasted + "c", kFunction + typed);
}

TEST_F(Code, WriteYourOwnLeadsFromTheComparisonToGreen) {
  click("Compare with glm::perspective");
  click("Write your own");
  EXPECT_THAT(texts, HasSubstr("5 cells are still 0"));
  std::string text = setup().pasted;
  for (const char* formula : {"1 / (aspect * tan(fovRadians / 2))", "1 / tan(fovRadians / 2)",
                              "(near + far) / (near - far)", "2 * near * far / (near - far)", "-1"}) {
    EXPECT_THAT(texts, testing::Not(HasSubstr("Nothing looks wrong")));
    text.replace(text.find("= 0;"), 4, std::string("= ") + formula + ";");
    lab().edit([&](frustum::Setup& s) { s = withCode(s, text); });
    settle();
  }
  EXPECT_THAT(texts, HasSubstr("Nothing looks wrong"));
}

TEST_F(Code, PointingAtACellMarksItsLines) {
  paste(kFunction);
  const Image plain = screenshot();
  std::optional<Vec2> scaleCell;
  onText = [&](const DrawnText& drawn) {
    if (drawn.text.starts_with("0.714") && !scaleCell) scaleCell = drawn.area.centre();
  };
  settle();
  send(MouseMove{scaleCell.value()});
  // Three bands across the editor are far more than the cell itself.
  EXPECT_GT(differingPixels(screenshot(), plain), 15000);
}

}  // namespace
}  // namespace frustum
