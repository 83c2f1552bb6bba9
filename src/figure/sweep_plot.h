#pragma once

#include "analysis/sweep.h"
#include "figure/plot.h"

namespace bspwalk {

// Size against the parameter, with its spread over the seeds; or against the seed, if nothing else varies. Against the
// count it is log-log, with each algorithm's bound.
Plot plotOf(const Sweep& sweep, std::span<const SweepRow> rows);

}  // namespace bspwalk
