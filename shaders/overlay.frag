#include "clip.glsl"

flat in vec4 fill;
flat in float rim;
in float inward;
in float depth;
out vec4 result;

void main() {
#if defined(DEPTH)
    result = vec4(depth);
#elif defined(FILTERS)
    result = vec4(1.0);
#elif defined(BLACK)
    result = vec4(0.0);
#else
    vec2 slope = vec2(dFdx(inward), dFdy(inward));
    float onRim = rim * clamp(2.0 - inward * inversesqrt(dot(slope, slope) + 1e-20), 0.0, 1.0);
    result = vec4(fill.rgb * (1.0 - 0.25 * onRim), max(fill.a, onRim));
#endif
    dropIfClipped();
}
