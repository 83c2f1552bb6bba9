// WebGL 2 has no clip distances, so what is beyond a clipping plane is dropped pixel by pixel.
#ifdef CLIPPED
in vec2 clearances;
#ifdef BOXED
in vec3 highClearances;
in vec3 lowClearances;
#endif
void dropIfClipped() {
#ifdef BOXED
    if (any(lessThan(min(highClearances, lowClearances), vec3(0.0)))) discard;
#endif
    if (min(clearances.x, clearances.y) < 0.0) discard;
}
#else
void dropIfClipped() {}
#endif
