#include <functional>
#include <numeric>
#include "base/text.hpp"
#include "formats/inspection_text.hpp"
#include "setup/inspect/inspected_code.hpp"
#include "tests/support/pasting.hpp"

namespace frustum {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

constexpr std::string_view kHealthy = R"(Mat4 lens(float deg, float ratio, float zn, float zf) {
  Mat4 m(0.0f);
  float s = 1 / tan(toRadians(deg) / 2);
  m[0][0] = s / ratio;
  m[1][1] = s;
  m[2][2] = (zn + zf) / (zn - zf);
  m[2][3] = 2 * zn * zf / (zn - zf);
  m[3][2] = -1;
  return m;
})";

std::string changed(std::string_view from, std::string_view to) {
  EXPECT_THAT(std::string(kHealthy), HasSubstr(std::string(from)));
  return replaced(kHealthy, from, to);
}

Inspected inspectedWith(const std::string& text, const code::Assumptions& assumptions) {
  Setup setup = withPasted(defaultSetup(), text);
  setup.codeAssumptions = assumptions;
  return inspectedIn(setup);
}

/// Presses the last finding's "Make this change" until none is left. Each press must change one line.
std::string withEveryFix(std::string text) {
  for (int presses = 0; presses < 3; ++presses) {
    const std::vector<Finding> findings = inspectedText(text).inspection().findings;
    if (findings.empty() || !findings.back().mendedCode) break;
    const std::string next = *findings.back().mendedCode;
    const std::vector<std::string_view> before = split(text, "\n");
    const std::vector<std::string_view> after = split(next, "\n");
    const auto changedLines =
        std::inner_product(before.begin(), before.end(), after.begin(), 0, std::plus(), std::not_equal_to());
    EXPECT_EQ(changedLines, 1) << next;
    text = next;
  }
  return text;
}

TEST(CodeVerdicts, TwoSlipsLeadBackToTheSameMatrixOneLineAtATime) {
  const std::vector<std::pair<const char*, const char*>> slips{{"toRadians(deg) / 2", "toRadians(deg)"},
                                                               {"s / ratio", "s * ratio"},
                                                               {"2 * zn * zf", "zn * zf"},
                                                               {"= -1", "= 1"}};
  const std::string call = "\nMat4 p = lens(60, screenWidth / screenHeight, 0.1f, 100.0f);";
  const std::string healthy = replaced(kHealthy, "ratio", "aspect") + call;
  for (std::size_t first = 0; first < slips.size(); ++first) {
    for (std::size_t second = first + 1; second < slips.size(); ++second) {
      // Those two together are as close to a right function for Direct3D.
      if (first == 2 && second == 3) continue;
      const std::string body = replaced(changed(slips[first].first, slips[first].second), slips[second].first,
                                        slips[second].second);
      const std::string mended = withEveryFix(replaced(body, "ratio", "aspect") + call);
      EXPECT_THAT(mended, testing::EndsWith(call));
      EXPECT_THAT(inspectedText(mended).inspection().findings, testing::IsEmpty()) << mended;
      EXPECT_EQ(inspectedText(mended).inspection().matrix, inspectedText(healthy).inspection().matrix)
          << mended;
    }
  }
}

TEST(CodeVerdicts, ACommentCanAskForTheConventionOfGlm) {
  const std::string leftHanded = replaced(changed("= -1", "= 1"), "= (zn + zf)", "= -(zn + zf)");
  EXPECT_TRUE(looksRight(inspectedText(leftHanded).inspection()));
  const std::string comment(split(exerciseFunction(), "\n").front());
  EXPECT_FALSE(looksRight(inspectedText(comment + "\n" + leftHanded).inspection()));
  EXPECT_TRUE(looksRight(inspectedText(comment + "\n" + std::string(kHealthy)).inspection()));
}

TEST(CodeVerdicts, AGlmMatrixWhoseWIsNegativeIsNotRight) {
  const Inspection found =
      inspectedText(R"(glm::mat4 lens(float fovRadians, float aspect, float near, float far) {
  glm::mat4 m(0.0f);
  m[0][0] = -1 / (aspect * tan(fovRadians / 2));
  m[1][1] = -1 / tan(fovRadians / 2);
  m[2][2] = -(far + near) / (far - near);
  m[3][2] = -2 * far * near / (far - near);
  m[2][3] = 1;
  return m;
})")
          .inspection();
  EXPECT_FALSE(looksRight(found));
}

TEST(CodeVerdicts, ALetterFromTheFormulasIsTakenForTheParameterOfItsRole) {
  const std::string text = replaced(changed("(zn + zf)", "(n + f)"), "deg", "fov");
  const Inspected inspected = inspectedText(text);
  EXPECT_THAT(inspected.inspection().findings.at(0).evidence,
              HasSubstr(R"("f" has no value here (did you mean "zf"?))"));
  EXPECT_FALSE(inspected.pasted().code.value().outcome.corrected);
}

