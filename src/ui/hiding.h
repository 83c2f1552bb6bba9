#pragma once

#include <span>

#include "ui/app.h"

namespace bspwalk {

void setHidden(App& app, std::span<const uint32_t> objects, bool hidden);
std::optional<uint32_t> pickedObject(const App& app);
void hidePickedObject(App& app);

}  // namespace bspwalk
