#include "cli/report.h"
#include "cli/subcommand.h"
#include "plan/plan_algorithms.h"

namespace bspwalk {
namespace {

class AlgorithmsCommand : public Subcommand {
public:
    Syntax syntax() override {
        return {"algorithms", "List the algorithms, with their source and bound", {}, jsonOption()};
    }

    void run() override;
};

void AlgorithmsCommand::run() {
    Report report = Report::array();
    for (const Algorithm& algorithm : algorithms()) {
        report.push_back({{"name", algorithm.name}, {"bound", algorithm.bound}, {"source", algorithm.source}});
        report.back()["plans"] = std::ranges::count(planAlgorithms(), algorithm.name) > 0;
        if (json_) report.back()["idea"] = algorithm.idea;
    }
    print(report, json_);
}

}  // namespace

SubcommandPointer makeAlgorithmsCommand() { return std::make_unique<AlgorithmsCommand>(); }

}  // namespace bspwalk
