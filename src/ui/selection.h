#pragma once

#include "ui/app.h"

namespace bspwalk {

// Picking, and moving the selection through the tree. A pointer is in the window's points.

enum class TreeStep { Parent, Front, Back };

Ray rayUnder(const App& app, const Vec2& pointer);
std::optional<Hit> hitUnder(const App& app, const Vec2& pointer);
void pick(App& app, const Vec2& pointer);
void selectNode(App& app, uint32_t node);
void stepSelection(App& app, TreeStep step);
void flyToSelection(App& app);

}  // namespace bspwalk
