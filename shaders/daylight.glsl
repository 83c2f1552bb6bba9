// With a sun, the light of lighting.glsl is scaled by kShade, and sunlight mixes it toward a brighter colour.
const float kShade = 0.9f;
const vec3 kHighSun = vec3(1.27f, 1.22f, 1.11f);
const vec3 kLowSun = vec3(1.36f, 1.12f, 0.84f);

// At night the sky and the light are multiplied by these, which leave enough to find one's way by.
const vec3 kNightSky = vec3(0.07f, 0.09f, 0.17f);
const vec3 kNightLight = vec3(0.27f, 0.3f, 0.41f);

// `height` is the sine of the sun's altitude.
vec3 fullSunAt(float height) { return mix(kLowSun, kHighSun, smoothstep(0.02f, 0.45f, height)); }

// Returns the sun's weight on a face at this cosine to it. The weight has the cosine's sign, and fades at sunset.
float sunShareOf(float cosine, float height) {
    const float kHalfway = 0.3f;
    return smoothstep(-0.015f, 0.05f, height) * (1.0f + kHalfway) * cosine / (abs(cosine) + kHalfway);
}

// The sun is so much brighter than a room that a quarter of it, through two faces of glass, still makes a clear patch.
vec3 withSun(vec3 light, vec3 fullSun, float share, vec3 reaching) {
    return light + max(fullSun - light, 0.0f) * share * reaching * (2.0f - reaching);
}
