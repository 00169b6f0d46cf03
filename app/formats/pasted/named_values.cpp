#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <map>
#include <numbers>
#include <span>
#include <utility>

#include "base/error.hpp"
#include "base/text.hpp"
#include "formats/pasted/description.hpp"
#include "formats/pasted/lexer.hpp"
#include "formats/pasted/printed_digits.hpp"

namespace frustum {
namespace {

struct Naming {
  /// As tools spell them, in lower case and without spaces or underscores.
  std::string_view names;
  /// What the numbers after such a name are, by our own names, which are also listed. With a last "...", more
  /// may follow. Some take a list: see lengthOfList().
  std::string_view fields;
};

// clang-format off
constexpr std::array<Naming, 51> kNamings{{
    {"width w imagewidth imgwidth resx resolutionx", "width"},
    {"height h imageheight imgheight resy resolutiony", "height"},
    {"size resolution imagesize imageresolution", "width height"},
    {"near znear nearz nearval nearplane nearclip nearclipplane clipstart depthnear minz", "near"},
    {"far zfar farz farval farplane farclip farclipplane clipend depthfar maxz", "far"},
    {"aspect aspectratio", "aspect"},
    // Angles. "fov" is in degrees if it is too large for radians.
    {"fov fovy vfov fieldofview verticalfov", "fov"},
    {"fovx hfov horizontalfov fovangle", "fovx"},
    {"yfov cameraangley", "yfov"},                     // glTF, NeRF
    {"xfov cameraanglex", "xfov"},
    {"xmag", "xmag"}, {"ymag", "ymag"},                // glTF
    {"orthographic", "orthographic"}, {"orthographicsize", "orthographicsize"},  // Unity
    {"zoom", "zoom"}, {"threejs", "threejs"},
    {"angleleft", "angleleft"}, {"angleright", "angleright"}, {"angledown", "angledown"}, {"angleup", "angleup"},  // OpenXR
    {"leftdegrees", "leftdegrees"}, {"rightdegrees", "rightdegrees"}, {"downdegrees", "downdegrees"}, {"updegrees", "updegrees"},
    {"lefttan tanleft", "lefttan"}, {"righttan tanright", "righttan"}, {"downtan tandown", "downtan"}, {"uptan tanup", "uptan"},
    {"left pfleft fleft", "left"}, {"right pfright fright", "right"},  // OpenVR, or a window
    {"bottom pfbottom fbottom", "bottom"}, {"top pftop ftop", "top"},
    // Pinhole cameras. With flx, as in NeRF and COLMAP, pixels are counted from a corner.
    {"fx focalx focallengthx fu", "fx"}, {"fy focaly focallengthy fv", "fy"}, {"flx", "flx"}, {"fly", "fy"},
    {"cx ppx u0 cu principalpointx", "cx"}, {"cy ppy v0 cv principalpointy", "cy"},
    {"f focallength", "fx fy"}, {"p pp principalpoint", "cx cy"},  // RealSense
    {"intrinsics", "fx fy cx cy"},
    {"simplepinhole simpleradial radial simpleradialfisheye radialfisheye", "width height flx cx cy ..."},  // COLMAP
    {"pinhole opencv fullopencv opencvfisheye thinprismfisheye", "width height flx fy cx cy ..."},
    {"focallength focallengthmm lens", "lens"}, {"sensorwidth", "sensorwidth"},
    {"k cameramatrix intrinsicmatrix intrinsic intrinsics cameraintrinsic cameraintrinsics camk", "k"},  // ROS, OpenCV, Open3D
    {"p p0 p1 p2 p3 prect00 prect02 projectionmatrix", "p"},
    {"binningx", "binningx"}, {"binningy", "binningy"},  // ROS
    // Ours, so that the short form remembers them.
    {"croppedto", "croppedto"}, {"othercameras", "othercameras"},
}};
// clang-format on

/// 0 for fields that are single numbers.
std::size_t lengthOfList(std::string_view field) {
  return field == "k" ? 9 : field == "p" ? 12 : field == "croppedto" ? 4 : 0;
}

/// The first numbers that were given for each of our names.
class Values {
 public:
  explicit Values(std::string_view text) {
    const std::vector<Token> tokens = tokensOf(text);
    for (std::size_t i = 0; i < tokens.size(); ++i) {
      if (tokens[i].text == "roi") i += takeRegion(std::span(tokens).subspan(i + 1));
      // A name may be several words, as in "near clip plane".
      std::string name;
      for (std::size_t end = i; end < std::min(i + 3, tokens.size()) && tokens[end].isWord(); ++end) {
        name += replaced(tokens[end].text.starts_with("m_") ? tokens[end].text.substr(2) : tokens[end].text,
                         "_", "");
        take(name, std::span(tokens).subspan(end + 1));
      }
      if (tokens[i].isWord()) takeSize(text.substr(tokens[i].offset, 12));
      if (isAmong(tokens[i].text, "perspectivecamera orthographiccamera filmgauge")) keep("threejs", {1});
      const bool isSwitchedOn =
          tokens[i].text == "orthographic" && i + 2 < tokens.size() && tokens[i + 2].text == "true";
      if (isSwitchedOn || tokens[i].text == "orthographiccamera") keep("orthographic", {1});
    }
  }

