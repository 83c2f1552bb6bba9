// This is the lit shading model. It is both GLSL and, through GLM, C++: paint/light/lighting.cpp includes it, so the
// two cannot drift apart. Keep to what the languages share, and write floats with an f.

// A warm fill that wraps right round gives each direction of wall its own tone, and a cool sky tells floor from ceiling.
// Neither is shadowed, so both work indoors.
const float kAmbient = 0.735f;
const vec3 kFillLight = vec3(0.165f, 0.155f, 0.13f);
const vec3 kSkyLight = vec3(-0.01f, 0.005f, 0.03f);

// A headlight tells near walls from parallel far ones. It keeps these fractions when edge on, and when far away.
const float kLampLight = 0.26f;
const float kLampEdgeOn = 0.4f;
const float kLampFarAway = 0.35f;

// The brightest light is a little over 1, so colours paler than this are held back, or white walls would clip alike.
const float kPale = 0.8f;
const float kPaleSlope = 0.3f;

// Returns a unit normal's dot products with the fill light, the vertical and `offset`, which can be computed per
// vertex. `offset` runs from the eye, in units of the headlight's reach.
vec3 leaningsOf(vec3 normal, vec3 offset, vec3 up, vec3 fill) {
    return vec3(dot(normal, fill), dot(normal, up), dot(normal, offset));
}

// Returns the light on a surface. `leanings` must be those of the side that faces the eye.
vec3 lightOn(vec3 leanings, vec3 offset) {
    float range = sqrt(dot(offset, offset));
    float lamp = (kLampEdgeOn * range + (1.0f - kLampEdgeOn) * abs(leanings.z)) * (1.0f + kLampFarAway * range) /
                 (range * (1.0f + range));
    return kAmbient + kFillLight * leanings.x + kSkyLight * leanings.y + kLampLight * lamp;
}

vec3 litColour(vec3 colour, vec3 light) { return min(colour, kPale * (1.0f - kPaleSlope) + kPaleSlope * colour) * light; }

// Light adds linearly, and these colours are about its square roots (gamma 2), so their squares are summed.
vec3 withEmission(vec3 lit, vec3 emitted) { return min(sqrt(lit * lit + emitted * emitted), 1.0f); }

// In an orthographic section, what lies well behind the cut is dimmed, so that a stairwell shows in a floor plan.
const float kUndimmedMetres = 1.3f;
const float kHalfDimmedMetres = 2.0f;  // beyond kUndimmedMetres
const float kMaxDimming = 0.3f;

float dimming(float metresBehindTheCut) {
    float metres = max(metresBehindTheCut - kUndimmedMetres, 0.0f);
    return 1.0f - kMaxDimming * metres / (metres + kHalfDimmedMetres);
}

const vec3 kHorizon = vec3(0.89f, 0.92f, 0.95f);
const vec3 kZenith = vec3(0.33f, 0.55f, 0.86f);
const vec3 kNadir = vec3(0.62f, 0.68f, 0.74f);
const float kHazeHeight = 0.3f;  // the sine of the angle at which half of the horizon's colour is left

// `height` is the sine of the ray's angle above the horizon.
vec3 skyColour(float height) {
    return mix(kHorizon, height > 0.0f ? kZenith : kNadir, abs(height) / (abs(height) + kHazeHeight));
}
