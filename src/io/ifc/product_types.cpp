#include "io/ifc/product_types.h"

#include <algorithm>
#include <unordered_map>

#include "system/text.h"

namespace bspwalk::ifc {
namespace {

// These are the concrete products of IFC2X3, IFC4 and IFC4X3, without their prefix. A file has them in capitals.
constexpr std::string_view kProductNames =
    "Actuator AirTerminal AirTerminalBox AirToAirHeatRecovery Alarm Alignment AlignmentCant AlignmentHorizontal "
    "AlignmentSegment AlignmentVertical Annotation AudioVisualAppliance Beam BeamStandardCase Bearing Boiler "
    "Borehole Bridge BridgePart Building BuildingElementPart BuildingElementProxy BuildingStorey BuiltElement "
    "Burner CableCarrierFitting CableCarrierSegment CableFitting CableSegment CaissonFoundation ChamferEdgeFeature "
    "Chiller Chimney CivilElement Coil Column ColumnStandardCase CommunicationsAppliance Compressor Condenser "
    "Controller ConveyorSegment CooledBeam CoolingTower Course Covering CurtainWall Damper DeepFoundation "
    "DiscreteAccessory DistributionBoard DistributionChamberElement DistributionControlElement DistributionElement "
    "DistributionFlowElement DistributionPort Door DoorStandardCase DuctFitting DuctSegment DuctSilencer "
    "EarthworksCut EarthworksElement EarthworksFill ElectricAppliance ElectricDistributionBoard "
    "ElectricDistributionPoint ElectricFlowStorageDevice ElectricFlowTreatmentDevice ElectricGenerator "
    "ElectricMotor ElectricTimeControl ElectricalElement ElementAssembly EnergyConversionDevice Engine "
    "EquipmentElement EvaporativeCooler Evaporator ExternalSpatialElement Facility FacilityPartCommon Fan Fastener "
    "Filter FireSuppressionTerminal FlowController FlowFitting FlowInstrument FlowMeter FlowMovingDevice "
    "FlowSegment FlowStorageDevice FlowTerminal FlowTreatmentDevice Footing FurnishingElement Furniture "
    "GeographicElement Geomodel Geoslice GeotechnicalStratum Grid HeatExchanger Humidifier ImpactProtectionDevice "
    "Interceptor JunctionBox Kerb Lamp LightFixture LinearElement LinearPositioningElement LiquidTerminal "
    "MarineFacility MarinePart MechanicalFastener MedicalDevice Member MemberStandardCase "
    "MobileTelecommunicationsAppliance MooringDevice MotorConnection NavigationElement OpeningElement "
    "OpeningStandardCase Outlet Pavement Pile PipeFitting PipeSegment Plate PlateStandardCase ProjectionElement "
    "ProtectiveDevice ProtectiveDeviceTrippingUnit Proxy Pump Rail Railing Railway RailwayPart Ramp RampFlight "
    "Referent ReinforcedSoil ReinforcingBar ReinforcingMesh Road RoadPart Roof RoundedEdgeFeature SanitaryTerminal "
    "Sensor ShadingDevice Sign Signal Site Slab SlabElementedCase SlabStandardCase SolarDevice Space SpaceHeater "
    "SpatialZone StackTerminal Stair StairFlight StructuralCurveAction StructuralCurveConnection "
    "StructuralCurveMember StructuralCurveMemberVarying StructuralCurveReaction StructuralLinearAction "
    "StructuralLinearActionVarying StructuralPlanarAction StructuralPlanarActionVarying StructuralPointAction "
    "StructuralPointConnection StructuralPointReaction StructuralSurfaceAction StructuralSurfaceConnection "
    "StructuralSurfaceMember StructuralSurfaceMemberVarying StructuralSurfaceReaction SurfaceFeature "
    "SwitchingDevice SystemFurnitureElement Tank Tendon TendonAnchor TendonConduit TrackElement Transformer "
    "TransportElement TubeBundle UnitaryControlElement UnitaryEquipment Valve Vehicle VibrationDamper "
    "VibrationIsolator VirtualElement VoidingFeature Wall WallElementedCase WallStandardCase WasteTerminal Window "
    "WindowStandardCase ";

const std::unordered_map<std::string, std::string>& productSpellings() {
    static const auto kSpellings = [] {
        std::unordered_map<std::string, std::string> spellings;
        for (std::string_view rest = kProductNames; !rest.empty(); rest.remove_prefix(rest.find(' ') + 1)) {
            const std::string name = "Ifc" + std::string(rest.substr(0, rest.find(' ')));
            spellings.emplace(lowerCase(name), name);
        }
        return spellings;
    }();
    return kSpellings;
}

bool startsWithAny(std::string_view type, std::initializer_list<std::string_view> starts) {
    return std::ranges::any_of(starts, [&](std::string_view start) { return type.starts_with(start); });
}

bool hasProductShape(const Entity& entity) {
    if (!entity[0].isText() || !entity[6].isReference()) return false;
    try {
        return entity[6].entity().is("IFCPRODUCTDEFINITIONSHAPE");
    } catch (const BadEntity&) {
        return false;
    }
}

size_t placeOfPredefinedType(std::string_view type) {
    if (type == "IFCFURNITURETYPE") return 10;
    if (type.ends_with("TYPE")) return 9;
    if (type == "IFCREINFORCINGMESH") return 17;
    if (type == "IFCSTAIRFLIGHT" || type == "IFCREINFORCINGBAR") return 12;
    if (type.ends_with("PART") && type != "IFCBUILDINGELEMENTPART") return 10;
    if (startsWithAny(type, {"IFCDOOR", "IFCWINDOW", "IFCMECHANICALFASTENER"})) return 10;
    const bool isSpatial =
        type == "IFCSPACE" || startsWithAny(type, {"IFCSITE", "IFCBRIDGE", "IFCROAD", "IFCRAILWAY", "IFCMARINE"});
    return isSpatial || startsWithAny(type, {"IFCELEMENTASSEMBLY", "IFCTENDON"}) ? 9 : 8;
}

}  // namespace

std::vector<Entity> findProducts(const StepFile& file) {
    std::vector<Entity> products;
    for (const std::string_view type : file.types()) {
        if (startsWithAny(
                type, {"IFCREL", "IFCPROPERTY", "IFCQUANTITY", "IFCCARTESIAN", "IFCFACE", "IFCPOLY", "IFCINDEXED"})) {
            continue;
        }
        const bool isKnown = productSpellings().contains(lowerCase(type));
        for (const Entity& entity : file.all(type)) {
            if (isKnown || hasProductShape(entity)) products.push_back(entity);
        }
    }
    std::ranges::stable_sort(products, {}, &Entity::number);
    return products;
}

std::string spellingOf(std::string_view type) {
    const auto found = productSpellings().find(lowerCase(type));
    return found == productSpellings().end() ? printable(type) : found->second;
}

bool isNonPhysical(std::string_view type) {
    return type == "IFCSPACE" || type.ends_with("EDGEFEATURE") ||
           startsWithAny(type, {"IFCSPATIALZONE", "IFCEXTERNALSPATIAL", "IFCOPENING", "IFCVOIDINGFEATURE",
                                "IFCEARTHWORKSCUT", "IFCVIRTUAL", "IFCANNOTATION", "IFCGRID", "IFCALIGNMENT",
                                "IFCREFERENT", "IFCLINEAR", "IFCSTRUCTURAL"});
}

std::string predefinedTypeOf(const Entity& entity) {
    // These types have some other enumeration where PredefinedType would be.
    if (entity.type().ends_with("STYLE") || entity.is("IFCBUILDING") || entity.is("IFCBUILDINGSTOREY")) return "";
    const std::string_view word = entity[placeOfPredefinedType(entity.type())].word();
    if (entity.is("IFCBUILDINGELEMENTPROXY") && word == "ELEMENT") return "";  // IFC2X3's CompositionType
    const std::string own = word == "USERDEFINED" ? entity[entity.type().ends_with("TYPE") ? 8 : 4].text() : "";
    return printable(own.empty() ? word : own);
}

}  // namespace bspwalk::ifc
