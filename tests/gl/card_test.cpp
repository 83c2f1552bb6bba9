#include <map>

#include "generate/demo.h"
#include "gl/diagnosis.h"
#include "gl/moving_painter.h"
#include "gl/references.h"
#include "gl/stage.h"
#include "support/moving.h"
#include "support/scratch.h"
#include "support/tangled.h"
#include "ui/pane.h"

namespace bspwalk {
namespace {

std::map<std::string, int> callsMade;

// A CallCounter counts the calls through one of glad's function pointers while it lives.
template <auto* Pointer>
class CallCounter;

template <typename Result, typename... Arguments, Result (**Pointer)(Arguments...)>
class CallCounter<Pointer> {
public:
    explicit CallCounter(const char* called) {
        name = called;
        real = std::exchange(*Pointer, [](Arguments... arguments) {
            ++callsMade[name];
            return real(arguments...);
        });
    }
    ~CallCounter() { *Pointer = real; }

private:
    static inline const char* name;
    static inline Result (*real)(Arguments...);
};

// Returns how often `work` makes each call that allocates, asks the driver or waits.
std::map<std::string, int> stallsOf(const std::function<void()>& work) {
#define BSPWALK_COUNT(call) const CallCounter<&glad_gl##call> counterOf##call(#call)
    BSPWALK_COUNT(BufferData);
    BSPWALK_COUNT(CheckFramebufferStatus);
    BSPWALK_COUNT(CreateProgram);
    BSPWALK_COUNT(Finish);
    BSPWALK_COUNT(Flush);
    BSPWALK_COUNT(GenBuffers);
    BSPWALK_COUNT(GenFramebuffers);
    BSPWALK_COUNT(GenQueries);
    BSPWALK_COUNT(GenRenderbuffers);
    BSPWALK_COUNT(GenTextures);
    BSPWALK_COUNT(GenVertexArrays);
    BSPWALK_COUNT(GetError);
    BSPWALK_COUNT(GetFloatv);
    BSPWALK_COUNT(GetIntegerv);
    BSPWALK_COUNT(GetQueryObjectuiv);
    BSPWALK_COUNT(GetString);
    BSPWALK_COUNT(GetUniformLocation);
    BSPWALK_COUNT(MapBufferRange);
    BSPWALK_COUNT(ReadPixels);
    BSPWALK_COUNT(RenderbufferStorage);
    BSPWALK_COUNT(RenderbufferStorageMultisample);
    BSPWALK_COUNT(TexImage2D);
    BSPWALK_COUNT(TexImage3D);
#undef BSPWALK_COUNT
    static PFNGLBUFFERSUBDATAPROC write;
    write = std::exchange(glad_glBufferSubData, [](GLenum target, GLintptr offset, GLsizeiptr size, const void* data) {
        GLint usage = 0;
        glGetBufferParameteriv(target, GL_BUFFER_USAGE, &usage);
        if (usage == GL_STATIC_DRAW) ++callsMade["a write into a static buffer"];
        write(target, offset, size, data);
    });
    callsMade.clear();
    work();
    glad_glBufferSubData = write;
    return callsMade;
}

class OnACard : public Stage {
protected:
    OnACard() {
        driver.isSoftware = false;
        driver.extensions = enableExtensions(true);
    }

