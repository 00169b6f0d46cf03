#include <algorithm>

#include "math/projection.hpp"
#include "setup/model/scene_store.hpp"
#include "setup/parameters/options.hpp"
#include "setup/parameters/parameters.hpp"
#include "tests/support/property.hpp"

namespace frustum {
namespace {

Setup from(const Options& options) {
  return withOptions(defaultSetup(), options);
}

TEST(Options, MayPassThroughAnImpossibleCamera) {
  const Lens lens = from({{"near", "20"}, {"far", "100"}, {"fov-x", "90"}, {"aspect", "2"}}).camera.lens;
  EXPECT_NEAR(lens.right, 20, 1e-12);
  EXPECT_NEAR(lens.top, 10, 1e-12);
  EXPECT_EQ(from({{"left", "5"}, {"right", "6"}}).camera.lens.width(), 1);
}

TEST(Options, RefineAnApi) {
  const Convention convention =
      from({{"api", "Direct3D"}, {"handed", "right"}, {"reversed", "true"}}).camera.convention;
  EXPECT_EQ(convention, (Convention{Handedness::Right, ClipDepth::ZeroToOne, true, false}));
}

TEST(Options, NameWhatIsImpossibleAndQuoteTheValues) {
  const std::vector<std::pair<Options, std::string>> cases{
      {{{"near", "0"}}, "near (0) must be more than 0"},
      {{{"near", "5"}, {"far", "3"}}, "near (5) must be less than far (3)"},
      {{{"fov", "180"}}, "fov (180)"},
      {{{"aspect", "-1"}}, "aspect (-1)"},
      {{{"left", "2"}, {"right", "2"}}, "left (2) must be less than right (2)"},
      {{{"far", "1e300"}}, "far (1e+300)"},
      {{{"near", "1"}, {"far", "1.00000001"}}, "too close"},
      {{{"ortho", "true"}, {"far", "inf"}}, "finite for an orthographic"},
      {{{"fov", "60"}, {"top", "1"}}, "fov (60) and top (1)"},
      {{{"eye", "1,2,3"}, {"target", "1,2,3"}}, "no viewing direction"}};
  for (const auto& refused : cases) EXPECT_THAT([&] { from(refused.first); }, refusesWith(refused.second));
}

Track trackIn(const Setup& setup, const Parameter& parameter) {
  return trackOf(parameter.slider.value(), setup, *SceneStore().sceneFor(setup));
}

TEST(Sliders, ReachTheEndsOfNearAndFar) {
  const auto dragged = [](const frustum::Setup& setup, const Parameter& parameter, double position) {
    return withDragged(setup, *parameter.slider, trackIn(setup, parameter), position);
  };
  const Lens widest = dragged(dragged(defaultSetup(), param::kNear, 0), param::kFar, 1).camera.lens;
  EXPECT_EQ(widest.nearPlane, 1e-4);
  EXPECT_EQ(widest.farPlane, 1e7);
  EXPECT_NEAR(dragged(defaultSetup(), param::kNear, 1).camera.lens.nearPlane, 12, 0.2);
}

TEST(Sliders, GiveHalfOfNearAndFarToTheScenesOwnDepthsExceptInDepth) {
  for (const BuiltInScene& start : builtInScenes()) {
    frustum::Setup setup = withScene({}, start.id);
    const Scene scene = start.build(setup.gap);
    Range depths{kInfinity, 0};
    for (const Object& object : scene.objects()) {
      for (const glm::vec3 position : object.mesh->positions) {
        const double depth = -transformed(eyeFromWorld(start.pose) * object.worldFromObject, position).z;
        if (!object.isGround()) depths = {std::min(depths.low, depth), std::max(depths.high, depth)};
      }
    }
    for (const Parameter* plane : {&param::kNear, &param::kFar}) {
      const Track track = trackIn(setup, *plane);
      EXPECT_GE(track.positionOf(depths.high) - track.positionOf(depths.low), 0.5) << start.name;
      for (int step = 0; step <= 50; ++step)
        EXPECT_NEAR(track.positionOf(track.valueAt(step / 50.0)), step / 50.0, 1e-9);
    }
    setup.tab = Tab::Depth;
    EXPECT_NEAR(trackIn(setup, param::kNear).valueAt(4.0 / 11), 1, 1e-9);
  }
}

TEST(Sliders, AllMoveWhenNudged) {
  for (const Parameter* parameter : parameters()) {
    if (!parameter->slider) continue;
    const Slider& slider = *parameter->slider;
    const Track track = trackIn(defaultSetup(), *parameter);
    const frustum::Setup up = withNudged(defaultSetup(), slider, track, 0.001);
    EXPECT_GT(slider.get(up), slider.get(defaultSetup())) << parameter->name;
    EXPECT_LT(slider.get(withNudged(up, slider, track, -0.001)), slider.get(up)) << parameter->name;
  }
}

TEST(Sliders, CannotMakeAnImpossibleCamera) {
  const ScenePtr scene = SceneStore().sceneFor(defaultSetup());
  forRandom([&](Random& random) {
    frustum::Setup setup = defaultSetup();
    setup.camera = random.camera();
    for (int drag = 0; drag < 100; ++drag) {
      const Parameter& parameter = *parameters()[random.below(parameters().size())];
      if (!parameter.slider) continue;
      setup.nearKeeps = random.chance() ? NearKeeps::Angle : NearKeeps::Window;
      setup = withDragged(setup, *parameter.slider, trackOf(*parameter.slider, setup, *scene),
                          random.uniform(-0.5, 1.5));
      const glm::mat4 matrix(clipFromEye(setup.camera.lens, {}));
      ASSERT_TRUE(std::isnormal(matrix[0][0]) && std::isnormal(matrix[1][1]) && std::isfinite(matrix[3][2]));
      ASSERT_GT(std::min(matrix[0][0], matrix[1][1]), 0);
      ASSERT_LT(setup.camera.lens.nearPlane, setup.camera.lens.farPlane);
    }
  });
}

}  // namespace
}  // namespace frustum
