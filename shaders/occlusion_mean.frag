// This is one direction of a depth-aware blur of occlusion.frag's result, four pixels wide, within one face.
uniform sampler2D shades;
uniform vec2 way;
out vec4 result;

vec4 shadeAt(float steps) { return textureLod(shades, (gl_FragCoord.xy + steps * way) / vec2(textureSize(shades, 0)), 0.0); }
float levelOf(vec4 shade) { return dot(shade.gb, vec2(255.0 * 256.0, 255.0)); }

void main() {
    const float kLevelsApart = 90.0;  // 3% of the distance
    vec4 own = shadeAt(0.0);
    vec2 sum = vec2(own.r, 1.0);
    for (int i = 0; i < 4; ++i) {
        float steps = float(i < 2 ? i - 2 : i - 1);
        vec4 other = shadeAt(steps);
        // The two ends are the same pixel of neighbouring blocks.
        float weight = (abs(steps) > 1.5 ? 0.5 : 1.0) * step(abs(levelOf(other) - levelOf(own)), kLevelsApart);
        sum += weight * vec2(other.r, 1.0);
    }
    result = vec4(sum.x / sum.y, own.gba);
}
