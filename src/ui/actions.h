#pragma once

#include <functional>

#include "ui/app.h"

namespace bspwalk {

// What a key and a button both do to the camera or the choice of tree.

void goHome(App& app);
// Both start from the present view.
void flyThrough(App& app, std::vector<Tour::Stop> stops, double secondsToALeg);
void glideTo(App& app, const Tour::Stop& stop);

std::vector<const Algorithm*> algorithmsOnOffer(const App& app);
void chooseRecipe(App& app, const Recipe& recipe);
void stepAlgorithm(App& app, int step);

// Saves the open model's viewpoints, vertical and units.
void keepNotes(App& app);

// Runs `work`, and makes a notice of any Failure.
void attempt(App& app, const std::function<void()>& work);

}  // namespace bspwalk
