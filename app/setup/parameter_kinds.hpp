// Shorthands for declaring parameters. A `field` is a function from a Setup to a reference into it.
#pragma once

#include "formats/names.hpp"
#include "formats/typed_numbers.hpp"
#include "setup/parameter.hpp"

namespace frustum {

inline std::string writtenSwitch(bool on) {
  return on ? "true" : "false";
}

/// With commas between them, and with all the digits that it takes to read them back.
std::string writtenNumbers(const std::vector<double>& numbers);

/// For a `write` that has nothing to say unless `applies`.
inline std::optional<std::string> writtenIf(bool applies, std::string text) {
  return applies ? std::optional(std::move(text)) : std::nullopt;
}

Parameter numberParameter(const std::string& name, std::string placeholder, std::string help,
                          const Slider& slider);

/// Throws InputError unless `value` is within `range`.
double within(std::string_view what, double value, Range range);

/// A number with a fixed range, which typed values must keep to as well.
template <class Field>
Parameter boundedParameter(const std::string& name, std::string placeholder, std::string help, Range range,
                           Field field, Axis axis = Axis::W, Scale scale = Scale::Linear) {
  return numberParameter(name, std::move(placeholder), std::move(help),
                         {.axis = axis,
                          .scale = scale,
                          .track = [range](const Setup&) { return range; },
                          .get = [field](const Setup& s) { return field(s); },
                          .set = [=](Setup& s, double value) { field(s) = within(name, value, range); }});
}

template <class Field>
Parameter switchParameter(const std::string& name, std::string help, Field field) {
  return {name, std::move(help), "",
          [=](Setup& s, std::string_view text) { field(s) = readSwitch(name, text); },
          [=](const Setup& s) { return writtenSwitch(field(s)); }};
}

/// A switch between two values of an enum.
template <class Enum, class Field>
Parameter switchParameter(const std::string& name, std::string help, Enum off, Enum on, Field field) {
  return {name, std::move(help), "",
          [=](Setup& s, std::string_view text) { field(s) = readSwitch(name, text) ? on : off; },
          [=](const Setup& s) { return writtenSwitch(field(s) == on); }};
}

template <class Enum, std::size_t Count, class Field>
Parameter choiceParameter(const std::string& name, std::string help, const Names<Enum, Count>& names,
                          Field field) {
  return {name, std::move(help), alternatives(allNames(names)),
          [=](Setup& s, std::string_view text) { field(s) = readName(name, text, names); },
          [=](const Setup& s) { return std::string(nameIn(names, field(s))); }};
}

template <class Field>
Parameter pointParameter(const std::string& name, std::string help, Field field) {
  return {name, std::move(help), "X,Y,Z",
          [=](Setup& s, std::string_view text) { field(s) = readPoint(name, text); },
          [=](const Setup& s) {
            return writtenNumbers({field(s).x, field(s).y, field(s).z});
          }};
}

template <class Field>
Parameter textParameter(const std::string& name, std::string placeholder, std::string help, Field field) {
  return {name, std::move(help), std::move(placeholder),
          [=](Setup& s, std::string_view text) { field(s) = text; },
          [=](const Setup& s) { return field(s); }};
}

inline constexpr Range kDistanceTrack{1e-4, 1e7};
/// Dragged near and far planes stop at this ratio.
inline constexpr double kClosestRatio = 1.01;

/// `planes` gives something with a nearPlane and a farPlane.
template <class Planes>
Slider nearSlider(Planes planes) {
  return {.axis = Axis::Depth,
          .scale = Scale::Logarithmic,
          .track = [](const Setup&) { return kDistanceTrack; },
          .allowed =
              [planes](const Setup& s) {
                return Range{0, planes(s).farPlane / kClosestRatio};
              },
          .get = [planes](const Setup& s) { return planes(s).nearPlane; },
          .set = [planes](Setup& s, double value) { planes(s).nearPlane = value; }};
}

template <class Planes>
Slider farSlider(Planes planes) {
  Slider slider = nearSlider(planes);
  slider.allowed = [planes](const Setup& s) { return Range{planes(s).nearPlane * kClosestRatio, kInfinity}; };
  slider.get = [planes](const Setup& s) { return planes(s).farPlane; };
  slider.set = [planes](Setup& s, double value) { planes(s).farPlane = value; };
  return slider;
}

std::vector<Parameter> lensParameters();
std::vector<Parameter> realCameraParameters();
std::vector<Parameter> inspectParameters();
std::vector<Parameter> presentingParameters();
std::vector<Parameter> depthParameters();
std::vector<Parameter> depthTabParameters();

}  // namespace frustum
