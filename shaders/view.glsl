// The members of Projection, with `across` and `upward` scaled to give clip coordinates.
uniform vec3 eye;
uniform vec3 eyeRemainder;
uniform vec3 across;
uniform vec3 upward;
uniform vec3 ahead;
uniform float nearDepth;
uniform float bleed;

vec3 fromEye(vec3 position) { return (position - eye) - eyeRemainder; }

// There is no far plane. Taking a little from z keeps rounding from making one.
vec4 clipPosition(vec3 offset) {
    float depth = dot(offset, ahead);
    return vec4(dot(offset, across), dot(offset, upward), 0.999999 * depth - 2.0 * nearDepth, depth);
}
