#include "io/pictures/sheet_pdf.h"

#include <cairo-ft.h>
#include <cairo-pdf.h>
#include <dlfcn.h>

#include <memory>

#include "base/failure.h"
#include "io/system/text.h"

namespace bspwalk {
namespace {

// Cairo brings several of X's libraries with it, so it is loaded only when a PDF is wanted. Its handle also finds the
// functions of fontconfig, which it links.
void* functionOfCairo(const char* name) {
    static void* const library = dlopen("libcairo.so.2", RTLD_LAZY | RTLD_LOCAL);
    void* const function = library != nullptr ? dlsym(library, name) : nullptr;
    if (function == nullptr) throw Failure("a PDF needs the Cairo library, libcairo.so.2; an SVG does not");
    return function;
}

#define BSPWALK_CAIRO(name) reinterpret_cast<decltype(&(name))>(functionOfCairo(#name))

template <typename Object>
std::unique_ptr<Object, void (*)(Object*)> ownedWith(Object* object, void (*destroy)(Object*)) {
    return {object, destroy};
}

void drawLayerInPdf(cairo_t* page, const DrawingSheet::Layer& layer) {
    const auto moveTo = BSPWALK_CAIRO(cairo_move_to);
    const auto lineTo = BSPWALK_CAIRO(cairo_line_to);
    BSPWALK_CAIRO(cairo_set_source_rgb)(page, layer.colour.r, layer.colour.g, layer.colour.b);
    BSPWALK_CAIRO(cairo_set_line_width)(page, layer.width);
    for (const Polyline& path : layer.paths) {
        for (const Vec2& point : path) (&point == path.data() ? moveTo : lineTo)(page, point.x, point.y);
    }
    (layer.width == 0 ? BSPWALK_CAIRO(cairo_fill) : BSPWALK_CAIRO(cairo_stroke))(page);
}

// Cairo does not fall back from font to font, so fontconfig is asked for one that has all the letters.
void chooseFontInPdf(cairo_t* page, const std::string& words, bool isBold) {
    const std::string name = std::string("Roboto,Helvetica,Arial,sans") + (isBold ? ":bold" : "");
    const auto pattern = ownedWith(BSPWALK_CAIRO(FcNameParse)(reinterpret_cast<const FcChar8*>(name.c_str())),
                                   BSPWALK_CAIRO(FcPatternDestroy));
    const auto letters = ownedWith(BSPWALK_CAIRO(FcCharSetCreate)(), BSPWALK_CAIRO(FcCharSetDestroy));
    // With the same letters asked for each time, most texts share one match and one embedded font.
    for (const char32_t letter : codePointsOf(words + "²±")) {
        if (letter > '~') BSPWALK_CAIRO(FcCharSetAddChar)(letters.get(), letter);
    }
    BSPWALK_CAIRO(FcPatternAddCharSet)(pattern.get(), FC_CHARSET, letters.get());
    const auto face = ownedWith(BSPWALK_CAIRO(cairo_ft_font_face_create_for_pattern)(pattern.get()),
                                BSPWALK_CAIRO(cairo_font_face_destroy));
    BSPWALK_CAIRO(cairo_set_font_face)(page, face.get());
}

// Cairo gives up at a noncharacter.
std::string lettersForPdf(std::string_view words) {
    std::u32string letters = codePointsOf(printable(words, 1000));
    std::erase_if(letters, [](char32_t one) { return (one & 0xFFFEU) == 0xFFFE || (one >= 0xFDD0 && one <= 0xFDEF); });
    return utf8Of(letters);
}

void drawTextInPdf(cairo_t* page, const DrawingSheet::Text& text) {
    const std::string words = lettersForPdf(text.words);
    BSPWALK_CAIRO(cairo_save)(page);
    BSPWALK_CAIRO(cairo_translate)(page, text.place.x, text.place.y);
    BSPWALK_CAIRO(cairo_rotate)(page, text.radians);
    chooseFontInPdf(page, words, text.isBold);
    BSPWALK_CAIRO(cairo_set_font_size)(page, text.size);
    cairo_text_extents_t extents{};
    BSPWALK_CAIRO(cairo_text_extents)(page, words.c_str(), &extents);
    BSPWALK_CAIRO(cairo_move_to)
    (page, text.anchor == DrawingSheet::Text::Anchor::Middle ? -extents.x_advance / 2 : 0, 0);
    BSPWALK_CAIRO(cairo_show_text)(page, words.c_str());
    BSPWALK_CAIRO(cairo_restore)(page);
}

}  // namespace

std::string pdfOfSheet(const DrawingSheet& sheet) {
    constexpr double kPointsToAMillimetre = 72 / 25.4;
    std::string bytes;
    const auto append = [](void* all, const unsigned char* data, unsigned int length) {
        static_cast<std::string*>(all)->append(reinterpret_cast<const char*>(data), length);
        return CAIRO_STATUS_SUCCESS;
    };
    const Vec2 size = sheet.size * kPointsToAMillimetre;
    const auto surface = ownedWith(BSPWALK_CAIRO(cairo_pdf_surface_create_for_stream)(append, &bytes, size.x, size.y),
                                   BSPWALK_CAIRO(cairo_surface_destroy));
    BSPWALK_CAIRO(cairo_pdf_surface_set_metadata)
    (surface.get(), CAIRO_PDF_METADATA_TITLE, lettersForPdf(sheet.title).c_str());
    const auto page = ownedWith(BSPWALK_CAIRO(cairo_create)(surface.get()), BSPWALK_CAIRO(cairo_destroy));
    BSPWALK_CAIRO(cairo_scale)(page.get(), kPointsToAMillimetre, kPointsToAMillimetre);
    BSPWALK_CAIRO(cairo_set_line_cap)(page.get(), CAIRO_LINE_CAP_ROUND);
    BSPWALK_CAIRO(cairo_set_line_join)(page.get(), CAIRO_LINE_JOIN_ROUND);
    for (const DrawingSheet::Layer& layer : sheet.layers) drawLayerInPdf(page.get(), layer);
    BSPWALK_CAIRO(cairo_set_source_rgb)(page.get(), 0, 0, 0);
    for (const DrawingSheet::Text& text : sheet.texts) drawTextInPdf(page.get(), text);

    cairo_status_t status = BSPWALK_CAIRO(cairo_status)(page.get());
    BSPWALK_CAIRO(cairo_surface_finish)(surface.get());
    if (status == CAIRO_STATUS_SUCCESS) status = BSPWALK_CAIRO(cairo_surface_status)(surface.get());
    if (status != CAIRO_STATUS_SUCCESS) {
        throw Failure(std::string("Cairo failed: ") + BSPWALK_CAIRO(cairo_status_to_string)(status));
    }
    return bytes;
}

#undef BSPWALK_CAIRO

}  // namespace bspwalk
