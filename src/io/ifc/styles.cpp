#include "io/ifc/styles.h"

namespace bspwalk::ifc {

StyleIndex::StyleIndex(const StepFile& file, Faults& faults) {
    const auto forEach = [&](std::string_view type, const auto& take) {
        for (const Entity& entity : file.all(type)) faults.attempt([&] { take(entity); });
    };
    forEach("IFCSTYLEDITEM", [&](const Entity& styled) {
        if (styled[0].isGiven()) note(styled[0].reference(), styled[1]);
    });
    forEach("IFCMATERIALDEFINITIONREPRESENTATION", [&](const Entity& definition) {
        for (const Value& representation : definition[2]) {
            for (const Value& styled : representation.entity()[3]) note(definition[3].reference(), styled.entity()[1]);
        }
    });
    // A layer's style serves what has none of its own.
    forEach("IFCPRESENTATIONLAYERWITHSTYLE", [&](const Entity& layer) {
        for (const Value& member : layer[2]) {
            const Entity assigned = member.entity();
            for (const Value& item : assigned.is("IFCSHAPEREPRESENTATION") ? assigned[3] : member) {
                note(item.reference(), layer[7]);
            }
        }
    });
    forEach("IFCINDEXEDCOLOURMAP", [&](const Entity& map) { colourMaps_.emplace(map[0].reference(), map); });
    for (const char* type : {"IFCINDEXEDTRIANGLETEXTUREMAP", "IFCINDEXEDPOLYGONALTEXTUREMAP"}) {
        forEach(type, [&](const Entity& map) { textureMaps_.emplace(map[1].reference(), map); });
    }
    forEach("IFCTEXTUREMAP", [&](const Entity& map) {
        if (map[2].isGiven()) textureMaps_.emplace(map[2].reference(), map);
    });
}

// IFC2X3 wraps each style in an assignment.
void StyleIndex::note(uint64_t styled, const Value& styles) {
    for (const Value& member : styles) {
        if (!member.isReference()) continue;
        const Entity outer = member.entity();
        for (const Value& style : outer.is("IFCPRESENTATIONSTYLEASSIGNMENT") ? outer[0] : member) {
            if (style.isReference() && style.entity().is("IFCSURFACESTYLE")) styles_.emplace(styled, style.reference());
        }
    }
}

uint64_t StyleIndex::of(const Entity& styled) const {
    const auto found = styles_.find(styled.number());
    return found == styles_.end() ? 0 : found->second;
}

std::optional<Entity> StyleIndex::find(const Maps& maps, const Entity& mapped) {
    const auto found = maps.find(mapped.number());
    return found == maps.end() ? std::nullopt : std::optional(found->second);
}

}  // namespace bspwalk::ifc
