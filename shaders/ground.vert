// A strip of two triangles, from no vertex buffer; see Ground.
#include "daylight.glsl"
#include "sun_places.glsl"
#include "view.glsl"

uniform vec3 corners[4];
uniform vec3 up;

#ifdef SUNLIT
out vec4 ray;  // and then how far it rises
flat out float sunShare;
#else
out float surfaceDepth;
#endif

void main() {
    vec3 offset = fromEye(corners[gl_VertexID]);
    gl_Position = clipPosition(offset);
#ifdef SUNLIT
    placeInSun(offset, up);
    ray = vec4(offset, dot(offset, up) * (1.0 - divisor.w));
    float sunHeight = dot(sunAxes[2], up);
    sunShare = sqrt(max(sunShareOf(sunHeight, sunHeight), 0.0));
#else
    surfaceDepth = dot(offset, ahead);
#endif
}
