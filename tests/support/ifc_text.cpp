#include "support/ifc_text.h"

#include <fmt/core.h>

namespace bspwalk {

std::string ifcFileOf(std::string_view entities) {
    return fmt::format(R"(ISO-10303-21;
HEADER;
FILE_DESCRIPTION((''),'2;1');
FILE_NAME('a.ifc','2026-01-01T00:00:00',(''),(''),'','','');
FILE_SCHEMA(('IFC4'));
ENDSEC;
DATA;
#1=IFCCARTESIANPOINT((0.,0.,0.));
#2=IFCAXIS2PLACEMENT3D(#1,$,$);
#3=IFCGEOMETRICREPRESENTATIONCONTEXT($,'Model',3,1.E-05,#2,$);
#4=IFCDIRECTION((1.,0.,0.));
#5=IFCDIRECTION((0.,1.,0.));
#6=IFCDIRECTION((0.,0.,1.));
#7=IFCLOCALPLACEMENT($,#2);
#8=IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.);
#9=IFCSIUNIT(*,.PLANEANGLEUNIT.,$,.RADIAN.);
#10=IFCMEASUREWITHUNIT(IFCPLANEANGLEMEASURE(0.017453292519943295),#9);
#11=IFCDIMENSIONALEXPONENTS(0,0,0,0,0,0,0);
#12=IFCCONVERSIONBASEDUNIT(#11,.PLANEANGLEUNIT.,'DEGREE',#10);
#13=IFCUNITASSIGNMENT((#8,#12));
#14=IFCPROJECT('0000000000000000000001',$,'Test',$,$,$,$,(#3),#13);
{}
ENDSEC;
END-ISO-10303-21;
)",
                       entities);
}

std::string ifcWallOf(std::string_view items) {
    return fmt::format(R"(
#88=IFCSHAPEREPRESENTATION(#3,'Body','SolidModel',({}));
#89=IFCPRODUCTDEFINITIONSHAPE($,$,(#88));
#90=IFCWALL('0000000000000000000090',$,'Wall',$,$,#7,#89,$,$);
)",
                       items);
}

}  // namespace bspwalk
