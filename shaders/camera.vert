// The scene through the camera. This is where the matrix on screen does its work.

#include "lighting.glsl"
#include "viewport.glsl"

uniform mat4 eyeFromObject;
uniform mat4 clipFromEye;
uniform float forwardSign;

layout(location = 0) in vec3 position;
layout(location = 1) in vec3 normal;

out vec2 light;
out vec3 objectPosition;
out vec3 depthInputs;
// Fights are counted over several passes, which must agree to the last bit.
invariant gl_Position;

void main() {
  vec4 eye = eyeFromObject * vec4(position, 1.0);
  vec4 clip = clipFromEye * eye;
  gl_Position = forThisGl(clip);

  depthInputs = vec3(clip.zw, forwardSign * eye.z);
  light = lightOn(normal);
  objectPosition = position;
}
