// This draws the ground as a triangle strip, with no vertex buffer; see Ground.
#include "daylight.glsl"
#include "shadow_coordinates.glsl"
#include "view.glsl"

uniform vec3 corners[GROUND_CORNERS];
uniform vec3 up;

#ifdef SUNLIT
flat out float sunShare;
#else
out float surfaceDepth;
#endif

void main() {
    vec3 offset = fromEye(corners[gl_VertexID]);
    gl_Position = clipPosition(offset);
#ifdef SUNLIT
    placeInSun(offset, up);
    float sunHeight = dot(sunAxes[2], up);
    sunShare = sqrt(max(sunShareOf(sunHeight, sunHeight), 0.0));
#else
    surfaceDepth = dot(offset, ahead);
#endif
}
