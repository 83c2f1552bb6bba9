uniform usampler2D sum;
uniform float scale;
out vec4 result;

void main() { result = vec4(vec3(texelFetch(sum, ivec2(gl_FragCoord.xy), 0).rgb) * scale, 1.0); }
