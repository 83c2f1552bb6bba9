// The unit that the file is in, and the unit that lengths are shown in.

#include <fmt/format.h>

#include "ui/panels/panels.h"
#include "ui/widgets/widgets.h"

namespace bspwalk {
namespace {

// Returns how large the building would be if drawn in this unit, such as "Feet: 11 × 7 m, 3.4 high".
std::string sizeUnder(const NamedUnit& unit, const Scene& scene) {
    const Vec3 size = scene.building.size() * unit.metres / scene.mesh->readerScale;
    const auto rounded = [](double metres) {
        return metres < 100 ? fmt::format("{:.3g}", metres) : fmt::format("{:.0f}", metres);
    };
    const auto [depth, width] = std::minmax({size.x, size[3 - int(scene.up)]});
    return fmt::format("{}: {} × {} m, {} high", unit.name, rounded(width), rounded(depth),
                       rounded(size[int(scene.up)]));
}

std::string nameOfFilesUnit(const ModelDocument& model) {
    if (!model.isUnitKnown) return "unknown";
    const double metres = model.metresToAUnit * model.scene().mesh->readerScale;
    const auto named = std::ranges::find_if(
        kNamedUnits, [&](const NamedUnit& one) { return std::abs(one.metres / metres - 1) < 1e-4; });
    return named != kNamedUnits.end() ? named->name : fmt::format("{:g} m", metres);
}

}  // namespace

void drawShownUnit(const Panel& panel) {
    Settings settings = panel.state.settings.value;
    ui::chooseEnum("Lengths in", settings.shownUnit, {"as the file", "metres", "millimetres", "feet and inches"},
                   "How lengths are written, here and on drawings. The building stays the size that it is.");
    panel.set(settings);
}

void drawFilesUnit(const Panel& panel, const ModelDocument& model) {
    if (!ui::beginChoice("File's unit", nameOfFilesUnit(model).c_str(),
                         "What the file's numbers are in. This decides the building's size.")) {
        return;
    }
    const Scene& scene = model.scene();
    if (model.notes.value.metresToAUnit && scene.unit.isKnown() &&
        ui::option(scene.unit.source == Unit::Source::File ? "As the file says" : "As its rooms and doors show",
                   false)) {
        panel.queue(SetUnits{});
    }
    for (const NamedUnit& unit : kNamedUnits) {
        if (ui::option(sizeUnder(unit, scene).c_str(), nameOfFilesUnit(model) == unit.name)) {
            panel.queue(SetUnits{unit.metres / scene.mesh->readerScale});
        }
    }
    ImGui::EndCombo();
}

// The question is not a modal dialog: flying and the inspector go on round it.
void drawUnitQuestion(const Panel& panel, const ModelDocument& model) {
    ui::text("Which unit is this file in? Lengths and drawings depend on it.");
    for (const NamedUnit& unit : kNamedUnits) {
        const std::string size = sizeUnder(unit, model.scene());
        if (&unit != kNamedUnits.data()) ui::sameLineIfRoom(ui::widthOf(size) + ui::em(1.3F));
        if (ui::button(size.c_str(), "The building's size in this unit. Draw > Dimensions can change it.")) {
            panel.queue(SetUnits{unit.metres / model.scene().mesh->readerScale});
        }
    }
    if (ui::button("I do not know", "Lengths are then bare numbers, until you choose under Draw > Dimensions")) {
        panel.queue(SetUnits{});
    }
}

}  // namespace bspwalk
