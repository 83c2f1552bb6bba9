#pragma once

namespace bspwalk {

// Loads OpenGL for the current context. Throws Failure if it is older than 3.3.
void loadOpenGl(void (*(*findFunction)(const char*))());

// For benchmarks only: it stalls a graphics card.
void waitForRenderer();

// Throws Failure if OpenGL has reported an error since the last call.
void checkOpenGl(const char* doing);

// An OpenGL 3.3 core context that needs no display, current on this thread while it lives.
class HeadlessContext {
public:
    HeadlessContext();  // throws Failure
    ~HeadlessContext();
    HeadlessContext(const HeadlessContext&) = delete;
    HeadlessContext& operator=(const HeadlessContext&) = delete;

private:
    bool tryDisplay(void* display);

    void* display_ = nullptr;
    void* context_ = nullptr;
};

}  // namespace bspwalk
