// This passes each vertex's light-space position to sunlight.glsl; see LightSpace and ShadowMapLayout.
#ifdef SUNLIT
uniform mat3 sunAxes;
#ifdef COARSE
uniform vec3 eyeFromSun;
uniform vec4 sunWindows[SHADOW_MAPS];
uniform float sunSide;
out vec3 wholePlace;
out vec3 nearPlace;

// The depth has a slope-scaled bias, to the face's nearest point within a texel, which prevents shadow acne.
vec3 placeIn(vec4 window, vec3 place, vec2 slopes) {
    return vec3(place.xy * window.xy + window.zw, -place.z - dot(slopes, 0.5 / (window.xy * sunSide)));
}

void placeInSun(vec3 offset, vec3 normal) {
    vec3 place = eyeFromSun + offset * sunAxes;
    vec3 leaning = abs(normal * sunAxes);
    vec2 slopes = leaning.xy / max(leaning.z, 0.15);
    wholePlace = placeIn(sunWindows[0], place, slopes);
    nearPlace = placeIn(sunWindows[1], place, slopes);
}
#else
out vec3 sunOffset;
centroid out vec3 sunOffsetWithin;

void placeInSun(vec3 offset, vec3 normal) { sunOffset = sunOffsetWithin = offset * sunAxes; }
#endif
#else
void placeInSun(vec3 offset, vec3 normal) {}
#endif
