#include "io/ifc/relations.h"

namespace bspwalk::ifc {

Relations::Relations(const StepFile& file, Faults& faults) {
    struct Kind {
        std::string_view type;
        size_t from;  // attributes, each one entity or a list
        size_t to;
        Link link;
    };
    for (const Kind& kind :
         {Kind{"IFCRELAGGREGATES", 5, 4, Link::Whole}, Kind{"IFCRELAGGREGATES", 4, 5, Link::Part},
          Kind{"IFCRELNESTS", 5, 4, Link::Host}, Kind{"IFCRELCONTAINEDINSPATIALSTRUCTURE", 4, 5, Link::Container},
          Kind{"IFCRELVOIDSELEMENT", 4, 5, Link::Opening}, Kind{"IFCRELVOIDSELEMENT", 5, 4, Link::Host},
          Kind{"IFCRELFILLSELEMENT", 5, 4, Link::Host}, Kind{"IFCRELPROJECTSELEMENT", 5, 4, Link::Host},
          Kind{"IFCRELDEFINESBYTYPE", 4, 5, Link::Type}, Kind{"IFCRELDEFINESBYPROPERTIES", 4, 5, Link::PropertySet},
          Kind{"IFCRELASSOCIATESMATERIAL", 4, 5, Link::Material}}) {
        for (const Entity& relation : file.all(kind.type)) {
            faults.attempt([&] {
                // Only parts and property sets come as a list, and the sets are few.
                constexpr size_t kMaxAtOnce = 256;
                const std::vector<Value> targets = relation[kind.to].inside().members();
                const bool hasOneWhole = kind.link == Link::Part && !relation[kind.from].isList();
                if (targets.size() > kMaxAtOnce && !hasOneWhole) relation.refuse("relates too many things at once");
                for (const Value& object : relation[kind.from]) {
                    std::vector<Value>& own = links_[size_t(kind.link)][object.reference()];
                    own.insert(own.end(), targets.begin(), targets.end());
                }
            });
        }
    }
}

std::span<const Value> Relations::of(const Entity& object, Link link) const {
    const auto found = links_[size_t(link)].find(object.number());
    return found == links_[size_t(link)].end() ? std::span<const Value>() : found->second;
}

std::optional<Entity> Relations::first(const Entity& object, Link link) const {
    const std::span<const Value> all = of(object, link);
    return all.empty() ? std::nullopt : std::optional(all[0].entity());
}

}  // namespace bspwalk::ifc
