#include "drawing/paper.h"

#include <fmt/format.h>

#include <algorithm>

#include "base/failure.h"
#include "building/listing.h"
#include "figure/round_numbers.h"

namespace bspwalk {
namespace {

const PaperSize& paperNamed(const std::string& name) {
    const std::string wanted = name.starts_with('a') ? "A" + name.substr(1) : name;
    const auto paper = std::ranges::find_if(kPaperSizes, [&](const PaperSize& one) { return one.name == wanted; });
    if (paper == kPaperSizes.end()) {
        throw Failure(fmt::format("there is no paper {}; the sizes are A4, A3, A2, A1 and A0", inQuotes(name)));
    }
    return *paper;
}

}  // namespace

void checkPaperName(const std::string& name) { paperNamed(name); }

PaperFit fitPaper(const Vec2& subject, const Vec2& margins, const std::optional<std::string>& paper,
                  std::optional<double> scale) {
    const auto minScaleOn = [&](const Vec2& size) {
        const Vec2 scales = subject / (size - margins);
        return std::max({scales.x, scales.y, 0.01});
    };
    const auto upright = [](const PaperSize& one) { return Vec2(one.size.y, one.size.x); };
    const auto minScaleOf = [&](const PaperSize& one) {
        return std::min(minScaleOn(one.size), minScaleOn(upright(one)));
    };
    const auto fits = [&](const PaperSize& one) { return minScaleOf(one) <= *scale; };

    const PaperSize* chosen = paper || !scale ? &paperNamed(paper.value_or("A3")) : nullptr;
    if (!scale) scale = roundedUp(minScaleOf(*chosen));
    const auto smallest = std::ranges::find_if(kPaperSizes, fits);
    const bool anyFits = smallest != kPaperSizes.end();
    if (chosen == nullptr) chosen = anyFits ? &*smallest : &kPaperSizes.back();
    if (!fits(*chosen)) {
        throw Failure(
            fmt::format("at 1:{:g} the drawing is {:.0f} by {:.0f} mm, which with its margins does not fit {}; it "
                        "would at 1:{:.7g}{}",
                        *scale, subject.x / *scale, subject.y / *scale, chosen->name, roundedUp(minScaleOf(*chosen)),
                        anyFits ? fmt::format(", or on {}", smallest->name) : ""));
    }
    return {chosen->name, minScaleOn(chosen->size) <= *scale ? chosen->size : upright(*chosen), *scale};
}

}  // namespace bspwalk
