#include "ui/kit/fonts.hpp"

#include <cmath>

#include "base/embedded.hpp"
#include "ui/kit/imgui_compat.hpp"
// After imgui.h, which it needs.
#include <imgui_internal.h>

namespace frustum {
namespace {

struct FaceFile {
  Face face;
  std::string_view file;
  /// Ascender to descender, in ems.
  double lineHeight;
};

constexpr std::array<FaceFile, 4> kFaces{{{Face::Regular, "fonts/regular", 1.21},
                                          {Face::Bold, "fonts/bold", 1.21},
                                          {Face::Italic, "fonts/italic", 1.21},
                                          {Face::Mono, "fonts/mono", 1.32}}};

float linePixels(Face face, double size, double scale) {
  return static_cast<float>(size * scale * kFaces.at(static_cast<std::size_t>(face)).lineHeight);
}

}  // namespace

Fonts::Fonts() {
  // What the interface itself shows, so that it needs no second build.
  need("−×÷·→←↑↔↕⇒≤≥≠≈∞′°✓✗…–—’“”µθαβ±²\u00A0");
}

void Fonts::need(std::string_view text) {
  for (const char *at = text.data(), *end = at + text.size(); at < end;) {
    unsigned codePoint = static_cast<unsigned char>(*at);
    at += codePoint < 0x80 ? 1 : std::max(1, ImTextCharFromUtf8(&codePoint, at, end));
    if (codePoint >= 0x80 && codePoint <= 0xFFFF && characters_.insert(codePoint).second) stale_ = true;
  }
}

void Fonts::prepare(double scale) {
  if (scale == scale_ && !stale_) return;
  scale_ = scale;
  stale_ = false;

  ImFontAtlas& atlas = *ImGui::GetIO().Fonts;
  atlas.Clear();
  atlas.Flags |= ImFontAtlasFlags_NoPowerOfTwoHeight | ImFontAtlasFlags_NoMouseCursors;
  fonts_.clear();
  ranges_ = {' ', '~'};
  for (const unsigned character : characters_)
    ranges_.insert(ranges_.end(), 2, static_cast<unsigned short>(character));
  ranges_.push_back(0);

  ImFontConfig config;
  config.FontDataOwnedByAtlas = false;
  config.OversampleH = scale < 1.75 ? 2 : 1;
  config.RasterizerMultiply = 1.15F;  // Unhinted stems look thin without it.
  for (const FaceFile& face : kFaces) {
    const std::string_view bytes = embeddedFile(face.file);
    for (const double size : {kSmallText, kBodyText, kLargeText, kHugeText}) {
      // ImGui only reads the bytes, but asks for them without const.
      ImFont* font =
          atlas.AddFontFromMemoryTTF(const_cast<char*>(bytes.data()), static_cast<int>(bytes.size()),
                                     std::round(linePixels(face.face, size, scale)), &config, ranges_.data());
      fonts_.push_back({face.face, size, font});
    }
  }
  compat::uploadFonts();
}

SizedFont Fonts::find(Face face, double size) const {
  ImFont* best = nullptr;
  for (const Rasterised& candidate : fonts_) {
    if (candidate.face != face) continue;
    best = candidate.font;
    if (candidate.size >= size * 0.97) break;
  }
  return {best, std::max(1.0F, std::round(linePixels(face, size, scale_)))};
}

}  // namespace frustum
