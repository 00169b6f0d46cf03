// assimp reads only part of IFC, and says nothing of the rest.
#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <iterator>

#include "base/error.hpp"
#include "base/text.hpp"
#include "scene/import/assimp/preflight/formats.hpp"

namespace frustum {
namespace {

constexpr std::array kMisreadIfcTypes{"IfcAsymmetricIShapeProfileDef",
                                      "IfcCenterLineProfileDef",
                                      "IfcCircleHollowProfileDef",
                                      "IfcCompositeProfileDef",
                                      "IfcCraneRailAShapeProfileDef",
                                      "IfcCraneRailFShapeProfileDef",
                                      "IfcCsgSolid",
                                      "IfcCShapeProfileDef",
                                      "IfcDerivedProfileDef",
                                      "IfcEllipseProfileDef",
                                      "IfcLShapeProfileDef",
                                      "IfcRectangleHollowProfileDef",
                                      "IfcRoundedRectangleProfileDef",
                                      "IfcSectionedSpine",
                                      "IfcSurfaceCurveSweptAreaSolid",
                                      "IfcTrapeziumProfileDef",
                                      "IfcTShapeProfileDef",
                                      "IfcUShapeProfileDef",
                                      "IfcZShapeProfileDef"};

/// From FILE_SCHEMA(('IFC2X3')). `lower` is the text in lower case.
std::string_view ifcSchemaOf(std::string_view text, std::string_view lower) {
  const std::size_t openingQuote = lower.find('\'', lower.find("file_schema"));
  if (openingQuote == std::string_view::npos) return "";
  const std::string_view rest = text.substr(openingQuote + 1);
  return rest.substr(0, rest.find('\''));
}

}  // namespace

AssimpInput preflightIfc(std::string text) {
  const std::string lower = lowerCase(text);
  if (lower.find("end-iso-10303-21") == std::string::npos)
    throw InputError("it does not end in \"END-ISO-10303-21\", so it is cut short or is not an IFC file");
  const std::string_view schema = ifcSchemaOf(text, lower);
  if (!lowerCase(schema).starts_with("ifc2x"))
    throw InputError(fmt::format("its schema is {}, which is not supported; export it as IFC2X3 or glTF",
                                 inQuotes(schema)));

  const auto uses = [&](std::string_view type) { return lower.find(lowerCase(type)) != std::string::npos; };
  std::vector<std::string> misread;
  std::copy_if(kMisreadIfcTypes.begin(), kMisreadIfcTypes.end(), std::back_inserter(misread), uses);

  AssimpInput file{std::move(text)};
  if (!misread.empty())
    file.notes.push_back(fmt::format("Parts made with {} are missing or simplified.", listed(misread, "or")));
  if (uses("IfcArbitraryProfileDefWithVoids"))
    file.notes.emplace_back("Holes in profiles may be filled in, so a window frame can show as a plate.");
  if (uses("IfcRelVoidsElement") || uses("IfcBooleanResult") || uses("IfcBooleanClippingResult"))
    file.notes.emplace_back(
        "Openings and cuts are approximate, so faces around them may be extra or missing.");
  return file;
}

}  // namespace frustum
