// For frames in which light passes through glass and through a cut-out's holes. It writes one of three things: the
// distance of the nearest opaque face, what the glass before that leaves of the light, or the sunlight on that face.
#include "clip.glsl"
#include "sunlight.glsl"
#include "textures.glsl"

flat in vec4 surfaceColour;
#ifdef DISTANCES
in float surfaceDepth;
uniform vec2 slack;  // the least and the most that is added
#endif
#ifdef TEXTURED
in vec2 uv;
flat in float layer;
#endif
#ifdef TANGLED
in vec2 stackedDepths;
#endif

out vec4 result;

void main() {
    vec4 colour = surfaceColour;
    bool isGlass = colour.a < 1.0;
#ifdef TEXTURED
    colour *= paintAt(uv, layer);
#endif
#if defined(DISTANCES)
    // As far as the face gets within the pixel, so that no point of it is in its own shadow.
    result = vec4(surfaceDepth + slack.x + min(0.5 * fwidth(surfaceDepth), slack.y));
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
