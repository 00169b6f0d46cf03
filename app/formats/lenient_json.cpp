#include "formats/lenient_json.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <nlohmann/json.hpp>
#include <set>

#include "base/error.hpp"
#include "base/text.hpp"
#include "formats/encoding.hpp"

namespace frustum {
namespace {

/// Looking a key up in an ordered object takes time in proportion to its size.
constexpr std::size_t kMostKeys = 500;

[[noreturn]] void failAt(std::string_view text, std::size_t offset, std::string_view cause) {
  const std::string_view before = text.substr(0, offset);
  throw InputError(fmt::format("line {}: {}", 1 + std::count(before.begin(), before.end(), '\n'), cause));
}

std::size_t endOfString(std::string_view text, std::size_t quote) {
  std::size_t i = quote + 1;
  while (i < text.size() && text[i] != '"' && text[i] != '\n') i += text[i] == '\\' ? 2U : 1U;
  return i;
}

/// Blanks out trailing commas, which the parser does not take, and checks the limits before it runs.
void prepare(std::string& text) {
  std::vector<std::set<std::string_view>> open;
  std::string_view lastString;
  std::size_t comma = std::string::npos;
  char previous = '\0';
  for (std::size_t i = 0; i < text.size(); ++i) {
    const char c = text[i];
    if (c == ' ' || c == '\t' || c == '\n') continue;
    if (text.compare(i, 2, "//") == 0 || text.compare(i, 2, "/*") == 0) {
      const std::string_view closer = text[i + 1] == '/' ? "\n" : "*/";
      i = std::min(text.find(closer, i + 2), text.size()) + closer.size() - 1;
      continue;
    }
    if (c == '\0') failAt(text, i, "there is a NUL byte, which a text file cannot contain");
    if (c == '"') {
      lastString = std::string_view(text).substr(i + 1, endOfString(text, i) - i - 1);
      i += lastString.size() + 1;
    } else if (c == '{' || c == '[') {
      open.emplace_back();
      if (std::ssize(open) > kDeepestJsonNesting)
        failAt(text, i, fmt::format("brackets are nested more than {} deep", kDeepestJsonNesting));
    } else if (c == '}' || c == ']') {
      if (comma != std::string::npos) text[comma] = ' ';
      if (!open.empty()) open.pop_back();
    } else if (c == ':' && previous == '"' && !open.empty()) {
      if (!open.back().insert(lastString).second)
        failAt(text, i, "the key " + inQuotes(lastString) + " is given twice");
      if (open.back().size() > kMostKeys)
        failAt(text, i, fmt::format("an object has more than {} keys", kMostKeys));
    }
    comma = c == ',' && previous != '[' && previous != '{' ? i : std::string::npos;
    previous = c;
  }
}

/// The parser's words without its error number and its own count of lines.
std::string causeOf(const Json::exception& error) {
  const std::string_view message = error.what();
  const std::size_t dash = message.find(" - ");
  return validUtf8(message.substr(dash != std::string_view::npos ? dash + 3 : message.find("] ") + 2, 160));
}

}  // namespace

Json parseLenientJson(std::string bytes) {
  std::string text = normalisedText(std::move(bytes));
  if (const std::size_t bad = firstInvalidUtf8(text); bad != std::string::npos) {
    failAt(text, bad, "the text is not UTF-8 or UTF-16; save it as UTF-8");
  }
  prepare(text);
  try {
    return Json::parse(text, nullptr, true, true);
  } catch (const Json::parse_error& error) {
    failAt(text, error.byte - 1, causeOf(error));
  } catch (const Json::exception& error) {
    // A number that overflows. The message quotes it, which finds its line.
    const std::string cause = causeOf(error);
    const std::vector<std::string_view> parts = split(cause, "'");
    failAt(text, parts.size() > 1 ? text.find(parts[1]) : 0, cause);
  }
}

std::string compactJson(const Json& json) {
  return json.dump(-1, ' ', false, Json::error_handler_t::replace);
}

}  // namespace frustum
