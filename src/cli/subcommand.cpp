#include "cli/subcommand.h"

namespace bspwalk {

OptionList Subcommand::inputOptions() {
    const OptionList options = optionsOf(input.loading);
    return options +
           inGroup(options[0].group, {wholeOption("threads", threads, 1, 1024, "Threads to use (default: all cores)")});
}

OptionList Subcommand::jsonOption() {
    return inGroup("The answer", {switchOption("json", json_, "Print one JSON value")});
}

OptionList Subcommand::viewOptions(View& view) {
    const OptionList options = optionsOf(view);
    return inGroup(options[0].group,
                   {wordOption("viewpoint", "NAME", request.viewpoint,
                               "Start from one that was saved in the window; other flags change it")}) +
           options;
}

OptionList Subcommand::wholeTreeOptions(RecipeOptions& recipe) {
    recipe.build.allowsTangles = false;
    return without(optionsOf(recipe), {"no-tangles"});
}

Option Subcommand::outputOption(std::optional<std::string>& output, const char* help) {
    return wordOption("output", "FILE", output, help);
}

Option Subcommand::overwriteOption(bool& overwrites) {
    return switchOption("overwrite", overwrites, "Replace an OBJ's .mtl and images even if bspwalk did not write them");
}

std::vector<SubcommandPointer> makeSubcommands() {
    constexpr std::array kMakers{makeViewCommand,     makeRenderCommand,     makeRecordCommand,  makeDrawCommand,
                                 makeSunCommand,      makeExplainCommand,    makeExportCommand,  makeInfoCommand,
                                 makeBuildCommand,    makeAlgorithmsCommand, makeCompareCommand, makeQueryCommand,
                                 makeGenerateCommand, makeSliceCommand,      makeKineticCommand, makeBenchCommand,
                                 makeDiagnoseCommand};
    std::vector<SubcommandPointer> all;
    all.reserve(kMakers.size());
    for (const auto make : kMakers) all.push_back(make());
    return all;
}

}  // namespace bspwalk
