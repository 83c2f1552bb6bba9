#pragma once

#include <cstdint>
#include <optional>

namespace bspwalk {

// How recordings are timed, on the command line and in the window alike.

enum class Recorded { Build, Paint, Tour, Time, Doors };

struct Pacing {
    int frames;
    double secondsToAFrame;
    bool holdsLast = false;

    // This runs from 0 to 1 over the recording.
    double shareAt(int frame) const { return frames > 1 ? double(frame) / (frames - 1) : 1; }
    // Returns for how many frames' time this one stays.
    int timesOf(int frame) const;
};

// Each takes the number of frames, if the user has given one.
Pacing pacingOfBuild(uint32_t cuts, std::optional<int> frames = {});
Pacing pacingOfPaint(uint32_t items, std::optional<int> frames = {});
// It plays in real time, at 30 frames a second unless their number is given.
Pacing pacingOfTour(double seconds, std::optional<int> frames = {});
Pacing pacingOfTime(double span, std::optional<int> frames = {});
Pacing pacingOfDoors(std::optional<int> frames = {});

// With more cuts than frames, the first ones come singly, since they matter most.
uint32_t cutsMadeAt(const Pacing& pacing, int frame, uint32_t cuts);
// The last frame is whole.
std::optional<uint32_t> itemsPaintedAt(const Pacing& pacing, int frame, uint32_t items);
// The doors open and shut once, in a loop.
double doorsOpenAt(const Pacing& pacing, int frame);

}  // namespace bspwalk
