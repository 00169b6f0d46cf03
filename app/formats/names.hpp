// The names that flags and files use for the values of an enum.
#pragma once

#include <array>
#include <string>
#include <string_view>
#include <vector>

namespace frustum {

template <class Enum>
struct Named {
  Enum value;
  std::string_view name;
};

template <class Enum, std::size_t Count>
using Names = std::array<Named<Enum>, Count>;

/// The position of `text` among `names`, ignoring case, hyphens and spaces. Throws InputError.
std::size_t findName(std::string_view what, std::string_view text, const std::vector<std::string>& names);

/// Reads true, false, yes, no, on, off, 1 and 0.
bool readSwitch(std::string_view what, std::string_view text);

template <class Enum, std::size_t Count>
std::vector<std::string> allNames(const Names<Enum, Count>& names) {
  std::vector<std::string> result;
  for (const Named<Enum>& entry : names) result.emplace_back(entry.name);
  return result;
}

template <class Enum, std::size_t Count>
Enum readName(std::string_view what, std::string_view text, const Names<Enum, Count>& names) {
  return names[findName(what, text, allNames(names))].value;
}

template <class Enum, std::size_t Count>
std::string_view nameIn(const Names<Enum, Count>& names, Enum value) {
  for (const Named<Enum>& entry : names) {
    if (entry.value == value) return entry.name;
  }
  return {};
}

/// "a|b|c", for a line of --help.
std::string alternatives(const std::vector<std::string>& names);

}  // namespace frustum
