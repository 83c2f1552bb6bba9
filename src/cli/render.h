#pragma once

#include "cli/subcommand.h"

namespace bspwalk {

class RenderCommand : public Subcommand {
public:
    Syntax syntax() override;
    void run() override;

    // Gives all that its options have asked for.
    RenderRequest asked() const { return {input.path, input.loading, recipe_, view_, picture_}; }

private:
    void writeVectors(const Path& path);

    RecipeOptions recipe_;
    View view_;
    PictureOptions picture_;
    std::optional<std::string> output_;
};

}  // namespace bspwalk
