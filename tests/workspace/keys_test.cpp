#include <gtest/gtest.h>

#include "geometry/random.h"
#include "system/text.h"
#include "workspace/commands/commands.h"
#include "workspace/view/hints.h"

namespace bspwalk {
namespace {

// What the keys type, row by row.
KeyboardLayout layoutTyping(std::string_view rows) {
    const std::u32string letters = codePointsOf(rows);
    const std::string_view places = "`1234567890-=qwertyuiop[]\\asdfghjkl;'zxcvbnm,./";
    EXPECT_EQ(letters.size(), places.size());
    KeyboardLayout layout;
    for (size_t i = 0; i < places.size(); ++i) layout[usKey(places[i])] = letters[i];
    return layout;
}

constexpr const char* kFrench = "²&é\"'(-è_çà)=azertyuiop^$*qsdfghjklmùwxcvbn,;:!";
constexpr const char* kColemak = "`1234567890-=qwfpgjluy;[]\\arstdhneio'zxcvbkm,./";
constexpr const char* kDvorak = "`1234567890[]',.pyfgcrl/=\\aoeuidhtns-;qjkxbmwvz";
constexpr const char* kRussian = "ё1234567890-=йцукенгшщзхъ\\фывапролджэячсмитьбю.";
constexpr const char* kGreek = "`1234567890-=;ςερτυθιοπ[]\\ασδφγηξκλ´'ζχψωβνμ,./";

// A press gives one command at most, so if all can be reached, no two share a key.
std::set<Command> reachableOn(const KeyboardLayout& layout) {
    const KeyMap keys(layout);
    std::set<Command> reached;
    for (int place = 1; place <= int(KeyPlace::F12); ++place) {
        const auto typed = layout.find(KeyPlace(place));
        for (const Modifiers modifiers :
             {Modifiers{}, Modifiers{true}, Modifiers{true, true}, Modifiers{false, true}}) {
            const KeyPress press{KeyPlace(place), modifiers,
                                 typed == layout.end() || modifiers.ctrl ? 0 : typed->second};
            const std::optional<Command> command = keys.commandOf(press);
            if (command) reached.insert(*command);
            const bool moves = !modifiers.ctrl && steeringOf(keys, {.held = {press.key}}).wish != Vec3(0);
            EXPECT_FALSE(moves && command && infoOf(*command).run != nullptr) << place;
        }
    }
    return reached;
}

TEST(Keys, EveryCommandWithAShortcutCanBeReachedOnEveryLayout) {
    std::set<Command> wanted;
    for (const CommandInfo& command : commands()) {
        EXPECT_EQ(infoOf(command.id).id, command.id);
        if (command.shortcuts[0].place != KeyPlace::None || command.shortcuts[0].letter != 0) wanted.insert(command.id);
    }
    for (const char* rows : {kFrench, kColemak, kDvorak, kRussian, kGreek}) {
        EXPECT_EQ(reachableOn(layoutTyping(rows)), wanted) << rows;
    }
    EXPECT_EQ(reachableOn({}), wanted);
    Random random(1);
    for (int trial = 0; trial < 100; ++trial) {
        KeyboardLayout layout = usLayout();
        for (auto& [place, typed] : layout) {
            std::swap(typed, std::next(layout.begin(), ptrdiff_t(random.below(layout.size())))->second);
        }
        for (auto& [place, typed] : layout) typed = random.below(8) == 0 ? U'ж' : typed;
        ASSERT_EQ(reachableOn(layout), wanted) << trial;
    }
}

TEST(Keys, AreNamedByTheUsersOwnLetters) {
    const KeyMap french(layoutTyping(kFrench));
    EXPECT_EQ(helpGroups(french)[0].lines[0].input, "Z Q S D");
    EXPECT_EQ(french.nameOf(Command::FlyToSelection), "W");
    EXPECT_EQ(french.nameOf(Command::Undo), "Ctrl+Z");
    EXPECT_EQ(french.commandOf({usKey('w'), {true}}), Command::Undo);
    EXPECT_EQ(KeyMap(layoutTyping(kColemak)).nameOf(Command::ToggleFragments), "T");
    EXPECT_EQ(KeyMap(layoutTyping(kRussian)).nameOf(Command::NextAlgorithm), "Ъ");
    EXPECT_EQ(KeyMap(layoutTyping(kGreek)).commandOf({usKey('q'), {true}}), Command::Quit);
}

TEST(Keys, ABracketTypedWithAltGrStillCounts) {
    EXPECT_EQ(KeyMap(layoutTyping(kFrench)).commandOf({usKey('-'), {}, ']'}), Command::NextAlgorithm);
    EXPECT_EQ(KeyMap(layoutTyping(kRussian)).commandOf({usKey('/'), {.shift = true}, ','}), Command::SelectFront);
}

TEST(Keys, OnlyThoseThatStepRepeat) {
    EXPECT_EQ(KeyMap().commandOf({usKey(']'), {}, ']', true}), Command::NextAlgorithm);
    EXPECT_FALSE(KeyMap().commandOf({usKey('c'), {}, 'c', true}));
    EXPECT_FALSE(KeyMap(layoutTyping(kDvorak)).commandOf({usKey('w'), {}, ',', true}));
}

TEST(Keys, TheManualsTableIsTheListOfCommands) {
    std::string table = "| task | input | action |\n|---|---|---|\n";
    for (const HelpGroup& group : helpGroups(KeyMap())) {
        for (const HelpLine& line : group.lines) {
            table += (&line == group.lines.data() ? "| " + group.title : "|") + " | " + line.input + " | " +
                     line.action + " |\n";
        }
    }
    const std::string manual = readFile(Path(BSPWALK_SOURCE) / "docs/viewer.md", size_t{1} << 20U);
    EXPECT_NE(manual.find(table + "\n"), std::string::npos) << "docs/viewer.md should have:\n" << table;
}

}  // namespace
}  // namespace bspwalk
