#pragma once

#include <optional>

#include "building/sun.h"
#include "view/view.h"
#include "workspace/jobs/built_tree.h"
#include "workspace/jobs/source.h"

namespace bspwalk {

// What the command line, or a page, asks of the first document that is opened.
struct FirstOpening {
    ViewRequest view;
    Recipe planRecipe;
    std::optional<double> metresToAUnit;  // of the file's own numbers
    bool isCarried = false;               // by an exported page
    std::vector<std::shared_ptr<const GivenCuts>> otherTrees;
};

struct Open {
    Source source;
    std::optional<FirstOpening> first;
    bool keepsVertical = false;  // the source's is the user's choice, to be kept with the model once it is open
    std::string remark;          // shown to the user once the document is open
    bool startsGuide = false;
    const Algorithm* algorithm = nullptr;  // if the model is to be built with this, and its default options
};

// Something that would lose a plan's unsaved work, and so waits for the user's word.
struct Intent {
    enum class Kind { Quit, Open, LeavePlan, ShowWhatWasOpened };

    Kind kind;
    Open open;
};

}  // namespace bspwalk
