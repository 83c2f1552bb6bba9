#include "sunlight.glsl"

#ifdef SUNLIT
flat in float sunShare;
#else
in float surfaceDepth;
#endif
out vec4 result;

void main() {
#ifdef SUNLIT
    const vec3 kShadow = vec3(0.66, 0.68, 0.73);
    result = vec4(mix(vec3(1.0), kShadow, sunShare * (1.0 - sunlight())) * unoccludedShare(), 0.0);  // see Blending::Filter
#else
    result = vec4(surfaceDepth);
#endif
}
