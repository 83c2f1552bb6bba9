#include "gl/backdrop.h"

#include <algorithm>

#include "gl/state.h"

namespace bspwalk {

// An orthographic view has no horizon, and gets the horizon's pale colour all over.
void drawSky(RenderResources& resources, const Projection& projection, const Vec3& up, float daylight,
             std::span<const PixelRange> parts) {
    if (parts.empty()) return;
    const auto ray = [](const glm::vec3& row, int pixels) { return row * (0.5F * float(pixels) / glm::dot(row, row)); };
    std::array rays{ray(projection.across, projection.width), ray(projection.upward, projection.height),
                    projection.ahead};
    if (projection.divisor.w != 0) rays = {glm::vec3(0), glm::vec3(0), perpendicular(up)};
    const Program& sky = resources.use("sky.vert", "sky.frag");
    sky.set("rays", glm::mat3(rays[0], rays[1], rays[2]));
    sky.set("up", glm::vec3(up));
    sky.set("daylight", daylight);
    constexpr glm::ivec2 kCells(6, 24);
    constexpr double kRow = 2.0 / kCells.y;
    const double horizon = -glm::dot(Vec3(rays[2]), up) / std::max(glm::dot(Vec3(rays[1]), up), 1e-9);
    sky.set("cells", glm::vec2(kCells));
    sky.set("lowest", float(-1 - std::fmod(3 - std::clamp(horizon, -2.0, 2.0), kRow)));
    setBlending(Blending::None);
    resources.drawStrip((2 * kCells.x + 2) * (kCells.y + 1), parts);
}

void drawGround(RenderResources& resources, const Ground& ground, const FrameLight* light, const Projection& projection,
                std::span<const PixelRange> parts) {
    if (parts.empty() || !projection.seesFrontOf({ground.plane().normal, ground.plane().offset})) return;
    const bool isLit = light != nullptr;
    const Program& program = resources.use(
        "ground.vert", "ground.frag",
        {isLit ? "SUNLIT" : "", isLit && light->isCoarse ? "COARSE" : "",
         isLit && light->filters != 0 ? "FILTERED" : "", isLit && light->occlusion != 0 ? "OCCLUSION" : ""});
    program.setView(projection);
    if (isLit) light->bind(program, projection);
    const std::vector<Vec3> outline = ground.outline(!isLit || light->occlusion != 0);
    // From both ends in turn, which makes a strip.
    std::vector<glm::vec3> corners(outline.size());
    for (size_t i = 0; i < outline.size(); ++i) corners[i] = outline[i % 2 == 0 ? i / 2 : outline.size() - 1 - i / 2];
    if (corners.empty()) return;
    program.set("corners", corners);
    program.set("up", glm::vec3(ground.plane().normal));
    setBlending(isLit ? Blending::Filter : Blending::None);
    resources.drawStrip(int(corners.size()), parts);
}

}  // namespace bspwalk
