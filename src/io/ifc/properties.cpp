#include "io/ifc/properties.h"

#include <fmt/core.h>

#include "io/system/file_limits.h"

namespace bspwalk::ifc {
namespace {

using PropertyValue = decltype(Property::value);

class PropertyReader {
public:
    PropertyReader(const Units& units, std::vector<Property>& properties) : units_(units), properties_(properties) {}

    void read(const Entity& property, const std::string& prefix, int depth) {
        constexpr int kMostDepth = 8;

        if (depth > kMostDepth) property.refuse("is nested too deep, or in a circle of references");
        if (++visits_ > kMostPropertiesToASet)
            property.refuse("is in a set of " + moreThan(kMostPropertiesToASet, "properties"));
        std::string name = prefix + property[0].text();
        if (property.is("IFCCOMPLEXPROPERTY") || property.is("IFCPHYSICALCOMPLEXQUANTITY")) {
            for (const Value& inner : property[property.is("IFCCOMPLEXPROPERTY") ? 3 : 2]) {
                read(inner.entity(), name + ".", depth + 1);
            }
        } else {
            properties_.push_back({std::move(name), valueOf(property)});
        }
    }

private:
    PropertyValue valueOf(const Entity& property) const {
        if (property.is("IFCPROPERTYSINGLEVALUE")) return single(property[2], property[3]);
        if (property.type().starts_with("IFCQUANTITY")) {
            return property[3].isGiven() ? PropertyValue(measured(property[3].number(), property.type(), property[2]))
                                         : PropertyValue();
        }
        if (property.is("IFCPROPERTYENUMERATEDVALUE")) return joined(property[2].members(), {}, ", ");
        if (property.is("IFCPROPERTYLISTVALUE")) return joined(property[2].members(), property[3], ", ");
        if (property.is("IFCPROPERTYBOUNDEDVALUE")) return joined({property[3], property[2]}, property[4], " to ");
        if (property.is("IFCPROPERTYTABLEVALUE")) return joined(property[3].members(), property[6], ", ");
        if (property.is("IFCPROPERTYREFERENCEVALUE") && property[3].isGiven()) return property[3].entity()[0].text();
        return {};
    }

    double measured(double number, std::string_view type, const Value& ownUnit) const {
        const double* usual = nullptr;
        if (type == "IFCQUANTITYLENGTH" || (type.ends_with("LENGTHMEASURE") && type != "IFCMASSPERLENGTHMEASURE")) {
            usual = &units_.length;
        }
        if (type == "IFCQUANTITYAREA" || type == "IFCAREAMEASURE") usual = &units_.area;
        if (type == "IFCQUANTITYVOLUME" || type == "IFCVOLUMEMEASURE") usual = &units_.volume;
        if (usual == nullptr) return number;
        return number * (ownUnit.isGiven() ? sizeOfUnit(ownUnit.entity()) : *usual);
    }

    PropertyValue single(const Value& given, const Value& unit) const {
        const Value inner = given.inside();
        if (inner.isText()) return inner.text();
        if (inner.word() == "T" || inner.word() == "F") return inner.word() == "T";
        if (inner.isWord()) return inner.word() == "U" ? "UNKNOWN" : printable(inner.word());
        const std::optional<double> number = inner.asNumber();
        return number ? PropertyValue(measured(*number, given.typeName(), unit)) : PropertyValue();
    }

    PropertyValue joined(const std::vector<Value>& values, const Value& unit, std::string_view between) const {
        if (values.size() <= 1) return values.empty() ? PropertyValue() : single(values[0], unit);
        std::string text;
        for (const Value& value : values) {
            if (&value != values.data()) text += between;
            const PropertyValue one = single(value, unit);
            if (const auto* flag = std::get_if<bool>(&one)) text += *flag ? "true" : "false";
            if (const auto* number = std::get_if<double>(&one)) text += fmt::format("{:g}", *number);
            if (const auto* word = std::get_if<std::string>(&one)) text += *word;
        }
        return text;
    }

    const Units& units_;
    std::vector<Property>& properties_;
    size_t visits_ = 0;
};

// The sets that are entities of their own: a name, and then those of the attributes from the fifth on.
using FixedSet = std::vector<std::string_view>;
const std::unordered_map<std::string_view, FixedSet> kFixedSets{
    {"IFCDOORPANELPROPERTIES",
     {"IfcDoorPanelProperties", "PanelDepth", "PanelOperation", "PanelWidth", "PanelPosition"}},
    {"IFCDOORLININGPROPERTIES",
     {"IfcDoorLiningProperties", "LiningDepth", "LiningThickness", "ThresholdDepth", "ThresholdThickness",
      "TransomThickness", "TransomOffset", "LiningOffset", "ThresholdOffset", "CasingThickness", "CasingDepth"}},
    {"IFCWINDOWPANELPROPERTIES",
     {"IfcWindowPanelProperties", "OperationType", "PanelPosition", "FrameDepth", "FrameThickness"}},
    {"IFCWINDOWLININGPROPERTIES",
     {"IfcWindowLiningProperties", "LiningDepth", "LiningThickness", "TransomThickness", "MullionThickness"}}};

PropertySet readFixedSet(const Entity& set, const FixedSet& names, const Units& units) {
    PropertySet result{set[2].text()};
    if (result.name.empty()) result.name = names[0];
    for (size_t i = 1; i < names.size(); ++i) {
        const Value value = set[3 + i];
        if (!value.isGiven()) continue;
        const double unit = names[i] == "PanelWidth" ? 1 : units.length;  // that one is a share of the opening
        result.properties.push_back(
            {std::string(names[i]), value.isWord() ? PropertyValue(printable(value.word())) : value.number() * unit});
    }
    return result;
}

}  // namespace

PropertySet readPropertySet(const Entity& set, const Units& units) {
    PropertySet result{set[2].text()};
    if (const auto fixed = kFixedSets.find(set.type()); fixed != kFixedSets.end()) {
        return readFixedSet(set, fixed->second, units);
    }
    if (!set.is("IFCPROPERTYSET") && !set.is("IFCELEMENTQUANTITY")) return result;
    PropertyReader reader(units, result.properties);
    for (const Value& property : set[set.is("IFCPROPERTYSET") ? 4 : 5]) reader.read(property.entity(), "", 0);
    return result;
}

}  // namespace bspwalk::ifc
