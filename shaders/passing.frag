// This shades frames in which light passes through glass and alpha-tested holes. It writes one of three things: the
// nearest opaque face's depth, the transmittance of the glass before it, or the sunlight on that face.
#include "clip.glsl"
#include "sunlight.glsl"
#include "textures.glsl"

flat in vec4 surfaceColour;
#ifdef DISTANCES
in float surfaceDepth;
uniform vec2 depthBias;  // the depth bias: its constant part, and the limit of its slope-scaled part
#endif
#ifdef TEXTURED
in vec2 uv;
flat in float layer;
#endif
#ifdef TANGLED
centroid in vec2 stackedDepths;
#endif

out vec4 result;

void main() {
    vec4 colour = surfaceColour;
    bool isGlass = colour.a < 1.0;
#ifdef TEXTURED
    colour *= paintAt(uv, layer);
#endif
#if defined(DISTANCES)
    // The bias reaches the face's farthest depth within the pixel, which prevents shadow acne.
    result = vec4(surfaceDepth + depthBias.x + min(0.5 * fwidth(surfaceDepth), depthBias.y));
#elif defined(FILTERS)
    // See Blending::Filter. The strongest colour keeps 1 - opacity.
    vec3 hue = vec3(1.0);
#ifdef HUES
    hue = mix(hue, (colour.rgb + 0.02) / (max(colour.r, max(colour.g, colour.b)) + 0.02), sqrt(colour.a));
#endif
    result = isGlass ? vec4(hue * (1.0 - colour.a), 0.0) : vec4(1.0);
#else
    result = vec4(sunlight(), 1.0);
#endif
    dropIfClipped();
#ifdef TANGLED
    gl_FragDepth = gl_FrontFacing ? stackedDepths.x : stackedDepths.y;
#endif
#ifdef TEXTURED
    if (!isGlass && colour.a < 0.5) discard;
#endif
}
