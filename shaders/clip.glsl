// WebGL 2 has no clip distances, so what is beyond a clipping plane is dropped pixel by pixel.
#ifdef CLIPPED
in vec2 clearances;
void dropIfClipped() {
    if (min(clearances.x, clearances.y) < 0.0) discard;
}
#else
void dropIfClipped() {}
#endif
