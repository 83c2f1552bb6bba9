#include <fmt/core.h>

#include "building/rig.h"
#include "building/rooms.h"
#include "building/storeys.h"
#include "io/model_file.h"
#include "scene/objects.h"
#include "support/ifc_text.h"
#include "support/scenes.h"
#include "support/scratch.h"

namespace bspwalk {
namespace {

// Writes a file entity by entity; each call gives the reference to what it added.
class IfcMeaning : public testing::Test {
protected:
    template <typename... Values>
    std::string add(fmt::format_string<Values...> pattern, Values&&... values) {
        text += fmt::format("#{}={};\n", ++last, fmt::format(pattern, std::forward<Values>(values)...));
        return fmt::format("#{}", last);
    }
    std::string point(const Vec3& at) { return add("IFCCARTESIANPOINT(({:f},{:f},{:f}))", at.x, at.y, at.z); }
    std::string axes(const Vec3& at) { return add("IFCAXIS2PLACEMENT3D({},$,$)", point(at)); }
    std::string block(const Vec3& low, const Vec3& size) {
        return add("IFCBLOCK({},{:f},{:f},{:f})", axes(low), size.x, size.y, size.z);
    }
    std::string body(const std::string& items) { return add("IFCSHAPEREPRESENTATION(#3,'Body','CSG',({}))", items); }
    std::string product(std::string_view type, const std::string& representations, std::string_view rest = "$",
                        std::string_view name = "A") {
        const std::string shape =
            representations.empty() ? "$" : add("IFCPRODUCTDEFINITIONSHAPE($,$,({}))", representations);
        return add("{}('{:022}',$,'{}',$,$,#7,{},{})", type, last, name, shape, rest);
    }
    void relate(std::string_view type, const std::string& first, const std::string& second) {
        add("IFCREL{}('r',$,$,$,{},{})", type, first, second);
    }
    // With a slab and a wall whose floor is at `floor`.
    std::string storey(std::string_view name, const std::string& placement, std::string_view elevation, double floor) {
        std::string own = add("IFCBUILDINGSTOREY('s',$,'{}',$,$,{},$,$,$,{})", name, placement, elevation);
        const std::string slab = product("IFCSLAB", body(block({0, 0, floor - 0.2}, {6, 6, 0.2})));
        const std::string wall = product("IFCWALL", body(block({0, 0, floor}, {6, 0.2, 2.8})));
        relate("CONTAINEDINSPATIALSTRUCTURE", fmt::format("({},{})", slab, wall), own);
        return own;
    }
    std::string placedAt(double z) { return add("IFCLOCALPLACEMENT($,{})", axes({0, 0, z})); }
    std::string wall() { return product("IFCWALL", body(block({0, 0, 0}, {4, 0.2, 3}))); }
    std::string constituent(std::string_view name, double transparency) {
        const std::string material = add("IFCMATERIAL('M',$,$)");
        const std::string shading =
            add("IFCSURFACESTYLESHADING({},{:f})", add("IFCCOLOURRGB($,1.,1.,1.)"), transparency);
        const std::string styled = add("IFCSTYLEDITEM($,({}),$)", add("IFCSURFACESTYLE('S',.BOTH.,({}))", shading));
        add("IFCMATERIALDEFINITIONREPRESENTATION($,$,({}),{})", add("IFCSTYLEDREPRESENTATION(#3,$,$,({}))", styled),
            material);
        return add("IFCMATERIALCONSTITUENT('{}',$,{},$,$)", name, material);
    }
    std::string lining() {
        return fmt::format("{},{},{}", block({0, 0, 0}, {0.05, 0.2, 2}), block({0.95, 0, 0}, {0.05, 0.2, 2}),
                           block({0, 0, 2}, {1, 0.2, 0.05}));
    }
    Mesh read() { return readMesh(folder.write("a.ifc", ifcFileOf(text)), {}, progress); }

