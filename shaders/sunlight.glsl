// sunlight() is the share of the sun that reaches this pixel's face, in each colour.
#ifdef SUNLIT
uniform sampler2DArray shadowDepths;
#ifdef FILTERED
uniform sampler2DArray shadowTransmittances;
#endif

vec3 sunlightIn(vec3 texel, float range) {
    float reaches = step(range, textureLod(shadowDepths, texel, 0.0).r);
#ifdef FILTERED
    return reaches * textureLod(shadowTransmittances, texel, 0.0).rgb;
#else
    return vec3(reaches);
#endif
}

#ifdef COARSE
// A software renderer reads one unfiltered texel while the camera moves. The caller handles faces turned away.
in vec3 wholePlace;
in vec3 nearPlace;

vec3 sunlight() {
    vec2 aside = abs(nearPlace.xy - 0.5);
    vec4 place = max(aside.x, aside.y) < 0.5 ? vec4(nearPlace, 1.0) : vec4(wholePlace, 0.0);
    return sunlightIn(place.xyw, place.z);
}
#else
uniform vec3 eyeFromSun;
uniform vec4 sunWindows[SHADOW_MAPS];  // each takes a place to a map's coordinates: two factors, and two terms
uniform float sunSide;
// In a multisampled corner of a room, the pixel's centre may be outside, in the sun. But only that has true derivatives.
in vec3 sunOffset;
centroid in vec3 sunOffsetWithin;

// This is percentage-closer filtering, over the four nearest texels of the finest shadow map that has them.
vec3 sunlight() {
    const float kSteepest = 500.0;
    vec3 place = eyeFromSun + sunOffsetWithin;
    vec3 normal = cross(dFdx(sunOffset), dFdy(sunOffset));
    if (!(normal.z > 0.0)) return vec3(0.0);
    vec4 window = sunWindows[0];
    float map = 0.0;
    for (int i = 1; i < SHADOW_MAPS; ++i) {
        vec4 other = sunWindows[i];
        vec2 aside = abs(place.xy * other.xy + other.zw - 0.5);
        if (max(aside.x, aside.y) < 0.498 && other.x * other.y > window.x * window.y) {
            window = other;
            map = float(i);
        }
    }
    vec2 slopes = clamp(normal.xy / normal.z, -kSteepest, kSteepest) / (window.xy * sunSide);
    vec2 at = (place.xy * window.xy + window.zw) * sunSide;
    vec2 first = floor(at - 0.5) + 0.5;
    vec3 light = vec3(0.0);
    for (int i = 0; i < 4; ++i) {
        vec2 texel = first + vec2(i % 2, i / 2);
        vec2 shares = 1.0 - abs(texel - at);
        // This is a receiver-plane depth bias: it compares the plane's depth at the texel, if that is nearer the sun.
        float range = min(dot(slopes, texel - at), 0.0) - place.z;
        light += shares.x * shares.y * sunlightIn(vec3(texel / sunSide, map), range);
    }
    return light;
}
#endif
#endif

#ifdef OCCLUSION
uniform sampler2D occlusion;
uniform float occlusionWeight;

float unoccludedShare() { return 1.0 - occlusionWeight * texelFetch(occlusion, ivec2(gl_FragCoord.xy), 0).r; }
#else
float unoccludedShare() { return 1.0; }
#endif
