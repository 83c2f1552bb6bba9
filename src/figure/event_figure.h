#pragma once

#include "figure/top_view.h"
#include "plan/event_study.h"

namespace bspwalk {

// Draws one event before and after, side by side: the two threads, the trapezoid that closes and the one that opens,
// and under each the part of the tree that changes. `bounds` are the plan's.
void drawEventFigure(Figure& figure, const Plan& plan, const EventStudy& study, const Box& bounds,
                     const TopOptions& options, double em);

}  // namespace bspwalk
