#include "formats/tex.hpp"

#include <array>
#include <stdexcept>

namespace frustum {
namespace {

using Kind = MathNode::Kind;

struct Symbol {
  std::string_view tex;
  Kind kind;
  std::string_view text;
};

// A name that begins another must come after it.
constexpr std::array<Symbol, 25> kSymbols{{
    {"\\theta", Kind::Variable, "θ"},  {"\\alpha", Kind::Variable, "α"},
    {"\\beta", Kind::Variable, "β"},   {"\\infty", Kind::Upright, "∞"},
    {"^\\circ", Kind::Upright, "°"},   {"'", Kind::Upright, "′"},
    {"\\tan", Kind::Function, "tan"},  {"\\arctan", Kind::Function, "arctan"},
    {"\\cdot", Kind::Operator, "·"},   {"\\times", Kind::Operator, "×"},
    {"+", Kind::Operator, "+"},        {"-", Kind::Operator, "−"},
    {"=", Kind::Relation, "="},        {"<", Kind::Relation, "<"},
    {">", Kind::Relation, ">"},        {"\\le", Kind::Relation, "≤"},
    {"\\ge", Kind::Relation, "≥"},     {"\\ne", Kind::Relation, "≠"},
    {"\\to", Kind::Relation, "→"},     {"\\Rightarrow", Kind::Relation, "⇒"},
    {"\\approx", Kind::Relation, "≈"}, {"\\quad", Kind::Space, ""},
    {",", Kind::Upright, ", "},        {"?", Kind::Upright, "?"},
    {"/", Kind::Upright, "/"},
}};

class Parser {
 public:
  explicit Parser(std::string_view tex) : whole_(tex), rest_(tex) {}

  MathNode parseAll() {
    MathNode result = row();
    if (!rest_.empty()) fail();
    return result;
  }

 private:
  [[noreturn]] void fail() const {
    throw std::logic_error("cannot typeset \"" + std::string(rest_) + "\" in " + std::string(whole_));
  }

  bool sees(std::string_view text) {
    while (rest_.starts_with(' ')) rest_.remove_prefix(1);
    return rest_.starts_with(text);
  }

  bool takes(std::string_view text) {
    if (!sees(text)) return false;
    rest_.remove_prefix(text.size());
    return true;
  }

  std::string take(std::size_t length) {
    std::string taken(rest_.substr(0, length));
    rest_.remove_prefix(taken.size());
    return taken;
  }

  MathNode row() {
    MathNode result;
    while (!sees("}") && !sees(")") && !sees("&") && !sees("\\\\") && !sees("\\end") && !rest_.empty()) {
      MathNode node = atom();
      // A minus with nothing to subtract from is a sign, and sits close.
      const Kind before = result.children.empty() ? Kind::Space : result.children.back().kind;
      const bool afterValue = before != Kind::Space && before != Kind::Operator && before != Kind::Relation &&
                              !result.children.back().text.ends_with(' ');
      if (node.kind == Kind::Operator && !afterValue) node.kind = Kind::Upright;
      result.children.push_back(std::move(node));
    }
    return result;
  }

  MathNode rowUntil(std::string_view closer) {
    MathNode result = row();
    if (!takes(closer)) fail();
    return result;
  }

  MathNode matrix() {
    MathNode result{Kind::Matrix};
    do {
      MathNode& cells = result.children.emplace_back();
      do {
        cells.children.push_back(row());
      } while (takes("&"));
    } while (takes("\\\\"));
    if (!takes("\\end{bmatrix}")) fail();
    return result;
  }

  MathNode atom() {
    if (takes("{")) return rowUntil("}");
    if (takes("(")) return {Kind::Parentheses, "", {rowUntil(")")}};
    if (takes("\\frac")) return {Kind::Fraction, "", {atom(), atom()}};
    if (takes("\\begin{bmatrix}")) return matrix();
    if (takes("\\text{")) {
      MathNode words{Kind::Upright, take(rest_.find('}'))};
      if (!takes("}")) fail();
      return words;
    }
    for (const Symbol& symbol : kSymbols) {
      if (takes(symbol.tex)) return {symbol.kind, std::string(symbol.text)};
    }
    if (takes("_")) return {Kind::Subscript, "", {atom()}};
    if (takes("^")) return {Kind::Superscript, "", {atom()}};
    if (rest_.empty()) fail();
    const char c = rest_.front();
    if ((c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z')) return {Kind::Variable, take(1)};
    if (c < '0' || c > '9') fail();
    return {Kind::Upright, take(rest_.find_first_not_of("0123456789."))};
  }

  std::string_view whole_;
  std::string_view rest_;
};

}  // namespace

MathNode parseTex(std::string_view tex) {
  return Parser(tex).parseAll();
}

}  // namespace frustum
