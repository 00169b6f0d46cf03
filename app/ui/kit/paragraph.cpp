#include "ui/kit/paragraph.hpp"

namespace frustum {
namespace {

constexpr double kLineSpacing = 1.36;

/// The next word with the space or line break after it, cut short if it alone is wider than a line.
std::string_view nextWord(const Canvas& canvas, std::string_view text, const TextStyle& style, double width) {
  std::string_view word = text.substr(0, std::min(text.find_first_of(" \n"), text.size() - 1) + 1);
  if (canvas.widthOf(word, style) <= width) return word;
  std::size_t fits = 0;
  for (std::size_t end = 1; end <= word.size(); ++end) {
    if (end < word.size() && (static_cast<unsigned char>(word[end]) & 0xC0U) == 0x80U) continue;
    if (fits > 0 && canvas.widthOf(word.substr(0, end), style) > width) break;
    fits = end;
  }
  return word.substr(0, fits);
}

}  // namespace

Paragraph::Paragraph(const Canvas& canvas, const std::vector<Span>& spans, double width) : canvas_(canvas) {
  double lineHeight = 0;
  for (const Span& span : spans) lineHeight = std::max(lineHeight, span.style.size * kLineSpacing);

  Vec2 pen{0, lineHeight / 2};
  for (const Span& span : spans) {
    for (std::string_view rest = span.text; !rest.empty();) {
      const std::string_view word = nextWord(canvas, rest, span.style, width);
      rest.remove_prefix(word.size());
      const std::string_view visible = word.substr(0, word.find_first_of(" \n"));
      const double visibleWidth = canvas.widthOf(visible, span.style);
      if (pen.x > 0 && pen.x + visibleWidth > width + 0.01) pen = {0, pen.y + lineHeight};
      words_.push_back({{std::string(visible), span.style}, pen});
      size_ = {std::max(size_.x, pen.x + visibleWidth), pen.y + lineHeight / 2};
      pen = word.ends_with('\n') ? Vec2(0, pen.y + lineHeight)
                                 : pen + Vec2(canvas.widthOf(word, span.style), 0);
    }
  }
}

void Paragraph::draw(Vec2 topLeft) const {
  for (const Word& word : words_) canvas_.textAt(topLeft + word.position, word.span.text, word.span.style);
}

void flow(Canvas& canvas, Rect& area, const std::vector<Span>& spans, double gap) {
  const Paragraph paragraph(canvas, spans, area.width());
  if (paragraph.size().y > area.height() + 3) canvas.cutOff.push_back(spans.front().text);
  paragraph.draw(area.cutTop(paragraph.size().y, gap).topLeft());
}

}  // namespace frustum
