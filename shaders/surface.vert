layout(location = 0) in vec3 position;
layout(location = 1) in vec4 mitre;
layout(location = 2) in vec4 colour;
layout(location = 3) in vec3 normal;
layout(location = 4) in vec4 outline;
layout(location = 5) in vec3 texturePlace;

#if defined(LIT)
out vec4 surfaceColour;
out vec3 surfaceNormal;
out vec3 surfaceOffset;
#elif defined(DEPTH)
out float surfaceDepth;
#else
flat out vec4 surfaceColour;
#endif
#ifdef TEXTURED
out vec2 uv;
flat out float layer;
#endif
#ifdef EDGES
out vec3 barycentric;
flat out vec3 edgeKinds;
#endif

void main() {
    vec3 offset = fromEye(position);
#ifdef BLEED
    // The coverage mask makes the same step; see VertexPlace for the packing.
    offset += (mitre.xyz - 512.0) * (dot(offset, ahead) * (bleed / 128.0));
#endif
    gl_Position = clipPosition(offset);
#ifdef DEPTH
    surfaceDepth = gl_Position.w;
#else
    surfaceColour = colour;
#endif
#ifdef LIT
    surfaceNormal = normal;
    surfaceOffset = offset;
#endif
#ifdef TEXTURED
    uv = vec2(texturePlace.x, 1.0 - texturePlace.y);
    layer = texturePlace.z;
#endif
#ifdef EDGES
    barycentric = vec3(equal(outline.xxx, vec3(0.0, 1.0, 2.0)));
    edgeKinds = outline.yzw;
#endif
}