  std::optional<double> operator[](std::string_view field) const {
    const auto found = values_.find(field);
    return found != values_.end() ? std::optional(found->second.front()) : std::nullopt;
  }

  std::vector<double> list(std::string_view field) const {
    const auto found = values_.find(field);
    return found != values_.end() ? found->second : std::vector<double>();
  }

  /// All four, or nothing.
  std::optional<Vec4> four(const std::array<std::string_view, 4>& fields) const {
    Vec4 result{0};
    for (int i = 0; i < 4; ++i) {
      const std::optional<double> value = (*this)[fields.at(static_cast<std::size_t>(i))];
      if (!value) return std::nullopt;
      result[i] = *value;
    }
    return result;
  }

  std::string written() const {
    std::string text;
    for (const auto& [field, numbers] : values_)
      text += fmt::format(fmt::runtime(numbers.size() > 1 ? "{}{}: [{}]" : "{}{}: {}"),
                          text.empty() ? "" : "; ", field, fmt::join(numbers, ", "));
    return text;
  }

 private:
  /// The numbers up to the next word. Those of a matrix may come after words such as "rows: 3" and "data".
  static std::vector<double> numbersAt(std::span<const Token> rest, std::size_t matrixSize) {
    constexpr std::string_view kWrappings =
        " rows cols dt d f data opencv matrix type_id array np tensor float32 simd_float3x3 boost std double "
        "float ";
    std::vector<double> numbers;
    rest = rest.first(std::min<std::size_t>(rest.size(), 90));
    for (std::size_t i = 0; i < rest.size(); ++i) {
      const Token& token = rest[i];
      const bool beforeNumber = i + 1 < rest.size() && rest[i + 1].isNumber();
      const bool hasEnough = numbers.size() >= std::max<std::size_t>(matrixSize, 1);
      // In fov / 2 and in fx = 2 * w, the 2 is no value of the name.
      const bool isOperator = token.is('*') || (token.is('/') && (numbers.empty() || !beforeNumber) &&
                                                i + 1 < rest.size() && !rest[i + 1].isOneOf("/*"));
      if (isOperator && matrixSize == 0 && !(numbers.size() == 1 && beforeNumber)) return {};
      if (token.isNumber()) {
        numbers.push_back(valueOfPrinted(token.text));
      } else if (token.is('/') && beforeNumber && !numbers.empty()) {
        numbers.back() /= valueOfPrinted(rest[++i].text);
      } else if (token.isOneOf(";/#") && hasEnough) {
        break;  // The end of a statement, or a comment.
      } else if (token.is('>') && matrixSize > 0 && !hasEnough) {
        numbers.clear();  // That was the length in a type, as in array<double, 9>.
      } else if (token.isWord() && !(token.text == "x" && beforeNumber && numbers.size() == 1)) {
        if (numbers.size() >= matrixSize || kWrappings.find(" " + token.text + " ") == std::string_view::npos)
          break;
        numbers.clear();
      }
    }
    return numbers;
  }

