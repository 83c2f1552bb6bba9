#pragma once

#include "bsp/algorithms/algorithms.h"
#include "view/view.h"

// A view is shown of some tree of some input, in a picture. These describe the other three in the same way.

namespace bspwalk {

// How an input is read.
struct Loading {
    SceneOptions scene;
    std::optional<double> metresToAUnit;  // of the file's own numbers

    bool operator==(const Loading&) const = default;
};

// Which tree is built of it.
struct RecipeOptions {
    std::optional<std::string> algorithm;
    std::vector<std::string> treeFiles;
    BuildOptions build{.allowsTangles = true};
    bool optimum = false;

    bool operator==(const RecipeOptions&) const = default;
};

// What holds for one picture of one tree, and so is no part of a viewpoint. Nodes are numbered as in the tree file.
struct PictureOptions {
    std::optional<glm::ivec2> size;
    int samples = 1;
    bool creases = true;
    bool legend = false;
    std::optional<uint32_t> selectedNode;
    std::optional<uint32_t> cutsMade;
    std::optional<uint32_t> itemsPainted;
    bool explains = false;
    std::optional<std::string> beside;  // an algorithm
    bool diagram = false;
    bool top = false;
    std::optional<size_t> event;
    bool upright = false;
    bool labels = true;
    std::optional<std::pair<Vec3, Vec3>> frozenEye;  // and its target

    bool operator==(const PictureOptions&) const = default;
};

OptionList optionsOf(Loading& loading);
OptionList optionsOf(RecipeOptions& recipe);
OptionList optionsOf(PictureOptions& picture);

// Gives the table's own spelling of an algorithm's name, for an option to read.
std::string readAlgorithmName(const std::string& word);

struct RenderRequest {
    std::string input;
    Loading loading;
    RecipeOptions recipe;
    View view;
    PictureOptions picture;

    bool operator==(const RenderRequest&) const = default;
};

// Gives the 'bspwalk render' command that asks for it, quoted for a POSIX shell.
std::string commandFor(const RenderRequest& request);

}  // namespace bspwalk
