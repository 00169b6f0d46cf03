#include "math/expression.hpp"

#include <fmt/format.h>

#include <cmath>
#include <glm/trigonometric.hpp>

#include "math/digits.hpp"

namespace frustum {

std::string texNumber(double value, int digits) {
  if (std::isinf(value)) return value > 0 ? "\\infty" : "-\\infty";
  const std::string text = tellingDigits(value, digits);
  const std::size_t e = text.find('e');
  return e == std::string::npos ? text
                                : fmt::format("{} \\times 10^{{{}}}", text.substr(0, e), text.substr(e + 1));
}

std::string Expression::Text::written() const {
  if (!negated) return body;
  return isSum ? "-(" + body + ")" : "-" + body;
}

std::string Expression::Text::asFactor() const {
  return negated || isSum ? "(" + written() + ")" : body;
}

std::string Expression::Text::asLaterTerm() const {
  return negated ? "(" + written() + ")" : body;
}

Expression::Expression(double constant)
    : value_(constant), symbols_{texNumber(std::abs(constant)), constant < 0}, numbers_(symbols_) {}

Expression::Expression(std::string_view symbol, double value) : Expression(value) {
  symbols_ = {std::string(symbol)};
  used_.emplace(symbol);
}

Expression Expression::combined(double value, const Expression& a, const Expression& b,
                                Text (*join)(const Text&, const Text&)) {
  if (a.isConstant() && b.isConstant()) return value;
  Expression result = a;
  result.value_ = value;
  result.symbols_ = join(a.symbols_, b.symbols_);
  result.numbers_ = join(a.numbers_, b.numbers_);
  result.used_.insert(b.used_.begin(), b.used_.end());
  result.hasUnknown_ = a.hasUnknown_ || b.hasUnknown_;
  return result;
}

Expression operator-(const Expression& a) {
  if (a.isConstant()) return 0 - a.value_;
  Expression result = a;
  result.value_ = 0 - a.value_;
  result.symbols_.negated = !a.symbols_.negated;
  result.numbers_.negated = !a.numbers_.negated;
  return result;
}

Expression operator+(const Expression& a, const Expression& b) {
  using Text = Expression::Text;
  return Expression::combined(a.value_ + b.value_, a, b, [](const Text& x, const Text& y) {
    return Text{.body = x.written() + " + " + y.asLaterTerm(), .isSum = true};
  });
}

Expression operator-(const Expression& a, const Expression& b) {
  using Text = Expression::Text;
  return Expression::combined(a.value_ - b.value_, a, b, [](const Text& x, const Text& y) {
    return Text{.body = x.written() + " - " + y.asFactor(), .isSum = true};
  });
}

Expression operator*(const Expression& a, const Expression& b) {
  using Text = Expression::Text;
  if (a.isConstant() && std::abs(a.value_) == 1) return a.value_ > 0 ? b : -b;
  return Expression::combined(a.value_ * b.value_, a, b, [](const Text& x, const Text& y) {
    // Letters stand side by side. A dot keeps numbers and words from running together.
    const auto isDigit = [](char c) { return c >= '0' && c <= '9'; };
    const bool readsAsAtan = x.body == "a" && y.body.starts_with("\\tan");
    const bool needsDot = y.negated || readsAsAtan || (!y.isSum && isDigit(y.body.front())) ||
                          x.body.starts_with("\\text") ||
                          (isDigit(x.body.back()) && y.body.starts_with("\\frac"));
    const std::string first = x.isSum ? "(" + x.body + ")" : x.body;
    return Text{.body = first + (needsDot ? " \\cdot " : " ") + y.asFactor(), .negated = x.negated};
  });
}

Expression operator/(const Expression& a, const Expression& b) {
  using Text = Expression::Text;
  return Expression::combined(a.value_ / b.value_, a, b, [](const Text& x, const Text& y) {
    return Text{.body = "\\frac{" + x.written() + "}{" + y.written() + "}"};
  });
}

Expression tanOfHalf(const Expression& degrees) {
  Expression result = degrees;
  result.value_ = std::tan(glm::radians(degrees.value_) / 2);
  result.symbols_ = {"\\tan(" + degrees.inSymbols() + "/2)"};
  result.numbers_ = {"\\tan(" + degrees.inNumbers() + "^\\circ/2)"};
  return result;
}

Expression arctanInDegrees(const Expression& tangent) {
  Expression result = tangent;
  result.value_ = glm::degrees(std::atan(tangent.value_));
  result.symbols_ = {"\\arctan(" + tangent.inSymbols() + ")"};
  result.numbers_ = {"\\arctan(" + tangent.inNumbers() + ")"};
  return result;
}

Expression squared(const Expression& a) {
  Expression result = a;
  result.value_ = a.value_ * a.value_;
  result.symbols_ = {a.symbols_.asFactor() + "^2"};
  const bool hasPower = a.numbers_.body.find('^') != std::string::npos;
  result.numbers_ = {(hasPower ? "(" + a.inNumbers() + ")" : a.numbers_.asFactor()) + "^2"};
  return result;
}

Expression unknown(std::string_view symbol, const Expression& solution) {
  Expression result(symbol, solution.value_);
  result.numbers_ = result.symbols_;
  result.hasUnknown_ = true;
  return result;
}

}  // namespace frustum
