#include "setup/lecture/link.hpp"

#include <fmt/format.h>
#include <zlib.h>

#include <algorithm>

#include "base/base64.hpp"
#include "base/error.hpp"
#include "base/files.hpp"
#include "base/percent_encoding.hpp"
#include "base/text.hpp"
#include "formats/typed_numbers.hpp"
#include "setup/parameters/display.hpp"
#include "setup/parameters/parameters.hpp"

namespace frustum {
namespace {

std::string deflated(const std::string& text) {
  uLongf size = compressBound(static_cast<uLong>(text.size()));
  std::string bytes(size, '\0');
  if (compress2(reinterpret_cast<Bytef*>(bytes.data()), &size, reinterpret_cast<const Bytef*>(text.data()),
                static_cast<uLong>(text.size()), Z_BEST_COMPRESSION) != Z_OK) {
    throw SystemError("there is not enough memory to pack the lecture");
  }
  return bytes.substr(0, size);
}

std::string inflated(const std::string& bytes) {
  std::string text(kLargestLectureBytes, '\0');
  auto size = static_cast<uLongf>(text.size());
  const int status =
      uncompress(reinterpret_cast<Bytef*>(text.data()), &size, reinterpret_cast<const Bytef*>(bytes.data()),
                 static_cast<uLong>(bytes.size()));
  if (status == Z_BUF_ERROR) throw InputError("it is over 4 MB");
  if (status != Z_OK) throw InputError("it is cut short or damaged; was all of the link copied?");
  return text.substr(0, size);
}

void keepBareModelName(Options& options) {
  const auto model = options.find(param::kModel.name);
  // Both kinds of slash, and a drive's colon, on every system.
  if (model != options.end()) model->second.erase(0, model->second.find_last_of("/\\:") + 1);
}

ReadLecture lectureInLink(const std::string& value) {
  if (const BuiltInLecture* builtIn = builtInLecture(value)) return readBuiltIn(*builtIn);
  try {
    ReadLecture read = parseLecture(inflated(fromBase64Url(value)), {});
    read.lecture = withBareModelNames(std::move(read.lecture));
    return read;
  } catch (const InputError& error) {
    throw InputError(fmt::format("lecture: {}", error.what()));
  }
}

}  // namespace

bool isLink(std::string_view text) {
  const std::string link = lowerCase(trimmed(text));
  const std::size_t mark = link.find('#');
  const std::string address = link.substr(0, mark);
  if (mark == std::string::npos || link.find('\n') != std::string::npos) return false;
  if (address.empty()) return link.find('=') != std::string::npos && link.find(' ') == std::string::npos;
  return address.ends_with(".html") || address.starts_with("http://") || address.starts_with("https://") ||
         address.starts_with("file:");
}

Link readLink(std::string_view text) {
  Link link;
  for (const std::string_view part : split(trimmed(text.substr(text.find('#') + 1)), "&")) {
    if (part.empty()) continue;
    const std::size_t equals = part.find('=');
    const std::string key = lowerCase(percentDecoded(part.substr(0, equals)));
    const std::string value =
        equals == std::string_view::npos ? "true" : percentDecoded(part.substr(equals + 1));
    if (key == "lecture") {
      link.lecture = lectureInLink(value);
    } else if (key == "slide") {
      link.slide = readInteger("slide", value, 1, kMostSlides) - 1;
    } else if (isKnownOption(key)) {
      link.options[key] = value;
    } else {
      throw InputError(inQuotes(key) + " is not an option");
    }
  }
  keepBareModelName(link.options);
  withDisplayOptions({}, link.options);
  if (link.lecture && link.slide && *link.slide >= link.lecture->lecture.slides.size())
    throw InputError(fmt::format("its lecture has no slide {}", *link.slide + 1));
  return link;
}

std::string fragmentFor(const Setup& setup) {
  Options options = optionsOf(setup);
  keepBareModelName(options);
  std::string fragment = "#";
  for (const auto& [key, value] : options)
    fragment += (fragment.size() > 1 ? "&" : "") + key + "=" + percentEncoded(value);
  return fragment;
}

std::string fragmentFor(const Lecture& lecture) {
  return "#lecture=" + toBase64Url(deflated(lectureText(withBareModelNames(lecture), {})));
}

Lecture withBareModelNames(Lecture lecture) {
  for (Slide& slide : lecture.slides) keepBareModelName(slide.options);
  return lecture;
}

}  // namespace frustum
