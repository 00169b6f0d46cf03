#include "setup/inspect/inspected.hpp"

#include <glm/ext/matrix_clip_space.hpp>
#include <glm/ext/matrix_transform.hpp>

#include "base/text.hpp"
#include "formats/matrix_text.hpp"
#include "math/projection.hpp"
#include "tests/support/inspecting.hpp"
#include "tests/support/pasting.hpp"
#include "tests/support/property.hpp"

namespace frustum {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

TEST(Pastes, ADashThatEndsAPrefixIsNoMinus) {
  const Mat4 matrix = glm::perspective(glm::radians(45.0), 1.5, 0.1, 100.0);
  for (const char* prefix : {"09:15:02,007 - DEBUG - ", "projection - ", "camera -- ", "P -> "})
    expectPasteGives(prefix + replaced(printedAsFloats(matrix), "\n", " "), matrix);
}

TEST(Pastes, ALogIsListedAndOpensOnItsProjection) {
  const Mat4 view = glm::lookAt(Vec3(3, 2, 7), Vec3(0), Vec3(0, 1, 0));
  const Mat4 projection = glm::perspective(glm::radians(70.0), 1.6, 0.5, 300.0);
  const auto logWith = [&](const Mat4& product) {
    return inspectedText("frame 12\nview:\n" + printedAsFloats(view, 6, 'f') + "proj:\n" +
                         printedAsFloats(projection, 6, 'f') + "viewProj:\n" +
                         printedAsFloats(product, 6, 'f'));
  };
  const Inspected sound = logWith(projection * view);
  ASSERT_EQ(sound.entries.size(), 3U);
  EXPECT_EQ(sound.entries[sound.chosen].name, "proj");
  EXPECT_EQ(sound.entries[2].inspection.kind, MatrixKind::ViewProjection);
  EXPECT_THAT(sound.relations, ElementsAre(HasSubstr("proj × view")));
  EXPECT_THAT(sound.inspection().findings, testing::IsEmpty());
  EXPECT_THAT(logWith(view * projection).inspection().findings, hasFinding("multiplication-order"));
}

TEST(Pastes, ALabelOrASizeSettlesWhetherItIsAnInverse) {
  // Inverted and transposed, this is another reversed camera.
  const std::string numbers = "[0.8 0 0 0] [0 0.45 0 0] [0 0 0 0.25] [0 0 1 0]";
  EXPECT_TRUE(inspectedText("invProjection = " + numbers).inspection().inverse);
  EXPECT_FALSE(inspectedText("ViewToClip = " + numbers).inspection().inverse);
  EXPECT_TRUE(inspectedText(numbers, PixelSize{1920, 1080}).inspection().inverse);
  EXPECT_TRUE(inspectedText(numbers).inspection().other.has_value());
}

TEST(Pastes, AnOrthographicCameraOfUnityOrThreeIsABox) {
  const std::string unity =
      "Camera:\n  near clip plane: 0.5\n  far clip plane: 200\n  field of view: 35\n  orthographic size: 3\n";
  expectPasteGives(unity + "  orthographic: 1\n", glm::ortho(-4.0, 4.0, -3.0, 3.0, 0.5, 200.0));
  expectPasteGives(unity + "  orthographic: 0\n", glm::perspective(glm::radians(35.0), 4.0 / 3, 0.5, 200.0));
  expectPasteGives(
      R"({"object": {"type": "OrthographicCamera", "zoom": 2, "left": 0, "right": 8, "top": 3, "bottom": -3, "near": 1, "far": 9}})",
      glm::ortho(2.0, 6.0, -1.5, 1.5, 1.0, 9.0));
  expectPasteGives(
      R"({"object": {"type": "PerspectiveCamera", "fov": 90, "zoom": 2, "near": 1, "far": 9, "aspect": 2}})",
      glm::frustum(-1.0, 1.0, -0.5, 0.5, 1.0, 9.0));
}

TEST(Pastes, AValueInACommentOrAFormulaIsNone) {
  expectPasteGives("# fov: 30\nfov: 70  # was 20\n/* near: 5 */ near: 1\nfar: 9\naspect: 2",
                   glm::perspective(glm::radians(70.0), 2.0, 1.0, 9.0));
  EXPECT_THAT([] { inspectedText("the scale is 1 over tan(fov / 2)"); }, refusesWith("You can paste"));
}

TEST(Pastes, TheCorrectionOfSignedPlanesShowsTheSceneUprightInEitherHand) {
  const Finding finding =
      inspectedText("1 0 0 0; 0 2 0 0; 0 0 1.25 2.25; 0 0 1 0").inspection().findings.at(0);
  const Lens meant{Projection::Perspective, -1, 1, -0.5, 0.5, 1, 9};
  EXPECT_LT(difference(finding.corrected.value(),
                       glm::frustumRH_NO(meant.left, meant.right, meant.bottom, meant.top, 1.0, 9.0)),
            1e-9);
  EXPECT_LT(difference(finding.correctedLeftHanded.value(),
                       glm::perspectiveLH_NO(2 * std::atan(0.5), 2.0, 1.0, 9.0)),
            1e-9);
}

TEST(Pastes, OurOwnGlmCodeReadsBack) {
  forRandom([](Random& random) {
    const Camera camera = random.camera();
    const std::string code =
        matrixText(camera.lens, camera.convention, Notation::ColumnVectors, MatrixFormat::Glm);
    EXPECT_LT(difference(inspectedText(code).inspection().matrix, clipFromEye(camera.lens, camera.convention),
                         1e-2),
              1e-3)
        << code;
  });
}

TEST(Pastes, NamedValuesGiveTheirCamera) {
  // 640 × 480, with a focal length of 500 pixels. Near and far are the sliders'.
  const Mat4 centred = glm::perspective(2 * std::atan(240.0 / 500), 4.0 / 3, 2.0, 12.0);
  for (const char* text :
       {"height: 480\nwidth: 640\nD: [0.1, 0, 0, 0, 0]\nK: [500, 0, 319.5, 0, 500, 239.5, 0, 0, 1]\nR: [1, "
        "0, 0, 0, 1, 0, 0, 0, 1]",
        "1 PINHOLE 640 480 500 500 320 240",
        "info.width = 640;  // 2 cameras\ninfo.height = 480;\ninfo.K = std::array<double, 9>{1000/2.0, 0, "
        "319.5, 0, 500, 239.5, 0, 0, 1};",
        "K = [[500, 0, 319.5, 0], [0, 500, 239.5, 0], [0, 0, 1, 0], [0, 0, 0, 1]]",
        R"({"w": 640, "h": 480, "fl_x": 500, "fl_y": 500, "cx": 320, "cy": 240})",
        R"({"width": 640, "height": 480, "intrinsic_matrix": [500, 0, 0, 0, 500, 0, 319.5, 239.5, 1]})",
        "[ 640x480  p[319.5 239.5]  f[500 500]  Brown Conrady [0 0 0 0 0] ]",
        "[[500, 0, 319.5], [0, 500, 239.5], [0, 0, 1]] 640 480",
        "[[0.78125, 0, 0.5], [0, 1.0416667, 0.5], [0, 0, 1]]"})
    expectPasteGives(text, centred);

  const Mat4 eye = glm::frustum(-2.4, 1.6, -2.0, 1.8, 2.0, 12.0);
  expectPasteGives(fmt::format("angleLeft={} angleRight={} angleUp={} angleDown={}", -std::atan(1.2),
                               std::atan(0.8), std::atan(0.9), -std::atan(1.0)),
                   eye);
  expectPasteGives("left: -1.2 right: 0.8 top: -1.0 bottom: 0.9", eye);
  expectPasteGives(R"("perspective": {"aspectRatio": 2, "yfov": 0.7, "znear": 0.25})",
                   glm::infinitePerspective(0.7, 2.0, 0.25));
}

TEST(Pastes, ARegionOfTheSensorIsItsOwnCamera) {
  const std::string k = "k: [500, 0, 499.5, 0, 500, 399.5, 0, 0, 1]\n";
  const std::string planes = "near: 1\nfar: 10\n";
  const Mat4 whole = glm::frustum(-1.0, 1.0, -0.8, 0.8, 1.0, 10.0);
  const Mat4 region = glm::frustum(-0.6, 0.4, -0.4, 0.3, 1.0, 10.0);
  const std::string cropped = planes + "height: 800\nwidth: 1000\n" + k + "binning_x: 2\nbinning_y: 2\n" +
                              "roi:\n  x_offset: 200\n  y_offset: 250\n  height: 350\n  width: 500\n";
  expectPasteGives(cropped, region);
  EXPECT_EQ(inspectedText(cropped).image(), (PixelSize{250, 175}));
  EXPECT_NEAR(inspectedText(cropped).intrinsics()->fx, 250, 1e-6);

  // With sorted keys, the region's width comes before the image's.
  const auto sorted = [&](const std::string& roi) {
    return planes + "binning_x: 0\nbinning_y: 0\nheight: 800\n" + k + "roi: {do_rectify: false, " + roi +
           "}\nwidth: 1000";
  };
  expectPasteGives(sorted("height: 350, width: 500, x_offset: 200, y_offset: 250"), region);
  expectPasteGives(sorted("height: 0, width: 0, x_offset: 0, y_offset: 0"), whole);
  // A later camera's region is not the first one's.
  expectPasteGives(sorted("height: 0, width: 0, x_offset: 0, y_offset: 0") + "\n---\n" + cropped, whole);
  EXPECT_THAT(
      inspectedText(sorted("height: 0, width: 0, x_offset: 0, y_offset: 0")).entries[0].pasted.assumed,
      testing::IsEmpty());
}

TEST(Pastes, AProjectionOfThreeByFourGivesItsEye) {
  const Inspection found =
      inspectedText("P: [600, 0, 319.5, -72, 0, 600, 239.5, 0, 0, 0, 1, 0]").inspection();
  EXPECT_LT(glm::distance(Vec3(found.worldFromEye.value()[3]), Vec3(0.12, 0, 0)), 1e-6);
}

TEST(Pastes, WhatWeSuppliedIsMarkedAndAnUnlikelyKIsQuestioned) {
  const std::string k = "[[900, 0, 959.5], [0, 900, 539.5], [0, 0, 1]]";
  EXPECT_THAT(inspectedText(k).pasted().assumed,
              testing::UnorderedElementsAre(Assumed::ImageSize, Assumed::Near, Assumed::Far));
  EXPECT_NEAR(inspectedText(k).intrinsics().value().fx, 900, 1e-3);
  EXPECT_THAT(inspectedText(k, PixelSize{640, 360}).inspection().findings,
              hasFinding("principal-point-outside"));
  EXPECT_THAT(inspectedText("[[35, 0, 18], [0, 35, 12], [0, 0, 1]]").inspection().findings,
              hasFinding("intrinsics-not-in-pixels"));
  EXPECT_EQ(inspectedText("fx 600, fy 600, cx 330, cy 250, resolution: 640 × 480").image(),
            (PixelSize{640, 480}));
  EXPECT_THAT(inspectedText("yfov: 0.5\nyfov: 0.9").pasted().source, HasSubstr("other cameras"));
  EXPECT_THAT([] { inspectedText("my camera is broken"); }, refusesWith("You can paste"));
}

}  // namespace
}  // namespace frustum
