flat in vec4 ink;
flat in vec2 radiusAndReach;  // the radius of the line's middle, and the distance from that to its edge
in vec3 fromShape;            // in pixels from its axis or centre, and then in pairs of a dash and a gap
out vec4 result;

void main() {
#ifdef SOLID
    result = ink;
#else
    float covered = clamp(radiusAndReach.y - abs(length(fromShape.xy) - radiusAndReach.x), 0.0, 1.0);
    result = vec4(ink.rgb, ink.a * covered * step(fract(fromShape.z), 0.55));
#endif
}
