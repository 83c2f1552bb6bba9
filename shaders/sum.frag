uniform sampler2D frame;
uniform usampler2D earlier;
uniform bool isFirst;
out uvec4 result;

void main() {
    ivec2 pixel = ivec2(gl_FragCoord.xy);
    result = uvec4(texelFetch(frame, pixel, 0) * 255.0 + 0.5) + (isFirst ? uvec4(0) : texelFetch(earlier, pixel, 0));
}
