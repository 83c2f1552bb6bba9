#include "gl/diagnosis.h"

#include <fmt/core.h>

#include <algorithm>

#include "base/parallel.h"
#include "base/stopwatch.h"
#include "gl/context.h"
#include "gl/moving_painter.h"

namespace bspwalk {
namespace {

// A browser's glFinish does not wait, but reading a pixel must.
Diagnosis::Times timePath(MovingPainter& painter, Shot shot, bool orbits) {
    constexpr int kFrames = 360;
    constexpr int kWarmingFrames = 2;
    constexpr size_t kMinTimed = 5;
    constexpr double kMaxSeconds = 0.6;
    const Camera start = shot.camera;
    std::vector<double> times;
    std::vector<double> orders;
    Stopwatch all;
    for (int frame = -kWarmingFrames; frame < kFrames && (times.size() < kMinTimed || all.seconds() < kMaxSeconds);
         ++frame) {
        if (frame == 0) all = {};
        shot.camera = cameraOnPath(start, double(frame) / kFrames, orbits);
        const Stopwatch one;
        const double order = painter.paint(shot).milliseconds;
        painter.picture().bind();
        readPixels({0, 0}, {1, 1});
        if (frame < 0) continue;
        times.push_back(one.milliseconds());
        orders.push_back(order);
    }
    std::ranges::sort(times);
    std::ranges::sort(orders);
    return {times[times.size() / 2], times[times.size() * 99 / 100], orders[orders.size() / 2]};
}

// A pixel is right if any ray within a fraction of it agrees. One that shows glass is not tried.
void checkPixels(const DisplayedTree& tree, const Shot& shot, const Image& picture, Diagnosis& diagnosis) {
    constexpr int kStride = 4;
    const PaintModel& model = *tree.whole();
    const Vec2 size(picture.width, picture.height);
    for (int y = 0; y < picture.height; y += kStride) {
        for (int x = 0; x < picture.width; x += kStride) {
            const uint8_t* got = picture.at(x, picture.height - 1 - y);
            bool isRight = false;
            bool isGlass = false;
            for (int k = 0; k < 25 && !isRight && !isGlass; ++k) {
                const Vec2 nudge = Vec2((k + 2) % 5 - 2, (k / 5 + 2) % 5 - 2) / 16.0;
                const auto hit = tree.pick(shot.camera.rayAt((2.0 * (Vec2(x, y) + nudge) + 1.0 - size) / size.y));
                const Bytes4 colour =
                    hit ? model.looks[model.fans[hit->fragment].firstVertex].flatColour : Bytes4{0, 0, 0, 255};
                isGlass = colour[3] < 255;
                isRight = std::equal(got, got + 3, colour.begin(), [](int a, int b) { return std::abs(a - b) <= 1; });
            }
            diagnosis.pixelsTried += size_t{!isGlass};
            diagnosis.pixelsWrong += size_t{!isGlass && !isRight};
        }
    }
}

void checkView(MovingPainter& painter, Shot shot, Diagnosis& diagnosis) {
    shot.style.shading = Shading::Flat;
    painter.paint(shot);
    const Image own = painter.picture().readColours();
    checkPixels(painter.displayed(), shot, own, diagnosis);
    shot.culling.clusters = !shot.culling.clusters;
    painter.paint(shot);
    const Image other = painter.picture().readColours();
    for (auto a = own.pixels.begin(), b = other.pixels.begin(); a != own.pixels.end(); a += 4, b += 4) {
        diagnosis.pixelsDiffering += size_t{!std::equal(a, a + 3, b)};
    }
}

}  // namespace

Diagnosis diagnose(const std::shared_ptr<const PaintModel>& model, const Driver& driver) {
    constexpr double kFieldOfView = 60;
    const Scene& scene = model->scene();
    MovingPainter painter(std::make_shared<RenderResources>(driver), model);
    const Shot outside =
        painter.fitted(makeShot(scene, homeView(scene, kFieldOfView, Viewport().aspect()), {}, {}, {}));
    Shot inside = outside;
    inside.camera.eye = scene.building.centre() + 0.0137 * scene.building.size();  // off any plane of symmetry
    inside.camera.target = inside.camera.eye + 0.3 * scene.building.diagonal() * outside.camera.right();

    Diagnosis diagnosis{
        driver,          reinterpret_cast<const char*>(glGetString(GL_VERSION)),
        outside.culling, formatOfFrame(outside, driver) == Target::Format::Multisampled ? Target::kSamples : 1,
        threadCount(),   scene.triangles.size(),
        outside.viewport};
    diagnosis.outside = timePath(painter, outside, true);
    diagnosis.inside = timePath(painter, inside, false);
    checkView(painter, outside, diagnosis);
    checkView(painter, inside, diagnosis);
    checkOpenGl("trying this machine");
    return diagnosis;
}

std::string textOf(const Diagnosis& diagnosis) {
    const Driver& driver = diagnosis.driver;
    const auto timesOf = [](const Diagnosis::Times& times) {
        return fmt::format("{:.2f} ms a frame, {:.2f} in the slowest hundredth; {:.2f} to find the order", times.median,
                           times.slowest, times.order);
    };
    const std::pair<const char*, std::string> rows[] = {
        {"renderer", fmt::format("{}, taken for {}", driver.name, driver.isSoftware ? "software" : "a graphics card")},
        {"OpenGL", diagnosis.version},
        {"limits", fmt::format("{} subpixel bits, pictures of {}, {} texture layers, anisotropy {}, {}",
                               driver.subpixelBits, driver.largestPicture, driver.textureLayers, driver.anisotropy,
                               driver.extensions.multiDraw ? "multi-draw" : "no multi-draw")},
        {"frames", fmt::format("{} triangles at {}x{}, culled by {}; samples {}, threads {}", diagnosis.triangles,
                               diagnosis.viewport.width, diagnosis.viewport.height, nameOf(diagnosis.culling),
                               diagnosis.samples, diagnosis.threads)},
        {"outside", timesOf(diagnosis.outside)},
        {"inside", timesOf(diagnosis.inside)},
        {"exact", fmt::format("{}: {} of {} pixels differ from rays, and {} between the two ways of culling",
                              diagnosis.isExact() ? "yes" : "NO", diagnosis.pixelsWrong, diagnosis.pixelsTried,
                              diagnosis.pixelsDiffering)}};
    std::string text;
    for (const auto& [name, value] : rows) text += fmt::format("{:<10}{}\n", name, value);
    return text;
}

}  // namespace bspwalk
