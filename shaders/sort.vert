// Each vertex finds one triangle of a subtree's back-to-front order, by going down the subtree, and writes its indices
// through transform feedback. See SortTables for the tables, and SortJob for `job`.

layout(location = 0) in uvec4 job;

uniform usamplerBuffer nodes;
uniform usamplerBuffer triangles;
uniform usamplerBuffer hiddenFragments;
uniform bool hidesAny;
uniform bool leavesOutBacks;
uniform vec4 viewpoint;  // w is 1 for an eye, and 0 for a direction

flat out uvec3 indices;

const uint kFacingAway = 0xFFFFFFFEu;

void main() {
    uint node = job.x;
    uint first = job.y;
    uint total = job.z;
    uint place = job.w + uint(gl_VertexID);
    bool facesAway = node == kFacingAway;
    indices = uvec3(0u);
    gl_Position = vec4(0.0);
    if (place >= total) return;

    while (node < kFacingAway) {
        vec4 plane = uintBitsToFloat(texelFetch(nodes, 2 * int(node)));
        uvec4 row = texelFetch(nodes, 2 * int(node) + 1);
        uint own = row.y;
        uint facingBack = row.z;
        uint inFront = row.w;
        uint behind = total - own - inFront;
        bool seesFront = dot(plane.xyz, viewpoint.xyz) >= plane.w * viewpoint.w;
        uint farther = seesFront ? behind : inFront;
        bool isFarther = place < farther;
        if (!isFarther) {
            place -= farther;
            if (place < own) {
                facesAway = place < (seesFront ? facingBack : own - facingBack);
                if (!seesFront) place += facingBack - (facesAway ? 0u : own);
                break;
            }
            place -= own;
        }
        bool goesFront = isFarther != seesFront;
        first += own + (goesFront ? 0u : inFront);
        total = goesFront ? inFront : behind;
        node = goesFront ? node + 1u : row.x;
    }

    uvec2 fan = texelFetch(triangles, int(first + place)).xy;
    uint fragment = fan.y >> 1;
    if (leavesOutBacks && facesAway && (fan.y & 1u) != 0u) return;
    if (hidesAny && texelFetch(hiddenFragments, int(fragment)).x != 0u) return;
    // Every fan has two more vertices than triangles.
    uint last = first + place + 2u * fragment + 2u;
    indices = uvec3(last, fan.x, last - 1u);
}
