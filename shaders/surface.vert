#include "daylight.glsl"
#include "lighting.glsl"
#include "shadow_coordinates.glsl"
#include "view.glsl"

layout(location = 0) in vec3 position;
layout(location = 1) in vec4 mitre;
layout(location = 2) in vec4 colour;
layout(location = 3) in vec4 normal;  // w is a Stacking, as VertexShading packs it
layout(location = 4) in vec4 outline;
layout(location = 5) in vec3 texturePlace;
layout(location = 6) in uvec2 owner;  // the part and the fragment
layout(location = 7) in vec3 emissionPlace;
layout(location = 8) in vec3 emissionColour;

#if defined(LIT)
// At an edge of a multisampled picture, the pixel's centre may be far outside a thin triangle; hence `centroid`.
centroid out vec4 surfaceColour;
centroid out vec3 leanings;
out vec3 surfaceOffset;
uniform vec3 up;
uniform vec3 fill;
uniform float lampNearness;  // 1 over its reach
#elif defined(DEPTH)
out float surfaceDepth;
#else
flat out vec4 surfaceColour;
#endif
#if defined(LIT) && defined(SUNLIT)
centroid out float sunShare;
flat out vec3 fullSun;
#endif
#ifdef DISTANCES
out float surfaceDepth;
#endif
#ifdef TEXTURED
out vec2 uv;
flat out float layer;
#endif
#ifdef TANGLED
centroid out vec2 stackedDepths;  // as seen from the front and from the back, as shares of `farthest`
uniform float farthest;
uniform float stackStep;
#endif
#ifdef GLOWING
out vec2 emissionUv;
flat out float emissionLayer;
flat out vec3 emission;
#endif
#ifdef TINTED
flat out vec4 surfaceTint;
uniform sampler2D fragmentTints;
uniform sampler2D objectStates;
uniform vec4 selectedTint;
#endif
#ifdef EDGES
out vec3 barycentric;
#endif
#if defined(OUTLINES)
flat out vec3 edgeKinds;
#elif defined(EDGES)
flat out vec3 creaseWidths;
#endif

#ifdef TEXTURED
const bool kHasTextures = true;
#else
const bool kHasTextures = false;
#endif
const vec4 kNowhere = vec4(2.0, 2.0, 2.0, 1.0);

// See TableTexture.
vec4 rowOf(sampler2D table, uint row) {
    ivec2 size = textureSize(table, 0);
    ivec2 texel = ivec2(int(row) % size.x, int(row) / size.x);
    return texel.y < size.y ? texelFetch(table, texel, 0) : vec4(0.0);
}

#ifdef BUCKETED
uniform sampler2D bucketPlaces;

// Replaces a texture's number by its layer in its bucket, and encodes the bucket above its wraps; see textures.glsl.
float bucketed(float number) {
    float image = mod(max(number, 0.0), float(TEXTURE_NUMBERS));
    vec3 place = floor(255.0 * rowOf(bucketPlaces, uint(image)).xyz + 0.5);
    return number < 0.0 ? number : number - image + dot(place, vec3(1.0, 256.0, 9.0 * float(TEXTURE_NUMBERS)));
}
#else
float bucketed(float number) { return number; }
#endif

void main() {
    vec3 offset = fromEye(position);
#ifdef DILATE
    offset = dilated(offset, mitre.xyz);
#endif
    gl_Position = clipPosition(offset);
    clipAway(offset, 0.0);
    placeInSun(offset, normal.xyz);
#if defined(DEPTH) || defined(DISTANCES)
    surfaceDepth = dot(offset, ahead);
#endif
#ifndef DEPTH
    surfaceColour = colour;
#endif
#ifdef WITHOUT_GLASS
    if (colour.a < 1.0) gl_Position = kNowhere;
#endif
#ifdef TANGLED
    // A face that lies on others is drawn as if it stood a little off them, toward the eye.
    const float kStackings = float(STACKINGS);
    float stacking = floor(127.0 * normal.w + 0.5);
    vec2 steps = vec2(mod(stacking + 0.5, kStackings) - 0.5, floor((stacking + 0.5) / kStackings));
    float depth = dot(offset, ahead);
    vec3 sight = mix(offset, ahead, divisor.w);
    float aside = stackStep * mix(depth, 1.0, divisor.w) / max(abs(dot(sight, normal.xyz)), 0.05 * length(sight));
    stackedDepths = (depth - steps * (aside + 4e-6 * depth)) / farthest;
#endif
#ifdef LIT
    surfaceOffset = mix(offset * lampNearness, ahead, divisor.w);
    leanings = leaningsOf(normal.xyz, surfaceOffset, up, fill);
#endif
#if defined(LIT) && defined(SUNLIT)
    float sunHeight = dot(sunAxes[2], up);
    sunShare = colour.a < 1.0 ? 0.0 : sunShareOf(dot(normal.xyz, sunAxes[2]), sunHeight);
    // The sun's colour is dimmed on a pale face, which would otherwise clip to white.
    fullSun = fullSunAt(sunHeight);
    vec3 palest = litColour(texturePlace.z < 0.0 || !kHasTextures ? colour.rgb : 0.8 * colour.rgb, fullSun);
    fullSun /= max(min(palest.r, palest.g), 1.0);
#endif
#ifdef TEXTURED
    uv = vec2(texturePlace.x, 1.0 - texturePlace.y);
    layer = bucketed(texturePlace.z);
#endif
#ifdef GLOWING
    emissionUv = vec2(emissionPlace.x, 1.0 - emissionPlace.y);
    emissionLayer = bucketed(emissionPlace.z);
    emission = emissionColour;
#endif
#ifdef TINTED
    surfaceTint = vec4(0.0);
#endif
#ifdef FRAGMENT_TINTS
    surfaceTint = rowOf(fragmentTints, owner.y);
#endif
#ifdef OBJECT_STATES
    vec4 state = rowOf(objectStates, owner.x);  // an ObjectState
    if (state.x > 0.5) gl_Position = kNowhere;
    if (state.y > 0.5 && surfaceTint.a == 0.0) surfaceTint = vec4(selectedTint.rgb, selectedTint.a * (1.0 + state.z));
#endif
#ifdef EDGES
    barycentric = vec3(equal(outline.xxx, vec3(0.0, 1.0, 2.0)));
#endif
#if defined(OUTLINES)
    edgeKinds = outline.yzw;
#elif defined(EDGES)
    // Seen square on, only one of the two faces at a crease is there to draw its half of the line.
    const float kCrease = float(CREASE_EDGE);
    creaseWidths = mix(vec3(-1e9), vec3(1.0 + 0.7 * divisor.w), equal(outline.yzw, vec3(kCrease)));
#endif
}
