// A software renderer fetches a uniform for every few pixels, at the cost of several sums. So what is needed in an
// ordinary moving frame comes from the vertex shader.
#include "clip.glsl"
#include "daylight.glsl"
#include "lighting.glsl"
#include "sunlight.glsl"
#include "textures.glsl"

#if defined(LIT)
centroid in vec4 surfaceColour;
centroid in vec3 leanings;
in vec3 surfaceOffset;
#elif defined(DEPTH)
in float surfaceDepth;
#else
flat in vec4 surfaceColour;
#endif
#ifdef SUNLIT
centroid in float sunShare;
flat in vec3 fullSun;
#endif
#if defined(LIT) && defined(CLIPPED)
uniform float metre;
#endif
#ifdef DUSK
uniform float daylight;
#endif
#ifdef TEXTURED
in vec2 uv;
flat in float layer;
#endif
#ifdef TANGLED
centroid in vec2 stackedDepths;
#endif
#ifdef GLOWING
in vec2 emissionUv;
flat in float emissionLayer;
flat in vec3 emission;
#endif
#ifdef TINTED
flat in vec4 surfaceTint;
#endif
#ifdef EDGES
in vec3 barycentric;
#endif
#if defined(OUTLINES)
flat in vec3 edgeKinds;
uniform vec3 cutEdgeColour;
uniform vec3 ownEdgeColour;

// The values of EdgeKind.
const float kCut = float(CUT_EDGE);
const float kSmooth = float(SMOOTH_EDGE);
const float kCrease = float(CREASE_EDGE);
#elif defined(EDGES)
flat in vec3 creaseWidths;
#endif

out vec4 result;

#ifdef EDGES
// Returns the pixel's coverage by a line along each edge of the triangle. Lines fade on triangles too small to hold
// them, which would otherwise turn black. Beside a blunt corner a thin triangle stays close to an edge's line far
// beyond its end, so the distance past the end counts too.
vec3 lineCover(vec3 width) {
    vec3 x = dFdx(barycentric);
    vec3 y = dFdy(barycentric);
    vec3 heights = inversesqrt(x * x + y * y + 1e-20);
    vec3 aside = barycentric * heights;
    vec3 shares = barycentric.yzx - aside * heights * (x * x.yzx + y * y.yzx);  // of the edge, at the nearest point
    vec3 beyond = (abs(shares - 0.5) - 0.5) / (heights * abs(x.x * y.y - y.x * x.y) + 1e-20);
    return clamp(width - max(aside, beyond), 0.0, 1.0) * min(0.25 + 0.25 * heights, 1.0);
}
#endif

#ifdef OUTLINES
// Returns the greatest coverage among the edges whose EdgeKind is from `least` to `greatest`.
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
    vec4 texel = paintAt(uv, layer);
    colour *= texel;
#ifdef TANGLED
    colour.a = surfaceColour.a;
#endif
#endif
#ifdef TINTED
    colour.rgb = mix(colour.rgb, surfaceTint.rgb, surfaceTint.a);
#endif
#ifdef LIT
    float side = gl_FrontFacing ? 1.0 : -1.0;
    vec3 light = lightOn(side * leanings, surfaceOffset);
#ifdef SHADED
    light *= kShade;
#endif
#ifdef DUSK
    light *= mix(kNightLight, vec3(1.0), daylight);
#endif
#ifdef SUNLIT
    light = withSun(light, fullSun, max(side * sunShare, 0.0), sunlight());
#endif
#ifdef OCCLUSION
    light *= surfaceColour.a < 0.999 ? 1.0 : unoccludedShare();
#endif
    colour.rgb = litColour(colour.rgb, light);
#endif
#ifdef GLOWING
    vec3 emitted = emission;
#ifdef TEXTURED
    vec3 emissionTexel = texelAt(emissionUv, emissionLayer).rgb;
    emitted *= emissionLayer < 0.0 ? vec3(1.0) : emissionTexel;
#endif
#ifdef TINTED
    emitted *= 1.0 - surfaceTint.a;
#endif
    colour.rgb = withEmission(colour.rgb, emitted);
#endif
#if defined(LIT) && defined(CLIPPED)
    colour.rgb *= dimming(clearances.y / metre);  // the second plane is an orthographic section
#endif
#if defined(OUTLINES)
    vec3 cover = lineCover(vec3(1.25));
    colour = mix(colour, vec4(ownEdgeColour, 1.0), 0.6 * strongest(cover, kSmooth, kCrease));
    colour = mix(colour, vec4(cutEdgeColour, 1.0), strongest(cover, kCut, kCut));
#elif defined(EDGES)
    vec3 cover = lineCover(creaseWidths);
    colour.rgb *= 1.0 - 0.42 * max(cover.x, max(cover.y, cover.z));
#endif
    result = colour;
#endif
    dropIfClipped();  // last, since derivatives need the neighbouring pixels
#ifdef TANGLED
    // The depth is linear, and as a float is as precise far away as near, wherever the near plane is.
    gl_FragDepth = gl_FrontFacing ? stackedDepths.x : stackedDepths.y;
#ifdef TEXTURED
    if (texel.a < 0.5) discard;
#endif
#endif
}
