#include "setup/lecture/link.hpp"

#include "base/base64.hpp"
#include "base/embedded.hpp"
#include "base/percent_encoding.hpp"
#include "setup/lecture/handout.hpp"
#include "tests/support/property.hpp"
#include "tests/support/scratch.hpp"

namespace frustum {
namespace {

TEST(Base64, GivesTheStandardsExamplesAndAnyBytesBack) {
  EXPECT_EQ(toBase64Url("foobar"), "Zm9vYmFy");
  EXPECT_EQ(toBase64Url("fooba"), "Zm9vYmE");
  EXPECT_EQ(toBase64Url("\xFB\xFF"), "-_8");
  forRandom([](Random& random) {
    std::string bytes(random.below(40), ' ');
    for (char& byte : bytes) byte = static_cast<char>(random.below(256));
    EXPECT_EQ(fromBase64Url(toBase64Url(bytes)), bytes);
    EXPECT_EQ(percentDecoded(percentEncoded(bytes)), bytes);
  });
}

TEST(Links, ReadAsPeopleWriteThem) {
  const Link link = readLink("https://example.org/lab.html?x=1#FOV=30%C2%B0&far=1e+3&reversed&\n");
  EXPECT_EQ(link.options, (Options{{"fov", "30°"}, {"far", "1e+3"}, {"reversed", "true"}}));
  EXPECT_EQ(readLink("#lecture=four-apis&slide=2").slide, 1U);
  for (const char* text : {"#fov=30", " frustum-lab.html#\n", "file:///a b/lab#near=1"})
    EXPECT_TRUE(isLink(text)) << text;
  for (const char* text : {"# m = 1 0 0 0", "1.#INF 0 0 0", "#version 330", "a.html"})
    EXPECT_FALSE(isLink(text)) << text;
}

TEST(Links, HoldEachBuiltInLectureInAFewThousandCharacters) {
  for (const BuiltInLecture& builtIn : kBuiltInLectures) {
    const Lecture lecture = parseLecture(std::string(embeddedFile(builtIn.file)), {}).lecture;
    const std::string fragment = fragmentFor(lecture);
    EXPECT_LT(fragment.size(), 8000U);
    EXPECT_EQ(readLink(fragment).lecture.value().lecture, lecture);
    EXPECT_FALSE(readLink(fragment).slide);
    EXPECT_EQ(readLink(fragment + "&slide=2").slide, 1U);
    EXPECT_THAT([&] { readLink(fragment.substr(0, fragment.size() / 2)); }, refusesWith("cut short"));
  }
}

TEST(Links, NeitherTellNorReachAFolder) {
  frustum::Setup setup = defaultSetup();
  setup.model = "/home/private/house.glb";
  EXPECT_THAT(fragmentFor(setup), testing::HasSubstr("model=house.glb"));
  EXPECT_EQ(readLink("#model=%5C%5Chost%5Cshare%5Ca.obj").options.at("model"), "a.obj");
  const Lecture lecture{{{"", "", {{"model", setup.model}}}}};
  EXPECT_EQ(readLink(fragmentFor(lecture)).lecture.value().lecture.slides[0].model(), "house.glb");
}

TEST(Links, NameWhatIsWrongWithThem) {
  EXPECT_THAT([] { readLink("#fvo=30"); }, refusesWith("\"fvo\" is not an option"));
  EXPECT_THAT([] { readLink("#lecture=a*b"); }, refusesWith("\"*\""));
  EXPECT_THAT([] { readLink("#lecture=four-apis&slide=99"); }, refusesWith("no slide 99"));
  const Lecture huge{{{"", std::string(kLargestLectureBytes, 'a')}}};
  EXPECT_THAT([&] { readLink(fragmentFor(huge)); }, refusesWith("over 4 MB"));
}

TEST(Handouts, HoldTheModelsFilesAndNoOthers) {
  const Scratch scratch;
  scratch.write("my data.bin", "buffer");
  scratch.write("other.bin", "private");
  const Lecture lecture{
      {{"", "</script>", {{"model", scratch.write("a.gltf", R"({"uri": "my%20data.bin"})")}}}}};
  const PackedFiles files = filesToHandOut(lecture, "talk");
  using testing::Key;
  EXPECT_THAT(files, testing::ElementsAre(Key("a.gltf"), Key("my data.bin"), Key("talk.json")));

  const std::string empty = R"(<p><script id="files" type="text/plain"></script><p>)";
  const std::string page = withFilesInside(withFilesInside(empty, {{"old", "gone"}}), files);
  EXPECT_EQ(std::count(page.begin(), page.end(), '<'), 4);
  EXPECT_EQ(filesInside(page), files);
}

}  // namespace
}  // namespace frustum
