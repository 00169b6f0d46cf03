#include "math/expression.hpp"

#include <fmt/core.h>
#include <glm/trigonometric.hpp>

#include <cmath>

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
    // Letters stand side by side. A number needs a dot before it.
    const bool needsDot = y.negated || (y.body.front() >= '0' && y.body.front() <= '9' && !y.isSum);
    const std::string first = x.isSum ? "(" + x.body + ")" : x.body;
    return Text{.body = first + (needsDot ? " \\cdot " : " ") + y.asFactor(), .negated = x.negated};
  });
}

Expression operator/(const Expression& a, const Expression& b) {
  using Text = Expression::Text;
  return Expression::combined(a.value_ / b.value_, a, b, [](const Text& x, const Text& y) {
    return Text{.body = "\\frac{" + x.body + "}{" + y.written() + "}", .negated = x.negated};
  });
}

Expression tanOfHalf(const Expression& degrees) {
  Expression result = degrees;
  result.value_ = std::tan(glm::radians(degrees.value_) / 2);
  result.symbols_ = {"\\tan(" + degrees.inSymbols() + "/2)"};
  result.numbers_ = {"\\tan(" + degrees.inNumbers() + "^\\circ/2)"};
  return result;
}

}  // namespace frustum
