#include "workspace/commands/finder.h"

#include <fmt/core.h>

#include <iterator>
#include <sstream>

#include "system/text.h"
#include "workspace/commands/commands.h"
#include "workspace/model/trees.h"

namespace bspwalk {
namespace {

std::vector<FoundCommand> allThatCanBeFound(const WorkspaceState& state) {
    std::vector<FoundCommand> all;
    for (const CommandGroup& group : commandGroups()) {
        for (const CommandInfo& command : group.commands) {
            if (command.run == nullptr || command.id == Command::FindCommand) continue;
            all.push_back(
                {command.label, state.keys.nameOf(command.id), command.help, command.id, isEnabled(state, command.id)});
        }
    }
    for (const Contender& one : contendersOnOffer(state)) {
        all.push_back({fmt::format("Algorithm: {}", one.label()), "", one.algorithm->source,
                       ChooseAlgorithm{one.algorithm, one.given}});
    }
    for (const TabInfo& tab : tabs()) {
        const std::string task = tasks()[size_t(tab.task)].name;
        all.push_back({"Panel: " + (task == tab.name ? task : task + ", " + tab.name), "", tab.help, ShowTab{tab.id},
                       state.shown() != nullptr && hasTab(state, tab.id)});
    }
    const ModelDocument* model = state.shownModel();
    if (model == nullptr) return all;
    for (size_t i = 0; i < model->notes.value.viewpoints.size(); ++i) {
        all.push_back({"Viewpoint: " + model->notes.value.viewpoints[i].name, "", "Go there",
                       UseViewpoint{i, UseViewpoint::To::Visit}});
    }
    for (size_t level = 0; level < model->catalogue->levels.size(); ++level) {
        all.push_back(
            {"Floor plan: " + model->catalogue->levels[level].name, "", "This storey from above", ShowPlan{level}});
    }
    return all;
}

}  // namespace

std::vector<FoundCommand> findCommands(const WorkspaceState& state, std::string_view words) {
    const auto plain = [](std::string_view text) { return withoutAccents(foldCase(text)); };
    const std::string phrase = plain(trim(words));
    std::istringstream stream(phrase);
    const std::vector<std::string> wanted{std::istream_iterator<std::string>(stream), {}};
    const auto hasAll = [&](const std::string& text) {
        return std::ranges::all_of(wanted,
                                   [&](const std::string& word) { return text.find(word) != std::string::npos; });
    };
    std::multimap<std::tuple<bool, bool, bool, size_t>, FoundCommand> ranked;
    for (FoundCommand& one : allThatCanBeFound(state)) {
        const std::string label = plain(one.label);
        if (!hasAll(label + " " + plain(one.help))) continue;
        const std::tuple rank(!one.isEnabled, !hasAll(label), !label.starts_with(phrase),
                              wanted.empty() ? 0 : label.size());
        ranked.emplace(rank, std::move(one));
    }
    std::vector<FoundCommand> found;
    for (auto& [rank, one] : ranked) found.push_back(std::move(one));
    return found;
}

}  // namespace bspwalk
