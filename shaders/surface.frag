#include "clip.glsl"
#include "textures.glsl"

#if defined(LIT)
in vec4 surfaceColour;
in vec3 surfaceNormal;
in vec3 surfaceOffset;
uniform vec3 up;
uniform vec3 sun;
uniform float lampReach;
#elif defined(DEPTH)
in float surfaceDepth;
#else
flat in vec4 surfaceColour;
#endif
#if defined(LIT) && defined(CLIPPED)
uniform float metre;
#endif
#ifdef TEXTURED
in vec2 uv;
flat in float layer;
#endif
#ifdef TINTED
flat in vec4 surfaceTint;
#endif
#ifdef EDGES
in vec3 barycentric;
flat in vec3 edgeKinds;
uniform float creaseWidth;
#endif

out vec4 result;

#ifdef LIT
// A warm sun that wraps right round gives each direction of wall its own tone, and a cool sky tells floor from
// ceiling. Neither is shadowed, so both work indoors. A lamp at the eye parts near walls from parallel far ones.
vec3 light() {
    vec3 normal = surfaceNormal * (inversesqrt(dot(surfaceNormal, surfaceNormal)) * (gl_FrontFacing ? 1.0 : -1.0));
    float nearness = inversesqrt(dot(surfaceOffset, surfaceOffset));
    float facing = abs(dot(normal, surfaceOffset)) * nearness;
    float lamp = (0.4 + 0.6 * facing) * (0.35 + 0.65 * nearness / (nearness + 1.0 / lampReach));
    return vec3(0.735, 0.735, 0.735) + vec3(0.165, 0.155, 0.13) * dot(normal, sun) +
           vec3(-0.01, 0.005, 0.03) * dot(normal, up) + 0.26 * lamp;
}
#endif

#ifdef EDGES
// How much of the pixel is covered by a line along each of the triangle's edges. Lines fade on triangles too small to
// hold them, which would otherwise turn black.
vec3 lineCover(float width) {
    vec3 x = dFdx(barycentric);
    vec3 y = dFdy(barycentric);
    vec3 heights = inversesqrt(x * x + y * y + 1e-20);
    return clamp(width - barycentric * heights, 0.0, 1.0) * min(0.25 + 0.25 * heights, 1.0);
}

// Of the edges whose EdgeKind is from `least` to `greatest`.
float strongest(vec3 cover, float least, float greatest) {
    cover *= step(least, edgeKinds) * step(edgeKinds, vec3(greatest));
    return max(cover.x, max(cover.y, cover.z));
}
#endif

void main() {
#ifdef DEPTH
    result = vec4(surfaceDepth);
#else
    vec4 colour = surfaceColour;
#ifdef TEXTURED
    vec4 texel = texelAt(uv, layer);
    colour *= layer < 0.0 ? vec4(1.0) : vec4(texel.rgb / max(texel.a, 0.001), texel.a);
#endif
#ifdef TINTED
    colour.rgb = mix(colour.rgb, surfaceTint.rgb, surfaceTint.a);
#endif
#ifdef LIT
    // The brightest light is a little over 1, so the palest colours are held back, or white walls would clip alike.
    colour.rgb = min(colour.rgb, 0.56 + 0.3 * colour.rgb) * light();
#endif
#if defined(LIT) && defined(CLIPPED)
    float metres = max(clearances.y / metre - 1.3, 0.0);  // the second plane is an orthographic section
    colour.rgb *= 1.0 - 0.3 * metres / (metres + 2.0);
#endif
#if defined(OUTLINES)
    vec3 cover = lineCover(1.25);
    colour = mix(colour, vec4(0.08, 0.09, 0.12, 1.0), 0.6 * strongest(cover, 2.0, 3.0));
    colour = mix(colour, vec4(0.95, 0.1, 0.55, 1.0), strongest(cover, 1.0, 1.0));
#elif defined(EDGES)
    colour.rgb *= 1.0 - 0.42 * strongest(lineCover(creaseWidth), 3.0, 3.0);
#endif
    result = colour;
#endif
    dropIfClipped();  // last, since slopes are taken across neighbouring pixels
}
