// This draws a grid over the whole target, with no vertex buffer, as one strip that winds from row to row. The colour
// is computed per vertex, which costs a software renderer half as much.
#include "daylight.glsl"
#include "lighting.glsl"

uniform mat3 rays;  // the direction through (x, y, 1) of clip space
uniform vec3 up;
uniform float daylight;
uniform vec2 cells;    // across and upward, in the picture; the grid has one row more
uniform float lowest;  // the grid's bottom, set so that the horizon lies between two rows
out vec3 colour;

void main() {
    int toARow = 2 * int(cells.x) + 2;
    int row = gl_VertexID / toARow;
    float column = float(gl_VertexID % toARow / 2);
    vec2 corner = vec2(row % 2 == 0 ? column : cells.x - column, row + gl_VertexID % 2);
    vec2 clip = vec2(-1.0, lowest) + 2.0 * corner / cells;
    gl_Position = vec4(clip, 1.0, 1.0);
    colour = skyColour(dot(normalize(rays * vec3(clip, 1.0)), up)) * mix(kNightSky, vec3(1.0), daylight);
}
