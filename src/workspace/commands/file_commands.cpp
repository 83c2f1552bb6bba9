// The commands that open and save.

#include "generate/demo.h"
#include "workspace/commands/tables.h"
#include "workspace/files/opening.h"
#include "workspace/model/notes.h"
#include "workspace/view/layout.h"
#include "workspace/view/render_command.h"

namespace bspwalk::tables {
namespace {

bool canSave(const State& s) { return showsAny(s) && !s.exporting; }
bool canSaveModel(const State& s) { return showsModel(s) && !s.exporting; }

template <FileDialog Dialog>
void askForFile(State& s) {
    s.fileDialog = Dialog;
}

template <Recorded What>
void askToRecord(State& s) {
    s.toRecord = What;
    s.fileDialog = FileDialog::SaveRecording;
}

// clang-format off
const CommandInfo kFileCommands[] = {
    {Command::Open, "Open...", "Open a model or a plan, or drop one on the window", withCtrl('o'),
     nullptr,
     askForFile<FileDialog::Open>},
    {Command::OpenFolder, "Open folder...", "Open the model in a folder, with its textures", {},
     [](const State& s) { return s.host == Host::Browser; },
     askForFile<FileDialog::OpenFolder>},
    {Command::OpenCuts, "Open a tree file...", "Build this model with the cuts of a tree file", {},
     showsModel,
     askForFile<FileDialog::OpenCuts>},
    {Command::OpenDemo, "Open the demo building", "The one that comes with bspwalk", {},
     nullptr,
     [](State& s) { apply(s, Open{sourceAt(kDemoName)}); }},
    {Command::OpenCarried, "Open this page's own model", "Go back to what the page came with", {},
     [](const State& s) { return s.carried.has_value(); },
     [](State& s) { apply(s, Open{*s.carried}); }},
    {Command::Reload, "Reload", "Read the model and its side files again, and keep the view", {},
     [](const State& s) { return showsModel(s) && s.model->path.is_absolute(); },
     [](State& s) { reload(s, *s.model); }},
    {Command::ToggleReloading, "Reload when the file changes", "Read the model again, and keep the view", {},
     [](const State& s) { return s.host == Host::Desktop; },
     [](State& s) { s.settings.value.reloads ^= true; },
     [](const State& s) { return s.settings.value.reloads; }},

    {Command::Screenshot, "Save a picture", "A screenshot of the views, with the legend and the diagram, as a PNG", byPlace(KeyPlace::F12),
     showsAny,
     [](State& s) { s.wantsScreenshot = true; }},
    {Command::CopyCommand, "Copy as a render command", "A 'bspwalk render' command that draws this view", withCtrl('c'),
     showsAny,
     [](State& s) { copyRenderCommand(s, *s.shown()); }},
    {Command::SaveDrawing, "Export the view as SVG...", "A vector picture of what is seen", {},
     canSave,
     askForFile<FileDialog::SaveDrawing>},
    {Command::SaveTopView, "Export the top view as SVG...", "What is seen of the plan from above", {},
     [](const State& s) { return showsPlan(s) && canSave(s); },
     askForFile<FileDialog::SaveTopView>},
    {Command::SaveChart, "Export the diagram or plot as SVG...", "What is drawn above the view", {},
     [](const State& s) { return layoutOf(s).chart && canSave(s); },
     askForFile<FileDialog::SaveChart>},
    {Command::SavePdf, "Export a drawing as PDF...", "A plan, section or elevation to scale, to print", {},
     canSaveModel,
     [](State& s) {
         if (s.host == Host::Browser) throw Failure("Here a PDF needs the desktop program. An SVG is the same drawing.");
         requireUnit(*s.model);
         s.fileDialog = FileDialog::SavePdf;
     }},
    {Command::SaveSheetSvg, "Export a drawing as SVG...", "A plan, section or elevation to scale, to edit", {},
     canSaveModel,
     [](State& s) {
         requireUnit(*s.model);
         s.fileDialog = FileDialog::SaveSheetSvg;
     }},
    {Command::SavePage, "Export a web page...", "One file with this viewer, the model and its viewpoints, for any browser", {},
     [](const State& s) { return canSave(s) && s.host == Host::Desktop; },
     askForFile<FileDialog::SavePage>},
    {Command::ShareProperties, "Pages have the properties", "Whoever gets the page can then read every property of every object", {},
     showsModel,
     [](State& s) { s.model->shares.properties ^= true; },
     [](const State& s) { return s.model->shares.properties; }},
    {Command::ShareHidden, "Pages have what is hidden", "Also the objects that this view and every viewpoint hide", {},
     showsModel,
     [](State& s) { s.model->shares.hidden ^= true; },
     [](const State& s) { return s.model->shares.hidden; }},
    {Command::ShareOutsideFiles, "Take images from other folders", "Export also those that the model names outside its own folder", {},
     showsModel,
     [](State& s) { s.model->shares.outsideFiles ^= true; },
     [](const State& s) { return s.model->shares.outsideFiles; }},
    {Command::SaveMesh, "Export the model as a mesh...", "As OBJ or GLB", {},
     canSave,
     askForFile<FileDialog::SaveMesh>},
    {Command::SaveTree, "Export the tree as JSON...", "Its planes and fragments, as a tree file", {},
     canSave,
     askForFile<FileDialog::SaveTree>},
    {Command::SaveFragments, "Export the fragments as a mesh...", "Each fragment as a face, in OBJ or GLB", {},
     canSave,
     askForFile<FileDialog::SaveFragments>},
    {Command::SaveCells, "Export the cells as a mesh...", "Each empty cell as a closed object, in OBJ or GLB", {},
     canSave,
     askForFile<FileDialog::SaveCells>},
    {Command::SaveComparison, "Export the comparison as CSV...", "The table of algorithms, with every column", {},
     [](const State& s) { return showsModel(s) && !s.model->comparison.rows.empty(); },
     askForFile<FileDialog::SaveComparison>},
    {Command::SaveTable, "Export the sweep as CSV...", "A row for each build", {},
     [](const State& s) { return showsModel(s) && !s.model->sweep.rows.empty(); },
     askForFile<FileDialog::SaveTable>},

    {Command::RecordTour, "Record the tour...", "A video through the viewpoints or, with fewer than two, once round", {},
     showsAny,
     askToRecord<Recorded::Tour>},
    {Command::RecordBuild, "Record the build...", "A video of the tree being built, cut by cut", {},
     showsAny,
     askToRecord<Recorded::Build>},
    {Command::RecordPaint, "Record the painting...", "A video of this view being painted, back to front", {},
     showsModel,
     askToRecord<Recorded::Paint>},
    {Command::RecordTime, "Record the motion...", "A video of the plan, or of the model's animation, from start to end", {},
     [](const State& s) { return showsPlan(s) || isAnimated(s); },
     askToRecord<Recorded::Time>},
    {Command::RecordDoors, "Record the doors...", "A video of every door opening and closing", {},
     [](const State& s) { return showsModel(s) && !s.model->movingParts.doors.empty(); },
     askToRecord<Recorded::Doors>},

    {Command::Quit, "Quit", "Close the window", withCtrl('q'),
     [](const State& s) { return s.host == Host::Desktop; },
     [](State& s) { pursue(s, {Intent::Kind::Quit}); }},
};
// clang-format on

}  // namespace

std::span<const CommandInfo> fileCommands() { return kFileCommands; }

}  // namespace bspwalk::tables
