#include "setup/parameter.hpp"

#include <algorithm>
#include <stdexcept>

#include "base/error.hpp"

namespace frustum {
namespace {

/// A drag gives values that a person might have typed: 0.25 rather than 0.2493187.
double rounded(double value, const Slider& slider, Range track) {
  const double magnitude = slider.scale == Scale::Logarithmic ? value : (track.high - track.low) / 2;
  const double decimals = 2 - std::floor(std::log10(magnitude));
  const double power = std::pow(10.0, std::abs(decimals));
  return (decimals >= 0 ? std::round(value * power) / power : std::round(value / power) * power) + 0.0;
}

}  // namespace

const Parameter& parameterNamed(std::string_view name) {
  for (const Parameter& parameter : parameters()) {
    if (parameter.name == name) return parameter;
  }
  throw std::out_of_range("no parameter is named " + std::string(name));
}

Setup withTyped(Setup setup, const Parameter& parameter, std::string_view text) {
  parameter.read(setup, text);
  requirePossible(setup);
  return setup;
}

Setup withDragged(const Setup& setup, const Slider& slider, Range track, double position) {
  position = std::clamp(position, 0.0, 1.0);
  const double value = slider.scale == Scale::Logarithmic
                           ? track.low * std::pow(track.high / track.low, position)
                           : std::lerp(track.low, track.high, position);
  const Range allowed = slider.allowed(setup);
  try {
    Setup result = setup;
    slider.set(result, std::min(std::max(rounded(value, slider, track), allowed.low), allowed.high));
    requirePossible(result);
    return result;
  } catch (const InputError&) {
    return setup;  // Typed extremes can leave a slider no room to move.
  }
}

double positionOf(const Slider& slider, Range track, double value) {
  value = std::clamp(value, track.low, track.high);
  if (slider.scale == Scale::Logarithmic)
    return std::log(value / track.low) / std::log(track.high / track.low);
  return (value - track.low) / (track.high - track.low);
}

}  // namespace frustum
