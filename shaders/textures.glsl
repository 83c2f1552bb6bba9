// Looks up the model's textures; see TextureArray, and texturePlace() for how `number` is packed.
#ifdef TEXTURED
uniform sampler2DArray textures;
uniform int tilesAcross;

#ifndef WRAPPED
vec4 texelAt(vec2 place, float number) { return texture(textures, vec3(place, number)); }
#else
// The layers share one sampler, which repeats, so the other wraps are worked out here.
vec4 texelAt(vec2 place, float number) {
    const int kRepeat = 0;
    const int kMirror = 2;
    const int kNumbers = 4096;
    int bits = max(int(number), 0);
    int image = bits % kNumbers;
    ivec2 wraps = ivec2(bits / kNumbers % 3, bits / kNumbers / 3);
    bvec2 repeats = equal(wraps, ivec2(kRepeat));
    float side = float(textureSize(textures, 0).x / tilesAcross);
    vec2 folded = mix(place, 1.0 - abs(1.0 - mod(place, 2.0)), equal(wraps, ivec2(kMirror)));
#ifdef TILED
    // Half a texel of the coarser mip level is kept from the tile's edges, so that none of the next tile is mixed in.
    float texelsToAPixel = side * max(length(dFdx(place)), length(dFdy(place)));
    float level = log2(clamp(texelsToAPixel, 1.0, side));
    float margin = min(0.5 * exp2(ceil(level)) / side, 0.5);
    vec2 inTile = clamp(mix(folded, fract(place), repeats), margin, 1.0 - margin);
    int row = image / tilesAcross;
    vec2 tile = vec2(image % tilesAcross, row % tilesAcross);
    return textureLod(textures, vec3((tile + inTile) / float(tilesAcross), row / tilesAcross), level);
#else
    return texture(textures, vec3(mix(clamp(folded, 0.5 / side, 1.0 - 0.5 / side), place, repeats), image));
#endif
}
#endif
#endif
