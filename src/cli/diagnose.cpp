#include <fmt/core.h>

#include "cli/report.h"
#include "cli/subcommand.h"
#include "cli/subject.h"
#include "gl/context.h"
#include "gl/diagnosis.h"

namespace bspwalk {
namespace {

class DiagnoseCommand : public Subcommand {
public:
    Syntax syntax() override {
        return {"diagnose",
                "Print this machine's driver, exactness and frame times, for a bug report",
                {"MODEL", "A model (default: the demo)", false},
                inputOptions() + jsonOption()};
    }

    void run() override {
        RecipeOptions recipe;
        const Subject subject(input, recipe, request);
        checkRoomToDraw(Viewport().width, Viewport().height);
        const HeadlessContext context;
        const Diagnosis found = diagnose(subject.model(), examineDriver());
        if (!json_) return fmt::print("{:<10}{}\n{}", "bspwalk", BSPWALK_VERSION, textOf(found));
        Report report{{"version", BSPWALK_VERSION},
                      {"renderer", found.driver.name},
                      {"opengl", found.version},
                      {"software", found.driver.isSoftware},
                      {"culling", nameOf(found.culling)},
                      {"exact", found.isExact()},
                      {"pixels_tried", found.pixelsTried},
                      {"pixels_wrong", found.pixelsWrong},
                      {"pixels_differing", found.pixelsDiffering}};
        for (const auto& [name, times] : {std::pair("outside", found.outside), std::pair("inside", found.inside)}) {
            report[name] = {{"median_ms", times.median}, {"99th_ms", times.slowest}, {"order_ms", times.order}};
        }
        print(report, true);
    }
};

}  // namespace

SubcommandPointer makeDiagnoseCommand() { return std::make_unique<DiagnoseCommand>(); }

}  // namespace bspwalk
