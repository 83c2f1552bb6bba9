#include <gtest/gtest.h>

#include "support/scenes.h"
#include "support/scratch.h"
#include "system/text.h"

namespace bspwalk {
namespace {
TEST(OutputFile, AppearsWholeOrNotAtAll) {
    const Scratch folder;
    folder.write("kept", "old");
    OutputFile(folder / "kept").write("half of the new");
    EXPECT_EQ(folder.read("kept"), "old");
    EXPECT_EQ(std::distance(std::filesystem::directory_iterator(folder.path()), {}), 1);
    OutputFile file(folder / "kept");
    file.write("new");
    EXPECT_EQ(folder.read("kept"), "old");
    file.commit();
    EXPECT_EQ(folder.read("kept"), "new");
    EXPECT_TRUE(mentions(failureOf([&] { writeFile(folder / "no/where", ""); }), {"no/where", "no such folder"}));
}

TEST(Text, AQuotedNameIsOneWordToTheShell) {
    const Scratch folder;
    for (const std::string name : {"plain.obj", "my house.obj", "it's $HOME `id` *; \"x\"\\", ""}) {
        EXPECT_EQ(folder.run({"sh", "-c", "printf '[%s]' " + quoteForShell(name)}).output, "[" + name + "]");
    }
}

}  // namespace
}  // namespace bspwalk
