#include "io/ifc/properties.h"

#include <fmt/core.h>

#include "system/file_limits.h"

namespace bspwalk::ifc {
namespace {

using PropertyValue = decltype(Property::value);

class PropertyReader {
public:
    PropertyReader(const Units& units, std::vector<Property>& properties) : units_(units), properties_(properties) {}

    void read(const Entity& property, const std::string& prefix, int depth) {
        constexpr int kMaxDepth = 8;

        if (depth > kMaxDepth) property.refuse("is nested too deep, or in a circle of references");
        if (++visits_ > kMaxPropertiesToASet) {
            property.refuse("is in a set of " + moreThan(kMaxPropertiesToASet, "properties"));
        }
        std::string name = prefix + property[0].text();
        if (property.is("IFCCOMPLEXPROPERTY") || property.is("IFCPHYSICALCOMPLEXQUANTITY")) {
            for (const Value& inner : property[property.is("IFCCOMPLEXPROPERTY") ? 3 : 2]) {
                read(inner.entity(), name + ".", depth + 1);
            }
        } else {
            properties_.emplace_back(valueOf(property)).name = std::move(name);
        }
    }

private:
    Property valueOf(const Entity& property) const {
        if (property.is("IFCPROPERTYSINGLEVALUE")) return single(property[2], property[3]);
        if (property.type().starts_with("IFCQUANTITY")) {
            return property[3].isGiven() ? measured(property[3].number(), property.type(), property[2]) : Property();
        }
        if (property.is("IFCPROPERTYENUMERATEDVALUE")) {
            return listOf(property[2].members(), property[3].isReference() ? property[3].entity()[2] : Value());
        }
        if (property.is("IFCPROPERTYLISTVALUE")) return listOf(property[2].members(), property[3]);
        if (property.is("IFCPROPERTYBOUNDEDVALUE")) return rangeOf(property);
        if (property.is("IFCPROPERTYTABLEVALUE")) return tableOf(property);
        if (property.is("IFCPROPERTYREFERENCEVALUE") && property[3].isGiven()) {
            return {.value = property[3].entity()[0].text()};
        }
        return {};
    }

    // IFCPOSITIVELENGTHMEASURE and IFCQUANTITYLENGTH both give LENGTHUNIT.
    static std::string unitTypeOf(std::string_view type) {
        for (const std::string_view start : {"IFC", "QUANTITY", "POSITIVE", "NONNEGATIVE"}) {
            if (type.starts_with(start)) type.remove_prefix(start.size());
        }
        if (type.ends_with("MEASURE")) type.remove_suffix(std::string_view("MEASURE").size());
        return std::string(type == "WEIGHT" ? "MASS" : type) + "UNIT";
    }

    Property measured(double number, std::string_view type, const Value& ownUnit) const {
        static const std::map<std::string_view, std::pair<double Units::*, const char*>> kConverted{
            {"LENGTHUNIT", {&Units::length, "m"}},
            {"AREAUNIT", {&Units::area, "m²"}},
            {"VOLUMEUNIT", {&Units::volume, "m³"}},
            {"MASSUNIT", {&Units::mass, "kg"}}};
        const std::optional<Entity> own = ownUnit.isGiven() ? std::optional(ownUnit.entity()) : std::nullopt;
        const std::string unitType = own ? std::string((*own)[1].word()) : unitTypeOf(type);
        if (const auto found = kConverted.find(unitType);
            found != kConverted.end() && !(own && own->is("IFCCONTEXTDEPENDENTUNIT"))) {
            return {.value = number * (own ? sizeOfUnit(*own) : units_.*found->second.first),
                    .unit = found->second.second};
        }
        if (own) return {.value = number, .unit = symbolOfUnit(*own)};
        const auto symbol = units_.symbols.find(unitType);
        return {.value = number, .unit = symbol == units_.symbols.end() ? "" : symbol->second};
    }

    Property single(const Value& given, const Value& unit) const {
        const Value inner = given.inside();
        if (inner.isText()) return {.value = inner.text()};
        if (inner.word() == "T" || inner.word() == "F") return {.value = inner.word() == "T"};
        if (inner.isWord()) return {.value = inner.word() == "U" ? "UNKNOWN" : printable(inner.word())};
        const std::optional<double> number = inner.asNumber();
        return number ? measured(*number, given.typeName(), unit) : Property();
    }

    static std::string textOf(const Property& one) {
        if (const auto* flag = std::get_if<bool>(&one.value)) return *flag ? "true" : "false";
        if (const auto* number = std::get_if<double>(&one.value)) return fmt::format("{:.15g}", *number);
        const auto* word = std::get_if<std::string>(&one.value);
        return word != nullptr ? *word : "";
    }

    Property listOf(const std::vector<Value>& values, const Value& unit) const {
        Property list = values.empty() ? Property() : single(values[0], unit);
        if (values.size() <= 1) return list;
        std::string text;
        for (const Value& value : values) text += (&value == values.data() ? "" : ", ") + textOf(single(value, unit));
        list.value = std::move(text);
        return list;
    }

    Property rangeOf(const Entity& property) const {
        const Property most = single(property[2], property[4]);
        const Property least = single(property[3], property[4]);
        Property setPoint = single(property[5], property[4]);
        std::string text;
        if (property[2].isGiven()) text = (property[3].isGiven() ? textOf(least) + " to " : "at most ") + textOf(most);
        if (text.empty() && property[3].isGiven()) text = "at least " + textOf(least);
        if (text.empty()) return setPoint;
        if (property[5].isGiven()) text += ", set point " + textOf(setPoint);
        return {.value = text, .unit = std::max(least.unit, most.unit)};
    }

    // A table's columns have a unit each, so the units go into the text.
    Property tableOf(const Entity& property) const {
        const std::vector<Value> defining = property[2].members();
        const std::vector<Value> defined = property[3].members();
        const auto cell = [&](const std::vector<Value>& column, size_t row, const Value& unit) {
            const Property one = row < column.size() ? single(column[row], unit) : Property();
            return textOf(one) + (one.unit.empty() ? "" : " " + one.unit);
        };
        std::string text;
        for (size_t row = 0; row < std::max(defining.size(), defined.size()); ++row) {
            text += fmt::format("{}{}: {}", row == 0 ? "" : ", ", cell(defining, row, property[5]),
                                cell(defined, row, property[6]));
        }
        return text.empty() ? Property() : Property{.value = text};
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
        const bool isLength = !value.isWord() && names[i] != "PanelWidth";  // that one is a share of the opening
        const double unit = isLength ? units.length : 1;
        result.properties.push_back({std::string(names[i]),
                                     value.isWord() ? PropertyValue(printable(value.word())) : value.number() * unit,
                                     isLength ? "m" : ""});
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
