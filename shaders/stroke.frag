#include "clip.glsl"

in vec4 ink;
in vec3 aside;
in vec4 reach;

out vec4 result;

void main() {
    float inside = (aside.y - abs(aside.x)) / aside.z;
    float faded = clamp(length(reach.xyz) / (reach.w + 1e-20) - 1.0, 0.0, 1.0);
    // A dark edge keeps a pale line legible on white plaster.
    result = vec4(ink.rgb * clamp(0.35 + 0.5 * inside, 0.0, 1.0), ink.a * faded * clamp(inside, 0.0, 1.0));
    dropIfClipped();
}
