// The commands that measure, cut sections and move doors.

#include "workspace/commands/tables.h"
#include "workspace/model/drawings.h"
#include "workspace/model/moving_parts.h"
#include "workspace/model/sections.h"
#include "workspace/view/flying.h"
#include "workspace/view/measuring.h"
#include "workspace/view/selection.h"

namespace bspwalk::tables {
namespace {

bool hasPickInModel(const State& s) { return showsModel(s) && pickedFace(*s.model); }
bool hasSection(const State& s) { return showsModel(s) && s.shown()->cutaway.section; }

template <Dimension::Kind Kind>
CommandInfo measuring(Command id, const char* label, const char* help) {
    return {id,
            label,
            help,
            {},
            showsAny,
            [](State& s) { toggleMeasuring(s, *s.shown(), Kind); },
            [](const State& s) { return s.shown()->measuring && s.shown()->measuring->kind == Kind; }};
}

template <Dimension::Kind Kind>
void measureAtAim(State& s) {
    Document& document = *s.shown();
    document.measuring.reset();
    document.chosen = {};
    toggleMeasuring(s, document, Kind);
    measureAtPointer(s, document);
    if (Kind == Dimension::Kind::Height) document.measuring.reset();
}

template <int Storeys>
CommandInfo changeStorey(Command id, const char* label, const char* help) {
    return {id,
            label,
            help,
            {},
            [](const State& s) { return showsModel(s) && levelBeyond(*s.model, Storeys); },
            [](State& s) { showFloorPlan(s, *s.model, *levelBeyond(*s.model, Storeys)); }};
}

// clang-format off
const CommandInfo kBuildingCommands[] = {
    {Command::ToggleMeasuring, "Measure", "Measure a length between two clicks, or stop measuring", byLetter('m'),
     showsAny,
     [](State& s) { toggleMeasuring(s, *s.shown(), s.shown()->measuring.value_or(Measuring()).kind); },
     [](const State& s) { return s.shown()->measuring.has_value(); }},
    measuring<Dimension::Kind::Length>(Command::MeasureLength, "Measure a length", "Between two points"),
    measuring<Dimension::Kind::Chain>(Command::MeasureChain, "Measure a chain of lengths", "Each leg, and their sum"),
    measuring<Dimension::Kind::Angle>(Command::MeasureAngle, "Measure an angle", "By three points"),
    measuring<Dimension::Kind::Area>(Command::MeasureArea, "Measure an area", "By its corners"),
    measuring<Dimension::Kind::Height>(Command::MeasureHeight, "Measure a clear height", "From a floor to what is over it"),
    {Command::FinishMeasuring, "Finish a chain or an area", "End it at its latest point", byPlace(KeyPlace::Enter),
     [](const State& s) { return showsAny(s) && s.shown()->measuring && canFinish(*s.shown()->measuring); },
     [](State& s) { finishMeasuring(s, *s.shown()); }},
    {Command::MeasureFromHere, "Measure from here", "Then click the other end", {},
     isAimed,
     measureAtAim<Dimension::Kind::Length>},
    {Command::ClearHeightHere, "Clear height here", "From the floor to what is over it", {},
     isAimedInModel,
     measureAtAim<Dimension::Kind::Height>},

    {Command::FloorPlan, "Floor plan", "Cut this storey at 1.2 m, and look straight down without perspective", {},
     showsModel,
     [](State& s) {
         if (!showsFloorPlan(*s.model)) return showFloorPlan(s, *s.model, currentLevel(*s.model));
         s.model->cutaway.section.reset();
         goHome(s, *s.model);
     },
     [](const State& s) { return showsFloorPlan(*s.model); }},
    changeStorey<1>(Command::StoreyUp, "Storey above", "The plan of the storey above"),
    changeStorey<-1>(Command::StoreyDown, "Storey below", "The plan of the storey below"),
    {Command::ToggleSection, "Section", "Cut through the building, to look inside", {},
     showsModel,
     [](State& s) { toggleSection(s, *s.model); },
     [](const State& s) { return hasSection(s) && !showsFloorPlan(*s.model); }},
    {Command::SectionFromFace, "Section along this face", "Cut along the face that you last clicked", {},
     hasPickInModel,
     [](State& s) { cutAlongPickedFace(*s.model); }},
    {Command::FlipSection, "Flip the section", "Keep the other side", {},
     hasSection,
     [](State& s) { s.model->cutaway.section = s.model->cutaway.section->flipped(); }},
    {Command::FaceSection, "Face the section", "Look at it squarely, without perspective", {},
     hasSection,
     [](State& s) { faceSection(s, *s.model); }},
    {Command::ToggleSectionBox, "Section box", "Cut away all outside a box, which starts round what is selected", {},
     showsModel,
     [](State& s) { toggleSectionBox(s, *s.model); },
     [](const State& s) { return s.model->hiding.box.has_value(); }},

    {Command::WorkDoor, "Open or close the door", "The one under the pointer", byLetter('o'),
     showsModel,
     [](State& s) { workDoorAtPointer(s, *s.model); }},
    {Command::HangPart, "Make it a door", "Hinge the part that you last clicked; again, to hinge it another way", {},
     hasPickInModel,
     [](State& s) { hangPickedPart(s, *s.model); }},
    {Command::UnhangPart, "Not a door", "Make the part stand still again", {},
     [](const State& s) { return showsModel(s) && pickedMadeDoor(*s.model); },
     [](State& s) { unhangPickedPart(s, *s.model); }},
    {Command::RestAnimation, "Reset the animation", "Stop, and put all where the file has it without its animation", {},
     [](const State& s) { return isAnimated(s) && s.model->movingParts.time; },
     [](State& s) {
         s.model->movingParts.time.reset();
         s.model->movingParts.playing = s.model->movingParts.playsForWalker = false;
     }},
};
// clang-format on

}  // namespace

std::span<const CommandInfo> buildingCommands() { return kBuildingCommands; }

}  // namespace bspwalk::tables
