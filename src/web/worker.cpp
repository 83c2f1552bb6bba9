// The program as a Worker runs it: one job at a time, from bytes to bytes.
#include <emscripten/bind.h>

#include <utility>

#include "base/stopwatch.h"
#include "web/host.h"
#include "web/job_channel.h"

namespace bspwalk {
namespace {

// A stage is a string literal, and so is at the same address in the page's copy of the program.
void tellOfProgress(const Progress& progress) {
    constexpr double kSecondsBetweenReports = 0.05;
    static Stopwatch sinceReport;
    static const char* stage = nullptr;
    if (std::exchange(stage, progress.stage()) == progress.stage() && sinceReport.seconds() < kSecondsBetweenReports) {
        return;
    }
    sinceReport = {};
    host().call<void>("report", reinterpret_cast<uintptr_t>(stage), progress.fraction());
}

void work(const emscripten::val& request) {
    static JobReceiver receiver;
    try {
        Progress progress(tellOfProgress);
        const std::string reply = receiver.answer(bytesOf(request), progress);
        host().call<void>("reply", viewOf(reply));
    } catch (const std::bad_alloc&) {
        emscripten::val::global("Error").new_(std::string("out of memory")).throw_();
    }
}

}  // namespace

EMSCRIPTEN_BINDINGS(worker) { emscripten::function("work", &work); }

}  // namespace bspwalk
