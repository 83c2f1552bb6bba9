#include "generate/examples.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>

namespace bspwalk {
namespace {

// They were found by a random search on a small grid.
constexpr const char* kForScores = "003-883 407-488 114-145 510-532 006-876 567-887";
constexpr const char* kForEdges = "334-764 741-753 416-817 110-815 107-287 421-541";
constexpr Example kExamples[] = {
    {"hybrid-example", "500-534 016-818 002-222 720-828 536-838 377-878"},
    {"random-example", "465-885 407-488 114-145 510-532 006-876 567-887"},
    {"rounds-example", "135-188 016-818 557-858 002-222 536-838 377-878"},
    {"rounds-teller-example", "601-682 346-847 103-683 762-788 210-511 460-562"},
    {"fat-bisect-example", "020-225 006-256 063-268 032-282 200-288 274-a77 700-738 800-882 366-567"},
    {"teller-example", kForScores},
    {"airey-example", kForScores},
    {"thibault-naylor-1-example", kForScores},
    {"thibault-naylor-2-example", kForScores},
    {"thibault-naylor-3-example", kForScores},
    {"paterson-yao-example", "020-225 006-256 063-268 032-282 200-288 207-787 950-a58 665-975"},
    {"de-berg-example", "747-758 055-856 416-817 110-815 107-287 421-541"},
    {"cylindrical-example", kForEdges},
    {"cylindrical-sweep-example", kForEdges},
};

Vec3 cornerOfDigits(std::string_view digits) {
    const auto valueOf = [](char digit) { return double(std::string_view("0123456789abcdef").find(digit)); };
    return {valueOf(digits[0]), valueOf(digits[1]), valueOf(digits[2])};
}

}  // namespace

const Example* exampleNamed(std::string_view name) {
    const Example* found = std::ranges::find(kExamples, name, &Example::name);
    return found != std::end(kExamples) ? found : nullptr;
}

const Example* exampleOf(const Algorithm& algorithm) { return exampleNamed(fmt::format("{}-example", algorithm.name)); }

Mesh makeExample(const Example& example) {
    constexpr size_t kLettersToARectangle = 8;
    Mesh mesh;
    mesh.up = UpAxis::Y;
    const std::array materials{mesh.addMaterial("across x", {0.86, 0.80, 0.70}),
                               mesh.addMaterial("level", {0.72, 0.60, 0.46}),
                               mesh.addMaterial("across z", {0.74, 0.80, 0.86})};
    const std::string_view text = example.rectangles;
    for (size_t at = 0; at < text.size(); at += kLettersToARectangle) {
        const Vec3 low = cornerOfDigits(text.substr(at));
        const Vec3 high = cornerOfDigits(text.substr(at + 4));
        const int normal = greatestAxis(low - high);
        const Vec3 side = unitVector((normal + 1) % 3) * (high - low);
        mesh.objects.push_back(fmt::format("rectangle {}", at / kLettersToARectangle + 1));
        mesh.addPolygon(std::array{low, low + side, high, high - side}, materials[normal]);
    }
    return mesh;
}

}  // namespace bspwalk
