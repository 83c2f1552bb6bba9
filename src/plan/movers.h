#pragma once

#include "plan/plan.h"

// These functions make flight plans for common movers. Each starts at `start` and repeats for `seconds`.
namespace bspwalk {

constexpr double kMoverSeconds = 60;
constexpr double kMinMoverSeconds = 4;  // for each to move once
constexpr double kMaxMoverSeconds = 600;

// A swinging leaf opens about its first end, anticlockwise if `radians` is positive, rests, and shuts again.
FlightPlan swinging(const Ends& shut, double radians, double start, double secondsToOpen,
                    double seconds = kMoverSeconds);
FlightPlan sliding(const Ends& shut, const Vec2& travel, double start, double secondsToOpen,
                   double seconds = kMoverSeconds);

// Adds separate leaves round a small hub, since leaves that met at the centre would cross.
void addRevolvingDoor(Plan& plan, const Vec2& centre, double radius, int leaves, double secondsToATurn,
                      double seconds = kMoverSeconds);

// Puts up to `count` movers in the largest clear spaces between a plan's walls.
void addSampleMovers(Plan& plan, int count, double seconds = kMoverSeconds);

// Makes a door of the wall, or of the part of it nearest to `near` if it is long, swinging to the side with more room.
void turnIntoDoor(Plan& plan, size_t wall, const Vec2& near, double start, double seconds = kMoverSeconds);

}  // namespace bspwalk
