// Included in fragment shaders: the colour of a lit surface.

uniform vec3 colour;

in vec2 light;
#ifdef GRID
in vec2 groundPosition;

// 1 on a line and 0 between lines. It fades out where lines crowd, before they can shimmer.
float gridLine() {
  vec2 unitsPerPixel = fwidth(groundPosition);
  vec2 pixelsToLine = abs(fract(groundPosition - 0.5) - 0.5) / max(unitsPerPixel, 1e-9);
  vec2 line = clamp(1.2 - pixelsToLine, 0.0, 1.0) * clamp(1.3 - 2.6 * unitsPerPixel, 0.0, 1.0);
  return max(line.x, line.y);
}
#else
float gridLine() { return 0.0; }
#endif

vec3 litColour() {
  return colour * (gl_FrontFacing ? light.x : light.y) + 0.17 * gridLine();
}
