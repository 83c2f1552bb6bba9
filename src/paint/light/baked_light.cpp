#include "paint/light/baked_light.h"

#include <algorithm>

namespace bspwalk {
namespace {

struct TextureUse {
    double area = 0;  // in whole textures
    size_t triangles = 0;
    bool repeats = false;

    // A picture on a wall uses its texture once too, but with few triangles.
    bool isAtlas() const { return !repeats && triangles >= 200 && area > 0.1 && area < 1.05; }
};

void addUse(const Mesh& mesh, const Material& material, const Triangle& triangle, TextureUse& use) {
    std::array<glm::vec2, 3> places{};
    for (int i = 0; i < 3; ++i) {
        const uint32_t uv = mesh.corners[triangle.corners[i]].uv;
        if (uv == Mesh::kNone) return;
        places[i] = mesh.uvs[uv] * material.textureScale + material.textureOffset;
        use.repeats |= std::max(std::abs(places[i].x - 0.5F), std::abs(places[i].y - 0.5F)) > 0.51F;
    }
    const glm::vec2 first = places[1] - places[0];
    const glm::vec2 second = places[2] - places[0];
    use.area += std::abs(first.x * second.y - first.y * second.x) / 2;
    ++use.triangles;
}

}  // namespace

bool hasBakedLight(const Scene& scene) {
    const Mesh& mesh = *scene.mesh;
    std::vector<TextureUse> uses(mesh.textures.size());
    for (const Surface& surface : scene.surfaces) {
        const Material& material = mesh.materials[surface.material];
        if (material.texture < 0 || uses[material.texture].repeats) continue;
        for (const Triangle& triangle : scene.trianglesOf(surface)) {
            addUse(mesh, material, triangle, uses[material.texture]);
        }
    }
    double balance = 0;
    for (const Surface& surface : scene.surfaces) {
        const Material& material = mesh.materials[surface.material];
        const bool isBaked = material.texture >= 0 ? material.isUnlit || uses[material.texture].isAtlas()
                                                   : material.isUnlit && !mesh.colours.empty();
        balance += isBaked ? surface.area : -surface.area;
    }
    return balance > 0;
}

}  // namespace bspwalk
