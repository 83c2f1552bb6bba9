// CLI11 is slow to compile, so only this file includes it.
#include "cli/parser.h"

#include <fmt/format.h>

#include <CLI/CLI.hpp>

#include "cli/flag_table.h"
#include "generate/demo.h"
#include "system/terminal.h"
#include "system/text.h"

namespace bspwalk {
namespace {

// CLI11 only gathers the words. They are read afterwards, in the order of the options.
void declareOption(CLI::App& app, const Option& option, OptionValues& given) {
    const std::string names = (option.name == "output" ? "-o,--" : "--") + option.name;
    const auto gather = [&given, name = option.name](const std::string& word) { given.push_back({name, word}); };
    CLI::Option* added = nullptr;
    if (option.kind == Option::Kind::Switch) {
        added = app.add_flag_callback(
            names, [gather] { gather(""); }, option.help);
    } else if (option.kind == Option::Kind::RepeatedWord) {
        added = app.add_option_function<std::string>(names, gather, option.help)->trigger_on_parse();
    } else {
        added = app.add_option_function<std::string>(names, gather, option.help)->take_last();
    }
    if (option.kind != Option::Kind::Switch) added->type_name(option.form);
    if (!option.group.empty()) added->group(option.group);
    added->required(option.isRequired);
}

void declareCommand(CLI::App& program, SubcommandPointer& command, Invocation& invocation) {
    const Syntax syntax = command->syntax();
    CLI::App& app = *program.add_subcommand(syntax.name, syntax.help);
    command->input.path = kDemoName;
    if (const Syntax::Argument& argument = syntax.argument; argument.several != nullptr) {
        app.add_option(argument.name, *argument.several, argument.help)->required()->type_name("")->allow_extra_args();
    } else if (argument.name != nullptr) {
        app.add_option(argument.name, command->input.path, argument.help)->required(argument.isRequired)->type_name("");
    }
    for (const Option& option : syntax.options) declareOption(app, option, command->request.given);
    for (const Option& option : syntax.options) {
        CLI::Option& own = *app.get_option("--" + option.name);
        if (!option.needed.empty()) own.needs("--" + option.needed);
        for (const std::string& name : option.excluded) {
            if (CLI::Option* other = app.get_option_no_throw("--" + name)) own.excludes(other);
        }
    }
    app.callback([&command, &invocation, options = syntax.options] {
        try {
            applyOptions(options, command->request.given);
        } catch (const Failure& failure) {
            throw CLI::ValidationError(failure.what());
        }
        invocation.command = std::move(command);
    });
}

bool mayBeAFile(const std::string& word) {
    std::error_code ignored;
    return word.empty() || word == kDemoName || word[0] == '-' || word.find_first_of("./") != std::string::npos ||
           std::filesystem::exists(word, ignored);
}

std::string complaintOf(const CLI::App& app, const CLI::ParseError& error) {
    // CLI11 would list these last first.
    const bool extra = error.get_exit_code() == int(CLI::ExitCodes::ExtrasError);
    const std::string cause = extra ? "not expected: " + CLI::detail::join(app.remaining(true), " ") : error.what();
    const std::vector<CLI::App*> chosen = app.get_subcommands();
    return fmt::format("bspwalk: {}; see 'bspwalk {}--help'\n", printable(cause, 1000),
                       chosen.empty() ? "" : chosen[0]->get_name() + " ");
}

}  // namespace

Invocation parseArguments(std::vector<std::string> words) {
    if (words == std::vector<std::string>{"help", "flags"}) {
        fmt::print("{}", flagTable());
        return {};
    }
    CLI::App app(
        "Walk through a building, painted back to front from a binary space partition.\n"
        "'bspwalk MODEL' opens the window; 'bspwalk COMMAND --help' lists a command's flags.",
        "bspwalk");
    app.set_version_flag("--version", "bspwalk " BSPWALK_VERSION);
    app.require_subcommand(1);
    Invocation invocation;
    std::vector<SubcommandPointer> commands = makeSubcommands();
    for (SubcommandPointer& command : commands) declareCommand(app, command, invocation);

    const std::string first = words.empty() ? "" : words[0];
    const auto isFirst = [&](CLI::App* command) { return command->get_name() == first; };
    if (first == "help") {
        words.erase(words.begin());
        words.emplace_back("--help");
    } else if (first != "-h" && first != "--help" && first != "--version" && app.get_subcommands(isFirst).empty()) {
        if (!mayBeAFile(first)) {
            printToErrors(
                fmt::format("bspwalk: '{}' is neither a command nor a file; see 'bspwalk --help'\n", printable(first)));
            return {.status = 2};
        }
        words.insert(words.begin(), "view");
    }
    try {
        std::ranges::reverse(words);  // CLI11 takes them last first
        app.parse(words);
    } catch (const CLI::Success& shown) {
        return {.status = app.exit(shown)};
    } catch (const CLI::ParseError& error) {
        printToErrors(complaintOf(app, error));
        return {.status = 2};
    }
    return invocation;
}

}  // namespace bspwalk
