#pragma once

#include <algorithm>

#include "paint/shot.h"
#include "support/scenes.h"

namespace bspwalk {

// Pixels that no ray within a tenth of a pixel agrees with. `agrees` is given a ray's crossings.
inline int wrongPixels(const Scene& scene, const Shot& shot,
                       const std::function<bool(int, int, std::span<const Crossing>)>& agrees) {
    const Vec3 eye = scene.frame.toFile(shot.camera.eye);
    const Vec2 size(shot.viewport.width, shot.viewport.height);
    int wrong = 0;
    for (int y = 0; y < shot.viewport.height; ++y) {
        for (int x = 0; x < shot.viewport.width; ++x) {
            bool right = false;
            for (int k = 0; k < 49 && !right; ++k) {
                const Vec2 nudge = Vec2((k + 3) % 7 - 3, (k / 7 + 3) % 7 - 3) / 30.0;
                const Vec3 ray = shot.camera.rayThrough((2.0 * (Vec2(x, y) + nudge) + 1.0 - size) / size.y);
                right = agrees(x, y, crossingsOf(*scene.mesh, scene.triangles, eye, scene.frame.directionToFile(ray)));
            }
            wrong += !right;
        }
    }
    return wrong;
}

inline int wrongColours(const Scene& scene, const Shot& shot, const Image& picture) {
    return wrongPixels(scene, shot, [&](int x, int y, std::span<const Crossing> crossings) {
        Vec3 sum(0);
        double through = 1;
        for (const Crossing& crossing : crossings) {
            const Material& material = scene.mesh->materials[scene.mesh->polygons[crossing.polygon].material];
            sum += through * material.opacity * Vec3(material.colour);
            through *= 1 - material.opacity;
        }
        const uint8_t* got = picture.at(x, picture.height - 1 - y);
        const Vec3 error = glm::abs(255.0 * sum - Vec3(got[0], got[1], got[2]));
        return std::max({error.x, error.y, error.z}) <= 4;
    });
}

inline Mesh texturedSheet(const Image& texture) {
    Mesh mesh = sheets({{{-1, -1, 0}, {1, 1, 0}}});
    mesh.textures = {texture};
    mesh.materials[0].texture = 0;
    mesh.materials[0].cutOut = hasTransparency(texture);
    for (Mesh::Corner& corner : mesh.corners) {
        corner.uv = corner.position;
        mesh.uvs.emplace_back(Vec2(mesh.positions[corner.position]) / 2.0 + 0.5);
    }
    return mesh;
}

}  // namespace bspwalk
