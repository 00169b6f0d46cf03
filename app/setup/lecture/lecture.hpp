#pragma once

#include <string>
#include <vector>

#include "setup/options.hpp"

namespace frustum {

/// Keys that this version does not know, with their values as JSON. They are written back when saving.
using UnknownKeys = std::vector<std::pair<std::string, std::string>>;

struct Slide {
  std::string title;
  std::string caption = {};
  /// Kept as options rather than as a Setup, so that what was written by hand stays as it was written.
  /// The path of a model is absolute here.
  Options options = {};
  UnknownKeys unknown = {};
  UnknownKeys unknownInSetup = {};

  std::string model() const { return options.contains("model") ? options.at("model") : ""; }
  bool operator==(const Slide&) const = default;
};

struct Lecture {
  std::vector<Slide> slides;
  UnknownKeys unknown = {};
  bool operator==(const Lecture&) const = default;
};

/// The slide with this setup in place of its own. All else stays, its theme for one.
Slide withSetup(Slide slide, const Setup& setup);

struct BuiltInLecture {
  std::string_view file;
  std::string_view title;
};

inline constexpr std::array<BuiltInLecture, 3> kBuiltInLectures{
    {{"assets/lectures/parameters.json", "What each parameter does"},
     {"assets/lectures/four-apis.json", "One matrix in four APIs"},
     {"assets/lectures/depth-fighting.json", "Why depth fights, and how to stop it"}}};

}  // namespace frustum
