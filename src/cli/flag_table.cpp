#include "cli/flag_table.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "cli/subcommand.h"

namespace bspwalk {
namespace {

struct FlagRow {
    std::string group;
    std::string cells;
    Words commands;
};

std::string cellsOf(const Option& option) {
    std::string form;
    for (const char letter : option.form) form += letter == '|' ? "\\|" : std::string(1, letter);
    return fmt::format("| `{}--{}{}{}` | {}{} |", option.name == "output" ? "-o`, `" : "", option.name,
                       form.empty() ? "" : " ", form, option.help, option.isRequired ? "; required" : "");
}

}  // namespace

std::string flagTable() {
    std::vector<FlagRow> shared;
    Words groups;
    std::string own;
    for (const SubcommandPointer& command : makeSubcommands()) {
        const Syntax syntax = command->syntax();
        std::string rows;
        for (const Option& option : syntax.options) {
            if (option.group.empty()) {
                rows += cellsOf(option) + "\n";
                continue;
            }
            if (std::ranges::count(groups, option.group) == 0) groups.push_back(option.group);
            auto row = std::ranges::find(shared, cellsOf(option), &FlagRow::cells);
            if (row == shared.end()) row = shared.insert(row, {option.group, cellsOf(option)});
            row->commands.emplace_back(syntax.name);
        }
        own += fmt::format("\n### bspwalk {}{}{}\n\n{}.\n", syntax.name, syntax.argument.name != nullptr ? " " : "",
                           syntax.argument.name != nullptr ? syntax.argument.name : "", syntax.help);
        if (!rows.empty()) own += "\n| flag | meaning |\n|---|---|\n" + rows;
    }
    std::string page =
        "# Every flag\n\n"
        "Look up a flag here; [the command line](command-line.md) shows what the commands are for and what they "
        "print.\n"
        "`bspwalk COMMAND --help` lists one command's flags, and `bspwalk help flags` prints this page.\n\n"
        "## Flags that commands share\n";
    for (const std::string& group : groups) {
        page += fmt::format("\n### {}\n\n| flag | meaning | commands |\n|---|---|---|\n", group);
        for (const FlagRow& row : shared) {
            if (row.group == group) page += fmt::format("{} {} |\n", row.cells, fmt::join(row.commands, ", "));
        }
    }
    return page + "\n## Each command's own\n" + own;
}

}  // namespace bspwalk
