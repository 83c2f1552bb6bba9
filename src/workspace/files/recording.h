#pragma once

#include "export/pictures/animation_writer.h"
#include "view/camera.h"
#include "workspace/view/pacing.h"

namespace bspwalk {

struct WorkspaceState;

// A video of what the window shows. While one is made, time moves on by a frame for each picture that the window
// gives, however long that takes to paint.
struct Recording {
    Recorded what;
    Path path;
    std::optional<Pacing> pacing;  // a tour has none until its ways are found
    uint32_t count = 0;            // of the cuts, or of the fragments that are painted
    bool circles = false;          // a tour with too few viewpoints
    int frame = 0;
    int framePosed = -1;
    std::unique_ptr<AnimationWriter> writer;
    glm::ivec2 size{0};

    // These are put back afterwards.
    struct {
        Camera camera;
        std::optional<uint32_t> cutsMade;
        std::optional<uint32_t> itemsPainted;
        std::optional<double> time;
        double doors = 0;
    } before;

    // A few frames can each wait to be smoothed. A tour's thousands are taken as the window paints them in motion.
    bool isSmoothed() const { return what == Recorded::Build || what == Recorded::Paint; }
};

void startRecording(WorkspaceState& state, const Path& path);
// Sets the scene for the next frame, and returns the seconds by which all that moves is to move on.
double poseFrame(WorkspaceState& state);
// Asks the window for its picture, if the frame is ready.
void askForFrame(WorkspaceState& state);
void recordFrame(WorkspaceState& state, const Image& picture);
// Drops the recording, whether or not it was finished.
void endRecording(WorkspaceState& state);

}  // namespace bspwalk
