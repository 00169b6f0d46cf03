#pragma once

#include "render/figure.hpp"
#include "render/pass.hpp"

namespace frustum {

struct FigureProjection {
  Mat4 clipFromFigure{1};
  PixelSize size;
  double lineScale = 1;
};

/// Blends sheets and lines over what the pass has drawn. Lines behind a surface show faintly.
void drawFigure(const Pass& pass, const std::vector<Sheet>& sheets, const std::vector<Line>& lines,
                const FigureProjection& projection);

}  // namespace frustum
