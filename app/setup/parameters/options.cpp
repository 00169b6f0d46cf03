#include "setup/parameters/options.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "base/error.hpp"
#include "base/text.hpp"
#include "platform/shell.hpp"
#include "setup/parameters/display.hpp"
#include "setup/parameters/parameters.hpp"

namespace frustum {
namespace {

constexpr std::array kEdges{&param::kLeft, &param::kRight, &param::kBottom, &param::kTop};

void refuseTogether(const Options& options, const Parameter& first, const Parameter& second) {
  if (!options.contains(first.name) || !options.contains(second.name)) return;
  throw InputError(fmt::format("{} ({}) and {} ({}) both set the shape of the frustum; give only one of them",
                               first.name, options.at(first.name), second.name, options.at(second.name)));
}

Setup applied(Setup base, const Options& options) {
  if (options.contains(param::kRoute.name) || options.contains(param::kStep.name)) base.tab = Tab::Derive;
  if (options.contains(param::kMatrix.name) || options.contains(param::kCode.name) ||
      options.contains(param::kMistake.name))
    base.tab = Tab::Inspect;
  // The Depth tab opens on a scene that fights.
  if (const auto tab = options.find(param::kTab.name);
      tab != options.end() && base.model.empty() && !options.contains(param::kModel.name)) {
    param::kTab.read(base, tab->second);
    if (base.tab == Tab::Depth) base = withScene(base, SceneId::Signs);
  }
  for (const Parameter* parameter : parameters()) {
    if (const auto given = options.find(parameter->name); given != options.end())
      parameter->read(base, given->second);
  }
  return base;
}

/// These start from the model's size unless they are given.
bool dependsOnModel(const Parameter* parameter) {
  using namespace param;
  constexpr std::array kFromModel{&kEye,   &kTarget, &kNear, &kFar,   &kAspect, &kFov, &kFovX,  &kLeft,
                                  &kRight, &kBottom, &kTop,  &kPoint, &kOrbit,  &kGap, &kNearB, &kFarB};
  return std::find(kFromModel.begin(), kFromModel.end(), parameter) != kFromModel.end();
}

/// Adds an option wherever the ones so far would give something else. Some imply others, such as a tab, so it
/// goes round until nothing is added.
Options optionsLeading(const Setup& from, const Setup& to) {
  Options options;
  Setup replayed = from;
  for (std::size_t before = std::string::npos; before != options.size();) {
    before = options.size();
    for (const Parameter* parameter : parameters()) {
      const std::optional<std::string> text = parameter->write ? parameter->write(to) : std::nullopt;
      const bool needed = text && (text != parameter->write(replayed) ||
                                   (to.model != from.model && dependsOnModel(parameter)));
      if (needed && options.try_emplace(parameter->name, *text).second) replayed = applied(from, options);
    }
  }
  return options;
}

}  // namespace

Setup withOptions(Setup base, const Options& options) {
  using namespace param;
  refuseTogether(options, kFov, kFovX);
  for (const Parameter* angle : {&kFov, &kFovX}) refuseTogether(options, *angle, kFocalLength);
  for (const Parameter* other : {&kFov, &kFovX, &kFocalLength}) refuseTogether(options, *other, kIntrinsics);
  if (options.contains(param::kIntrinsics.name) && !options.contains(param::kImageSize.name))
    throw InputError("intrinsics need an image-size, such as 1920x1080");
  for (const Parameter* angle : {&kFov, &kFovX, &kAspect, &kIntrinsics, &kFocalLength}) {
    for (const Parameter* edge : kEdges) refuseTogether(options, *angle, *edge);
  }
  if (options.contains(param::kScene.name) && options.contains(param::kModel.name)) {
    throw InputError(fmt::format("scene ({}) and a model ({}) cannot both be shown",
                                 options.at(param::kScene.name), options.at(param::kModel.name)));
  }
  base = applied(std::move(base), options);
  // Only now: --near 20 --far 100 passes through a near beyond the default far.
  requirePossible(base);
  return base;
}

bool isKnownOption(std::string_view key) {
  const auto isNamed = [key](const Parameter* parameter) { return parameter->name == key; };
  return std::any_of(parameters().begin(), parameters().end(), isNamed) ||
         std::find(kDisplayOptions.begin(), kDisplayOptions.end(), key) != kDisplayOptions.end();
}

bool decidesAspect(const Options& options) {
  return options.contains(param::kAspect.name) || options.contains(param::kIntrinsics.name) ||
         options.contains(param::kSensor.name) ||
         std::any_of(kEdges.begin(), kEdges.end(),
                     [&](const Parameter* edge) { return options.contains(edge->name); });
}

Setup SetupSource::with(const Options& more) const {
  Options options = more;
  options.insert(given.begin(), given.end());
  return withOptions(base, options);
}

std::vector<std::string> argumentsOf(const Options& options) {
  std::vector<std::string> arguments;
  for (const Parameter* parameter : parameters()) {
    const auto given = options.find(parameter->name);
    if (given == options.end()) continue;
    if (parameter->isSwitch()) {
      arguments.push_back("--" + parameter->name + (given->second == "true" ? "" : "=" + given->second));
    } else {
      arguments.insert(arguments.end(), {"--" + parameter->name, given->second});
    }
  }
  return arguments;
}

Setup withOptionsAlone(const Options& options) {
  try {
    return withOptions(defaultSetup(), options);
  } catch (const InputError&) {
    if (!options.contains(param::kModel.name)) throw;
  }
  // They may yet suit the model's own camera, so refuse only what would suit none.
  Setup lenient = defaultSetup();
  lenient.camera.lens = perspectiveLens(45, 1.5, 1e-9, 1e12);
  lenient.camera.pose = {Vec3(0.0123456789), Vec3(-1.23456789)};
  lenient.paneB = {1e-9, 1e12};
  return withOptions(lenient, options);
}

Options optionsOf(const Setup& setup) {
  return optionsLeading(defaultSetup(), setup);
}

Options optionsBetween(const Setup& from, const Setup& to) {
  Options options = optionsLeading(from, to);
  // A fov keeps the window's shift, so only edges can undo one.
  if (from.camera.lens.isCentred() || !to.camera.lens.isCentred()) return options;
  for (const Parameter* shape : {&param::kFov, &param::kFovX, &param::kAspect}) options.erase(shape->name);
  for (const Parameter* edge : kEdges) options[edge->name] = fmt::format("{}", edge->slider.value().get(to));
  return options;
}

std::string commandFor(const Setup& setup) {
  std::vector<std::string> arguments = argumentsOf(optionsOf(setup));
  arguments.insert(arguments.begin(), "frustum-lab");
  return shellWords(arguments);
}

}  // namespace frustum
