// The small part of TeX that our own formulas are written in.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace frustum {

struct MathNode {
  enum class Kind {
    Row,          ///< children side by side
    Upright,      ///< digits, punctuation, words
    Variable,     ///< set in italics
    Function,     ///< tan
    Operator,     ///< + − · between two things, with a little space around
    Relation,     ///< = ≤ →, with more
    Space,        ///< a wide gap
    Fraction,     ///< children: numerator, denominator
    Subscript,    ///< child: lowered, after what precedes it
    Superscript,  ///< child: raised
    Parentheses,  ///< child: what they enclose
    Matrix,       ///< children: rows, whose children are the cells
  };
  Kind kind = Kind::Row;
  std::string text = {};
  std::vector<MathNode> children = {};
};

/// Throws std::logic_error on TeX outside the subset: formulas come from our source, never from users.
MathNode parseTex(std::string_view tex);

/// In plain characters, for a terminal. A matrix takes a line for each row.
std::string plainText(const MathNode& node);

}  // namespace frustum
