#include "base/size.hpp"
#include "math/matrix.hpp"
#include "tests/support/commands.hpp"
#include "tests/support/scratch.hpp"

namespace frustum {
namespace {

using testing::HasSubstr;

TEST(VertexPlots, APointOnABorderBetweenPixelsGetsTheExactOne) {
  const Scratch scratch;
  const std::string camera = " --fov 90 --eye 0,10,20 --target 0,10,0 --size 512x512";
  EXPECT_EQ(jsonFrom("project -15 9 0" + camera)["pixel"][0], 64);
  for (const auto& [name, text] : {std::pair{"a.txt", "-15 9 0"},
                                   {"a.csv", "x,y,z\r\n-15,9,0\r\n"},
                                   {"b.csv", "id;Z;Y;X\n\"7\";\"0\";\"9,0\";\"-15\""},
                                   {"a.obj", "o dots\nv -15 9 0\n"},
                                   {"a.h", "Vec3f points[1] = {\n  {-15.0f, 9, 0},  // the handle\n};"}}) {
    const Outcome outcome = runProgram("render " + scratch.write(name, text) + " --view vertices -o " +
                                       scratch.path("a.pgm") + camera);
    ASSERT_EQ(outcome.status, 0) << outcome.err;
    EXPECT_EQ(scratch.read("a.pgm").find('\xFF'),
              std::string("P5\n512 512\n255\n").size() + std::size_t{268} * 512 + 64)
        << name;
  }
  expectFailure(
      "render " + scratch.write("b.txt", "1,2,3\n#REF!,4,5") + " --view vertices -o " + scratch.path("b.pgm"),
      2, "line 2");
}

TEST(VertexPlots, AStudentCanReproduceTheTeapotFromTheExport) {
  const Scratch scratch;
  const std::string list = runProgram("vertices --scene teapot --size 512x512").out;
  runProgram("render --scene teapot --size 512x512 --view vertices -o " + scratch.path("reference.pgm"));

  std::string own = "P5\n512 512\n255\n" + std::string(std::size_t{512} * 512, '\0');
  std::istringstream lines(list.substr(list.find('\n', list.rfind('#'))));
  for (double x = 0, y = 0, z = 0; lines >> x >> y >> z;) {
    const Vec2 seen = Vec2(x, y - 10) / (20 - z);
    if (std::abs(seen.x) > 1 || std::abs(seen.y) > 1) continue;
    const glm::ivec2 pixel = glm::min(glm::ivec2(Vec2(1 + seen.x, 1 - seen.y) * 256.0), 511);
    own[15 + PixelSize{512, 512}.indexOf(pixel.x, pixel.y)] = '\xFF';
  }
  EXPECT_GT(std::count(own.begin(), own.end(), '\xFF'), 1000);
  EXPECT_TRUE(own == scratch.read("reference.pgm"));

  const std::string options = std::string(split(list.substr(list.find("--size")), "\n")[0]);
  runProgram("render " + scratch.write("points.txt", list) + " --view vertices -o " +
             scratch.path("again.pgm") + " " + options);
  EXPECT_TRUE(own == scratch.read("again.pgm"));
}

TEST(Handouts, HaveTheirPicturesInsideOrBeside) {
  EXPECT_THAT(runProgram("derive unit-screen --json").out, testing::HasSubstr(R"("program": ")"));
  EXPECT_THAT(runProgram("derive squish --format markdown --pictures none").out,
              testing::HasSubstr(R"(a \cdot \tan)"));
  EXPECT_THAT(runProgram("derive squish --step 2 --format markdown").out,
              testing::AllOf(HasSubstr("![Similar triangles][step-2]"),
                             HasSubstr("[step-2]: data:image/png;base64,iVBORw0KGgo")));
  const Scratch scratch;
  EXPECT_THAT(runProgram("derive unit-screen --format markdown --pictures " + scratch.path("figures")).out,
              HasSubstr("figures/unit-screen-06.png"));
  EXPECT_GT(scratch.read("figures/unit-screen-06.png").size(), 5000U);
  EXPECT_TRUE(scratch.read("figures/unit-screen-06.png") != scratch.read("figures/unit-screen-07.png"));
}

}  // namespace
}  // namespace frustum
