#pragma once

#include <string>
#include <vector>

#include "setup/lecture/question.hpp"
#include "setup/parameters/options.hpp"

namespace frustum {

struct Slide {
  std::string title;
  std::string caption = {};
  /// Kept as options rather than as a Setup, so that what was written by hand stays as it was written.
  /// The path of a model is absolute here.
  Options options = {};
  UnknownKeys unknown = {};
  UnknownKeys unknownInSetup = {};
  std::optional<Question> question = std::nullopt;

  std::string model() const { return options.contains("model") ? options.at("model") : ""; }
  bool operator==(const Slide&) const = default;
};

struct Lecture {
  std::vector<Slide> slides;
  UnknownKeys unknown = {};
  /// The name of a built-in lecture to go on with, or empty.
  std::string next = {};
  bool operator==(const Lecture&) const = default;
};

/// The slide with this setup in place of its own. All else stays, its theme for one.
Slide withSetup(Slide slide, const Setup& setup);

struct BuiltInLecture {
  std::string_view file;
  std::string_view title;
};

inline constexpr std::array<BuiltInLecture, 6> kBuiltInLectures{
    {{"assets/lectures/parameters.json", "What each parameter does"},
     {"assets/lectures/why-a-matrix.json", "Why a matrix?"},
     {"assets/lectures/world-to-pixel.json", "From the world to a pixel, and back"},
     {"assets/lectures/four-apis.json", "One matrix in four APIs"},
     {"assets/lectures/depth-fighting.json", "Z-fighting, and how to stop it"},
     {"assets/lectures/kinds-of-projection.json", "Kinds of projection"}}};

/// By its file's name without the extension. Null if there is none.
const BuiltInLecture* builtInLecture(std::string_view name);

}  // namespace frustum
