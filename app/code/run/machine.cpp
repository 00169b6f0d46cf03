#include "code/run/machine.hpp"

#include <algorithm>
#include <cmath>

#include "base/error.hpp"
#include "base/text.hpp"

namespace frustum::code {
namespace {

/// A function with a dozen products of matrices takes 2,000.
constexpr std::size_t kMostSteps = 100'000;
/// Anything longer is a mesh.
constexpr std::size_t kLongestArray = 64;
/// Until roles are known, unset names count up from here. In the order of most signatures, that puts near
/// before far.
constexpr double kFirstPlaceholder = 2;

}  // namespace

StepId Machine::step(StepKind kind, const Node& node, double value, StepId first, StepId second) {
  if (run.trace.size() >= kMostSteps)
    throw InputError("this code runs much too long for a projection function");
  return run.trace.add({kind, &node, value, first, second});
}

Number Machine::computed(double value, const Node& node, StepId first, StepId second) {
  return {value, false, step(StepKind::Plain, node, value, first, second)};
}

Unknown Machine::notUnderstood(const Node& node) {
  return {step(StepKind::NotUnderstood, node, std::nan(""))};
}

Number Machine::inputFor(const Unset& unset, std::optional<bool> asSwitch) {
  auto known = undefined_.find(unset.name);
  if (known == undefined_.end()) {
    const InputKey key{unset.name, timesNamed_[unset.name]++};
    const auto chosen = settings.values.find(key);
    const bool isOpen = chosen == settings.values.end();
    const double placeholder =
        asSwitch ? (*asSwitch ? 1.0 : 0.0) : kFirstPlaceholder + static_cast<double>(undefined_.size());
    const double value = isOpen ? placeholder : chosen->second;
    const StepId id = run.trace.add({StepKind::Input, unset.node, value, kNoStep, kNoStep, isOpen});
    const InputKind kind = unset.isParameter ? InputKind::Parameter : InputKind::Undefined;
    run.inputs.push_back({key, kind, id, nullptr, unset.isInteger, asSwitch.has_value()});
    known = undefined_.emplace(unset.name, Number{value, unset.isInteger && value == std::round(value), id})
                .first;
  }
  return known->second;
}

Number Machine::numberFrom(const Value& value, const Node& node) {
  if (const auto* number = std::get_if<Number>(&value)) return *number;
  if (const auto* unset = std::get_if<Unset>(&value)) {
    const Number input = inputFor(*unset, std::nullopt);
    return {input.value, input.isInteger, step(StepKind::Plain, node, input.value, input.step)};
  }
  if (const auto* array = std::get_if<Array>(&value); array != nullptr && array->count == 1)
    return (*array)[0];
  const auto* unknown = std::get_if<Unknown>(&value);
  return {std::nan(""), false, unknown != nullptr ? unknown->step : notUnderstood(node).step};
}

Number Machine::converted(const Number& number, NumberType type, const Node& node) {
  if (type != NumberType::Integer) return computed(number.value, node, number.step);
  const double whole = std::trunc(number.value);
  return {
      whole, true,
      step(whole == number.value ? StepKind::Plain : StepKind::Truncation, node, number.value, number.step)};
}

Number Machine::truthOf(const Value& value, const Node& node, bool usually) {
  if (const auto* unset = std::get_if<Unset>(&value)) return inputFor(*unset, usually);
  if (const auto* unknown = std::get_if<Unknown>(&value)) return {0, true, unknown->step};
  if (const auto* number = std::get_if<Number>(&value)) return *number;
  return computed(std::holds_alternative<Null>(value) ? 0 : 1, node);
}

Value Machine::named(const std::string& name, const Value& value, const Node& node, Input input) {
  const Number number = numberFrom(value, node);
  input.key = {name, timesNamed_[name]++};
  input.isInteger = number.isInteger;
  const auto chosen = settings.values.find(input.key);
  const bool isChosen = chosen != settings.values.end();
  const double result = isChosen ? chosen->second : number.value;
  input.step = step(StepKind::Input, node, result, isChosen ? kNoStep : number.step);
  run.inputs.push_back(input);
  // What is unknown may yet turn out to be a matrix.
  if (std::holds_alternative<Unknown>(value) && !isChosen) return Unknown{input.step};
  return Number{result, number.isInteger && result == std::round(result), input.step};
}

Array Machine::arrayOf(std::vector<Number> cells) {
  const std::size_t count = cells.size();
  const auto storage = std::make_shared<Storage>(Storage{std::move(cells)});
  storage->lastUse = run.trace.size();
  storage->wasWritten = true;
  if (count == kCellCount) matrices.push_back(storage);
  return {storage, 0, count};
}

Array Machine::copyOf(const Array& array) {
  std::vector<Number> cells;
  for (std::size_t i = 0; i < array.count; ++i) cells.push_back(array[i]);
  Array copy = arrayOf(std::move(cells));
  copy.storage->isNested = array.storage->isNested;
  copy.storage->standsFor = array.storage->standsFor;
  copy.storage->wasWritten = array.storage->wasWritten;
  copy.storage->library = array.storage->library;
  return copy;
}

Value Machine::standInFor(const Array& matrix, StepId cause) {
  const Array copy = copyOf(matrix);
  copy.storage->standsFor = matrix.storage->standsFor.value_or(matrix.storage->name);
  Value standIn = copy;
  taint(standIn, cause);
  return standIn;
}

Array Machine::diagonalMatrix(const Number& diagonal, const Node& node) {
  std::vector<Number> cells(kCellCount, computed(0, node));
  for (std::size_t i = 0; i < kSide; ++i) cells[i * kSide + i] = {diagonal.value, false, diagonal.step};
  Array matrix = arrayOf(std::move(cells));
  matrix.storage->wasWritten = false;
  return matrix;
}

Array Machine::blankMatrix(const Node& node) {
  const double diagonal = settings.newMatrix == NewMatrix::Identity ? 1 : 0;
  return diagonalMatrix({diagonal, false, step(StepKind::Blank, node, diagonal)}, node);
}

std::optional<Array> Machine::flattened(std::span<const Argument> parts) {
  std::vector<Number> cells;
  bool isNested = false;
  for (const Argument& part : parts) {
    if (const std::optional<Array> array = arrayIn(part.value)) {
      for (std::size_t i = 0; i < array->count; ++i) cells.push_back((*array)[i]);
      isNested = isNested || array->count == kSide || array->storage->isNested;
    } else if (std::holds_alternative<Text>(part.value)) {
      return std::nullopt;
    } else {
      cells.push_back(numberFrom(part.value, *part.node));
    }
    if (cells.size() > kLongestArray) return std::nullopt;
  }
  Array array = arrayOf(std::move(cells));
  array.storage->isNested = isNested;
  return array;
}

void Machine::store(const Array& target, const Number& number, const Node& node) {
  const Number held = target.storage->holdsIntegers ? converted(number, NumberType::Integer, node) : number;
  const Number stored{held.value, false, step(StepKind::Store, node, held.value, held.step)};
  for (std::size_t i = 0; i < target.count; ++i) target[i] = stored;
  target.storage->wasWritten = true;
  target.storage->lastUse = run.trace.size();
}

void Machine::store(const Array& target, const Array& source, const Node& node) {
  for (std::size_t i = 0; i < std::min(target.count, source.count); ++i) target[i] = source[i];
  target.storage->wasWritten = target.storage->wasWritten || source.storage->wasWritten;
  target.storage->lastUse = step(StepKind::Plain, node, 0) + 1;
  if (!target.isMatrix()) return;
  target.storage->library = source.storage->library;
  target.storage->isNested = target.storage->isNested || source.storage->isNested;
  if (target.storage->name.empty()) target.storage->name = source.storage->name;
}

void Machine::makeIntegers(const Array& array, const Node& node) {
  array.storage->holdsIntegers = true;
  for (std::size_t i = 0; i < array.count; ++i) {
    if (!array[i].isInteger) array[i] = converted(array[i], NumberType::Integer, node);
  }
}

void Machine::taint(Value& value, StepId cause) {
  const auto taintNumber = [&](Number& number) {
    number.step = step(StepKind::Choice, *run.trace[cause].node, number.value, number.step, cause);
  };
  if (auto* number = std::get_if<Number>(&value)) taintNumber(*number);
  const std::optional<Array> array = arrayIn(value);
  for (std::size_t i = 0; array && i < array->count; ++i) taintNumber((*array)[i]);
}

std::optional<Array> arrayIn(const Value& value) {
  if (const auto* array = std::get_if<Array>(&value)) return *array;
  const auto* record = std::get_if<std::shared_ptr<Record>>(&value);
  if (record == nullptr) return std::nullopt;
  for (const auto& field : (*record)->fields) {
    const auto* array = std::get_if<Array>(&field.second);
    if (array != nullptr && array->isMatrix()) return *array;
  }
  return std::nullopt;
}

}  // namespace frustum::code
