#include "gl/context.h"

#define EGL_NO_X11
#include <EGL/egl.h>
#include <EGL/eglext.h>
#include <fmt/core.h>
#include <glad/gl.h>

#include <array>
#include <thread>

#include "base/failure.h"
#include "base/memory.h"

namespace bspwalk {

void loadOpenGl(void (*(*findFunction)(const char*))()) {
    if (gladLoadGL(findFunction) < GLAD_MAKE_VERSION(3, 3)) throw Failure("the graphics driver lacks OpenGL 3.3");
}

void waitForRenderer() { glFinish(); }

void checkRoomToDraw(int width, int height) {
    // As measured with Mesa's software renderer, which has a thread for each core, and keeps the pictures in memory
    // too.
    constexpr size_t kForTheDriver = size_t{96} << 20U;
    constexpr size_t kForAThread = size_t{24} << 20U;
    constexpr size_t kForAPixel = 28;
    const size_t forTheDriver = kForTheDriver + kForAThread * std::min(std::thread::hardware_concurrency(), 16U);
    const size_t needed = forTheDriver + kForAPixel * width * height;
    const size_t free = freeMemory();
    if (free >= needed) return;
    throw Failure(fmt::format("there is not enough memory: {} needs about {}, and {} is free",
                              free < forTheDriver ? "OpenGL" : fmt::format("a picture of {}x{} pixels", width, height),
                              describeBytes(needed), describeBytes(free)));
}

// Mesa offers the surfaceless platform; other drivers offer their devices.
HeadlessContext::HeadlessContext(Api api) {
    bool ready = tryDisplay(eglGetPlatformDisplay(EGL_PLATFORM_SURFACELESS_MESA, nullptr, nullptr), api);
    const auto listDevices = reinterpret_cast<PFNEGLQUERYDEVICESEXTPROC>(eglGetProcAddress("eglQueryDevicesEXT"));
    std::array<EGLDeviceEXT, 8> devices{};
    EGLint count = 0;
    if (!ready && listDevices != nullptr) listDevices(devices.size(), devices.data(), &count);
    for (EGLint i = 0; i < count && !ready; ++i) {
        ready = tryDisplay(eglGetPlatformDisplay(EGL_PLATFORM_DEVICE_EXT, devices[i], nullptr), api);
    }
    // Under a limit on addresses, the driver's libraries may not even be mapped.
    constexpr size_t kRoomForLibraries = size_t{512} << 20U;
    if (!ready && freeMemory() < kRoomForLibraries) throw Failure("there is not enough memory to start OpenGL");
    if (!ready) throw Failure("EGL gave no OpenGL 3.3 context; on Debian, install libegl-mesa0 and libgl1-mesa-dri");
    if (api == Api::Desktop) {
        loadOpenGl(eglGetProcAddress);
    } else {
        gladLoadGL(eglGetProcAddress);
    }
}

bool HeadlessContext::tryDisplay(void* display, Api api) {
    if (display == EGL_NO_DISPLAY || !eglInitialize(display, nullptr, nullptr)) return false;
    constexpr EGLint kDesktop[] = {
        EGL_CONTEXT_MAJOR_VERSION,           3,       EGL_CONTEXT_MINOR_VERSION, 3, EGL_CONTEXT_OPENGL_PROFILE_MASK,
        EGL_CONTEXT_OPENGL_CORE_PROFILE_BIT, EGL_NONE};
    constexpr EGLint kEmbedded[] = {EGL_CONTEXT_MAJOR_VERSION, 3, EGL_NONE};
    eglBindAPI(api == Api::Desktop ? EGL_OPENGL_API : EGL_OPENGL_ES_API);
    context_ = eglCreateContext(display, EGL_NO_CONFIG_KHR, EGL_NO_CONTEXT, api == Api::Desktop ? kDesktop : kEmbedded);
    if (context_ == EGL_NO_CONTEXT || !eglMakeCurrent(display, EGL_NO_SURFACE, EGL_NO_SURFACE, context_)) {
        eglTerminate(display);
        return false;
    }
    display_ = display;
    return true;
}

HeadlessContext::~HeadlessContext() {
    eglMakeCurrent(display_, EGL_NO_SURFACE, EGL_NO_SURFACE, EGL_NO_CONTEXT);
    eglDestroyContext(display_, context_);
    eglTerminate(display_);
}

}  // namespace bspwalk
