#include <fmt/core.h>

#include <numbers>

#include "geometry/polygon.h"
#include "io/ifc/ifc_reader.h"
#include "scene/shells.h"
#include "support/ifc_text.h"
#include "support/scenes.h"
#include "support/scratch.h"

namespace bspwalk {
namespace {

constexpr double kPi = std::numbers::pi;

// What can be worked out on paper of a solid whose item is #20.
struct Measures {
    explicit Measures(std::string_view entities) {
        Progress progress;
        const Mesh mesh = readIfc(ifcFileOf(std::string(entities) + ifcWallOf("#20")), "a.ifc", progress);
        EXPECT_EQ(mesh.warnings, std::vector<std::string>());
        area = areaOf(mesh);
        box = boxAround(mesh.positions);
        for (const Triangle& triangle : triangulate(mesh)) {
            const auto [a, b, c] = pointsOf(mesh, triangle);
            const double cone = glm::dot(a, glm::cross(b, c)) / 6;
            volume += cone;
            centroid += (a + b + c) * (cone / 4);
        }
        centroid /= volume;
        openEdges = findShells(*sceneOf(mesh)).openEdges;
    }

    double area = 0;
    double volume = 0;
    Vec3 centroid{0};
    Box box;
    size_t openEdges = 0;
};

void expectSolid(std::string_view entities, double volume, const Vec3& centroid, double share = 1e-9) {
    SCOPED_TRACE(entities);
    const Measures solid(entities);
    EXPECT_NEAR(solid.volume, volume, share * volume);
    EXPECT_LE(glm::distance(solid.centroid, centroid), share * solid.box.diagonal())
        << solid.centroid.x << ", " << solid.centroid.y << ", " << solid.centroid.z;
    EXPECT_EQ(solid.openEdges, 0U);
}

// The profile is #21.
void expectProfile(std::string_view entities, double area, const Vec2& centroid, double share = 1e-9) {
    expectSolid(std::string(entities) + "#20=IFCEXTRUDEDAREASOLID(#21,$,#6,1.);", area, {centroid, 0.5}, share);
}

TEST(IfcShapes, SectionsLieAboutTheCentreOfTheirBoxAndFaceAsTheStandardDraws) {
    expectProfile("#21=IFCISHAPEPROFILEDEF(.AREA.,$,$,4.,6.,1.,1.,$,$,$);", 12, {0, 0});
    expectProfile("#21=IFCASYMMETRICISHAPEPROFILEDEF(.AREA.,$,$,4.,6.,1.,1.,$,2.,$,$,$,$,$,$);", 10, {0, -0.5});
    expectProfile("#21=IFCLSHAPEPROFILEDEF(.AREA.,$,$,6.,4.,1.,$,$,$);", 9, {-7.5 / 9, -7.5 / 9});
    expectProfile("#21=IFCTSHAPEPROFILEDEF(.AREA.,$,$,6.,4.,1.,1.,$,$,$,$,$);", 9, {0, 7.5 / 9});
    expectProfile("#21=IFCUSHAPEPROFILEDEF(.AREA.,$,$,6.,4.,1.,1.,$,$,$);", 12, {-0.5, 0});
    expectProfile("#21=IFCCSHAPEPROFILEDEF(.AREA.,$,$,6.,4.,1.,2.,$);", 14, {-3.0 / 14, 0});
    expectProfile("#21=IFCZSHAPEPROFILEDEF(.AREA.,$,$,6.,4.,1.,1.,$,$);", 12, {0, 0});
    expectProfile("#21=IFCTRAPEZIUMPROFILEDEF(.AREA.,$,$,4.,2.,3.,1.);", 9, {0, -1.0 / 6});
    expectProfile("#21=IFCISHAPEPROFILEDEF(.AREA.,$,$,4.,6.,1.,1.,0.5,$,$);", 12 + (4 - kPi) * 0.25, {0, 0}, 1e-3);
}

TEST(IfcShapes, RoundAndHollowProfiles) {
    expectProfile("#21=IFCCIRCLEHOLLOWPROFILEDEF(.AREA.,$,$,2.,0.5);", kPi * 1.75, {0, 0}, 3e-3);
    expectProfile("#21=IFCELLIPSEPROFILEDEF(.AREA.,$,$,2.,1.);", kPi * 2, {0, 0}, 3e-3);
    expectProfile("#21=IFCRECTANGLEHOLLOWPROFILEDEF(.AREA.,$,$,4.,3.,0.5,$,$);", 6, {0, 0});
    expectProfile("#21=IFCROUNDEDRECTANGLEPROFILEDEF(.AREA.,$,$,4.,2.,1.);", 4 + kPi, {0, 0}, 3e-3);
}

TEST(IfcShapes, ProfilesMadeOfOthers) {
    const std::string angle = "#22=IFCLSHAPEPROFILEDEF(.AREA.,$,$,6.,4.,1.,$,$,$);";
    expectProfile(angle + "#21=IFCMIRROREDPROFILEDEF(.AREA.,$,#22,*,$);", 9, {7.5 / 9, -7.5 / 9});
    expectProfile(
        angle + "#23=IFCCARTESIANTRANSFORMATIONOPERATOR2D(#5,#4,#1,2.);#21=IFCDERIVEDPROFILEDEF(.AREA.,$,#22,#23,$);",
        36, Vec2(-15.0 / 9));
    expectProfile(
        "#22=IFCCARTESIANPOINTLIST2D(((0.,0.),(4.,0.),(4.,4.)));#23=IFCINDEXEDPOLYCURVE(#22,$,$);"
        "#21=IFCCENTERLINEPROFILEDEF(.AREA.,$,#23,1.);",
        8, {193.0 / 64, 63.0 / 64});
}

// Each is the upper half of the unit disk.
TEST(IfcShapes, ArcsAreTheSameHoweverTheyAreWritten) {
    const std::string ends =
        "#30=IFCCARTESIANPOINT((1.,0.));#31=IFCCARTESIANPOINT((-1.,0.));#32=IFCCIRCLE(#2,1.);#33=IFCPOLYLINE((#31,#30))"
        ";"
        "#21=IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,#22);";
    const auto composite = [&](std::string_view arc, std::string_view sense) {
        return fmt::format(
            "{}#34={};#35=IFCCOMPOSITECURVESEGMENT(.CONTINUOUS.,.T.,#33);#36=IFCCOMPOSITECURVESEGMENT(.CONTINUOUS.,{},#"
            "34);"
            "#22=IFCCOMPOSITECURVE((#35,#36),.F.);",
            ends, arc, sense);
    };
    for (const std::string& entities :
         {composite("IFCTRIMMEDCURVE(#32,(IFCPARAMETERVALUE(0.)),(IFCPARAMETERVALUE(180.)),.T.,.PARAMETER.)", ".T."),
          composite("IFCTRIMMEDCURVE(#32,(#31),(#30),.F.,.CARTESIAN.)", ".F."),
          composite("IFCRATIONALBSPLINECURVEWITHKNOTS(2,(#30,#40,#41,#42,#31),.UNSPECIFIED.,.F.,.F.,(3,2,3),(0.,1.,2.),"
                    ".UNSPECIFIED.,"
                    "(1.,0.70710678,1.,0.70710678,1.));#40=IFCCARTESIANPOINT((1.,1.));#41=IFCCARTESIANPOINT((0.,1.));"
                    "#42=IFCCARTESIANPOINT((-1.,1.))",
                    ".T."),
          ends + "#34=IFCCARTESIANPOINTLIST2D(((1.,0.),(0.,1.),(-1.,0.)));"
                 "#22=IFCINDEXEDPOLYCURVE(#34,(IFCARCINDEX((3,2,1)),IFCLINEINDEX((1,3))),.F.);"}) {
        expectProfile(entities, kPi / 2, {0, 4 / (3 * kPi)}, 5e-3);
    }
}

TEST(IfcShapes, ATaperToAProfileWithMoreCornersKeepsAllOfItsOwn) {
    expectSolid(
        "#23=IFCCARTESIANPOINTLIST2D(((0.,0.),(2.,0.),(2.,2.),(0.,2.),(2.,1.),(0.,1.)));"
        "#24=IFCINDEXEDPOLYCURVE(#23,(IFCLINEINDEX((1,2,3,4,1))),$);#21=IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,#24);"
        "#25=IFCINDEXEDPOLYCURVE(#23,(IFCLINEINDEX((1,2,5,3,4,6,1))),$);#22=IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,#25);"
        "#20=IFCEXTRUDEDAREASOLIDTAPERED(#21,$,#6,3.,#22);",
        12, {1, 1, 1.5});
}

TEST(IfcShapes, TaperedAndRevolvedSolids) {
    const std::string squares =
        "#21=IFCRECTANGLEPROFILEDEF(.AREA.,$,$,2.,2.);#22=IFCRECTANGLEPROFILEDEF(.AREA.,$,$,1.,1.);";
    expectSolid(squares + "#20=IFCEXTRUDEDAREASOLIDTAPERED(#21,$,#6,3.,#22);", 7, {0, 0, 33.0 / 28});
    const std::string axis = "#23=IFCCARTESIANPOINT((-3.,0.,0.));#24=IFCAXIS1PLACEMENT(#23,#5);";
    expectSolid(squares + axis + "#20=IFCREVOLVEDAREASOLID(#22,$,#24,360.);", 6 * kPi, {-3, 0, 0}, 3e-3);
    expectSolid(squares + axis + "#20=IFCREVOLVEDAREASOLID(#22,$,#24,180.);", 3 * kPi,
                {-3, 0, -(9 + 1.0 / 12) / 3 * 2 / kPi}, 3e-3);
}

TEST(IfcShapes, SweepsAreMitredAndKeepTheirReference) {
    const std::string bend =
        "#22=IFCCARTESIANPOINTLIST3D(((0.,0.,0.),(8.,0.,0.),(8.,8.,0.)));#23=IFCINDEXEDPOLYCURVE(#22,$,$);"
        "#21=IFCRECTANGLEPROFILEDEF(.AREA.,$,$,3.,1.);#24=IFCPLANE(#2);";
    expectSolid(bend + "#20=IFCSWEPTDISKSOLID(#23,1.,0.5,$,$);", 12 * kPi, {6, 2, 0}, 1e-2);
    expectSolid(bend + "#20=IFCSWEPTDISKSOLID(#23,1.,$,0.,0.5);", 4 * kPi, {2, 0, 0}, 1e-2);
    for (const char* solid : {"#20=IFCFIXEDREFERENCESWEPTAREASOLID(#21,$,#23,$,$,#6);",
                              "#20=IFCSURFACECURVESWEPTAREASOLID(#21,#2,#23,$,$,#24);"}) {
        expectSolid(bend + solid, 48, {769.0 / 128, 255.0 / 128, 0});
        EXPECT_NEAR(Measures(bend + solid).box.size().z, 3, 1e-9);
    }
}

TEST(IfcShapes, Primitives) {
    expectSolid("#21=IFCBLOCK(#2,1.,2.,3.);#20=IFCCSGSOLID(#21);", 6, {0.5, 1, 1.5});
    expectSolid("#20=IFCRECTANGULARPYRAMID(#2,2.,4.,3.);", 8, {1, 2, 0.75});
    expectSolid("#20=IFCRIGHTCIRCULARCONE(#2,4.,1.);", 4 * kPi / 3, {0, 0, 1}, 1e-2);
    expectSolid("#20=IFCRIGHTCIRCULARCYLINDER(#2,4.,1.);", 4 * kPi, {0, 0, 2}, 1e-2);
    expectSolid("#20=IFCSPHERE(#2,1.);", 4 * kPi / 3, Vec3(0), 2e-2);
}

TEST(IfcShapes, AHalfSpaceClipsOnItsOwnSideAndWithinItsOwnPlacement) {
    const std::string block =
        "#21=IFCBLOCK(#2,4.,1.,3.);#22=IFCCARTESIANPOINT((0.,0.,2.));#23=IFCAXIS2PLACEMENT3D(#22,$,$);#24=IFCPLANE(#23)"
        ";"
        "#20=IFCBOOLEANCLIPPINGRESULT(.DIFFERENCE.,#21,#25);";
    expectSolid(block + "#25=IFCHALFSPACESOLID(#24,.F.);", 8, {2, 0.5, 1});
    expectSolid(block + "#25=IFCHALFSPACESOLID(#24,.T.);", 4, {2, 0.5, 2.5});
    expectSolid(
        block +
            "#26=IFCCARTESIANPOINT((3.,0.,50.));#27=IFCAXIS2PLACEMENT3D(#26,$,$);"
            "#28=IFCCARTESIANPOINTLIST2D(((0.,0.),(1.,0.),(1.,1.),(0.,1.),(0.,0.)));#29=IFCINDEXEDPOLYCURVE(#28,$,$);"
            "#25=IFCPOLYGONALBOUNDEDHALFSPACE(#24,.F.,#27,#29);",
        11, {20.5 / 11, 0.5, 15.5 / 11});
}

TEST(IfcShapes, AMappedItemIsScaledAndMirroredAndStillFacesOutward) {
    expectSolid(
        "#21=IFCBLOCK(#2,1.,1.,1.);#22=IFCSHAPEREPRESENTATION(#3,'Body','CSG',(#21));#23=IFCREPRESENTATIONMAP(#2,#22);"
        "#24=IFCDIRECTION((0.,-1.,0.));#25=IFCCARTESIANPOINT((10.,0.,0.));"
        "#26=IFCCARTESIANTRANSFORMATIONOPERATOR3DNONUNIFORM(#4,#24,#25,2.,#6,3.,4.);#20=IFCMAPPEDITEM(#23,#26);",
        24, {11, -1.5, 2});
}

// A disk of radius 1 at z = 0 that faces down, as face #40, with its rim as edge #34; and the rim's way back as #36.
constexpr std::string_view kDiskFace =
    "#30=IFCCARTESIANPOINT((1.,0.,0.));#31=IFCVERTEXPOINT(#30);#32=IFCCIRCLE(#2,1.);#33=IFCEDGECURVE(#31,#31,#32,.T.);"
    "#34=IFCORIENTEDEDGE(*,*,#33,.T.);#35=IFCEDGELOOP((#34));#36=IFCFACEOUTERBOUND(#35,.F.);#37=IFCFACEBOUND(#35,.T.);"
    "#38=IFCPLANE(#2);#40=IFCADVANCEDFACE((#36),#38,.F.);#20=IFCADVANCEDBREP(#21);";

TEST(IfcShapes, ACylindricalFaceWithOrWithoutASeam) {
    const std::string ends = std::string(kDiskFace) +
                             "#41=IFCCARTESIANPOINT((0.,0.,2.));#42=IFCAXIS2PLACEMENT3D(#41,$,$);#43=IFCCIRCLE(#42,1.);"
                             "#44=IFCCARTESIANPOINT((1.,0.,2.));"
                             "#45=IFCVERTEXPOINT(#44);#46=IFCEDGECURVE(#45,#45,#43,.T.);#47=IFCORIENTEDEDGE(*,*,#46,.F."
                             ");#48=IFCEDGELOOP((#47));"
                             "#49=IFCFACEOUTERBOUND(#48,.F.);#50=IFCPLANE(#42);#51=IFCADVANCEDFACE((#49),#50,.T.);#52="
                             "IFCCYLINDRICALSURFACE(#2,1.);"
                             "#21=IFCCLOSEDSHELL((#40,#51,#60));";
    expectSolid(ends + "#53=IFCFACEBOUND(#48,.T.);#60=IFCADVANCEDFACE((#37,#53),#52,.T.);", 2 * kPi, {0, 0, 1}, 5e-3);
    expectSolid(
        ends +
            "#53=IFCPOLYLINE((#30,#44));#54=IFCEDGECURVE(#31,#45,#53,.T.);#55=IFCORIENTEDEDGE(*,*,#54,.T.);"
            "#56=IFCORIENTEDEDGE(*,*,#54,.F.);#57=IFCEDGELOOP((#34,#55,#47,#56));#58=IFCFACEOUTERBOUND(#57,.T.);"
            "#60=IFCADVANCEDFACE((#58),#52,.T.);",
        2 * kPi, {0, 0, 1}, 5e-3);
}

TEST(IfcShapes, FacesThatCloseAtAPole) {
    const std::string shell =
        std::string(kDiskFace) +
        "#21=IFCCLOSEDSHELL((#40,#60));#41=IFCCARTESIANPOINT((0.,0.,1.));#42=IFCVERTEXPOINT(#41);";
    expectSolid(shell + "#52=IFCSPHERICALSURFACE(#2,1.);#60=IFCADVANCEDFACE((#37),#52,.T.);", 2 * kPi / 3,
                {0, 0, 0.375}, 2e-2);
    expectSolid(
        shell +
            "#43=IFCPOLYLINE((#30,#41));#44=IFCARBITRARYOPENPROFILEDEF(.CURVE.,$,#43);#45=IFCAXIS1PLACEMENT(#1,#6);"
            "#52=IFCSURFACEOFREVOLUTION(#44,$,#45);#54=IFCEDGECURVE(#31,#42,#43,.T.);#55=IFCORIENTEDEDGE(*,*,#54,.T.);"
            "#56=IFCORIENTEDEDGE(*,*,#54,.F.);#57=IFCEDGELOOP((#34,#55,#56));#58=IFCFACEOUTERBOUND(#57,.T.);"
            "#60=IFCADVANCEDFACE((#58),#52,.T.);",
        kPi / 3, {0, 0, 0.25}, 1e-2);
    expectSolid(
        shell +
            "#43=IFCPOLYLINE((#30,#41));#44=IFCARBITRARYOPENPROFILEDEF(.CURVE.,$,#43);#45=IFCAXIS1PLACEMENT(#1,#6);"
            "#52=IFCSURFACEOFREVOLUTION(#44,$,#45);#60=IFCADVANCEDFACE((#37),#52,.T.);",
        kPi / 3, {0, 0, 0.25}, 1e-2);
}

TEST(IfcShapes, AWholeTorusAndASplineSurface) {
    expectSolid(
        "#30=IFCCARTESIANPOINT((4.,0.,0.));#31=IFCVERTEXPOINT(#30);#32=IFCVERTEXLOOP(#31);#33=IFCFACEBOUND(#32,.T.);"
        "#34=IFCTOROIDALSURFACE(#2,3.,1.);#35=IFCADVANCEDFACE((#33),#34,.T.);#21=IFCCLOSEDSHELL((#35));#20="
        "IFCADVANCEDBREP(#21);",
        6 * kPi * kPi, Vec3(0), 1e-2);
    // A quarter of a cylinder's side, 2 high.
    const Measures side(
        "#30=IFCCARTESIANPOINT((1.,0.,0.));#31=IFCCARTESIANPOINT((1.,1.,0.));#32=IFCCARTESIANPOINT((0.,1.,0.));"
        "#33=IFCCARTESIANPOINT((1.,0.,2.));#34=IFCCARTESIANPOINT((1.,1.,2.));#35=IFCCARTESIANPOINT((0.,1.,2.));"
        "#36=IFCRATIONALBSPLINESURFACEWITHKNOTS(2,1,((#30,#33),(#31,#34),(#32,#35)),.UNSPECIFIED.,.F.,.F.,.F.,(3,3),(2,"
        "2),(0.,1.),(0.,5.),"
        ".UNSPECIFIED.,((1.,1.),(0.70710678,0.70710678),(1.,1.)));#37=IFCCIRCLE(#2,1.);#38=IFCCARTESIANPOINT((0.,0.,2.)"
        ");"
        "#39=IFCAXIS2PLACEMENT3D(#38,$,$);#40=IFCCIRCLE(#39,1.);#41=IFCVERTEXPOINT(#30);#42=IFCVERTEXPOINT(#32);#43="
        "IFCVERTEXPOINT(#35);"
        "#44=IFCVERTEXPOINT(#33);#45=IFCEDGECURVE(#41,#42,#37,.T.);#46=IFCEDGE(#42,#43);#47=IFCEDGECURVE(#43,#44,#40,."
        "F.);#48=IFCEDGE(#44,#41);"
        "#49=IFCEDGELOOP((#45,#46,#47,#48));#50=IFCFACEOUTERBOUND(#49,.T.);#20=IFCADVANCEDFACE((#50),#36,.T.);");
    EXPECT_NEAR(side.area, kPi, 5e-3);
}

TEST(IfcShapes, APolygonalFaceSetWithAHoleAndRenumberedPoints) {
    const Measures sheet(
        "#21=IFCCARTESIANPOINTLIST3D(((9.,9.,9.),(0.,0.,0.),(4.,0.,0.),(4.,3.,0.),(0.,3.,0.),(1.,1.,0.),(2.,1.,0.),(2.,"
        "2.,0.)));"
        "#22=IFCINDEXEDPOLYGONALFACEWITHVOIDS((1,2,3,4),((5,6,7)));#20=IFCPOLYGONALFACESET(#21,.F.,(#22),(2,3,4,5,6,7,"
        "8));");
    EXPECT_NEAR(sheet.area, 11.5, 1e-9);
    EXPECT_EQ(sheet.box.high, Vec3(4, 3, 0));
}

TEST(IfcShapes, WhatExportersWriteAgainstTheStandard) {
    // Revit counts a whole polyline as 1.
    const std::string bar =
        "#30=IFCCARTESIANPOINT((8.,0.,0.));#31=IFCCARTESIANPOINT((8.,8.,0.));#32=IFCPOLYLINE((#1,#30,#31));"
        "#33=IFCCOMPOSITECURVESEGMENT(.CONTINUOUS.,.T.,#32);#34=IFCCOMPOSITECURVE((#33,#33),.F.);";
    EXPECT_GE(Measures(bar + "#20=IFCSWEPTDISKSOLID(#34,1.,$,0.,0.5);").box.high.y, 8);
    // The curve is in place, and the position would move it again.
    const Measures side(
        "#30=IFCCARTESIANPOINT((0.,5.,0.));#31=IFCCARTESIANPOINT((3.,5.,0.));#32=IFCCARTESIANPOINT((3.,5.,2.));"
        "#33=IFCPOLYLINE((#30,#31));#34=IFCARBITRARYOPENPROFILEDEF(.CURVE.,$,#33);#35=IFCAXIS2PLACEMENT3D(#30,$,#5);"
        "#36=IFCSURFACEOFLINEAREXTRUSION(#34,#35,#6,2.);#37=IFCPOLYLOOP((#30,#31,#32));#38=IFCFACEOUTERBOUND(#37,.T.);"
        "#20=IFCADVANCEDFACE((#38),#36,.T.);");
    EXPECT_NEAR(side.area, 3, 1e-9);
}

TEST(IfcShapes, ARailThatTurnsAndClimbsAtOneCornerKeepsItsSection) {
    const Measures rail(
        "#22=IFCCARTESIANPOINTLIST3D(((0.,0.,0.),(8.,0.,0.),(8.,8.,6.)));#23=IFCINDEXEDPOLYCURVE(#22,$,$);"
        "#21=IFCRECTANGLEPROFILEDEF(.AREA.,$,$,0.2,0.1);#20=IFCFIXEDREFERENCESWEPTAREASOLID(#21,$,#23,$,$,#6);");
    EXPECT_NEAR(rail.volume, 18 * 0.02, 1e-6);
}

TEST(IfcShapes, AnOperatorWithNoSecondAxisMirrors) {
    expectSolid(
        "#21=IFCBLOCK(#2,1.,1.,1.);#22=IFCSHAPEREPRESENTATION(#3,'Body','CSG',(#21));#23=IFCREPRESENTATIONMAP(#2,#22);"
        "#24=IFCDIRECTION((-1.,0.,0.));#26=IFCCARTESIANTRANSFORMATIONOPERATOR3D(#24,$,#1,$,$);#20=IFCMAPPEDITEM(#23,#"
        "26);",
        1, {-0.5, 0.5, 0.5});
}

}  // namespace
}  // namespace bspwalk
