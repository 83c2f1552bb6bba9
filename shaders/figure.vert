layout(location = 0) in vec2 place;  // in clip coordinates
layout(location = 1) in vec4 colour;
layout(location = 2) in vec3 offsets;
layout(location = 3) in vec2 widths;

flat out vec4 ink;
flat out vec2 radiusAndReach;
out vec3 fromShape;

void main() {
    gl_Position = vec4(place, 0.0, 1.0);
    ink = colour;
    radiusAndReach = widths;
    fromShape = offsets;
}
