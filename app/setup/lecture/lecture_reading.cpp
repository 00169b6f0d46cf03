#include <fmt/format.h>

#include <algorithm>
#include <nlohmann/json.hpp>

#include "base/embedded.hpp"
#include "base/error.hpp"
#include "base/files.hpp"
#include "base/text.hpp"
#include "formats/lenient_json.hpp"
#include "formats/typed_numbers.hpp"
#include "setup/lecture/lecture_file.hpp"
#include "setup/parameters/display.hpp"
#include "setup/parameters/parameters.hpp"

namespace frustum {
namespace {

/// The value as it would be written on a command line.
std::string optionText(const std::string& key, const Json& value) {
  if (value.is_null() || value.is_object())
    throw InputError(fmt::format("{}: {} is not a valid value", key, inQuotes(compactJson(value))));
  if (value.is_string()) return value.get<std::string>();
  if (!value.is_array()) return compactJson(value);
  std::string text;
  for (const Json& item : value)
    text += (text.empty()                                     ? ""
             : key == param::kBufferA.offsetObjects.name      ? ";"
             : key == "size" || key == param::kImageSize.name ? "x"
                                                              : ",") +
            optionText(key, item);
  return text;
}

std::string wordsOf(const std::string& key, const Json& value) {
  if (value.is_number()) return compactJson(value);
  if (!value.is_string() && !value.is_null())
    throw InputError(fmt::format("{}: {} should be text in quotes", key, inQuotes(compactJson(value))));
  return value.is_null() ? "" : value.get<std::string>();
}

std::string modelPath(const std::string& written, const std::filesystem::path& folder) {
  const std::filesystem::path path = (folder / pathFromUtf8(replaced(written, "\\", "/"))).lexically_normal();
  // Files that are mailed or dropped together end up side by side.
  const std::filesystem::path beside = folder / path.filename();
  std::error_code ignored;
  const bool moved =
      !folder.empty() && !std::filesystem::exists(path, ignored) && std::filesystem::exists(beside, ignored);
  return utf8FromPath(moved ? beside : path);
}

bool hasChoices(const Json& question) {
  return question.contains("choices") && question["choices"].is_array();
}

/// Under that key, files from before there were questions may have anything.
bool isQuestion(const Json& json) {
  return json.is_object() && (json.contains("goal") || json.contains("work-out") || hasChoices(json));
}

Question::Choice choiceFrom(const Json& json) {
  if (!json.is_object()) return {wordsOf("choices", json), ""};
  Question::Choice choice{wordsOf("text", json.value("text", Json())),
                          wordsOf("why", json.value("why", Json()))};
  for (const auto& [key, value] : json.items()) {
    if (key != "text" && key != "why") choice.unknown.emplace_back(key, compactJson(value));
  }
  return choice;
}

void readAnswer(const Json& json, Question& question) {
  if (!json.is_object()) throw InputError("answer: it should be an object in { }");
  for (const auto& [key, value] : json.items()) {
    if (key == param::kModel.name)
      throw InputError(fmt::format("answer: {} is not an option that an answer can set", inQuotes(key)));
    if (isKnownOption(key)) {
      question.answer[key] = optionText(key, value);
    } else {
      question.unknownInAnswer.emplace_back(key, compactJson(value));
    }
  }
}

Cell askedCellFrom(const Json& question) {
  const Json cell = question.value("cell", Json());
  if (!cell.is_array() || cell.size() != 2)
    throw InputError(R"(question: it needs "cell", a row and a column from 1 to 4, such as [3, 4])");
  const auto index = [](const Json& number) {
    return static_cast<std::size_t>(readInteger("cell", optionText("cell", number), 1, 4) - 1);
  };
  return {index(cell[0]), index(cell[1])};
}

Question exerciseFrom(const Json& json) {
  Exercise exercise{readName("work-out", wordsOf("work-out", json["work-out"]), kSoughtNames)};
  if (exercise.asksForCell()) exercise.cell = askedCellFrom(json);
  Question question{.exercise = exercise};
  for (const auto& [key, value] : json.items()) {
    if (key == "hint") {
      question.hint = wordsOf(key, value);
    } else if (key != "work-out" && (key != "cell" || !exercise.asksForCell())) {
      question.unknown.emplace_back(key, compactJson(value));
    }
  }
  return question;
}

Question questionFrom(const Json& json) {
  if (json.contains("goal") && json.contains("choices"))
    throw InputError("question: it has a goal and choices; give only one of them");
  // Beside a goal or choices, "work-out" is an unknown key, as it was in earlier releases.
  if (!json.contains("goal") && !hasChoices(json)) return exerciseFrom(json);
  Question question;
  for (const auto& [key, value] : json.items()) {
    if (key == "goal") {
      question.goal = readName(key, wordsOf(key, value), kGoalNames);
    } else if (key == "choices") {
      if (value.size() > kMostChoices)
        throw InputError(
            fmt::format("choices: there are {}, and the limit is {}", value.size(), kMostChoices));
      for (const Json& choice : value) question.choices.push_back(choiceFrom(choice));
    } else if (key == "answer") {
      readAnswer(value, question);
    } else if (key == "hint") {
      question.hint = wordsOf(key, value);
    } else if (key != "right") {
      question.unknown.emplace_back(key, compactJson(value));
    }
  }
  if (question.choices.empty()) return question;
  if (!json.contains("right"))
    throw InputError("question: it needs \"right\", the number of the right choice");
  question.right = static_cast<std::size_t>(
      readInteger("right", optionText("right", json["right"]), 1, static_cast<int>(question.choices.size())) -
      1);
  return question;
}

/// An edit to its slide can leave an answer impossible, and that must not keep the lecture from opening.
void warnOfAnswer(const Slide& slide, const std::string& where, std::vector<std::string>& warnings) {
  const Question& question = slide.question.value();
  const Setup start = withOptionsAlone(slide.options);
  if (question.exercise && slide.model().empty()) {
    if (const auto why = whyUnanswerable(*question.exercise, start))
      warnings.push_back(fmt::format("{}the question has no answer: {}", where, *why));
  }
  try {
    if (slide.model().empty()) withOptions(start, question.answer);
    if (const auto why = whyOutOfReach(question, start))
      warnings.push_back(fmt::format("{}the goal cannot be reached: {}", where, *why));
  } catch (const InputError& error) {
    warnings.push_back(fmt::format("{}the answer cannot be shown: {}", where, error.what()));
  }
}

Slide slideFrom(const Json& json, const std::filesystem::path& folder) {
  if (!json.is_object()) throw InputError("it should be an object in { }");
  Slide slide;
  for (const auto& [key, value] : json.items()) {
    if (key == "title") {
      slide.title = wordsOf(key, value);
    } else if (key == "caption") {
      slide.caption = wordsOf(key, value);
    } else if (key == "question" && isQuestion(value)) {
      slide.question = questionFrom(value);
    } else if (key != "setup") {
      slide.unknown.emplace_back(key, compactJson(value));
    } else if (!value.is_object()) {
      throw InputError("setup: it should be an object in { }");
    }
  }
  const Json setup = json.value("setup", Json::object());
  for (const auto& [key, value] : setup.items()) {
    if (isKnownOption(key)) {
      slide.options[key] = optionText(key, value);
    } else {
      slide.unknownInSetup.emplace_back(key, compactJson(value));
    }
  }
  if (!slide.model().empty()) slide.options[param::kModel.name] = modelPath(slide.model(), folder);

  withOptionsAlone(slide.options);
  withDisplayOptions({}, slide.options);
  sizeIn(slide.options);
  return slide;
}

void requireVersion(const Json& json) {
  const Json version = json.value("version", Json(kLectureVersion));
  const bool whole = version.is_number() && version.get<double>() == std::floor(version.get<double>());
  if (!whole || version < 1)
    throw InputError(
        fmt::format("version: {} should be a whole number, such as 1", inQuotes(compactJson(version))));
  if (version > kLectureVersion) {
    throw InputError(
        fmt::format("the lecture has version {}, but this Frustum Lab reads only up to version {}; open it "
                    "with a newer Frustum Lab",
                    compactJson(version), kLectureVersion));
  }
}

void warnOf(const UnknownKeys& keys, const std::string& where, std::vector<std::string>& warnings) {
  for (const auto& entry : keys)
    warnings.push_back(
        fmt::format("{}the key {} is unknown; it is kept, but does nothing", where, inQuotes(entry.first)));
}

}  // namespace

ReadLecture parseLecture(std::string bytes, const std::filesystem::path& folder) {
  const Json json = parseLenientJson(std::move(bytes));
  if (json.is_object()) requireVersion(json);
  if (!json.is_object() || !json.contains("slides") || !json["slides"].is_array())
    throw InputError("it is not a lecture, because it has no list of \"slides\"");
  if (json["slides"].size() > kMostSlides)
    throw InputError(
        fmt::format("it has {} slides, and the limit is {}", json["slides"].size(), kMostSlides));

  ReadLecture result;
  for (const auto& [key, value] : json.items()) {
    if (key == "next" && value.is_string() && builtInLecture(value.get<std::string>()) != nullptr) {
      result.lecture.next = value.get<std::string>();
    } else if (key != "version" && key != "slides") {
      result.lecture.unknown.emplace_back(key, compactJson(value));
    }
  }
  warnOf(result.lecture.unknown, "", result.warnings);
  for (const Json& entry : json["slides"]) {
    const std::string where = fmt::format("slide {}: ", result.lecture.slides.size() + 1);
    try {
      result.lecture.slides.push_back(slideFrom(entry, folder));
    } catch (const InputError& error) {
      throw InputError(where + error.what());
    }
    const Slide& slide = result.lecture.slides.back();
    warnOf(slide.unknown, where, result.warnings);
    warnOf(slide.unknownInSetup, where, result.warnings);
    if (!slide.question) continue;
    warnOf(slide.question->unknown, where, result.warnings);
    for (const Question::Choice& choice : slide.question->choices)
      warnOf(choice.unknown, where, result.warnings);
    warnOf(slide.question->unknownInAnswer, where, result.warnings);
    warnOfAnswer(slide, where, result.warnings);
  }
  return result;
}

ReadLecture readBuiltIn(const BuiltInLecture& lecture) {
  ReadLecture read = parseLecture(std::string(embeddedFile(lecture.file)), {});
  read.isBuiltIn = true;
  return read;
}

ReadLecture loadLecture(const std::filesystem::path& path) {
  std::string bytes = readFile(path, kLargestLectureBytes);
  try {
    return parseLecture(std::move(bytes), std::filesystem::absolute(path).parent_path());
  } catch (const InputError& error) {
    throw InputError(cannotOpen(path, error.what()));
  }
}

bool isLectureFile(const std::filesystem::path& path) {
  const std::string extension = extensionOf(path);
  return extension == ".json" || extension == ".jsonc";
}

}  // namespace frustum
