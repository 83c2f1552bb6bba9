#include "gl/studio.h"

namespace bspwalk {

Studio::Studio(std::shared_ptr<const Scene> scene) : scene_(std::move(scene)) {}

void Studio::loadTextures() {
    if (!textures_ && !scene_->mesh->textures.empty()) textures_.emplace(scene_->mesh->textures);
}

const Program& Studio::useSurfaces(const SurfaceStyle& style, const Projection& projection, const Vec3& up) {
    const bool lit = style.shading == Shading::Lit;
    const bool textured = lit && !scene_->mesh->textures.empty();
    if (textured) {
        loadTextures();
        textures_->bind();
    }

    const std::initializer_list<std::string_view> flags{
        lit ? "LIT" : "",
        style.shading == Shading::Depth ? "DEPTH" : "",
        textured ? "TEXTURED" : "",
        style.creases ? "EDGES" : "",
        style.creases ? "CREASES" : "",
        style.bleed ? "BLEED" : "",
    };
    const Program& program = programs_.try_emplace(style, "surface.vert", "surface.frag", flags).first->second;
    program.use();
    program.setView(projection);
    if (lit) {
        // The sun keeps to the building's own axes, so that its four directions of wall are evenly far apart in tone.
        const Vec3 east = unitVector(0);
        program.set("up", glm::vec3(up));
        program.set("sun", glm::vec3(0.25 * east + 0.75 * glm::cross(east, up) + 0.6 * up));
        program.set("lampReach", float(0.3 * scene_->building.diagonal()));
    }
    return program;
}

void Studio::drawSky(const Projection& projection, const Vec3& up) const {
    const auto ray = [](const glm::vec3& row, int pixels) { return row * (0.5F * float(pixels) / glm::dot(row, row)); };
    sky_.use();
    sky_.setColumns("rays", {ray(projection.across, projection.width), ray(projection.upward, projection.height),
                             projection.ahead});
    sky_.set("up", glm::vec3(up));
    setBlending(false);
    glBindVertexArray(noVertices_.name());
    glDrawArrays(GL_TRIANGLES, 0, 3);
}

void clearToBlack(GLbitfield buffers) {
    glClearColor(0, 0, 0, 1);
    glClear(buffers);
}

void setBlending(bool byOpacity) {
    if (!byOpacity) return glDisable(GL_BLEND);
    glEnable(GL_BLEND);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
}

}  // namespace bspwalk
