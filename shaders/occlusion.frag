// This computes screen-space ambient occlusion from the depths near each pixel. Each pixel of a 4 by 4 block samples in
// directions of its own, and occlusion_mean.frag averages them.
uniform sampler2D distances;
uniform vec2 pixelSize;  // a pixel's width is x times the distance, plus y
uniform float minReach;
out vec4 result;

const int kLooks = 10;
const float kNothing = 1e20;

vec3 pointAt(vec2 pixel) {
    vec2 size = vec2(textureSize(distances, 0));
    pixel = floor(clamp(pixel, vec2(0.0), size - 1.0)) + 0.5;
    float range = min(textureLod(distances, pixel / size, 0.0).r, kNothing);
    return vec3((pixel - 0.5 * size) * (pixelSize.x * range + pixelSize.y), -range);
}

// Returns the step to the neighbour on whichever side is closer in depth, so that normals hold at silhouettes.
vec3 stepAlong(vec3 point, vec2 way) {
    vec3 forth = pointAt(gl_FragCoord.xy + way) - point;
    vec3 back = point - pointAt(gl_FragCoord.xy - way);
    bool isForth = forth != vec3(0.0) && (back == vec3(0.0) || abs(forth.z) < abs(back.z));
    return isForth ? forth : back;
}

void main() {
    vec3 point = pointAt(gl_FragCoord.xy);
    if (point.z <= -kNothing) {
        result = vec4(0.0);
        return;
    }
    vec3 normal = cross(stepAlong(point, vec2(1.0, 0.0)), stepAlong(point, vec2(0.0, 1.0)));
    normal /= max(length(normal), 1e-30);
    float width = pixelSize.x * -point.z + pixelSize.y;
    float height = float(textureSize(distances, 0).y);
    float pixels = clamp(minReach / width, 0.02 * height, 0.14 * height);
    float reach = pixels * width;

    ivec2 cell = ivec2(gl_FragCoord.xy) % 4;
    float turn = float((4 * cell.y + cell.x) * 7 % 16) / 16.0;
    float start = (float(4 * cell.x + cell.y) + 0.5) / 16.0;
    vec2 way = vec2(cos(6.2832 * turn), sin(6.2832 * turn));
    const mat2 kGoldenTurn = mat2(-0.737369, 0.675490, -0.675490, -0.737369);
    float shade = 0.0;
    for (int i = 0; i < kLooks; ++i) {
        way = kGoldenTurn * way;
        vec3 offset = (pointAt(gl_FragCoord.xy + way * (1.5 + pixels * (float(i) + start) / float(kLooks))) - point) / reach;
        offset = clamp(offset, -9.0, 9.0);
        float square = dot(offset, offset);
        // The second factor is a range check: a sample that is far from this point does not occlude it.
        shade += max(dot(offset, normal) * inversesqrt(square + 1e-6) - 0.12, 0.0) * max(1.0 - 0.25 * square, 0.0);
    }
    // The depth's logarithm goes in two more bytes, so that the blur needs to read only this texture.
    float level = floor(fract(log2(max(-point.z, 1e-20)) / 32.0) * 65535.0);
    result = vec4(2.0 * shade / float(kLooks), floor(level / 256.0) / 255.0, mod(level, 256.0) / 255.0, 1.0);
}
