#include <gmock/gmock.h>

#include "base/files.hpp"
#include "setup/model/scan_lens.hpp"
#include "setup/parameters/parameters.hpp"
#include "tests/support/driver.hpp"
#include "tests/support/scratch.hpp"

namespace frustum {
namespace {

/// A wall that faces the first camera, and on its far side a second with a poster in its plane.
constexpr std::string_view kPosterOnTheBack =
    "o front\nv 0 0 1\nv 4 0 1\nv 4 3 1\nv 0 3 1\nf -4 -3 -2 -1\n"
    "o wall\nv 0 0 0\nv 4 0 0\nv 4 3 0\nv 0 3 0\nf -1 -2 -3 -4\n"
    "o poster\nv 1 1 0\nv 2 1 0\nv 2 2 0\nv 1 2 0\nf -1 -2 -3 -4\n";

class ModelInDepth : public InterfaceTest {
 protected:
  void SetUp() override {
    click("Depth");
    interface.files().openModel(scratch.write("house.obj", kPosterOnTheBack));
    rest();
  }

  Scratch scratch;
};

TEST_F(ModelInDepth, ListsASpotThatIsOutOfSightAndFliesToIt) {
  EXPECT_THAT(texts, testing::HasSubstr("0 pixels fight but 1 spot can fight elsewhere"));
  EXPECT_TRUE(report.labels.contains("spot 1, on the back"));
  EXPECT_THAT(report.cutOff, testing::IsEmpty());
  click("Spot 1");
  rest();
  EXPECT_LT(setup().camera.pose.eye.z, 0);
  EXPECT_THAT(texts, testing::HasSubstr(" with equal depths, "));
  click("This view");
  EXPECT_THAT(texts, testing::HasSubstr("poster / wall"));
  click("Code Polygon offset of 1");
  click("Code for Vulkan");
  EXPECT_THAT(texts, testing::HasSubstr("depthBiasEnable"));
}

TEST_F(ModelInDepth, IsRepairedUndoneAndSavedAsACopy) {
  click("Spot 1");
  click("Repair 1");
  rest();
  EXPECT_THAT(texts, testing::HasSubstr("0 pixels fight nothing is noticeable from any side"));
  EXPECT_THAT(texts, testing::HasSubstr("Move all of \"poster\" by"));
  EXPECT_THAT(report.cutOff, testing::IsEmpty());

  click("Undo the repair");
  rest();
  EXPECT_THAT(texts, testing::HasSubstr("1 spot of z-fighting is noticeable"));

  click("Repair all");
  rest();
  click("Save a copy…");
  chooseFile(scratch.path("copy.obj"));
  rest();
  EXPECT_THAT(scratch.read("copy.obj"), testing::HasSubstr("o poster\nv 1 1 -0.0"));
  EXPECT_EQ(scratch.read("house.obj"), kPosterOnTheBack);
}

TEST_F(ModelInDepth, AnAppliedOffsetTurnsTheVerdictGreenAndKeepsItsCode) {
  click("Spot 1");
  rest();
  click("This view");
  click("Apply Polygon offset of 1");
  rest();
  EXPECT_THAT(texts, testing::HasSubstr("nothing is noticeable from any side"));
  click("Whole model");
  EXPECT_THAT(texts, testing::HasSubstr("✓ Applied: Polygon offset of 1"));
  click("Code Polygon offset of 1");
  EXPECT_THAT(texts, testing::HasSubstr("glPolygonOffset"));
}

TEST_F(ModelInDepth, KeepsItsViewingDistanceAndAnotherKeepsTheUsersPlanesIfItCan) {
  enter("within value", U"12");
  lab().enter(param::kNear, "0.25");
  lab().enter(param::kFar, "60");
  const auto open = [&](const std::string& name, std::string_view text) {
    interface.files().openModel(scratch.write(name, text));
    settle();
    while (fileNameOf(setup().model) != name) settle();
  };

  open("small.obj", "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n");
  EXPECT_EQ(lens().nearPlane, 0.25);
  EXPECT_FALSE(setup().within);

  open("huge.obj", "v 0 0 0\nv 900 0 0\nv 0 900 0\nf 1 2 3\n");
  EXPECT_GT(lens().farPlane, setup().camera.pose.subjectDistance());
  EXPECT_THAT(texts, testing::HasSubstr("to suit this model"));

  open("house.obj", kPosterOnTheBack);
  EXPECT_EQ(setup().within, 12);
}

TEST_F(ModelInDepth, ASlideOfACloseUpIsScannedWithTheUsersOwnLens) {
  // So small that it is a pixel large only within about 11 units, where 24 bits still part it from the wall.
  const std::string sticker =
      "o wall\nv -9 -9 0\nv 9 -9 0\nv 9 9 0\nv -9 9 0\nf -4 -3 -2 -1\n"
      "o poster\nv 1 1 0\nv 2 1 0\nv 2 2 0\nv 1 2 0\nf -4 -3 -2 -1\n"
      "o sticker\nv 4 4 0.01\nv 4.01 4 0.01\nv 4.01 4.01 0.01\nv 4 4.01 0.01\nf -4 -3 -2 -1\n";
  interface.files().openModel(scratch.write("sticker.obj", sticker),
                              {{"near", "0.1"}, {"far", "1000"}, {"tab", "depth"}});
  rest();
  ASSERT_THAT(texts, testing::HasSubstr("1 spot of z-fighting is noticeable"));
  lab().edit([](frustum::Setup& s) {
    s = withCloseUp(s,
                    {withFov(s.camera.lens, FovAxis::Vertical, 0.5), {{1.5, 1.5, 200}, {1.5, 1.5, 0}}, {}});
  });
  const Options slide = optionsOf(setup());

  lab().replaceSetup(withOptions(withScene({}, SceneId::StillLife), slide));
  rest();
  EXPECT_THAT(texts, testing::HasSubstr("1 spot of z-fighting is noticeable"));

  // Whoever sets the fov means it, and from then on the sticker can be seen from afar.
  lab().enter(param::kFov, "0.6");
  rest();
  EXPECT_THAT(texts, testing::HasSubstr("2 spots of z-fighting are noticeable"));
}

TEST_F(ModelInDepth, IsOrbitedAndCentredByADoubleClick) {
  const Pose first = setup().camera.pose;
  const Rect pane = control("pane A");
  drag(pane.centre(), pane.centre() + Vec2(40, 0));
  EXPECT_EQ(setup().camera.pose.target, first.target);
  EXPECT_NE(setup().camera.pose.eye, first.eye);

  const Vec2 spot = pane.centre() + Vec2(40, 30);
  click(spot);
  click(spot);
  EXPECT_NEAR(setup().camera.pose.target.z, 1, 1e-9);
  EXPECT_LT(setup().camera.pose.target.y, first.target.y);
}

TEST_F(ModelInDepth, IsOfferedForReloadWithTheSameCamera) {
  unfold();
  click("Move");
  enter("eye value", U"2, 2, -9");
  press(GLFW_KEY_ESCAPE);
  const Camera camera = setup().camera;
  ASSERT_EQ(camera.pose.eye, Vec3(2, 2, -9));
  EXPECT_FALSE(report.controls.contains("Reload"));

  scratch.write("house.obj", kPosterOnTheBack.substr(0, kPosterOnTheBack.find("o poster")));
  for (int i = 0; i < 100 && !report.controls.contains("Reload"); ++i) {
    std::this_thread::sleep_for(std::chrono::milliseconds(50));
    settle();
  }
  click("Reload");
  rest();
  EXPECT_EQ(setup().camera, camera);
  EXPECT_THAT(texts, testing::HasSubstr("0 pixels fight nothing is noticeable from any side"));
}

TEST_F(InterfaceTest, ThePlotsLabelsNeverCollide) {
  for (const char* gap : {"1e-6", "0.001", "0.05", "9"}) {
    for (const char* nearPlane : {"0.001", "0.1", "30"}) {
      show({{"tab", "depth"},
            {"gap", gap},
            {"near", nearPlane},
            {"b-near", nearPlane},
            {"b-reversed", "false"},
            {"b-depth-format", "16"}});
      settle();
      for (const auto& [first, second] :
           {std::pair{"plot 0", "plot 1"}, {"plot 0", "plot 2"}, {"plot 1", "plot 2"}})
        EXPECT_FALSE(report.labels.at(first).overlaps(report.labels.at(second))) << gap << ", " << nearPlane;
    }
  }
}

}  // namespace
}  // namespace frustum
