#include "workspace/view/tabs.h"

namespace bspwalk {
namespace {

constexpr TaskInfo kTasks[] = {
    {Task::Model, "Model", "Storeys, rooms and objects"},
    {Task::Views, "Views", "Viewpoints, the tour, walking and the look"},
    {Task::Draw, "Draw", "Plans, sections, dimensions and drawings to scale"},
    {Task::Sun, "Sun", "Shadows at any date and hour"},
    {Task::Kinetic, "Kinetic", "Play and edit the plan, and follow its events"},
    {Task::Inspect, "Inspect", "The cuts, why each was chosen, and the tree"},
    {Task::Compare, "Compare", "The algorithms, their parameters and their figures"},
    {Task::Analyse, "Analyse", "What the splits, a frame and a query cost"},
};

constexpr TabInfo kTabs[] = {
    {Tab::Model, Task::Model, "Objects", "Storeys, rooms and objects"},
    {Tab::Views, Task::Views, "Viewpoints", "Saved views, and the tour through them"},
    {Tab::Walk, Task::Views, "Walking", "Your speed and height, doors and what moves"},
    {Tab::Look, Task::Views, "Look", "The camera and the shading"},
    {Tab::Draw, Task::Draw, "Sections", "Plans, sections and elevations, on screen and to scale on paper"},
    {Tab::Measure, Task::Draw, "Dimensions", "Lengths, angles, areas and clear heights, and their unit"},
    {Tab::Sun, Task::Sun, "Sun", "Shadows at any date and hour"},
    {Tab::Plan, Task::Kinetic, "Play and edit", "Play and edit the plan"},
    {Tab::Events, Task::Kinetic, "Events", "The queue of events, and what repairs cost"},
    {Tab::Cuts, Task::Inspect, "Cuts", "Which cuts and fragments show, their colours, and the exploded view"},
    {Tab::Why, Task::Inspect, "Why", "Step through the build, and see why each cut was chosen"},
    {Tab::Tree, Task::Inspect, "Tree", "The tree as a chart and an outline"},
    {Tab::ByHand, Task::Inspect, "By hand", "Make the cuts yourself, and see how your tree compares"},
    {Tab::Compare, Task::Compare, "Algorithms", "Every algorithm on this model"},
    {Tab::Overview, Task::Compare, "This tree", "The algorithm's parameters, and the tree's statistics"},
    {Tab::Sweep, Task::Compare, "Sweeps", "Sizes over seeds, a parameter's values or a scene's sizes"},
    {Tab::Blame, Task::Analyse, "Splits", "The objects, cuts and subtrees that cost most fragments"},
    {Tab::Paint, Task::Analyse, "Frame", "The paint order, overdraw and frame time"},
    {Tab::Query, Task::Analyse, "Queries", "Follow a ray or a line through the tree, search a box, guard a solid"},
};

}  // namespace

std::span<const TaskInfo> tasks() { return kTasks; }

std::span<const TabInfo> tabs() { return kTabs; }

bool hasTab(bool isPlan, Tab tab) {
    const Task task = infoOf(tab).task;
    return (task == Task::Inspect && tab != Tab::ByHand) || isPlan == (task == Task::Kinetic);
}

bool isInMode(Tab tab, PanelMode panelMode) {
    const Task task = infoOf(tab).task;
    return task == Task::Views || (task >= Task::Kinetic) == (panelMode == PanelMode::Bsp);
}

}  // namespace bspwalk
