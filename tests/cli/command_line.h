#pragma once

#include <nlohmann/json.hpp>

#include "support/scratch.h"

namespace bspwalk {

// Runs the real program in a folder of its own, with no display.
class CommandLine : public testing::Test {
protected:
    Outcome bspwalk(const std::vector<std::string>& arguments) const {
        std::vector<std::string> words{"env", "-u", "DISPLAY", "-u", "WAYLAND_DISPLAY", BSPWALK_PROGRAM};
        words.insert(words.end(), arguments.begin(), arguments.end());
        return folder.run(words);
    }

    nlohmann::json jsonOf(std::vector<std::string> arguments) const {
        arguments.emplace_back("--json");
        const Outcome outcome = bspwalk(arguments);
        EXPECT_EQ(outcome.status, 0) << outcome.errors;
        return nlohmann::json::parse(outcome.output);
    }

    Image drawnByLibrsvg(const char* svg) const {
        EXPECT_EQ(folder.run({"rsvg-convert", svg, "-o", "drawn.png"}).status, 0);
        return folder.readImage("drawn.png");
    }

    Scratch folder;
    Variable data{"XDG_DATA_HOME", folder / "data"};
};

}  // namespace bspwalk
