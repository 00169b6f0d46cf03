#include "surface.glsl"

out vec4 pixel;

void main() {
  pixel = vec4(litColour(), 1.0);
}
