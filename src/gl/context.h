#pragma once

namespace bspwalk {

// Loads OpenGL for the current context. Throws Failure if it is older than 3.3.
void loadOpenGl(void (*(*findFunction)(const char*))());

// Blocks until the renderer has finished. It is for benchmarks only, since it stalls a graphics card.
void waitForRenderer();

// Throws Failure unless there is memory for the driver and for pictures of this size. Call it before the driver starts,
// since one that is short of memory mostly crashes, or reports that it is missing.
void checkRoomToDraw(int width, int height);

// Throws Failure if OpenGL has reported an error since the last call.
void checkOpenGl(const char* doing);

// A context that needs no display, current on this thread while it lives.
class HeadlessContext {
public:
    // Desktop is OpenGL 3.3 core. Embedded is OpenGL ES 3.0, which is what WebGL 2 offers.
    enum class Api { Desktop, Embedded };

    explicit HeadlessContext(Api api = Api::Desktop);  // throws Failure
    ~HeadlessContext();
    HeadlessContext(const HeadlessContext&) = delete;
    HeadlessContext& operator=(const HeadlessContext&) = delete;

private:
    bool tryDisplay(void* display, Api api);

    void* display_ = nullptr;
    void* context_ = nullptr;
};

}  // namespace bspwalk
