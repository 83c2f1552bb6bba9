#include "cli/command_line.h"
#include "io/serialised_mesh.h"

namespace bspwalk {
namespace {

// The real viewer is tried in tests/web.
class PageExport : public CommandLine {
protected:
    void makeViewer(std::string_view mark) const {
        std::filesystem::create_directory(folder / "viewer");
        folder.write("viewer/index.html", "<body><!-- contents --></body>");
        folder.write("viewer/bspwalk.wasm", "program " + std::string(mark));
    }

    Variable viewer{"BSPWALK_WEB", folder / "viewer"};
};

TEST_F(PageExport, SaysWhatToRunUntilThereIsAViewerOfThisVersion) {
    for (const char* cause : {"is not in", "another version"}) {
        const Outcome outcome = bspwalk({"export", "demo", "-o", "walk.html"});
        EXPECT_EQ(outcome.status, 1);
        EXPECT_TRUE(mentions(outcome.errors, {cause, "scripts/web"})) << outcome.errors;
        EXPECT_FALSE(std::filesystem::exists(folder / "walk.html"));
        makeViewer("bspwalk-packed 0\n");
    }
}

TEST_F(PageExport, HoldsNoNameAsMarkupAndRefusesFlagsThatItWouldIgnore) {
    makeViewer(kSerialisedMeshMark);
    folder.write("<i>.obj", "o </script><b>\nv 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n");
    const nlohmann::json report = jsonOf({"export", "<i>.obj", "-o", "walk.html"});
    EXPECT_EQ(report["bytes"], folder.read("walk.html").size());
    EXPECT_EQ(std::ranges::count(folder.read("walk.html"), '<'), 2 + 3 * 2);
    EXPECT_EQ(bspwalk({"export", "demo", "--fragments", "-o", "walk.html"}).status, 2);
}

}  // namespace
}  // namespace bspwalk
