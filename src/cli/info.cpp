#include "analysis/survey.h"
#include "cli/elements_report.h"
#include "cli/report.h"
#include "cli/subcommand.h"
#include "geometry/polygon.h"
#include "io/json/plan_file.h"
#include "workspace/model/notes.h"

namespace bspwalk {
namespace {

class InfoCommand : public Subcommand {
public:
    Syntax syntax() override {
        const OptionList own{
            switchOption("elements", listsElements_, "Also list a model's elements, storeys and rooms"),
            timeOption(time_)};
        return {"info",
                "Say what was read",
                {"INPUT", kAModelOrPlan},
                own + inputOptions() + only(optionsOf(recipe_), {"fatness"}) + jsonOption()};
    }

    void run() override;

private:
    void describePlan();

    RecipeOptions recipe_;
    std::optional<double> time_;
    bool listsElements_ = false;
};

void InfoCommand::describePlan() {
    std::vector<std::string> warnings;
    const Plan plan = input.loadPlan(time_.value_or(0), &warnings);
    const double tolerance = kRelativeTolerance * plan.bounds().diagonal();
    double length = 0;
    size_t axisParallel = 0;
    Box box;
    for (const Segment& segment : plan.segments) {
        const Ends ends = endsAt(segment.keys, time_.value_or(0));
        const Box around = boundsOf(ends);
        length += around.diagonal();
        axisParallel += size_t{isAxisParallel(ends, tolerance)};
        box.add(around);
    }
    print({{"segments", plan.segments.size()},
           {"moving_segments", size_t(std::ranges::count_if(plan.segments, &Segment::moves))},
           {"length", length},
           {"low", {box.low.x, box.low.y}},
           {"high", {box.high.x, box.high.y}},
           {"wall_height", plan.wallHeight()},
           {"time_span", {plan.timeSpan().x, plan.timeSpan().y}},
           {"axis_parallel_share", double(axisParallel) / double(plan.segments.size())},
           {"warnings", json_ ? Report(warnings) : Report(warnings.size())}},
          json_);
}

void InfoCommand::run() {
    if (input.isPlan()) return describePlan();
    input.takesKeptVertical = listsElements_;
    const std::shared_ptr<const Scene> scene = input.loadModel();
    const Mesh& mesh = *scene->mesh;
    double total = 0;
    double translucent = 0;
    Box box;
    for (uint32_t face = 0; face < scene->faces.size(); ++face) {
        const double size = area(scene->cornersOf(face));
        total += size;
        translucent += scene->materialOf(face).translucent() ? size : 0;
        for (const Vec3& corner : scene->cornersOf(face)) box.add(scene->frame.toFile(corner));
    }
    Report report{{"faces", scene->inputFaces},
                  {"merged_faces", scene->faces.size()},
                  {"area", total},
                  {"translucent_area", translucent},
                  {"materials", mesh.materials.size() - 1},
                  {"textures", mesh.imageFiles},
                  {"objects", mesh.objects.size() - 1},
                  {"low", {box.low.x, box.low.y, box.low.z}},
                  {"high", {box.high.x, box.high.y, box.high.z}},
                  {"up", scene->up == UpAxis::Y ? "y" : "z"}};
    const Unit unit = input.unitOf(*scene);
    report["metres_per_unit"] = unit.isKnown() ? Report(unit.metres) : Report();
    report["units_from"] = std::array{Report(), Report("file"), Report("user"), Report("evidence")}[int(unit.source)];
    const Rig rig = input.rigOf(scene);
    report.update({{"doors", rig.doors.size()},
                   {"fading_doors", size_t(std::ranges::count(rig.doors, Door::Way::Fades, &Door::way))},
                   {"animated_nodes", mesh.animation.joints.size()}});
    const Survey shapes = survey(*scene, recipe_.build.fatness);
    report.update({{"axis_parallel_share", shapes.axisParallelShare},
                   {"rectangle_share", shapes.rectangleShare},
                   {"rectangle_area_share", shapes.rectangleAreaShare},
                   {"fat_share", shapes.fatShare},
                   {"aspect_ratio_median", shapes.medianAspectRatio},
                   {"aspect_ratio_90th", shapes.aspectRatioAt90Percent},
                   {"aspect_ratio_greatest", shapes.greatestAspectRatio},
                   {"clutter_factor", shapes.clutterFactor},
                   {"mean_clutter", shapes.meanClutter}});
    report["crossing_pairs"] = crossingsOfFaces(*scene).pairs;
    // As text they are on standard error already.
    report["warnings"] = json_ ? Report(mesh.warnings) : Report(mesh.warnings.size());
    const auto elements = [&] { return reportOfElements(*scene, unit.metres); };
    if (listsElements_ && json_) report.update(elements());
    print(report, json_);
    if (listsElements_ && !json_) printElements(elements());
}

}  // namespace

SubcommandPointer makeInfoCommand() { return std::make_unique<InfoCommand>(); }

}  // namespace bspwalk
