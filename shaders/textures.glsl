// This samples the model's textures; see TextureArray. A `number` is layer + kLayers * (wraps + 9 * bucket).
#ifdef TEXTURED
uniform sampler2DArray textures;
uniform int tilesAcross;
const int kLayers = TEXTURE_NUMBERS;

#ifndef WRAPPED
vec4 texelOn(sampler2DArray bucket, vec2 place, int number) { return texture(bucket, vec3(place, number % kLayers)); }
#else
// The layers share one sampler, which repeats, so the other wraps are worked out here.
vec4 texelOn(sampler2DArray bucket, vec2 place, int number) {
    const int kRepeat = 0;
    const int kClamp = 1;
    const int kMirror = 2;
    int image = number % kLayers;
    ivec2 wraps = ivec2(number / kLayers % 3, number / kLayers / 3 % 3);
    bvec2 repeats = equal(wraps, ivec2(kRepeat));
    float side = float(textureSize(bucket, 0).x / tilesAcross);
    vec2 folded = mix(place, 1.0 - abs(1.0 - mod(place, 2.0)), equal(wraps, ivec2(kMirror)));
    // Beyond a clamped edge nothing changes, however fast the coordinate does.
    vec2 changing = mix(place, clamp(place, 0.0, 1.0), equal(wraps, ivec2(kClamp)));
    vec2 across = dFdx(changing);
    vec2 upward = dFdy(changing);
    // Half a texel of the coarser mip level is kept from the edges, so that nothing from beyond them is mixed in.
    float level = log2(clamp(side * max(length(across), length(upward)), 1.0, side));
    float margin = min(0.5 * exp2(ceil(level)) / side, 0.5);
#ifdef TILED
    vec2 inTile = clamp(mix(folded, fract(place), repeats), margin, 1.0 - margin);
    int row = image / tilesAcross;
    vec2 tile = vec2(image % tilesAcross, row % tilesAcross);
    return textureLod(bucket, vec3((tile + inTile) / float(tilesAcross), row / tilesAcross), level);
#else
    return textureGrad(bucket, vec3(mix(clamp(folded, margin, 1.0 - margin), place, repeats), image), across, upward);
#endif
}
#endif

#ifdef BUCKETED
uniform sampler2DArray secondBucket;
#endif
#ifdef THIRD_BUCKET
uniform sampler2DArray thirdBucket;
#endif

// Every bucket is sampled, since derivatives are undefined inside a branch.
vec4 texelAt(vec2 place, float packedNumber) {
    int number = max(int(packedNumber), 0);
    vec4 texel = texelOn(textures, place, number);
#ifdef BUCKETED
    texel = mix(texel, texelOn(secondBucket, place, number), bvec4(number / (9 * kLayers) == 1));
#endif
#ifdef THIRD_BUCKET
    texel = mix(texel, texelOn(thirdBucket, place, number), bvec4(number / (9 * kLayers) == 2));
#endif
    return texel;
}

// Returns the texel, no longer premultiplied, by which to multiply a colour and its opacity; white if untextured.
vec4 paintAt(vec2 place, float packedNumber) {
    vec4 texel = texelAt(place, packedNumber);
    return packedNumber < 0.0 ? vec4(1.0) : vec4(texel.rgb / max(texel.a, 0.001), texel.a);
}
#endif
