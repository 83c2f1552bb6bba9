#include "view.glsl"

layout(location = 0) in vec3 position;
layout(location = 1) in vec4 mitre;
layout(location = 2) in vec4 colour;
layout(location = 4) in vec4 outline;

uniform float capClearance;  // keeps a section from clipping its own caps

flat out vec4 fill;
flat out float rim;
out float inward;  // 0 on the rim and 1 at the hub
out float depth;

void main() {
    vec3 offset = dilated(fromEye(position), mitre.xyz);
    gl_Position = clipPosition(offset);
    clipAway(offset, capClearance);
    fill = colour;
    rim = outline.y / 255.0;
    inward = outline.x;
    depth = dot(offset, ahead);
}
