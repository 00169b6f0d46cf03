#pragma once

#include "setup/lecture/lecture_file.hpp"

namespace frustum {

// Links to the web page. All that they say is after the #, which a browser sends to no server.

struct Link {
  /// Parameters and display options. With a lecture, they are laid over its slide.
  Options options;
  std::optional<ReadLecture> lecture;
  /// Counted from 0.
  std::optional<std::size_t> slide;
};

/// Whether the text is meant as a link, sound or not.
bool isLink(std::string_view text);

/// Of a model's path it keeps the file name alone, so a link can reach no other folder or machine. Throws
/// InputError.
Link readLink(std::string_view text);

// Each is the # and what follows it. A model is only named, by its file name.
std::string fragmentFor(const Setup& setup);
std::string fragmentFor(const Lecture& lecture);

/// With each model's path cut down to its file name.
Lecture withBareModelNames(Lecture lecture);

}  // namespace frustum
