// This draws a rectangle as a strip of two triangles, with no vertex buffer.
uniform vec4 edges;  // left, bottom, right and top, in clip space

void main() { gl_Position = vec4(gl_VertexID % 2 == 0 ? edges.x : edges.z, gl_VertexID < 2 ? edges.y : edges.w, 0.0, 1.0); }
