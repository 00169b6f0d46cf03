#pragma once

#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "setup/setup.hpp"

namespace frustum {

/// Which row of the matrix a parameter acts on. Each has one colour throughout the program.
enum class Axis { X, Y, Depth, W };

struct Range {
  double low = 0;
  double high = 1;
};

enum class Scale { Linear, Logarithmic };

/// Where `value` lies in the range, limited to 0..1, and the way back.
double positionIn(Range range, Scale scale, double value);
double valueAt(Range range, Scale scale, double position);

/// What makes a parameter a slider.
struct Slider {
  Axis axis = Axis::W;
  Scale scale = Scale::Linear;
  std::string_view unit = {};
  /// How far a drag reaches. A typed value may lie outside it.
  std::function<Range(const Setup&)> track = [](const Setup&) { return Range{}; };
  /// The part of the track that keeps the camera possible.
  std::function<Range(const Setup&)> allowed = [](const Setup&) { return Range{-kInfinity, kInfinity}; };
  std::function<double(const Setup&)> get;
  std::function<void(Setup&, double)> set;
};

/// One thing that a user can set. Its flag, its help, its slider and its checks all come from here.
struct Parameter {
  std::string name;
  std::string help;
  /// What --help shows for its value. Empty for a switch.
  std::string placeholder;
  /// Throws InputError for text that is no such value.
  std::function<void(Setup&, std::string_view)> read;
  /// The text that `read` would need to give this setup's value, or nothing where other parameters say it.
  std::function<std::optional<std::string>(const Setup&)> write = nullptr;
  std::optional<Slider> slider = std::nullopt;
  std::string_view group = {};

  bool isSwitch() const { return placeholder.empty(); }
};

/// Every parameter, in the order in which options are applied.
const std::vector<Parameter>& parameters();

/// Throws std::out_of_range for an unknown name.
const Parameter& parameterNamed(std::string_view name);

/// The setup with a typed value. Throws InputError with the reason if that is impossible.
Setup withTyped(Setup setup, const Parameter& parameter, std::string_view text);

/// The setup with a slider dragged to `position`, 0..1 along `track`. It stops short of the impossible.
Setup withDragged(const Setup& setup, const Slider& slider, Range track, double position);

}  // namespace frustum