  void keep(std::string_view field, const std::vector<double>& numbers) {
    constexpr std::array<std::string_view, 8> kOnceInACamera{"fx",   "flx",       "k",       "yfov",
                                                             "xfov", "angleleft", "lefttan", "left"};
    const bool differs = values_.try_emplace(std::string(field), numbers).first->second != numbers &&
                         std::isfinite(numbers[0]);
    if (differs && std::find(kOnceInACamera.begin(), kOnceInACamera.end(), field) != kOnceInACamera.end())
      values_.try_emplace("othercameras", 1, 1);
  }

  void take(const std::string& name, std::span<const Token> rest) {
    for (const Naming& naming : kNamings) {
      if (name.empty() || naming.names.find(name) == std::string_view::npos) continue;
      const std::vector<std::string_view> names = words(naming.names);
      if (std::find(names.begin(), names.end(), name) == names.end()) continue;
      const std::size_t matrixSize = lengthOfList(naming.fields);
      const std::vector<double> numbers = numbersAt(rest, matrixSize);
      std::vector<std::string_view> fields = words(naming.fields);
      const bool takesMore = std::erase(fields, "...") > 0;
      if (matrixSize > 0) {
        if (numbers.size() == matrixSize) keep(naming.fields, numbers);
      } else if (numbers.size() == fields.size() || (takesMore && numbers.size() > fields.size())) {
        for (std::size_t i = 0; i < fields.size(); ++i) keep(fields[i], {numbers[i]});
      }
    }
  }

  /// ROS's region of interest, whose width and height must not pass for the image's. Returns how many tokens
  /// lead up to its last number.
  std::size_t takeRegion(std::span<const Token> rest) {
    constexpr std::array<std::string_view, 4> kParts{"x_offset", "y_offset", "width", "height"};
    std::map<std::string_view, double> found;
    for (std::size_t i = 0; i < std::min<std::size_t>(rest.size(), 50); ++i) {
      const auto* part = std::find(kParts.begin(), kParts.end(), rest[i].text);
      if (part == kParts.end()) continue;
      const std::vector<double> numbers = numbersAt(rest.subspan(i + 1), 0);
      if (numbers.empty() || !found.emplace(*part, numbers[0]).second) break;
      if (found.size() < kParts.size()) continue;
      // Zeros stand for the whole image, and a later region belongs to another camera.
      if (!std::exchange(hasSeenRegion_, true) && found["width"] > 0 && found["height"] > 0)
        keep("croppedto", {found["x_offset"], found["y_offset"], found["width"], found["height"]});
      return i + 2;
    }
    return 0;
  }

  /// "640x480"
  void takeSize(std::string_view text) {
    const std::vector<std::string_view> sides =
        split(text.substr(0, text.find_first_not_of("0123456789x")), "x");
    if (sides.size() != 2 || sides[0].size() < 3 || sides[1].size() < 3) return;
    values_.try_emplace("width", 1, valueOfPrinted(sides[0]));
    values_.try_emplace("height", 1, valueOfPrinted(sides[1]));
  }

