#include "support/house.h"

#include <fmt/core.h>

#include "geometry/box.h"
#include "support/ifc_text.h"

namespace bspwalk {

std::string ifcOfAHouse() {
    std::string text;
    // Its entities are numbered from `first`, and the product is the tenth.
    const auto addBlock = [&](int first, const char* type, const char* name, const Box& box, const char* rest) {
        const Vec3 size = box.size();
        text += fmt::format(
            "#{0}=IFCCARTESIANPOINT(({6:.3f},{7:.3f},{8:.3f}));#{1}=IFCAXIS2PLACEMENT3D(#{0},$,$);\n"
            "#{2}=IFCBLOCK(#{1},{9:.3f},{10:.3f},{11:.3f});#{3}=IFCSHAPEREPRESENTATION(#3,'Body','CSG',(#{2}));\n"
            "#{4}=IFCPRODUCTDEFINITIONSHAPE($,$,(#{3}));#{5}={12}('id{5}',$,'{13}',$,$,#7,#{4},$,{14});\n",
            first, first + 1, first + 2, first + 3, first + 4, first + 9, box.low.x, box.low.y, box.low.z, size.x,
            size.y, size.z, type, name, rest);
    };
    addBlock(100, "IFCSLAB", "Boden", {{0, 0, -0.2}, {8, 5, 0}}, ".FLOOR.");
    addBlock(110, "IFCWALL", "Wand 1", {{0, 4.7, 0}, {8, 5, 2.8}}, "$");
    addBlock(120, "IFCSPACE", R"(K\X2\00FC\X0\che)", {{0, 0, 0}, {6, 4.7, 2.8}}, ".ELEMENT.,$,$");
    addBlock(130, "IFCSLAB", "Dach", {{0, 0, 2.8}, {8, 5, 3}}, ".ROOF.");
    addBlock(140, "IFCWALL", "Wand 2", {{0, 0, 3}, {0.3, 5, 5}}, "$");
    addBlock(150, "IFCSPACE", "Loft", {{0.3, 0, 3}, {8, 5, 5}}, ".ELEMENT.,$,$");
    return ifcFileOf(text + R"(
#20=IFCBUILDINGSTOREY('s0',$,'Ground',$,$,$,$,$,.ELEMENT.,0.);#21=IFCBUILDINGSTOREY('s1',$,'Attic',$,$,$,$,$,.ELEMENT.,3.);
#22=IFCRELCONTAINEDINSPATIALSTRUCTURE('c0',$,$,$,(#109,#119),#20);#23=IFCRELAGGREGATES('a0',$,$,$,#20,(#129));
#24=IFCRELCONTAINEDINSPATIALSTRUCTURE('c1',$,$,$,(#139,#149),#21);#25=IFCRELAGGREGATES('a1',$,$,$,#21,(#159));
)");
}

}  // namespace bspwalk