TEST(CodeVerdicts, EachSlipIsNamedOnItsLineAndItsFixEndsInGreen) {
  struct Case {
    const char* from;
    const char* to;
    const char* id;
    int line;
  };
  for (const Case& slip : std::vector<Case>{{"toRadians(deg)", "deg", "degrees-as-radians", 3},
                                            {"(deg) / 2", "(deg)", "full-angle-as-half", 3},
                                            {"1 / tan", "tan", "tangent-for-cotangent", 3},
                                            {"tan(", "atan(", "wrong-cells", 3},
                                            {"s / ratio", "s * ratio", "aspect-inverted", 4},
                                            {"s / ratio", "s", "aspect-one", 4},
                                            {"(zn + zf)", "zn + zf", "wrong-cells", 6},
                                            {"2 * zn * zf", "zn * zf", "depth-offset-factor", 7},
                                            {"2 * zn * zf", "-2 * zn * zf", "depth-offset-sign", 7},
                                            {"2 * zn * zf", "2 * zn * zn", "wrong-cells", 7},
                                            {"= -1", "= 1", "mixed-handedness", 8},
                                            {"m(0.0f)", "m(1.0f)", "corner-left-at-one", 2}}) {
    SCOPED_TRACE(slip.to);
    const Inspection found = inspectedText(changed(slip.from, slip.to)).inspection();
    ASSERT_EQ(found.findings.size(), 1U);
    EXPECT_EQ(found.findings[0].id, slip.id);
    EXPECT_EQ(found.findings[0].lines.at(0), slip.line);
    EXPECT_THAT(inspectedText(found.findings[0].mendedCode.value()).inspection().findings,
                testing::IsEmpty());
  }
}

TEST(CodeVerdicts, TheFormulaIsInTheUsersNamesAndTwoSlipsAreBothFound) {
  const std::string text = replaced(changed("s / ratio", "s * ratio"), "(zn + zf)", "(zn * zf)");
  const std::vector<Finding> findings = inspectedText(text).inspection().findings;
  ASSERT_EQ(findings.size(), 2U);
  EXPECT_EQ(findings[0].evidence, "m[2][2] should be -(zf + zn) / (zf - zn).");
  EXPECT_THAT(findings[1].evidence, HasSubstr("m[0][0] should be 1 / (ratio * tan(radians(deg) / 2))"));
}

TEST(CodeVerdicts, WhatWasNotUnderstoodIsListedAndNeverPasses) {
  for (const char* line : {"m[2][2] = bias(zn);", "tilt(m);", "m = flipped(m);", "m[0][0] *= kZoom;",
                           "m[1][1] = @ s;", "if (gMirror) m[0][0] = -m[0][0];", "m = correction * m;",
                           "switch (mode) { case 1: m[1][1] = 2; }", "m.scaleY = 2;", "m[row()][1] = 2;"}) {
    SCOPED_TRACE(line);
    const Inspected inspected = inspectedText(changed("  return m;", std::string(line) + "\nreturn m;"));
    EXPECT_THAT(inspected.pasted().code.value().analysis->skipped,
                ElementsAre(testing::Field(&code::Skipped::line, 9)));
    EXPECT_FALSE(looksRight(inspected.inspection()));
    EXPECT_FALSE(checkCode(inspected.pasted(), defaultSetup().camera).matches);
  }
  for (const char* line : {"printMatrix(m);", "log(\"lens\", m);", "float unused = mystery(s);",
                           "assert(zn > 0);", "if (zn <= 0) return Mat4();"})
    EXPECT_THAT(
        inspectedText(changed("  return m;", std::string(line) + "\nreturn m;")).inspection().findings,
        testing::IsEmpty())
        << line;
}

TEST(CodeVerdicts, TheNumbersOfCodeWithoutAMatrixAreNoMatrix) {
  EXPECT_THAT(
      [] {
        inspectedText(
            "a = w * 2 + h / 3; b = a * 4;\ndraw(1, 0, 0, 0, 0, 2, 0, 0); draw(0, 0, -1, -2, 0, 0, -1, 0);");
      },
      refusesWith("no 4 × 4"));
}

TEST(CodeVerdicts, EachGuessCanBeChanged) {
  const std::string blank = changed("m(0.0f)", "m");
  EXPECT_THAT(inspectedWith(blank, {}).inspection().findings, testing::IsEmpty());
  EXPECT_THAT(inspectedWith(blank, {{"new-matrix", "identity"}}).inspection().findings,
              hasFinding("corner-left-at-one"));
  EXPECT_THAT(inspectedWith(std::string(kHealthy), {{"deg", "fov-radians"}}).inspection().findings,
              hasFinding("radians-as-degrees"));
  const std::string call = "gluPerspective(60, 4 / 3, 1, 9)";
  EXPECT_NEAR(inspectedWith(call, {}).inspection().aspect.value(), 1, 1e-9);
  EXPECT_NEAR(inspectedWith(call, {{"language", "python"}}).inspection().aspect.value(), 4.0 / 3, 1e-9);
  EXPECT_THAT(inspectedWith(changed("= -1", "= kForward"), {{"kForward", "-1"}}).inspection().findings,
              testing::IsEmpty());
  EXPECT_THAT([&] { inspectedWith(call, {{"language", "Latin"}}); }, refusesWith("Python"));
}