    Progress progress;
};

TEST_F(OnACard, AMovingFrameAllocatesNothingAsksNothingAndWaitsForNothing) {
    const auto scene = sceneOf(boxesAmongWalls(5, 7));
    const auto movers = moversOfParts(*scene, 3);
    for (const auto& tree : {treeOf(scene), tangledAt(scene, 2)}) {
        RenderResources resources(driver);
        DisplayedTree displayed(makePaintModel(tree, progress));
        Pane pane(driver);
        Shot shot = shotOf(*scene, {7, 3, 5}, Vec3(0), Shading::Lit, 64, 40);
        shot.sun = glm::normalize(Vec3(1, 2, 1));
        const Camera start = shot.camera;
        const auto flyRound = [&] {
            for (int frame = 0; frame < 12; ++frame) {
                shot.camera = cameraOnPath(start, frame / 12.0, true);
                shot.pose = std::make_shared<const Pose>(movers, std::vector{movedAtRandom(*movers, 1, frame, 1)});
                displayed.update(shot);
                pane.update(displayed, nullptr, shot, resources);
            }
        };
        EXPECT_GT(stallsOf(flyRound)["GetUniformLocation"], 0);
        EXPECT_EQ(stallsOf(flyRound), (std::map<std::string, int>()));
    }
}

// Glass shows any mistake in the order, and half of it is one-sided.
TEST_F(OnACard, TheCardSortsClustersAsTheProcessorDoesWhileTheEyeMovesAndRests) {
    Mesh mesh = randomSoup(3, 260);
    for (size_t i = 0; i < mesh.materials.size(); ++i) {
        mesh.materials[i].opacity = 0.6F;
        mesh.materials[i].isOneSided = i % 2 == 0;
    }
    mesh.objects = {"shown", "hidden"};
    for (size_t i = 0; i < mesh.polygons.size(); ++i) mesh.polygons[i].object = uint32_t{i % 5 == 0};
    const auto tree = treeOf(sceneOf(mesh), "random");
    Painter painter = painterOf(tree);
    Painter exact = painterOf(tree);
    Shot shot = shotOf(*tree->scene, {150, 40, 60}, Vec3(0), Shading::Flat, 480, 320);
    shot.camera.fieldOfView = 25;
    const Camera start = shot.camera;
    const Target target(480, 320, Target::Format::Colour);
    size_t jobs = 0;
    for (int frame = 0; frame < 24; ++frame) {
        shot.camera = cameraOnPath(start, (frame - frame % 2) / 24.0, true);
        shot.camera.orthographic = frame / 4 == 2;
        if (frame == 15) shot.cutaway.hiddenObjects = std::make_shared<std::vector<bool>>(std::vector{false, true});
        shot.culling.clusters = true;
        target.bind();
        jobs += painter.paint(shot).batches.jobs().size();
        const Image clustered = target.readColours();
        shot.culling.clusters = false;
        EXPECT_EQ(shareDiffering(clustered, pictureOf(exact, shot), 0), 0) << frame;
    }
    EXPECT_GT(jobs, 200);
}

TEST_F(OnACard, EdgesAreSmoothInAMovingFrameAndHaveNoSeams) {
    Mesh mesh = sheets({{{-1, -1, 0}, {0, 1, 0}}, {{0, -1, 0}, {1, 0.3, 0}}, {{0, 0.3, 0}, {1, 1, 0}}});
    for (Mesh::Polygon& polygon : mesh.polygons) polygon.material = mesh.addMaterial("black", {0, 0, 0});
    const auto scene = sceneOf(transformed(mesh, [](const Vec3& point) { return rotate(point, unitVector(2), 0.3); }));
    MovingPainter painter(std::make_shared<RenderResources>(driver), makePaintModel(treeOf(scene), progress));
    Shot shot = painter.fitted(shotOf(*scene, {0.3, 0.2, 3}, Vec3(0), Shading::Lit));
    shot.background = glm::vec3(1);
    const auto greysIn = [&](bool mayMultisample, int reach) {
        painter.paint(shot, mayMultisample);
        const Image picture = painter.picture().readColours();
        int greys = 0;
        for (int y = 50 - reach; y < 50 + reach; ++y) {
            for (int x = 80 - reach; x < 80 + reach; ++x) {
                greys += int{picture.at(x, y)[0] > 40 && picture.at(x, y)[0] < 215};
            }
        }
        return greys;
    };
    EXPECT_EQ(greysIn(false, 50), 0);
    EXPECT_GT(greysIn(true, 50), 100);
    EXPECT_EQ(greysIn(true, 18), 0);
}

TEST_F(OnACard, CreasesAndOutlinesAreTheSameWhicheverVertexProvokes) {
    const auto tree = treeOf(sceneOf(makeDemoBuilding()));
    Shot shot = shotOf(*tree->scene, {0, 1.6, -1.5}, {3, 1.3, -6.5}, Shading::Lit, 320, 180);
    shot.style.outlines = true;
    shot.style.cuts = {.shown = true, .levels = Levels()};
    Painter painter = painterOf(tree);
    const Image first = pictureOf(painter, shot);
    glProvokingVertex(GL_LAST_VERTEX_CONVENTION);
    EXPECT_GT(shareDiffering(first, pictureOf(painter, shot), 12), 0.02);
    shot.viewport = {320, 180};
    Painter ofLast = painterOf(tree);
    EXPECT_LT(shareDiffering(first, pictureOf(ofLast, shot), 12), 0.001);
}

TEST_F(OnACard, TheDiagnosisFindsADriverThatPaintsWrongly) {
    const auto model = makePaintModel(treeOf(sceneOf(randomSoup(1, 45))), progress);
    const Diagnosis sound = diagnose(model, driver);
    EXPECT_TRUE(sound.isExact()) << textOf(sound);
    EXPECT_GT(sound.pixelsTried, 50'000);
    EXPECT_GT(sound.outside.median, sound.outside.order);
    glColorMask(GL_TRUE, GL_FALSE, GL_TRUE, GL_TRUE);
    EXPECT_FALSE(diagnose(model, driver).isExact());
}

TEST(Renderers, MicrosoftsBasicOneIsSoftwareAndAnUnknownOneIsACard) {
    EXPECT_TRUE(isSoftwareRenderer(
        "ANGLE (Microsoft, Microsoft Basic Render Driver (0x0000008C) Direct3D11 vs_5_0 ps_5_0, D3D11)"));
    EXPECT_TRUE(isSoftwareRenderer("llvmpipe (LLVM 15.0.6, 256 bits)"));
    EXPECT_FALSE(isSoftwareRenderer("Mesa Intel(R) UHD Graphics 620 (KBL GT2)"));
    EXPECT_FALSE(isSoftwareRenderer(""));
}

}  // namespace
}  // namespace bspwalk
