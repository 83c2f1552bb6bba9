#include <csignal>

#include "cli/command_line.h"
#include "system/leftovers.h"

namespace bspwalk {
namespace {

// The converter is a stand-in that says who it is and never ends.
TEST_F(CommandLine, ASignalLeavesNoTemporaryFolderOrConverterBehind) {
    folder.write("a.ifc",
                 "ISO-10303-21;\nHEADER;\nFILE_SCHEMA(('IFC4'));\nENDSEC;\nDATA;\nENDSEC;\nEND-ISO-10303-21;\n");
    const Path converter =
        folder.write("bin/IfcConvert", "#!/bin/sh\necho $$ >\"$TMPDIR/../converter\"\nexec /bin/sleep 600\n");
    std::filesystem::permissions(converter, std::filesystem::perms::owner_all);
    std::filesystem::create_directory(folder / "tmp");
    for (const int signal : {SIGTERM, SIGHUP, SIGINT}) {
        folder.write("converter", "");
        Process program({findProgram("env").value(), "--default-signal", "PATH=" + (folder / "bin").string(),
                         "TMPDIR=" + (folder / "tmp").string(), "XDG_CACHE_HOME=" + (folder / "cache").string(),
                         BSPWALK_PROGRAM, "info", "a.ifc", "--ifc-converter"},
                        folder.path(), folder / "output", folder / "errors");
        ASSERT_TRUE(eventually([&] { return folder.read("converter").ends_with('\n'); })) << folder.read("errors");
        ASSERT_FALSE(std::filesystem::is_empty(folder / "tmp"));
        kill(program.id(), signal);
        EXPECT_EQ(program.wait(40), 128 + signal);
        EXPECT_TRUE(std::filesystem::is_empty(folder / "tmp"));
        EXPECT_NE(kill(std::stoi(folder.read("converter")), 0), 0);
    }
}

TEST(Leftovers, ASignalInTheMiddleOfAWriteLeavesNoDraft) {
    const Scratch folder;
    std::filesystem::create_directory(folder / "out");
    const auto beStoppedWhileWriting = [&] {
        std::signal(SIGTERM, SIG_DFL);
        removeLeftoversOnSignals();
        OutputFile file(folder / "out/a.txt");
        file.write("half");
        kill(getpid(), SIGTERM);
        while (true) pause();
    };
    // The child inherits this test's own folder as a leftover.
    LeftoverList().strikeOff(folder.path());
    EXPECT_EXIT(beStoppedWhileWriting(), testing::KilledBySignal(SIGTERM), "");
    EXPECT_TRUE(std::filesystem::is_empty(folder / "out"));
}

}  // namespace
}  // namespace bspwalk
