#include <algorithm>
#include <array>

#include "base/text.hpp"
#include "formats/tex.hpp"

namespace frustum {
namespace {

using Kind = MathNode::Kind;

bool isOneThing(const MathNode& node) {
  return node.kind != Kind::Row || node.children.size() == 1;
}

std::string grouped(const MathNode& node, bool always) {
  const auto isSum = [](const MathNode& child) { return child.kind == Kind::Operator; };
  const bool needs =
      always ? !isOneThing(node) : std::any_of(node.children.begin(), node.children.end(), isSum);
  return needs ? "(" + plainText(node) + ")" : plainText(node);
}

/// In Unicode's small digits where it is a number, and after `marker` otherwise.
std::string script(const MathNode& node, const std::array<std::string_view, 11>& small,
                   std::string_view marker) {
  const std::string text = replaced(plainText(node), "−", "-");
  if (text.find_first_not_of("0123456789-") != std::string::npos)
    return text == "T" ? "ᵀ" : std::string(marker) + text;
  std::string result;
  for (const char c : text) result += small.at(c == '-' ? 10 : static_cast<std::size_t>(c - '0'));
  return result;
}

std::string matrix(const MathNode& node) {
  const auto columnsOf = [](const std::string& text) {
    return std::count_if(text.begin(), text.end(),
                         [](char c) { return (static_cast<unsigned char>(c) & 0xC0U) != 0x80U; });
  };
  std::vector<std::ptrdiff_t> widths(node.children.front().children.size());
  for (const MathNode& row : node.children) {
    for (std::size_t i = 0; i < widths.size(); ++i)
      widths[i] = std::max(widths[i], columnsOf(plainText(row.children.at(i))));
  }
  std::string text;
  for (const MathNode& row : node.children) {
    text += "\n  [";
    for (std::size_t i = 0; i < widths.size(); ++i) {
      const std::string cell = plainText(row.children[i]);
      text += std::string(static_cast<std::size_t>(widths[i] - columnsOf(cell)) + 1, ' ') + cell + ' ';
    }
    text += ']';
  }
  return text;
}

}  // namespace

std::string plainText(const MathNode& node) {
  switch (node.kind) {
    case Kind::Row: {
      std::string text;
      for (std::size_t i = 0; i < node.children.size(); ++i) {
        const MathNode& child = node.children[i];
        // A fraction or a word that is one factor of several must not run into the next.
        const auto isFactor = [&](std::size_t k) {
          return k < node.children.size() && node.children[k].kind == Kind::Variable;
        };
        if (child.kind == Kind::Fraction && isFactor(i + 1)) {
          text += "(" + plainText(child) + ")";
        } else {
          text += (i > 0 && isFactor(i) && node.children[i - 1].kind == Kind::Subscript ? " " : "") +
                  plainText(child);
        }
      }
      return text;
    }
    case Kind::Operator:
    case Kind::Relation: return " " + node.text + " ";
    case Kind::Function: return " " + node.text;
    case Kind::Space: return "  ";
    case Kind::Fraction: return grouped(node.children[0], false) + "/" + grouped(node.children[1], true);
    case Kind::Subscript:
      return script(node.children[0], {"₀", "₁", "₂", "₃", "₄", "₅", "₆", "₇", "₈", "₉", "₋"}, "_");
    case Kind::Superscript:
      return script(node.children[0], {"⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹", "⁻"}, "^");
    case Kind::Parentheses: return "(" + plainText(node.children[0]) + ")";
    case Kind::Matrix: return matrix(node);
    default: return node.text;
  }
}

}  // namespace frustum
