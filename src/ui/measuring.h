#pragma once

#include <string>

#include "ui/app.h"

namespace bspwalk {

void measureAt(App& app, const Vec2& pointer);
void drawMeasurement(App& app);

// In metres, or in feet and inches if the model is.
std::string lengthText(const App& app, double length);

}  // namespace bspwalk
