#include "io/ifc/constituents.h"

#include <algorithm>

#include "geometry/polygon.h"
#include "system/text.h"

namespace bspwalk::ifc {
namespace {

// Usages hold sets, which hold layers, profiles or constituents, which hold materials.
void gatherConstituents(const Entity& holder, int level, const std::string& name, std::vector<Constituent>& found) {
    struct Holder {
        int level;
        size_t members;  // the attribute
        std::optional<size_t> name;
    };
    static const std::unordered_map<std::string_view, Holder> kHolders{{"IFCMATERIALLAYERSETUSAGE", {1, 0}},
                                                                       {"IFCMATERIALPROFILESETUSAGE", {1, 0}},
                                                                       {"IFCMATERIALPROFILESETUSAGETAPERING", {1, 0}},
                                                                       {"IFCMATERIALLAYERSET", {2, 0}},
                                                                       {"IFCMATERIALPROFILESET", {2, 2}},
                                                                       {"IFCMATERIALCONSTITUENTSET", {2, 2}},
                                                                       {"IFCMATERIALLIST", {3, 0}},
                                                                       {"IFCMATERIALLAYER", {3, 0, 3}},
                                                                       {"IFCMATERIALLAYERWITHOFFSETS", {3, 0, 3}},
                                                                       {"IFCMATERIALPROFILE", {3, 2, 0}},
                                                                       {"IFCMATERIALPROFILEWITHOFFSETS", {3, 2, 0}},
                                                                       {"IFCMATERIALCONSTITUENT", {3, 2, 0}}};
    const auto isKnown = [&](const Constituent& one) {
        return one.material.number() == holder.number() && one.name == name;
    };
    if (holder.is("IFCMATERIAL") && std::ranges::none_of(found, isKnown)) found.push_back({name, holder});
    const auto entry = kHolders.find(holder.type());
    if (entry == kHolders.end()) return;
    const Holder& kind = entry->second;
    if (kind.level <= level) holder.refuse("is held by what it should hold, as in a circle of references");
    for (const Value& member : holder[kind.members]) {
        if (member.isGiven()) {
            gatherConstituents(member.entity(), kind.level, kind.name ? holder[*kind.name].text() : "", found);
        }
        if (kind.level != 2 && !holder.is("IFCMATERIALLIST")) break;
    }
}

// A sheet, and not a bar or a ring of them.
bool isPane(const Product::Part& part, double thickest) {
    Polyhedron shape = part.shape();
    shape.move(part.placed.transform);
    Vec3 largest(0);
    for (const Polyhedron::Facet& facet : shape.facets) {
        const Vec3 own = areaVector(shape.cornersOf(facet));
        if (glm::length(own) > glm::length(largest)) largest = own;
    }
    if (largest == Vec3(0)) return false;
    const Vec3 normal = glm::normalize(largest);
    const auto [near, far] =
        std::ranges::minmax(shape.corners, {}, [&](const Vec3& corner) { return glm::dot(corner, normal); });
    const double thickness = glm::dot(far - near, normal);
    double faces = 0;
    double rim = 0;
    for (const Polyhedron::Facet& facet : shape.facets) {
        const Vec3 own = areaVector(shape.cornersOf(facet));
        faces += std::abs(glm::dot(own, normal));
        rim += glm::length(glm::cross(own, normal));
    }
    constexpr double kWidestBar = 0.11;  // a bar's width is twice its area over its perimeter
    return thickness <= thickest && (thickness < kPrecision || faces * thickness > kWidestBar * rim);
}

}  // namespace

std::vector<Constituent> constituentsOf(const Entity& product, const Relations& relations) {
    std::optional<Entity> holder = relations.first(product, Relations::Link::Material);
    if (const std::optional<Entity> type = relations.first(product, Relations::Link::Type); type && !holder) {
        holder = relations.first(*type, Relations::Link::Material);
    }
    std::vector<Constituent> found;
    if (holder) gatherConstituents(*holder, 0, "", found);
    return found;
}

ConstituentStyles::ConstituentStyles(const StepFile& file, const Relations& relations, const StyleIndex& styles,
                                     Faults& faults)
    : relations_(relations), styles_(styles) {
    for (const Entity& aspect : file.all("IFCSHAPEASPECT")) {
        faults.attempt([&] {
            const std::string name = aspect[1].text();
            if (name.empty()) return;
            for (const Value& representation : aspect[0]) noteAspect(name, representation.entity(), false);
        });
    }
}

void ConstituentStyles::noteAspect(const std::string& name, const Entity& representation, bool isMapped) {
    if (!aspects_.emplace(representation.number(), name).second) return;
    for (const Value& member : representation[3]) {
        const Entity item = member.entity();
        aspects_.emplace(item.number(), name);
        if (item.is("IFCMAPPEDITEM") && !isMapped) noteAspect(name, item[0].entity()[1].entity(), true);
    }
}

bool ConstituentStyles::isGlass(const Entity& material) const {
    const uint64_t style = styles_.of(material);
    if (style == 0) {
        const std::string words = lowerCase(material[0].text() + " " + material[2].text());
        return std::ranges::any_of(std::array{"glas", "glaz", "verre", "vetro", "vidr"},
                                   [&](const char* word) { return words.find(word) != words.npos; });
    }
    for (const Value& member : material.file().find(style).value()[2]) {
        const Entity part = member.entity();
        if ((part.is("IFCSURFACESTYLESHADING") || part.is("IFCSURFACESTYLERENDERING")) && part[1].numberOr(0) > 0) {
            return true;
        }
    }
    return false;
}

std::vector<uint64_t> ConstituentStyles::of(const Product& product) const {
    try {
        return find(product);
    } catch (const BadEntity&) {
        return std::vector<uint64_t>(product.parts.size());  // the describer reports it
    }
}

// A shape aspect takes the constituent of its name. Failing that, a window's or a door's panes take its glass, and all
// else the first material with a style, which among layers is the one that is seen from outside.
std::vector<uint64_t> ConstituentStyles::find(const Product& product) const {
    const std::vector<Constituent> constituents = constituentsOf(product.entity, relations_);
    const bool isDoor = product.entity.type().starts_with("IFCDOOR");
    const bool isWindow = product.entity.type().starts_with("IFCWINDOW");
    const bool mayBeGlazed = isDoor || isWindow || product.entity.type().starts_with("IFCPLATE");
    std::optional<uint64_t> glass;
    uint64_t other = 0;
    for (const Constituent& one : constituents) {
        if (mayBeGlazed && isGlass(one.material)) {
            if (glass.value_or(0) == 0) glass = styles_.of(one.material);
        } else if (other == 0) {
            other = styles_.of(one.material);
        }
    }
    if (other == 0 && (!isDoor || constituents.size() == 1)) other = glass.value_or(0);

    std::vector<uint64_t> chosen;
    bool hasGlass = false;
    for (const Product::Part& part : product.parts) {
        const auto named = std::ranges::find_if(constituents, [&](const Constituent& one) {
            return aspects_.contains({part.placed.item->entity.number(), one.name});
        });
        const bool isOfGlass =
            glass && (named != constituents.end() ? isGlass(named->material) : isPane(part, isDoor ? 0.028 : 0.06));
        hasGlass |= isOfGlass;
        chosen.push_back(named != constituents.end() ? styles_.of(named->material) : (isOfGlass ? *glass : other));
    }
    // A window of one piece is for seeing through.
    if (glass && isWindow && !hasGlass) std::ranges::fill(chosen, *glass);
    return chosen;
}

}  // namespace bspwalk::ifc
