// The scene through the camera. This is where the matrix on screen does its work.

#include "lighting.glsl"
#include "viewport.glsl"

uniform mat4 eyeFromObject;
uniform mat4 clipFromEye;

layout(location = 0) in vec3 position;
layout(location = 1) in vec3 normal;

out vec2 light;
out vec2 groundPosition;

void main() {
  vec4 eye = eyeFromObject * vec4(position, 1.0);
  vec4 clip = clipFromEye * eye;
  gl_Position = forThisGl(clip);

  light = lightOn(normal);
  groundPosition = position.xz;
}
