// Gives a model's triangles to gl2ps's BSP sort, and prints how many went in, how many came out, and the seconds.
#include <fmt/core.h>
#include <gl2ps.h>

#include "base/stopwatch.h"
#include "io/model_file.h"

int main(int count, char** words) try {
    using namespace bspwalk;
    if (count != 2) throw Failure("usage: gl2ps_sort MODEL");
    Progress progress;
    const Mesh mesh = readMesh(words[1], {}, progress);
    Box box;
    for (const Vec3& position : mesh.positions) box.add(position);

    char* text = nullptr;
    size_t length = 0;
    std::FILE* page = open_memstream(&text, &length);
    std::array viewport{0, 0, 1000, 1000};
    constexpr int kOptions = GL2PS_SILENT | GL2PS_BEST_ROOT | GL2PS_NO_OPENGL_CONTEXT | GL2PS_NO_BLENDING;
    const int status = gl2psBeginPage("", "", viewport.data(), GL2PS_PS, GL2PS_BSP_SORT, kOptions, GL_RGBA, 0, nullptr,
                                      0, 0, 0, 0, page, "");
    if (status != GL2PS_SUCCESS) throw Failure("gl2ps would not begin a page");
    const std::vector<Triangle> triangles = triangulate(mesh);
    for (const Triangle& triangle : triangles) {
        std::array<GL2PSvertex, 3> corners{};
        for (int i = 0; i < 3; ++i) {
            // An orthographic view from above one corner, in window coordinates.
            const Vec3 p = (pointsOf(mesh, triangle)[i] - box.centre()) / box.diagonal();
            const glm::vec3 seen =
                Vec3(2 * p.x + p.y - 2 * p.z, p.x + 2 * p.y + 2 * p.z, 2 * p.x - 2 * p.y + p.z) / 3.0 + 0.5;
            corners[i] = {{1000 * seen.x, 1000 * seen.y, seen.z}, {1, 1, 1, 1}};
        }
        gl2psAddPolyPrimitive(GL2PS_TRIANGLE, 3, corners.data(), 0, 0, 0, 0, 0, 1, 0, 0, 0);
    }
    const Stopwatch stopwatch;
    gl2psEndPage();
    const double seconds = stopwatch.seconds();
    std::fclose(page);
    size_t drawn = 0;
    const std::string_view written(text, length);
    for (size_t at = 0; (at = written.find(" T\n", at)) != written.npos; ++at) ++drawn;
    std::free(text);
    fmt::print("[{}, {}, {}]\n", triangles.size(), drawn, seconds);
} catch (const std::exception& failure) {
    fmt::print(stderr, "{}\n", failure.what());
    return 1;
}
