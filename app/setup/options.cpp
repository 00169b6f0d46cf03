#include "setup/options.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "base/error.hpp"
#include "setup/parameter.hpp"

namespace frustum {
namespace {

constexpr std::array kEdges{"left", "right", "bottom", "top"};

void refuseTogether(const Options& options, const char* first, const char* second) {
  if (!options.contains(first) || !options.contains(second)) return;
  throw InputError(fmt::format("{} ({}) and {} ({}) both set the window; give only one of them", first,
                               options.at(first), second, options.at(second)));
}

}  // namespace

Setup withOptions(Setup base, const Options& options) {
  refuseTogether(options, "fov", "fov-x");
  for (const char* angle : {"fov", "fov-x"}) refuseTogether(options, angle, "focal-length");
  for (const char* other : {"fov", "fov-x", "focal-length"}) refuseTogether(options, other, "intrinsics");
  if (options.contains("intrinsics") && !options.contains("image-size"))
    throw InputError("intrinsics need an image-size, such as 1920x1080");
  for (const char* angle : {"fov", "fov-x", "aspect", "intrinsics", "focal-length"}) {
    for (const char* edge : kEdges) refuseTogether(options, angle, edge);
  }
  if (options.contains("scene") && options.contains("model")) {
    throw InputError(fmt::format("scene ({}) and a model ({}) cannot both be shown", options.at("scene"),
                                 options.at("model")));
  }
  if (options.contains("route") || options.contains("step")) base.tab = Tab::Derive;
  if (options.contains("matrix") || options.contains("mistake")) base.tab = Tab::Inspect;
  // The Depth tab opens on a scene that fights.
  if (const auto tab = options.find("tab");
      tab != options.end() && base.model.empty() && !options.contains("model")) {
    parameterNamed("tab").read(base, tab->second);
    if (base.tab == Tab::Depth) base = withScene(base, SceneId::Signs);
  }
  for (const Parameter& parameter : parameters()) {
    if (const auto given = options.find(parameter.name); given != options.end())
      parameter.read(base, given->second);
  }
  // Only now: --near 20 --far 100 passes through a near beyond the default far.
  requirePossible(base);
  return base;
}

bool decidesAspect(const Options& options) {
  return options.contains("aspect") || options.contains("intrinsics") || options.contains("sensor") ||
         std::any_of(kEdges.begin(), kEdges.end(), [&](const char* edge) { return options.contains(edge); });
}

Setup SetupSource::with(const Options& more) const {
  Options options = more;
  options.insert(given.begin(), given.end());
  return withOptions(base, options);
}

std::vector<std::string> argumentsOf(const Options& options) {
  std::vector<std::string> arguments;
  for (const Parameter& parameter : parameters()) {
    const auto given = options.find(parameter.name);
    if (given == options.end()) continue;
    if (parameter.isSwitch()) {
      arguments.push_back("--" + parameter.name + (given->second == "true" ? "" : "=" + given->second));
    } else {
      arguments.insert(arguments.end(), {"--" + parameter.name, given->second});
    }
  }
  return arguments;
}

}  // namespace frustum
