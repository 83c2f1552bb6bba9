#include "lighting.glsl"
#include "sunlight.glsl"

#ifdef SUNLIT
in vec4 ray;
flat in float sunShare;
#else
in float surfaceDepth;
#endif
out vec4 result;

void main() {
#ifdef SUNLIT
    const vec3 kShadow = vec3(0.66, 0.68, 0.73);
    vec3 light = mix(vec3(1.0), kShadow, sunShare * (1.0 - sunlight())) * cornerLight();
    result = vec4(skyColour(ray.w * inversesqrt(dot(ray.xyz, ray.xyz))) * light, 1.0);
#else
    result = vec4(surfaceDepth);
#endif
}
