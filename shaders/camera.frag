#include "depth.glsl"

#ifdef TRIANGLE_IDS
// For counting fights: each pixel records which triangle won it.
uniform int firstTriangle;
uniform usampler2D chosen; // One triangle for each pixel, to keep alone or to leave out.

out uint pixel;

void main() {
  writeDepth();
  pixel = uint(firstTriangle + gl_PrimitiveID);
#if defined(ONLY_CHOSEN)
  if (pixel != texelFetch(chosen, ivec2(gl_FragCoord.xy), 0).r) discard;
#elif defined(ALL_BUT_CHOSEN)
  if (pixel == texelFetch(chosen, ivec2(gl_FragCoord.xy), 0).r) discard;
#endif
}
#else
#include "surface.glsl"

out vec4 pixel;

void main() {
  writeDepth();
  pixel = vec4(litColour(), 1.0);
}
#endif