TEST(CodeVerdicts, SignedPlanesAreAConventionAndPositiveDistancesInThemAreNamed) {
  const std::string function = R"(Eigen::Matrix4f project(float fov, float aspect, float n, float f) {
  float t = std::abs(n) * tan(fov * MY_PI / 360), r = t * aspect;
  Eigen::Matrix4f squish, box;
  squish << n, 0, 0, 0,  0, n, 0, 0,  0, 0, n + f, -n * f,  0, 0, 1, 0;
  box << 1 / r, 0, 0, 0,  0, 1 / t, 0, 0,  0, 0, 2 / (n - f), -(n + f) / (n - f),  0, 0, 0, 1;
  return box * squish;
}
)";
  for (const char* call : {"", "auto p = project(45, 1.5, -1, -9);"}) {
    const Inspection found = inspectedText(function + call).inspection();
    EXPECT_THAT(found.findings,
                testing::AllOf(hasFinding("signed-planes"), hasNothingWorseThan(Severity::Note)));
    EXPECT_GT(transformed(found.matrix, {0, 1, -5}).y, 0);
  }
  const Inspection turned = inspectedText(function + "auto p = project(45, 1.5, 1, 9);").inspection();
  EXPECT_LT(transformed(turned.matrix, {0, 1, -5}).y, 0);
  EXPECT_THAT(turned.findings.at(0).evidence, HasSubstr("upside down"));
  EXPECT_TRUE(looksRight(inspectedText(turned.findings[0].mendedCode.value()).inspection()));
  // Without the absolute value, it is upside down for either sign.
  EXPECT_THAT(inspectedText(replaced(function, "std::abs(n)", "n")).inspection().findings.at(0).title,
              HasSubstr("upside down"));
}

TEST(CodeVerdicts, RowsThatAreTakenAsColumnsAreNamed) {
  const std::string upload =
      std::string(kHealthy) +
      "\nMat4 p = lens(60, 1.5f, 1, 9);\nglUniformMatrix4fv(at, 1, GL_FALSE, &p[0][0]);";
  const Finding finding = inspectedText(upload).inspection().findings.at(0);
  EXPECT_EQ(finding.id, "transposed-upload");
  EXPECT_THAT(finding.lines, ElementsAre(12));
  EXPECT_THAT(inspectedText(finding.mendedCode.value()).inspection().findings, testing::IsEmpty());
  EXPECT_THAT(inspectedText(changed("Mat4", "glm::mat4")).inspection().findings,
              hasFinding("transposed-layout"));
}

TEST(CodeVerdicts, WhatALanguageDoesBehindTheFormulasIsRunToo) {
  const auto idsOf = [](const std::string& text) { return inspectedText(text).inspection().findings; };
  const std::string plain = changed("m(0.0f)", "m");
  EXPECT_THAT(idsOf("struct Mat4 { float e[16] = {1,0,0,0, 0,1,0,0, 0,0,1,0, 0,0,0,1}; };\n" + plain),
              hasFinding("corner-left-at-one"));
  EXPECT_THAT(
      idsOf("struct Mat4 { float e[4][4]; Mat4() { for (int i = 0; i < 4; i++) e[i][i] = 1; } };\n" + plain),
      hasFinding("corner-left-at-one"));
  EXPECT_THAT(idsOf(changed("Mat4 m(0.0f)", "float m[4][4]")), hasFinding("cells-never-set"));
  EXPECT_THAT(idsOf(changed("Mat4 m(0.0f)", "int m[4][4] = {0}")), hasFinding("integer-division"));
  EXPECT_THAT(idsOf(changed("float s", "int s")), hasFinding("integer-division"));
  const Finding macro = idsOf("#define SPAN zn - zf\n" + changed("(zn - zf)", "SPAN")).at(0);
  EXPECT_THAT(macro.fix, HasSubstr("change SPAN to (SPAN)"));
  EXPECT_THAT(idsOf("#define SPAN (zn - zf)\n" + changed("(zn - zf)", "SPAN")), testing::IsEmpty());
}

TEST(CodeVerdicts, ACellKnowsTheLinesThatMadeIt) {
  const Inspected inspected = inspectedText(std::string(kHealthy));
  EXPECT_THAT(inspected.pasted().code.value().analysis->linesOfCells[0], ElementsAre(1, 3, 4));
}

}  // namespace
}  // namespace frustum
