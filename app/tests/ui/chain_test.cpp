#include <gmock/gmock.h>

#include "tests/support/driver.hpp"
#include "ui/capture.hpp"

namespace frustum {
namespace {

using testing::HasSubstr;
using ChainView = InterfaceTest;

TEST_F(ChainView, TheScrubberGoesFromTheModelToTheScreenAndCloses) {
  const Rect track = control("space");
  drag(track.centre(), {track.left - 50, track.centre().y});
  EXPECT_THAT(texts, HasSubstr("P in model space"));
  drag(track.centre(), {track.right + 50, track.centre().y});
  EXPECT_THAT(texts,
              testing::AllOf(HasSubstr("P in pixels"), HasSubstr("Viewport × Projection × View × Model")));
  click("Close chain");
  EXPECT_EQ(setup(), defaultSetup());
}

TEST_F(ChainView, ViewSpaceHasBothItsNames) {
  EXPECT_EQ(withOptions(defaultSetup(), {{"space", "view"}}).space, placeOf(Space::Eye));
  EXPECT_EQ(withOptions(defaultSetup(), {{"space", "eye"}}).space, placeOf(Space::Eye));
}

TEST_F(ChainView, TheTeapotsModelMatrixChangesThePicture) {
  const Image usual = capture(interface, CaptureView::Camera, {160, 120});
  for (const Options& options :
       std::vector<Options>{{{"teapot-turn", "90"}}, {{"teapot-scale", "1.5"}}, {{"teapot-move", "1,0,0"}}}) {
    show(options);
    EXPECT_GT(differingPixels(capture(interface, CaptureView::Camera, {160, 120}), usual), 200);
  }
}

TEST_F(ChainView, ThePointOfTheDiagramCanBeDraggedOutToADirection) {
  show({{"diagram", "homogeneous"}});
  const Rect area = control("ray point");
  drag(area.centre(), {area.right - 100, area.bottom - 1});
  EXPECT_EQ(setup().rayPoint.y, 0);
  EXPECT_THAT(texts, HasSubstr("is a direction"));
}

}  // namespace
}  // namespace frustum
