#include "fuzz/fuzzing.h"
#include "io/json/plan_file.h"
#include "plan/kinetic_tree.h"
#include "plan/plan_algorithms.h"

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer's name
extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
    using namespace bspwalk;
    const std::string bytes(data, data + size);
    try {
        Progress progress;
        const Plan plan = parsePlan(bytes, "a.json", progress).plan;
        for (const std::string_view algorithm : planAlgorithms()) {
            buildPlanTree(plan, 0, algorithm, {.maxSize = 100'000}, progress);
        }
        KineticTree tree(plan, 1, plan.timeSpan().x);
        tree.advanceTo(plan.timeSpan().y);
        tree.snapshot();
    } catch (const Failure&) {
        return 0;
    }
    return 0;
}
