#pragma once

#include <imgui.h>

#include <vector>

#include "geometry/vector.h"

namespace bspwalk {

// Each is its letter in the Material Icons font. One that is added here must be added to allIcons() too.
enum class Icon : ImWchar {
    Algorithm = 0xE97A,
    Analyse = 0xF092,
    Check = 0xE5CA,
    Close = 0xE5CD,
    Compare = 0xF20C,
    Copy = 0xE14D,
    Cuts = 0xE14E,
    Delete = 0xE872,
    Draw = 0xEA3B,
    DropDown = 0xE5C5,
    Find = 0xE8B6,
    FloorPlan = 0xE871,
    Fragments = 0xE660,
    Help = 0xE8FD,
    Home = 0xE88A,
    Kinetic = 0xE71C,
    Measure = 0xE41C,
    Menu = 0xE5D2,
    Model = 0xEA40,
    Next = 0xE044,
    Open = 0xE2C8,
    Pause = 0xE034,
    Picture = 0xE412,
    Play = 0xE037,
    Raise = 0xE5D8,
    Redo = 0xE15A,
    Section = 0xE3E8,
    SideBySide = 0xE3B9,
    Sun = 0xE430,
    Tools = 0xE429,
    Undo = 0xE166,
    Views = 0xE04B,
    Walk = 0xE536,
};

inline std::vector<Icon> allIcons() {
    using enum Icon;
    return {Algorithm, Analyse,   Check, Close, Compare, Copy,       Cuts, Delete, Draw, DropDown, Find,
            FloorPlan, Fragments, Help,  Home,  Kinetic, Measure,    Menu, Model,  Next, Open,     Pause,
            Picture,   Play,      Raise, Redo,  Section, SideBySide, Sun,  Tools,  Undo, Views,    Walk};
}

constexpr float kEmsOfAnIcon = 1.25F;

namespace ui {

void drawIcon(ImDrawList& list, Icon icon, const Vec2& centre, ImU32 colour, float ems = kEmsOfAnIcon);

}  // namespace ui
}  // namespace bspwalk
