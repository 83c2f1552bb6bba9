#include "ui/widgets/system_fonts.h"

#include <fontconfig/fontconfig.h>

#include <memory>

namespace bspwalk {

std::vector<std::pair<Path, int>> systemFontsWith(char32_t letter) {
    const std::unique_ptr<FcPattern, void (*)(FcPattern*)> wanted(
        FcNameParse(reinterpret_cast<const FcChar8*>("sans-serif")), FcPatternDestroy);
    FcConfigSubstitute(nullptr, wanted.get(), FcMatchPattern);
    FcDefaultSubstitute(wanted.get());
    FcResult result = FcResultMatch;
    const std::unique_ptr<FcFontSet, void (*)(FcFontSet*)> sorted(
        FcFontSort(nullptr, wanted.get(), FcFalse, nullptr, &result), FcFontSetDestroy);
    std::vector<std::pair<Path, int>> found;
    for (int i = 0; sorted && i < sorted->nfont; ++i) {
        FcCharSet* letters = nullptr;
        FcChar8* file = nullptr;
        FcBool isOutline = FcFalse;
        int index = 0;
        FcPatternGetCharSet(sorted->fonts[i], FC_CHARSET, 0, &letters);
        FcPatternGetString(sorted->fonts[i], FC_FILE, 0, &file);
        FcPatternGetBool(sorted->fonts[i], FC_OUTLINE, 0, &isOutline);
        FcPatternGetInteger(sorted->fonts[i], FC_INDEX, 0, &index);
        constexpr int kPlaceInFile = 0xFFFF;  // the bits above choose a variable font's instance
        if (isOutline != FcFalse && file != nullptr && letters != nullptr &&
            FcCharSetHasChar(letters, letter) != FcFalse) {
            found.emplace_back(reinterpret_cast<const char*>(file), index & kPlaceInFile);
        }
    }
    return found;
}

}  // namespace bspwalk
