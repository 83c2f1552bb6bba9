#include "view.glsl"

layout(location = 0) in vec3 position;
layout(location = 1) in vec4 mitre;
layout(location = 2) in vec4 colour;
layout(location = 3) in vec3 normal;
layout(location = 4) in vec4 outline;
layout(location = 5) in vec3 texturePlace;
layout(location = 6) in vec4 tint;

uniform float lampReach;

#if defined(LIT)
out vec4 surfaceColour;
out vec3 surfaceNormal;
out vec3 surfaceOffset;
#elif defined(DEPTH)
out float surfaceDepth;
#else
flat out vec4 surfaceColour;
#endif
#ifdef TEXTURED
out vec2 uv;
flat out float layer;
#endif
#ifdef TINTED
flat out vec4 surfaceTint;
#endif
#ifdef EDGES
out vec3 barycentric;
flat out vec3 edgeKinds;
#endif

void main() {
    vec3 offset = fromEye(position);
#ifdef BLEED
    offset = bled(offset, mitre.xyz);
#endif
    gl_Position = clipPosition(offset);
    clipAway(offset, 0.0);
#ifdef DEPTH
    surfaceDepth = dot(offset, ahead);
#else
    surfaceColour = colour;
#endif
#ifdef LIT
    surfaceNormal = normal;
    surfaceOffset = mix(offset, ahead * lampReach, divisor.w);
#endif
#ifdef TEXTURED
    uv = vec2(texturePlace.x, 1.0 - texturePlace.y);
    layer = texturePlace.z;
#endif
#ifdef TINTED
    surfaceTint = tint;
#endif
#ifdef EDGES
    barycentric = vec3(equal(outline.xxx, vec3(0.0, 1.0, 2.0)));
    edgeKinds = outline.yzw;
#endif
}
