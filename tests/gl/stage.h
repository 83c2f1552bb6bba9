#pragma once

#include <gtest/gtest.h>

#include "gl/context.h"
#include "gl/painter.h"
#include "gl/target.h"
#include "gl/z_buffer.h"
#include "support/scenes.h"

namespace bspwalk {

// Gives a test an OpenGL context, and fails it on any OpenGL error.
class Stage : public testing::Test {
protected:
    // When Mesa stands in for a card, its anisotropic filter blurs a magnified texture.
    Stage() { driver.anisotropy = driver.isSoftware ? driver.anisotropy : 1; }

    void TearDown() override { EXPECT_NO_THROW(checkOpenGl("testing")); }

    Painter painterOf(const std::shared_ptr<const Tree>& tree) const {
        Progress progress;
        return {std::make_shared<RenderResources>(driver), makePaintModel(tree, progress)};
    }

    // The eye and the target are in the file's coordinates.
    Shot shotOf(const Scene& scene, const Vec3& eye, const Vec3& target, Shading shading, int width = 160,
                int height = 100) const {
        return {*cameraAt(scene, eye, target, 60, 1),
                driver.fit({width, height}),
                {shading},
                true,
                {.clusters = !driver.isSoftware}};
    }

    static Image pictureOf(Painter& painter, const Shot& shot) {
        const Target target(shot.viewport.width, shot.viewport.height, Target::Format::Colour);
        target.bind();
        painter.paint(shot);
        return target.readColours();
    }

    Image pictureOf(const Mesh& mesh, const Vec3& eye, const Vec3& target, Shading shading) const {
        const auto scene = sceneOf(mesh);
        Painter painter = painterOf(treeOf(scene));
        return pictureOf(painter, shotOf(*scene, eye, target, shading));
    }

    Image zBufferedOf(const std::shared_ptr<const Scene>& scene, const Shot& shot, double nearest,
                      const std::shared_ptr<const ObjectTable>& objects = nullptr) const {
        const Target target(shot.viewport.width, shot.viewport.height, Target::Format::ColourWithDepthBuffer);
        target.bind();
        RenderResources resources(driver);
        ZBuffer(makePlainModel(scene, shot.style.shading)).draw(shot, nearest, objects, resources);
        return target.readColours();
    }

    static glm::ivec3 colourAt(const Image& image, int x, int y) {
        return {image.at(x, y)[0], image.at(x, y)[1], image.at(x, y)[2]};
    }

    std::optional<HeadlessContext> context{std::in_place};
    Driver driver = examineDriver();
};

}  // namespace bspwalk
