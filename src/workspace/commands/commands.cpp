#include "workspace/commands/commands.h"

#include "workspace/commands/tables.h"

namespace bspwalk {

std::span<const CommandGroup> commandGroups() {
    static const std::array kGroups{CommandGroup{"Move", tables::movingCommands()},
                                    CommandGroup{"Select and hide", tables::selectingCommands()},
                                    CommandGroup{"Measure and open doors", tables::buildingCommands()},
                                    CommandGroup{"Inspect the cuts", tables::cutCommands()},
                                    CommandGroup{"Compare algorithms", tables::algorithmCommands()},
                                    CommandGroup{"Kinetic plans", tables::kineticCommands()},
                                    CommandGroup{"Files", tables::fileCommands()},
                                    CommandGroup{"The window", tables::windowCommands()}};
    return kGroups;
}

std::span<const CommandInfo> commands() {
    static const std::vector<CommandInfo> kAll = [] {
        std::vector<CommandInfo> all;
        for (const CommandGroup& group : commandGroups()) {
            all.insert(all.end(), group.commands.begin(), group.commands.end());
        }
        std::ranges::sort(all, {}, &CommandInfo::id);
        return all;
    }();
    return kAll;
}

const CommandInfo& infoOf(Command command) {
    BSPWALK_ASSERT(size_t(command) < commands().size() && commands()[size_t(command)].id == command);
    return commands()[size_t(command)];
}

bool isOn(const WorkspaceState& state, Command command) {
    const CommandInfo& info = infoOf(command);
    return info.isOn != nullptr && (info.isPossible == nullptr || info.isPossible(state)) && info.isOn(state);
}

bool isEnabled(const WorkspaceState& state, Command command) {
    const CommandInfo& info = infoOf(command);
    const bool isHeard =
        !state.isAsking() || command == Command::Quit || (state.recording && command == Command::Cancel);
    return isHeard && (info.isPossible == nullptr || info.isPossible(state));
}

void apply(WorkspaceState& state, Command command) {
    if (infoOf(command).run != nullptr && isEnabled(state, command)) infoOf(command).run(state);
}

Steering steeringOf(const KeyMap& keys, const Keyboard& keyboard) {
    const auto along = [&](Command positive, Command negative) {
        return double(keys.isHeld(positive, keyboard.held)) - double(keys.isHeld(negative, keyboard.held));
    };
    const Vec3 wish(along(Command::Right, Command::Left), along(Command::Up, Command::Down),
                    along(Command::Forward, Command::Backward));
    return {wish, keyboard.modifiers.shift && wish != Vec3(0)};
}

}  // namespace bspwalk
