#include "lighting.glsl"

in vec2 clip;
uniform mat3 rays;  // the direction through (x, y, 1) of clip space
uniform vec3 up;
out vec4 result;

void main() { result = vec4(skyColour(rays * vec3(clip, 1.0), up), 1.0); }