    std::string text;
    int last = 100;
    Scratch folder;
    Progress progress;
};

TEST_F(IfcMeaning, StoreysAtOnePlaceTakeTheirElevationsOrElseTheirElementsHeights) {
    for (const auto& [upper, wanted] : {std::pair("3.05", 3.05), {"0.", 3}, {"$", 3}}) {
        text.clear();
        storey("Upper", "#7", upper, 3);
        storey("Ground", "#7", "0.", 0);
        const Facts facts = read().facts;
        EXPECT_EQ(facts.storeys.at(1).name, "Upper");
        EXPECT_NEAR(facts.storeys[1].elevation, wanted, 1e-9);
        EXPECT_EQ(facts.elements[1].storey, 1);
    }
}

TEST_F(IfcMeaning, TheGroundStoreyIsAtTheBuildingsZero) {
    const std::string storeys = fmt::format("({},{})", storey("Cellar", "$", "-3.", 0), storey("Ground", "$", "0.", 3));
    relate("AGGREGATES", add("IFCBUILDING('b',$,$,$,$,{})", placedAt(3)), storeys);
    const auto scene = sceneOf(read());
    const std::vector<Level> levels = levelsOf(*scene, 1);
    EXPECT_EQ(groundStorey(*scene, std::array{levels[0].height, levels[1].height}, {0, 0, 1}, 1), levels[1].height);
    EXPECT_NEAR(levels[1].height + scene->frame.origin.z, 3, 1e-9);
}

TEST_F(IfcMeaning, AFloorIsOverADatumThatIsUnderTheFootings) {
    storey("Ground", "#7", "0.", 1.3);
    const auto scene = sceneOf(read());
    EXPECT_NEAR(levelsOf(*scene, 1)[0].height + scene->frame.origin.z, 1.3, 1e-9);
}

TEST_F(IfcMeaning, ARoomsPlanCountsOnceAndItsNumberTellsItApart) {
    wall();
    product("IFCSPACE", body(block({0, 0, 0}, {5, 4, 2}) + "," + block({4, 1, 2}, {2, 2, 1})), "'Bed'", "1.01");
    const std::string a = point({0, 0, 0});
    const std::string b = point({3, 4, 0});
    const std::string lines =
        add("IFCPOLYLINE(({},{},{}))", a, point({3, 0, 0}), b) + "," + add("IFCPOLYLINE(({},{}))", a, b);
    product("IFCSPACE", add("IFCSHAPEREPRESENTATION(#3,'FootPrint','Curve2D',({}))", lines), "'Bed'", "1.02");
    const Facts facts = read().facts;
    EXPECT_NEAR(facts.rooms.at(0).area, 22, 1e-9);
    EXPECT_NEAR(facts.rooms.at(1).area, 6, 1e-9);
    EXPECT_EQ(roomNamed(facts, "1.02"), 1);
    EXPECT_TRUE(mentions(failureOf([&] { roomNamed(facts, "Bed"); }), {"1.01", "1.02"}));
}

TEST_F(IfcMeaning, GlassGoesToTheAspectOfItsNameOrElseToThePane) {
    const std::string bar = block({0, 0, 0}, {0.05, 0.05, 1});
    const std::string window = product("IFCWINDOW", body(bar + "," + block({0.05, 0, 0}, {1, 0.02, 1})));
    relate("ASSOCIATESMATERIAL", "(" + window + ")",
           add("IFCMATERIALCONSTITUENTSET($,$,({},{}))", constituent("Frame", 0), constituent("Glazing", 0.7)));
    const Mesh mesh = read();
    EXPECT_FALSE(mesh.materials[mesh.polygons.front().material].translucent());
    EXPECT_TRUE(mesh.materials[mesh.polygons.back().material].translucent());
    EXPECT_EQ(materialsOfObject(mesh, 1, {}), std::vector<std::string>{"M"});
    add("IFCSHAPEASPECT(({}),'Glazing',$,.T.,$)", body(bar));
    const Mesh named = read();
    EXPECT_TRUE(named.materials[named.polygons.front().material].translucent());
}

TEST_F(IfcMeaning, ASolidComesBeforeAPlansSymbolAndABoxBeforeNothing) {
    const std::string plan = add("IFCGEOMETRICREPRESENTATIONCONTEXT($,'Plan',2,1.E-05,#2,$)");
    const std::string symbol =
        add("IFCSHAPEREPRESENTATION({},'Body','CSG',({}))", plan, block({0, 0, 0}, {9, 9, 0.01}));
    product("IFCFURNITURE", symbol + "," + body(block({0, 0, 0}, {1, 1, 1})));
    product("IFCBOILER",
            add("IFCSHAPEREPRESENTATION(#3,'Box','BoundingBox',({}))", add("IFCBOUNDINGBOX(#1,2.,1.,1.)")));
    const Mesh mesh = read();
    EXPECT_NEAR(areaOf(mesh), 6 + 10, 1e-9);
    EXPECT_TRUE(materialsOfObject(mesh, 2, {mesh.polygons.back().material}).empty());
}

TEST_F(IfcMeaning, ADoorOfPartsOpensAndItsWallsOpeningSparesIt) {
    const std::string door = product("IFCDOOR", "", "$,2.,1.,.DOOR.,.DOUBLE_SWING_LEFT.");
    const std::string frame = product("IFCMEMBER", body(lining()));
    relate("AGGREGATES", door,
           fmt::format("({},{})", frame, product("IFCPLATE", body(block({0.05, 0.08, 0}, {0.9, 0.04, 2})))));
    const std::string host = product("IFCWALL", "");
    relate("AGGREGATES", host, "(" + door + ")");
    relate("VOIDSELEMENT", host, product("IFCOPENINGELEMENT", body(block({0, -1, 0}, {1, 2, 2.05}))));
    const Rig rig(sceneOf(read()), 1);
    ASSERT_EQ(rig.doors.size(), 1);
    EXPECT_EQ(rig.doors[0].way, Door::Way::Swings);
    EXPECT_TRUE(rig.doors[0].leaves.at(0).swingsBothWays);
}

TEST_F(IfcMeaning, OppositeLeavesSwingToOppositeSides) {
    const std::string leaves = block({0, 0, 0}, {0.9, 0.04, 2}) + "," + block({0.91, 0, 0}, {0.9, 0.04, 2});
    product("IFCDOOR", body(leaves), "$,2.,1.8,.DOOR.,.DOUBLE_DOOR_SINGLE_SWING_OPPOSITE_LEFT.");
    const Rig rig(sceneOf(read()), 1);
    const auto sideOf = [](const DoorLeaf& leaf) { return rotate(leaf.reaches[0], {0, 0, 1}, leaf.turn).y; };
    EXPECT_NEAR(sideOf(rig.doors.at(0).leaves.at(0)) * sideOf(rig.doors[0].leaves.at(1)), -0.81, 1e-6);
}

TEST_F(IfcMeaning, ADoorThatIsModelledOpenStaysSquareToItsFrame) {
    product("IFCDOOR", body(lining() + "," + block({0.05, 0.2, 0}, {0.04, 0.88, 1.99})));
    const Rig rig(sceneOf(read()), 1);
    const DoorLeaf& leaf = rig.doors.at(0).leaves.at(0);
    EXPECT_NEAR(leaf.turn, 0, 1e-9);
    EXPECT_NEAR(rotate(leaf.reaches[0], {0, 0, 1}, -leaf.ajar).x, 0.88, 1e-6);
}

TEST_F(IfcMeaning, AMapGivesNorthAndMinusZeroIsWest) {
    wall();
    add("IFCSITE('s',$,$,$,$,$,$,$,$,(51,30,0),(-0,45,0))");
    add("IFCPROPERTYSET('p',$,'EPset_MapConversion',$,({}))",
        add("IFCPROPERTYSINGLEVALUE('XAxisOrdinate',$,IFCREAL(1.),$)"));
    EXPECT_NEAR(read().facts.north.value(), 90, 1e-9);
    EXPECT_EQ(read().facts.place, Vec2(51.5, -0.75));
    add("IFCGEOMETRICREPRESENTATIONCONTEXT($,'Model',3,1.E-05,#2,#4)");
    add("IFCMAPCONVERSION(#3,$,500000.,5400000.,0.,1.,0.,1.)");
    EXPECT_EQ(read().facts.north, 0);
}

TEST_F(IfcMeaning, ValuesKeepTheirDigitsColumnsAndUnits) {
    const std::string millimetre = add("IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.)");
    const std::string gram = add("IFCSIUNIT(*,.MASSUNIT.,$,.GRAM.)");
    const std::string kilowatt = add("IFCSIUNIT(*,.POWERUNIT.,.KILO.,.WATT.)");
    const std::string choices = add("IFCPROPERTYENUMERATION('e',(),{})", millimetre);
    std::string all = add("IFCPROPERTYLISTVALUE('a',$,(IFCINTEGER(20240117),IFCREAL(5400340.375)),$)");
    all += "," + add("IFCPROPERTYENUMERATEDVALUE('b',$,(IFCLENGTHMEASURE(500.)),{})", choices);
    all += "," + add("IFCPROPERTYBOUNDEDVALUE('c',$,IFCPOWERMEASURE(3.),IFCPOWERMEASURE(1.),{},IFCPOWERMEASURE(2.))",
                     kilowatt);
    all += "," + add("IFCPROPERTYTABLEVALUE('d',$,(IFCREAL(125.)),(IFCLENGTHMEASURE(0.6)))");
    all += "," + add("IFCPROPERTYSINGLEVALUE('e',$,IFCMASSMEASURE(250.),{})", gram);
    relate("DEFINESBYPROPERTIES", "(" + wall() + ")", add("IFCPROPERTYSET('p',$,'Data',$,({}))", all));
    const Mesh mesh = read();
    std::vector<std::string> shown;
    for (const Property& one : mesh.facts.propertySets.at(0).properties) {
        const auto* number = std::get_if<double>(&one.value);
        shown.push_back((number != nullptr ? fmt::format("{:g}", *number) : std::get<std::string>(one.value)) + "|" +
                        one.unit);
    }
    EXPECT_EQ(shown, (std::vector<std::string>{"20240117, 5400340.375|", "0.5|m", "1 to 3, set point 2|kW",
                                               "125: 0.6 m|", "0.25|kg"}));
}

}  // namespace
}  // namespace bspwalk
