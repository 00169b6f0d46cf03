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
  const double value = valueAt(track, slider.scale, std::clamp(position, 0.0, 1.0));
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

double positionIn(Range range, Scale scale, double value) {
  value = std::min(std::max(value, range.low), range.high);
  if (scale == Scale::Logarithmic) return std::log(value / range.low) / std::log(range.high / range.low);
  return (value - range.low) / (range.high - range.low);
}

double valueAt(Range range, Scale scale, double position) {
  if (scale == Scale::Logarithmic) return range.low * std::pow(range.high / range.low, position);
  return std::lerp(range.low, range.high, position);
}

}  // namespace frustum
