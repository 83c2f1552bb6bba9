#pragma once

#include <functional>

#include "viewer/app.h"

namespace bspwalk {

// What a key and a button both do to the camera or the choice of tree.

void goHome(App& app);
void glideTo(App& app, const Camera& camera);

std::vector<const Algorithm*> algorithmsOnOffer(const App& app);
void chooseRecipe(App& app, const Recipe& recipe);
void stepAlgorithm(App& app, int step);

// Runs `work`, and makes a notice of any Failure.
void attempt(App& app, const std::function<void()>& work);

}  // namespace bspwalk
