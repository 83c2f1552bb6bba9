#include "lighting.glsl"

in vec4 ray;
out vec4 result;

void main() { result = vec4(skyColour(ray.w * inversesqrt(dot(ray.xyz, ray.xyz))), 1.0); }