  std::map<std::string, std::vector<double>, std::less<>> values_;
  bool hasSeenRegion_ = false;
};

/// ROS gives K and P for the whole sensor, though the image may be a region of it, with pixels binned.
bool takeCameraMatrix(Description& camera, std::vector<double> rows, const Values& values,
                      std::optional<PixelSize> image, const Fallbacks& fallbacks) {
  const std::vector<double> region = values.list("croppedto");
  const Vec2 corner = region.empty() ? Vec2(0) : Vec2(region[0], region[1]);
  const Vec2 binning{std::max(1.0, values["binningx"].value_or(1)),
                     std::max(1.0, values["binningy"].value_or(1))};
  const std::optional<PixelSize> whole = image;
  if (!region.empty()) image = sizeFrom(region[2], region[3]);
  if (image) image = sizeFrom(std::floor(image->width / binning.x), std::floor(image->height / binning.y));

  // Pixel 0 has its middle at 0, so a bin's middle lies half a bin less half a pixel from the corner.
  const Vec2 origin = corner + (binning - 1.0) / 2.0;
  const std::size_t columns = rows.size() / 3;
  for (std::size_t i = 0; i < columns; ++i) {
    rows[i] = (rows[i] - origin.x * rows[2 * columns + i]) / binning.x;
    rows[columns + i] = (rows[columns + i] - origin.y * rows[2 * columns + i]) / binning.y;
  }
  if (!setCameraMatrix(camera, rows, image, fallbacks)) return false;
  if (image != whole || origin != Vec2(0)) camera.result.source += " Its region and binning are applied.";
  return true;
}

bool takePinhole(Description& camera, const Values& values, std::optional<PixelSize> image,
                 const Fallbacks& fallbacks) {
  for (const char* matrix : {"k", "p"}) {
    if (takeCameraMatrix(camera, values.list(matrix), values, image, fallbacks)) return true;
  }
  const std::optional<double> fx = values["flx"] ? values["flx"] : values["fx"];
  const std::optional<PixelSize> size = fallbacks.image ? fallbacks.image : image;
  const bool hasCentre = values["cx"] && values["cy"];
  if (!fx || (!hasCentre && !size)) return false;
  const Vec2 centre = hasCentre ? Vec2(*values["cx"], *values["cy"]) - (values["flx"] ? 0.5 : 0)
                                : (Vec2(size->width, size->height) - 1.0) / 2.0;
  setIntrinsics(camera, {*fx, values["fy"].value_or(*fx), centre.x, centre.y}, image, fallbacks);
  return true;
}

/// Only three.js is known to mean a factor by that word.
double zoomOf(const Values& values) {
  const double zoom = values["threejs"] ? values["zoom"].value_or(1) : 1;
  if (!(zoom > 0 && std::isfinite(zoom)))
    throw InputError(fmt::format("zoom ({:g}) must be more than 0", zoom));
  return zoom;
}

/// Unity keeps a fov for an orthographic camera too, and gives half the height of its box.
bool takeUnityBox(Description& camera, const Values& values, const Fallbacks& fallbacks) {
  if (values["orthographic"] != 1 || !values["orthographicsize"]) return false;
  setAngle(camera, glm::radians(90.0), values["aspect"], fallbacks);
  camera.projection = Projection::Orthographic;
  camera.window *= *values["orthographicsize"];
  camera.result.source = "Read as an orthographic camera of Unity.";
  return true;
}

bool takeEdges(Description& camera, const Values& values) {
  const Vec4 outwards{-1, 1, -1, 1};
  std::string& source = camera.result.source;
  if (const auto angles = values.four({"angleleft", "angleright", "angledown", "angleup"})) {
    const bool inDegrees = glm::any(glm::greaterThan(glm::abs(*angles), Vec4(std::numbers::pi / 2)));
    camera.window = glm::tan(inDegrees ? glm::radians(*angles) : *angles);
    source = fmt::format("Read as OpenXR's four angles, in {}.", inDegrees ? "degrees" : "radians");
  } else if (const auto degrees = values.four({"leftdegrees", "rightdegrees", "downdegrees", "updegrees"})) {
    camera.window = outwards * glm::tan(glm::radians(*degrees));
    source = "Read as four angles from the axis, in degrees.";
  } else if (const auto tangents = values.four({"lefttan", "righttan", "downtan", "uptan"})) {
    camera.window = outwards * glm::abs(*tangents);
    source = "Read as the tangents of four angles from the axis.";
  } else if (const auto edges = values.four({"left", "right", "bottom", "top"})) {
    if (values["orthographic"] == 1) {
      const Vec4 centre = (*edges + Vec4(edges->y, edges->x, edges->w, edges->z)) / 2.0;
      camera.projection = Projection::Orthographic;
      camera.window = centre + (*edges - centre) / zoomOf(values);
      source = "Read as an orthographic camera.";
    } else if (edges->w < 0 && edges->z > 0) {
      camera.window = {edges->x, edges->y, edges->w, edges->z};
      source = "Read as OpenVR's raw tangents, where top means the lower edge.";
    } else {
      camera.window = *edges / camera.nearPlane.value_or(1);
      source = camera.nearPlane ? "Read as the edges of the rectangle on the near plane."
                                : "Read as the tangents of four angles from the axis.";
    }
  } else if (values["xmag"] && values["ymag"]) {
    camera.projection = Projection::Orthographic;
    camera.window = outwards * Vec4(*values["xmag"], *values["xmag"], *values["ymag"], *values["ymag"]);
    source = "Read as an orthographic camera of glTF.";
  } else {
    return false;
  }
  return true;
}

bool takeAngles(Description& camera, const Values& values, std::optional<PixelSize> image,
                const Fallbacks& fallbacks) {
  const auto radians = [&](const char* exact, const char* either) {
    const std::optional<double> angle = values[either];
    return values[exact] ? values[exact] : angle && *angle > std::numbers::pi ? glm::radians(*angle) : angle;
  };
  const std::optional<double> high = radians("yfov", "fov");
  std::optional<double> wide = radians("xfov", "fovx");
  if (!high && !wide && values["lens"] && values["sensorwidth"])
    wide = 2 * std::atan(*values["sensorwidth"] / (2 * *values["lens"]));
  if (!high && !wide) return false;

  std::optional<double> aspect = values["aspect"] ? values["aspect"]
                                 : image          ? std::optional(image->aspect())
                                                  : std::nullopt;
  if (high && wide) aspect = std::tan(*wide / 2) / std::tan(*high / 2);
  setAngle(camera, high.value_or(1), aspect, fallbacks);
  if (!high) camera.window *= std::tan(*wide / 2) / camera.window.y;
  camera.window /= zoomOf(values);
  camera.result.image = fallbacks.image ? fallbacks.image : image;
  camera.result.source = high ? "Read as a vertical fov." : "Read as a horizontal fov.";
  if (!values["yfov"] || values["xfov"]) return true;
  camera.result.source = "Read as a camera of glTF, whose far plane is infinite unless it is given.";
  if (camera.nearPlane && !camera.farPlane) camera.farPlane = kInfinity;
  noteDegreesAsRadians(camera, *high, fallbacks);
  return true;
}

/// A value in a comment is an old one.
std::string withoutComments(std::string_view text) {
  std::string result;
  for (const std::string_view line : split(text, "\n")) {
    const bool isComment = trimmed(line).starts_with('#') && !trimmed(line).starts_with("#define");
    if (!isComment) result.append(line.substr(0, std::min(line.find("//"), line.find(" # ")))).append("\n");
  }
  for (std::size_t open = result.find("/*"); open != std::string::npos; open = result.find("/*", open)) {
    const std::size_t close = result.find("*/", open + 2);
    result.erase(open, close == std::string::npos ? close : close + 2 - open);
  }
  return result;
}

}  // namespace

std::optional<Paste> cameraInNamedValues(std::string_view text, const Fallbacks& fallbacks) {
  const Values values(withoutComments(text));
  const std::optional<PixelSize> image = sizeFrom(values["width"].value_or(0), values["height"].value_or(0));
  Description camera{.nearPlane = values["near"], .farPlane = values["far"]};
  if (!takePinhole(camera, values, image, fallbacks) && !takeUnityBox(camera, values, fallbacks) &&
      !takeEdges(camera, values) && !takeAngles(camera, values, image, fallbacks))
    return std::nullopt;
  if (values["othercameras"]) camera.result.source += " The text has other cameras too; this is the first.";
  return pasteOf(camera, fallbacks, values.written());
}

}  // namespace frustum
