// These uniforms are the members of Projection, with `across` and `upward` giving clip coordinates.
uniform vec3 eye;
uniform vec3 eyeRemainder;
uniform vec3 across;
uniform vec3 upward;
uniform vec3 ahead;
uniform vec4 divisor;
uniform vec4 jitter;
uniform vec4 depthRow;
uniform vec4 clips[8];
uniform float dilationPerStep;  // of a packed mitre
uniform float mitreZero;

vec3 fromEye(vec3 position) { return (position - eye) - eyeRemainder; }

// Dilates a vertex along its mitre. The coverage mask makes the same step; see VertexPlace for the encoding.
vec3 dilated(vec3 offset, vec3 mitre) {
    return offset + (mitre - mitreZero) * (dot(vec4(offset, 1.0), divisor) * dilationPerStep);
}

vec4 clipPosition(vec3 offset) {
    float w = dot(vec4(offset, 1.0), divisor);
    return vec4(dot(offset, across), dot(offset, upward), dot(vec4(offset, 1.0), depthRow), w) + jitter * w;
}

#ifdef CLIPPED
out vec2 clearances;  // from the two clipping planes; one that is not in use gives 0
#ifdef BOXED
out vec3 highClearances;  // from the sides of a section box
out vec3 lowClearances;
#endif
void clipAway(vec3 offset, float spared) {
    vec4 point = vec4(offset, 1.0);
    clearances = vec2(dot(point, clips[0]), dot(point, clips[1])) + spared;
#ifdef BOXED
    highClearances = vec3(dot(point, clips[2]), dot(point, clips[4]), dot(point, clips[6])) + spared;
    lowClearances = vec3(dot(point, clips[3]), dot(point, clips[5]), dot(point, clips[7])) + spared;
#endif
}
#else
void clipAway(vec3 offset, float spared) {}
#endif
