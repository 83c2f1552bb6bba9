#pragma once

#include <memory>

#include "figure/figure.h"
#include "paint/model/paint_model.h"
#include "paint/shot.h"
#include "system/files.h"

namespace bspwalk {

struct SvgExtras {
    bool isClear = false;  // there is no background at all
    const Figure* over = nullptr;
};
// Writes the visible fragments as vector polygons in paint order, with the model's creases in lit shading. A texture
// becomes its mean colour, so that there is no bitmap. The shading must be lit or flat. If it is cancelled, no file is
// left.
void writeSvg(const Path& path, const std::shared_ptr<const PaintModel>& model, const Shot& shot,
              const SvgExtras& extras, Progress& progress);

}  // namespace bspwalk
