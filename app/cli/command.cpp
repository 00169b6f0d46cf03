#include "cli/command.hpp"

#include <fmt/core.h>

#include "formats/typed_numbers.hpp"
#include "setup/parameter_kinds.hpp"

namespace frustum {

std::optional<std::string> Request::given(std::string_view name) const {
  const auto found = own.find(name);
  return found == own.end() ? std::nullopt : std::optional(found->second);
}

bool Request::isOn(std::string_view name) const {
  return readSwitch(name, given(name).value_or("false"));
}

Appearance Request::appearance() const {
  Appearance result;
  if (const auto theme = given("theme")) result.theme = readName("theme", *theme, kThemeNames);
  if (const auto scale = given("scale"))
    result.scale = within("scale", readNumber("scale", *scale), kScaleRange);
  return result;
}

std::optional<PixelSize> Request::size() const {
  const auto text = given("size");
  return text ? std::optional(readSize("size", *text)) : std::nullopt;
}

Request Request::onTab(const std::string& tab) const {
  Request result = *this;
  result.options.try_emplace("tab", tab);
  return result;
}

SetupSource Request::windowSource(SceneStore& scenes) const {
  Options all = options;
  if (const auto file = given("FILE")) all["model"] = *file;
  return {scenes.baseFor(all), all};
}

SetupSource Request::pictureSource(SceneStore& scenes) const {
  SetupSource source = windowSource(scenes);
  if (const auto image = size(); image && !decidesAspect(source.given)) {
    source.given["aspect"] = fmt::format("{}:{}", image->width, image->height);
  }
  return source;
}

PixelSize Request::pictureSize(const Setup& setup) const {
  const double aspect = setup.camera.lens.aspect();
  const double height = std::clamp(3600 / aspect, 1.0, 900.0);
  const auto side = [](double length) {
    return static_cast<int>(std::lround(std::clamp(length, 1.0, 3600.0)));
  };
  return size().value_or(PixelSize{side(height * aspect), side(height)});
}

}  // namespace frustum
