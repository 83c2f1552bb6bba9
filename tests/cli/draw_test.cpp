#include "cli/command_line.h"
#include "geometry/vector.h"

namespace bspwalk {
namespace {

// Inside the border, and above the title block.
Vec2 sizeOfDarkPatch(const Image& picture) {
    Vec2 low(kInfinity);
    Vec2 high(-kInfinity);
    for (int y = picture.height / 12; y < picture.height * 4 / 5; ++y) {
        for (int x = picture.width / 12; x < picture.width * 11 / 12; ++x) {
            if (picture.at(x, y)[0] > 128) continue;
            low = glm::min(low, Vec2(x, y));
            high = glm::max(high, Vec2(x + 1, y + 1));
        }
    }
    return high - low;
}

TEST_F(CommandLine, APlanHasItsTrueSizeInSvgAndPdf) {
    // A block of 12 by 10 metres and 3 high, in centimetres.
    folder.write("a.obj",
                 "v 0 0 0\nv 1200 0 0\nv 1200 0 1000\nv 0 0 1000\nv 0 300 0\nv 1200 300 0\nv 1200 300 1000\n"
                 "v 0 300 1000\nf 1 2 3 4\nf 8 7 6 5\nf 5 6 2 1\nf 6 7 3 2\nf 7 8 4 3\nf 8 5 1 4\n");
    for (const char* output : {"a.svg", "a.pdf"}) {
        const nlohmann::json report =
            jsonOf({"draw", "a.obj", "--units", "cm", "-o", output, "--scale", "100", "--up", "y"});
        EXPECT_EQ(report["paper"], "A4");
        EXPECT_EQ(report["scale"], 100);
    }
    EXPECT_TRUE(mentions(folder.read("a.svg"), {R"(width="297mm" height="210mm")"}));
    ASSERT_EQ(folder.run({"rsvg-convert", "-d", "127", "-p", "127", "a.svg", "-o", "svg.png"}).status, 0);
    ASSERT_EQ(folder.run({"pdftoppm", "-r", "127", "-png", "-singlefile", "a.pdf", "pdf"}).status, 0);
    for (const char* name : {"svg.png", "pdf.png"}) {
        // At five pixels to a millimetre, and with the width of the pen.
        EXPECT_LT(glm::distance(sizeOfDarkPatch(folder.readImage(name)) / 5.0, Vec2(120.35, 100.35)), 0.3) << name;
    }
}

TEST_F(CommandLine, ADrawingsTextStaysText) {
    for (const char* output : {"a.svg", "a.pdf"}) {
        const Outcome outcome = bspwalk(
            {"draw", "demo", "-o", output, "--elevation", "west", "--title", "Küche <b> & 厨房 \x01\xEF\xBF\xBF"});
        ASSERT_EQ(outcome.status, 0) << outcome.errors;
    }
    EXPECT_TRUE(mentions(folder.read("a.svg"), {">Küche &#60;b&#62; &#38; 厨房", ">West elevation</text>"}));
    EXPECT_GT(drawnByLibrsvg("a.svg").width, 0);
    EXPECT_TRUE(mentions(folder.run({"pdftotext", "a.pdf", "-"}).output, {"Küche <b> & 厨房", "West elevation"}));
}

TEST_F(CommandLine, DrawSaysWhatItCannotDraw) {
    const auto complaintOf = [&](std::vector<std::string> flags) {
        flags.insert(flags.begin(), {"draw", "demo"});
        const Outcome outcome = bspwalk(flags);
        EXPECT_NE(outcome.status, 0);
        EXPECT_FALSE(std::filesystem::exists(folder / "a.svg"));
        return outcome.errors;
    };
    EXPECT_TRUE(mentions(complaintOf({"-o", "a.png"}), {".svg or .pdf"}));
    EXPECT_TRUE(mentions(complaintOf({"-o", "a.svg", "--storey", "Attic"}), {"'Attic'", "2 'Storey 2'"}));
    EXPECT_TRUE(mentions(complaintOf({"-o", "a.svg", "--storey", "0", "--elevation", "east"}), {"choose one"}));
    EXPECT_TRUE(mentions(complaintOf({"-o", "a.svg", "--paper", "A9"}), {"A4, A3"}));
    EXPECT_TRUE(mentions(complaintOf({"-o", "a.svg", "--paper", "A4", "--scale", "50"}), {"does not fit A4"}));
}

}  // namespace
}  // namespace bspwalk
