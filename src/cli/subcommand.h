#pragma once

#include "cli/input.h"

namespace bspwalk {

// What a command is called, and what it takes.
struct Syntax {
    struct Argument {
        const char* name = nullptr;  // null if the command has no input
        std::string help;
        bool isRequired = true;
        std::vector<std::string>* several = nullptr;  // if it may be repeated, this gets them in place of `input`
    };

    const char* name;
    const char* help;
    Argument argument;
    OptionList options;
};

// One command of the program. Its members are the values of its own options, to which syntax() binds them.
class Subcommand {
public:
    virtual ~Subcommand() = default;

    virtual Syntax syntax() = 0;
    // Throws Failure or UsageError.
    virtual void run() = 0;

    Input input;
    ViewRequest request;  // every option as it was typed
    int threads = 0;

protected:
    static constexpr const char* kAModel = "A model, or 'demo'";
    static constexpr const char* kAModelOrPlan = "A model, a plan, or 'demo'";

    OptionList inputOptions();
    OptionList jsonOption();
    // Those of a view, and of the viewpoint that it may start from.
    OptionList viewOptions(View& view);
    // For a command that needs a whole tree, and so never makes a tangle.
    static OptionList wholeTreeOptions(RecipeOptions& recipe);
    static Option outputOption(std::optional<std::string>& output, const char* help);
    static Option overwriteOption(bool& overwrites);

    bool json_ = false;
};

using SubcommandPointer = std::unique_ptr<Subcommand>;

// Each is in the file of its name.
SubcommandPointer makeViewCommand();
SubcommandPointer makeRenderCommand();
SubcommandPointer makeRecordCommand();
SubcommandPointer makeDrawCommand();
SubcommandPointer makeSunCommand();
SubcommandPointer makeExplainCommand();
SubcommandPointer makeExportCommand();
SubcommandPointer makeInfoCommand();
SubcommandPointer makeBuildCommand();
SubcommandPointer makeAlgorithmsCommand();
SubcommandPointer makeCompareCommand();
SubcommandPointer makeQueryCommand();
SubcommandPointer makeGenerateCommand();
SubcommandPointer makeSliceCommand();
SubcommandPointer makeKineticCommand();
SubcommandPointer makeBenchCommand();
SubcommandPointer makeDiagnoseCommand();

// In the order of the help.
std::vector<SubcommandPointer> makeSubcommands();

}  // namespace bspwalk
