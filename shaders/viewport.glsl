// Included in vertex shaders: what another graphics API would do between clip space and the screen.

uniform float ySign;         // -1 turns a flipped Y upright again, as Vulkan's viewport does.
uniform bool remapZeroToOne; // Set when depth runs 0..1 and this OpenGL has no clip control.

vec4 forThisGl(vec4 clip) {
  // 0 <= z <= w is the same test as -w <= 2z - w <= w, and ends at the same stored depth.
  float z = remapZeroToOne ? 2.0 * clip.z - clip.w : clip.z;
  return vec4(clip.x, ySign * clip.y, z, clip.w);
}
