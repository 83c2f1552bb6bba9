#pragma once

#include <map>
#include <memory>
#include <optional>

#include "gl/driver.h"
#include "gl/program.h"
#include "gl/texture_array.h"
#include "paint/vertex.h"

namespace bspwalk {

struct SurfaceStyle {
    Shading shading = Shading::Lit;
    bool creases = false;
    bool outlines = false;
    bool tinted = false;
    bool bleed = false;
    bool clipped = false;  // set from the projection

    auto operator<=>(const SurfaceStyle&) const = default;  // NOLINT(modernize-use-nullptr): it mistakes the implied 0
};

// The lights, sky, shaders and textures of one scene. Every tree of it, and its z-buffer, share them.
class RenderResources {
public:
    RenderResources(std::shared_ptr<const Scene> scene, Driver driver);

    const Scene& scene() const { return *scene_; }

    // What the driver's limits have cost since the last call.
    std::vector<std::string> takeWarnings() { return std::exchange(warnings_, {}); }

    // Readies the shaders for drawing surfaces.
    const Program& useSurfaces(SurfaceStyle style, const Projection& projection, const Vec3& up);
    const Program& useOverlays(Shading shading, const Projection& projection);
    // Draws as if infinitely far away.
    void drawSky(const Projection& projection, const Vec3& up) const;

private:
    std::shared_ptr<const Scene> scene_;
    Driver driver_;
    bool allRepeat_;
    std::optional<TextureArray> textures_;
    std::vector<std::string> warnings_;
    std::map<SurfaceStyle, Program> programs_;
    std::map<SurfaceStyle, Program> overlayPrograms_;
    Program sky_{"screen.vert", "sky.frag"};
    GlVertexArray noVertices_;
};

}  // namespace bspwalk
