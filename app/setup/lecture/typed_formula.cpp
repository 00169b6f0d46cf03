#include "setup/lecture/typed_formula.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "base/error.hpp"
#include "base/text.hpp"
#include "code/run/run.hpp"
#include "formats/typed_numbers.hpp"

namespace frustum {
namespace {

/// The longest cell takes about 30.
constexpr std::size_t kLongestFormula = 200;
constexpr std::string_view kFormulaFunctions = "tan cot sin cos atan sqrt abs radians degrees";
constexpr std::string_view kFormulaResult = "answer";

std::string withAsciiSigns(std::string_view text) {
  using Form = std::pair<std::string_view, std::string_view>;
  std::string result = lowerCase(text);
  for (const auto& [from, to] :
       {Form{"−", "-"}, Form{"–", "-"}, Form{"×", "*"}, Form{"·", "*"}, Form{"÷", "/"}, Form{"**", "^"},
        Form{"²", "^2"}, Form{"θ", " fov "}, Form{"π", " pi "}, Form{"\u00A0", " "}})
    result = replaced(result, from, to);
  return result;
}

/// A word as code. Single letters that stand together are multiplied.
std::string codeForWord(std::string_view word) {
  if (isAmong(word, kFormulaFunctions) || isAmong(word, "fov aspect pi")) return std::string(word);
  if (isAmong(word, "near far left right bottom top")) return {word.front()};
  if (word == "theta") return "fov";
  // More of them are likelier a misspelt word.
  constexpr std::size_t kMostLetters = 2;
  if (word.size() > kMostLetters || word.find_first_not_of("nflrbta") != std::string_view::npos)
    throw InputError(fmt::format("The name {} is not known. Use n, f, l, r, b, t, fov, aspect and tan( ).",
                                 inQuotes(word)));
  std::string product;
  for (const char letter : word)
    product += (product.empty() ? "" : " * ") + (letter == 'a' ? "aspect" : std::string{letter});
  return product;
}

/// Writes out the multiplications that paper leaves out, and lets nothing through but arithmetic.
std::string codeForFormula(std::string_view typed) {
  constexpr std::string_view kLetters = "abcdefghijklmnopqrstuvwxyz";
  constexpr std::string_view kDigits = "0123456789.";
  const std::string text = withAsciiSigns(typed);
  std::string written;
  bool followsValue = false;
  for (std::string_view rest = trimmed(text); !rest.empty();) {
    const bool isWord = kLetters.find(rest.front()) != std::string_view::npos;
    const bool isNumber = kDigits.find(rest.front()) != std::string_view::npos;
    const std::string_view piece =
        rest.substr(0, isWord || isNumber ? rest.find_first_not_of(isWord ? kLetters : kDigits) : 1);
    if (!isWord && !isNumber && !isAmong(piece, "+ - * / ^ ( )"))
      throw InputError("A formula can have only names, numbers such as 0.5, and the symbols + − * / ^ ( ).");
    rest = trimmed(rest.substr(piece.size()));
    const bool isFunction = isAmong(piece, kFormulaFunctions);
    if (isFunction && !rest.starts_with('('))
      throw InputError(fmt::format("Put brackets after {0}, as in {0}(fov/2).", piece));
    if (followsValue && (isWord || piece == "(")) written += " *";
    written += " ";
    written += isWord         ? codeForWord(piece)
               : isNumber     ? fmt::format("{}", readNumber("In the formula", piece))
               : piece == "^" ? "**"
                              : std::string(piece);
    followsValue = (isWord && !isFunction) || isNumber || piece == ")";
  }
  return written;
}

bool isOneFormula(const code::Program& program) {
  using code::NodeKind;
  const std::vector<code::Node>& statements = program.topLevel.children;
  if (statements.size() != 1 || statements[0].kind != NodeKind::Assign) return false;
  bool isSound = true;
  code::forEachNode(statements[0], [&](const code::Node& node) {
    // Code has uses for *n and for empty brackets, and a formula has none.
    if (node.is(NodeKind::Unary, "*") || node.kind == NodeKind::List || node.kind == NodeKind::Nothing ||
        (node.kind == NodeKind::Call && node.children.size() != 2))
      isSound = false;
  });
  return isSound;
}

}  // namespace

TypedFormula::TypedFormula(std::string_view text) {
  if (text.size() > kLongestFormula)
    throw InputError(fmt::format("A formula can have at most {} characters.", kLongestFormula));
  const std::string written = codeForFormula(text);
  if (std::count(written.begin(), written.end(), '(') != std::count(written.begin(), written.end(), ')'))
    throw InputError("The brackets do not match. Each ( needs its ).");
  // In Python, 1/2 is a half.
  program_ = std::make_shared<const code::Program>(
      code::parse(fmt::format("{} ={}", kFormulaResult, written), code::Language::Python));
  if (!isOneFormula(*program_))
    throw InputError("This formula is not complete. Check that every operator has a value on each side.");
}

bool TypedFormula::uses(std::string_view name) const {
  bool isUsed = false;
  code::forEachNode(*program_,
                    [&](const code::Node& node) { isUsed = isUsed || node.is(code::NodeKind::Name, name); });
  return isUsed;
}

double TypedFormula::valueFor(const Lens& lens, double fov) const {
  code::RunSettings settings;
  settings.values = {{{"n", 0}, lens.nearPlane}, {{"f", 0}, lens.farPlane},     {{"l", 0}, lens.left},
                     {{"r", 0}, lens.right},     {{"b", 0}, lens.bottom},       {{"t", 0}, lens.top},
                     {{"fov", 0}, fov},          {{"aspect", 0}, lens.aspect()}};
  const code::Run run = code::run(*program_, settings);
  for (const code::Input& input : run.inputs) {
    if (input.key.first == kFormulaResult) return run.trace[input.step].value;
  }
  return std::numeric_limits<double>::quiet_NaN();
}

}  // namespace frustum
