#include "base/error.hpp"
#include "base/text.hpp"
#include "formats/convention_names.hpp"
#include "formats/pasted/pasted_code.hpp"
#include "inspection/mistakes.hpp"
#include "setup/inspect/inspected.hpp"
#include "setup/inspect/inspected_code.hpp"
#include "setup/parameters/parameter_kinds.hpp"

namespace frustum::param {
namespace {

std::vector<std::string> mistakeNames() {
  std::vector<std::string> names;
  for (const Mistake& mistake : mistakes()) names.emplace_back(mistake.name);
  return names;
}

}  // namespace

const Parameter kImageSize{"image-size", "The size in pixels of the image that the intrinsics refer to",
                           "WxH",
                           [](Setup& s, std::string_view text) { s.image = readSize("image-size", text); },
                           [](const Setup& s) {
                             return writtenIf(s.image.has_value(), std::to_string(imageOf(s).width) + "x" +
                                                                       std::to_string(imageOf(s).height));
                           }};

const Parameter kIntrinsics{"intrinsics",
                            "Sets the frustum from fx, fy, cx, cy or from a 3×3 camera matrix K. Pixel "
                            "centres are at whole numbers, as in OpenCV",
                            "FX,FY,CX,CY", [](Setup& s, std::string_view text) {
                              s.camera.lens = withIntrinsics(s.camera.lens, readIntrinsics(text), imageOf(s));
                            }};

const Parameter kSensor{
    "sensor", "The sensor's width in millimetres, 36 if not given. With a height, it sets the aspect too",
    "W[xH]",
    [](Setup& s, std::string_view text) {
      const std::string plain = replaced(replaced(lowerCase(text), "×", "x"), "mm", "");
      const std::vector<std::string_view> sides = split(plain, "x");
      if (sides.size() > 2)
        throw InputError("sensor: " + inQuotes(text) + " should be a width and a height, such as 36x24");
      s.sensorWidthMm = within("sensor", readNumber("sensor", sides[0]), {1e-3, 1e4});
      if (sides.size() == 2)
        s.camera.lens =
            withAspect(s.camera.lens, s.sensorWidthMm / readNumber("sensor", sides[1]), FovAxis::Horizontal);
    },
    [](const Setup& s) { return writtenNumbers({s.sensorWidthMm}); }};

const Parameter kFocalLength{
    "focal-length", "Sets the fov from a focal length in millimetres, on that sensor", "MM",
    [](Setup& s, std::string_view text) {
      s.camera.lens = withFocalLength(
          s.camera.lens, readNumber("focal-length", replaced(lowerCase(text), "mm", "")), s.sensorWidthMm);
    }};

const Parameter kMatrix{
    "matrix", "What the Inspect tab reads: a matrix in any notation, a log, code or named values", "TEXT",
    [](Setup& s, std::string_view text) {
      const Paste paste =
          readPaste(withShortCallSpelledOut(text), {s.camera.lens, s.camera.convention, s.image});
      s.pasted = paste.written;
      if (const std::optional<RunCode>& ran = paste.matrices.front().code) s.codeCache.last = ran->analysis;
      s.slidersDriveCode = false;
    },
    [](const Setup& s) { return s.slidersDriveCode ? "" : s.pasted; }};

const Parameter kCode{
    "code", "A projection function for the Inspect tab. The sliders take the place of the values in it",
    "TEXT",
    [](Setup& s, std::string_view text) {
      // The lens is that of the other options, so that a slide keeps its sliders where they were dragged to.
      const Lens lens = s.camera.lens;
      s = withCode(s, text);
      s.camera.lens = lens;
    },
    [](const Setup& s) { return writtenIf(s.slidersDriveCode, s.pasted); }};

const Parameter kAssume{
    "assume",
    "Overrides what was guessed about the code: language, function, new-matrix (zeros or identity), "
    "first-index (row or column), or a parameter's name with its role or its value",
    "KEY=VALUE,...",
    [](Setup& s, std::string_view text) {
      s.codeAssumptions.clear();
      for (const std::string_view item : split(text, ",")) {
        // A switch may be named by a comparison, so the last sign counts.
        const std::size_t sign = item.rfind('=');
        if (sign == std::string_view::npos)
          throw InputError("assume: " + inQuotes(item) +
                           " should be a key and a value, such as language=Python");
        s.codeAssumptions[std::string(trimmed(item.substr(0, sign)))] = trimmed(item.substr(sign + 1));
      }
      // An answer that cannot be used is refused here, and not in each frame.
      if (!s.pasted.empty()) code::analyse(s.pasted, s.codeAssumptions);
      refreshCodeCache(s);
    },
    [](const Setup& s) {
      std::string text;
      for (const auto& [key, value] : s.codeAssumptions)
        text.append(text.empty() ? "" : ",").append(key).append("=").append(value);
      return writtenIf(!text.empty(), text);
    }};

const Parameter kPick{
    "pick", "Which of several matrices to inspect, counted from 1", "N",
    [](Setup& s, std::string_view text) {
      // Without a matrix here, it is one that the inspect command has yet to read.
      const std::size_t count =
          s.pasted.empty() || s.slidersDriveCode
              ? kMostPastedMatrices
              : readPaste(s.pasted, {s.camera.lens, s.camera.convention, s.image}).matrices.size();
      s.picked = readInteger("pick", text, 1, static_cast<int>(count)) - 1;
    },
    [](const Setup& s) { return writtenIf(s.picked.has_value(), std::to_string(s.picked.value_or(0) + 1)); }};

const Parameter kInverse{
    "inverse",
    "Read the matrix as the inverse of a camera's matrix. With =false, never read it as an inverse", "",
    [](Setup& s, std::string_view text) { s.pastedIsInverse = readSwitch("inverse", text); },
    [](const Setup& s) {
      return writtenIf(s.pastedIsInverse.has_value(), writtenSwitch(s.pastedIsInverse == true));
    }};

const Parameter kMistake{
    "mistake", "Makes a classic mistake with the current camera: " + listed(mistakeNames(), "or"), "NAME",
    [](Setup& s, std::string_view text) { s.mistake = findName("mistake", text, mistakeNames()); },
    [](const Setup& s) { return writtenIf(s.mistake.has_value(), mistakeNames()[s.mistake.value_or(0)]); }};

const Parameter kTargetApi{
    "target-api", "The API that the inspected matrix is meant for", alternatives(allNames(kApiNames)),
    [](Setup& s, std::string_view text) { s.targetApi = readName("target-api", text, kApiNames); },
    [](const Setup& s) {
      return writtenIf(s.targetApi.has_value(),
                       std::string(nameIn(kApiNames, s.targetApi.value_or(Api::OpenGl))));
    }};

}  // namespace frustum::param
