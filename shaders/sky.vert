// One triangle over the whole target, from no vertex buffer.
uniform mat3 rays;  // the direction through (x, y, 1) of clip space
uniform vec3 up;
out vec4 ray;  // and then how far it rises

void main() {
    vec2 clip = vec2(gl_VertexID == 1 ? 3.0 : -1.0, gl_VertexID == 2 ? 3.0 : -1.0);
    gl_Position = vec4(clip, 1.0, 1.0);
    ray.xyz = rays * vec3(clip, 1.0);
    ray.w = dot(ray.xyz, up);
}
