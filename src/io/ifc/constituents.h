#pragma once

#include <set>
#include "io/ifc/products.h"

// What an element is made of, and which of its items is of which material.
namespace bspwalk::ifc {

struct Constituent {
    std::string name;  // of the constituent, layer or profile
    Entity material;
};

// Returns the element's material constituents or, if it has none, those of its type. Throws BadEntity.
std::vector<Constituent> constituentsOf(const Entity& product, const Relations& relations);

class ConstituentStyles {
public:
    ConstituentStyles(const StepFile& file, const Relations& relations, const StyleIndex& styles, Faults& faults);

    // Returns, for each part of the product, the IfcSurfaceStyle to use if the part has none of its own; or 0.
    std::vector<uint64_t> of(const Product& product) const;

private:
    void noteAspect(const std::string& name, const Entity& representation, bool isMapped);
    std::vector<uint64_t> find(const Product& product) const;
    bool isGlass(const Entity& material) const;

    const Relations& relations_;
    const StyleIndex& styles_;
    std::set<std::pair<uint64_t, std::string>> aspects_;  // items, and the names of the shape aspects that hold them
};

}  // namespace bspwalk::ifc
