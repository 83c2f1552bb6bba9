#include "view.glsl"

layout(location = 0) in vec3 position;
layout(location = 1) in vec3 otherEnd;
layout(location = 2) in vec4 colour;
layout(location = 3) in vec2 style;  // half the width in pixels, whose sign is the side; and where it fades

uniform vec2 halfPicture;  // in pixels
uniform float widthScale;
uniform float nearest;  // the least divisor that is not clipped
uniform float capClearance;

out vec4 ink;
out vec3 aside;  // from the middle line and to the edge, in pixels, both times w; and w, to undo the perspective
out vec4 reach;  // from the eye, and where it fades

void main() {
    vec3 here = fromEye(position);
    vec3 there = fromEye(otherEnd);
    // An end behind the eye has no place on screen, so it is drawn in to the near plane.
    vec2 depths = vec2(dot(vec4(here, 1.0), divisor), dot(vec4(there, 1.0), divisor)) - nearest;
    vec3 crossing = mix(here, there, depths.x / (depths.x - depths.y));
    if (depths.x < 0.0) here = crossing;
    if (depths.y < 0.0) there = crossing;
    vec4 own = clipPosition(here);
    vec4 other = clipPosition(there);
    vec2 along = (other.xy * own.w - own.xy * other.w) * halfPicture;
    along /= max(length(along), 1e-30);

    float halfWidth = abs(style.x) * widthScale + 0.5;
    own.xy += vec2(-along.y, along.x) * (sign(style.x) * halfWidth * own.w) / halfPicture;
    gl_Position = max(depths.x, depths.y) < 0.0 ? vec4(2.0, 2.0, 2.0, 1.0) : own;
    clipAway(here, capClearance);
    ink = colour;
    // The two ends see the line from opposite directions, so the far one's side is the other way round.
    aside = vec3((gl_VertexID % 2 == 0 ? 1.0 : -1.0) * halfWidth, halfWidth, 1.0) * own.w;
    reach = vec4(here, style.y * (1.0 - divisor.w));
}
