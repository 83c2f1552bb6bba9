// The program as a Worker runs it: one job at a time, from bytes to bytes.
#include <emscripten/bind.h>

#include <utility>

#include "base/assertion.h"
#include "base/stopwatch.h"
#include "web/carried_jobs.h"
#include "web/host.h"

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

std::string answer(const emscripten::val& packed) {
    Packer reply;
    CarriedRequest request;
    {
        const std::string bytes = bytesOf(packed);
        Unpacker unpacker(bytes);
        unpacker(request);
        reply.things = std::move(unpacker.things);
    }
    Progress progress(tellOfProgress);
    std::optional<JobRequest> job = movedInto<JobRequest>(request);
    BSPWALK_ASSERT(job.has_value());
    JobResult result = runJob(std::move(*job), progress);
    const std::optional<CarriedResult> carried = movedInto<CarriedResult>(result);
    BSPWALK_ASSERT(carried.has_value());
    reply(*carried);
    return std::move(reply.bytes);
}

void work(const emscripten::val& packed) {
    Packer reply;
    try {
        reply.bytes = answer(packed);
    } catch (const std::bad_alloc&) {
        reply(CarriedResult(JobFailure{"there is not enough memory", true}));
    }
    host().call<void>("reply", viewOf(reply.bytes));
}

}  // namespace

EMSCRIPTEN_BINDINGS(worker) { emscripten::function("work", &work); }

}  // namespace bspwalk
