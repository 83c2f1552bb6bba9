#include "ui/input_queue.h"

#include <gtest/gtest.h>

#include "ui/versions.h"

namespace bspwalk {
namespace {

// Counts the double clicks that Dear ImGui sees in two presses heard of at these times, when each frame takes a second.
int doubleClicksIn(std::initializer_list<std::pair<double, double>> presses) {
    ImGui::CreateContext();
    ImGuiIO& io = ImGui::GetIO();
    io.IniFilename = nullptr;
    io.DisplaySize = {100, 100};
    io.DeltaTime = 1;
    unsigned char* pixels = nullptr;
    int side = 0;
    io.Fonts->GetTexDataAsAlpha8(&pixels, &side, &side);
    versions::connect({});

    InputQueue queue;
    queue.add({.kind = InputEvent::Move, .amount = {50, 50}});
    for (const auto& [earliest, latest] : presses) {
        for (const bool down : {true, false}) {
            queue.add({.kind = InputEvent::Button, .down = down, .earliest = earliest, .latest = latest});
        }
    }
    int count = 0;
    while (queue.wantsFrame()) {
        queue.feed();
        ImGui::NewFrame();
        count += int{io.MouseDoubleClicked[0]};
        ImGui::EndFrame();
    }
    ImGui::DestroyContext();
    return count;
}

TEST(InputQueue, ADoubleClickIsOneHoweverSlowTheFrames) {
    EXPECT_EQ(doubleClicksIn({{5, 6}, {5, 6}}), 1);  // both during one frame
    EXPECT_EQ(doubleClicksIn({{5, 5}, {5, 6}}), 1);  // the second during the frame that the first began
    EXPECT_EQ(doubleClicksIn({{5, 5}, {5.9, 6}}), 0);
}

}  // namespace
}  // namespace bspwalk
