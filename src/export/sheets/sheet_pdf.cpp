#include "export/sheets/sheet_pdf.h"

#include <cairo-pdf.h>

#include <pango/pangocairo.h>
#include <memory>

#include "base/failure.h"
#include "system/text.h"

namespace bspwalk {
namespace {

template <typename Object>
std::unique_ptr<Object, void (*)(Object*)> ownedWith(Object* object, void (*destroy)(Object*)) {
    return {object, destroy};
}

void drawLayerInPdf(cairo_t* page, const DrawingSheet::Layer& layer) {
    cairo_set_source_rgb(page, layer.colour.r, layer.colour.g, layer.colour.b);
    cairo_set_line_width(page, layer.width);
    for (const Polyline& path : layer.paths) {
        for (const Vec2& point : path) (&point == path.data() ? cairo_move_to : cairo_line_to)(page, point.x, point.y);
    }
    (layer.width == 0 ? cairo_fill : cairo_stroke)(page);
}

// Cairo gives up at a noncharacter.
std::string lettersForPdf(std::string_view words) {
    std::u32string letters = codePointsOf(printableName(words));
    std::erase_if(letters, [](char32_t one) { return (one & 0xFFFEU) == 0xFFFE || (one >= 0xFDD0 && one <= 0xFDEF); });
    return utf8Of(letters);
}

// Pango orders and shapes the letters, and finds a font for each script.
void drawTextsInPdf(cairo_t* page, std::span<const DrawingSheet::Text> texts) {
    constexpr double kEm = 100;  // every text is set at this size, and then scaled
    const std::unique_ptr<PangoLayout, void (*)(void*)> layout(pango_cairo_create_layout(page), g_object_unref);
    PangoContext* context = pango_layout_get_context(layout.get());
    const auto options = ownedWith(cairo_font_options_create(), cairo_font_options_destroy);
    cairo_font_options_set_hint_metrics(options.get(), CAIRO_HINT_METRICS_OFF);
    cairo_font_options_set_hint_style(options.get(), CAIRO_HINT_STYLE_NONE);
    pango_cairo_context_set_font_options(context, options.get());
    pango_context_set_round_glyph_positions(context, FALSE);
    pango_layout_set_single_paragraph_mode(layout.get(), TRUE);
    const auto font =
        ownedWith(pango_font_description_from_string("Roboto,Helvetica,Arial,sans"), pango_font_description_free);
    pango_font_description_set_absolute_size(font.get(), kEm * PANGO_SCALE);

    for (const DrawingSheet::Text& text : texts) {
        pango_font_description_set_weight(font.get(), text.isBold ? PANGO_WEIGHT_BOLD : PANGO_WEIGHT_NORMAL);
        pango_layout_set_font_description(layout.get(), font.get());
        pango_layout_set_text(layout.get(), lettersForPdf(text.words).c_str(), -1);
        PangoLayoutLine* line = pango_layout_get_line_readonly(layout.get(), 0);
        PangoRectangle extents;
        pango_layout_line_get_extents(line, nullptr, &extents);
        cairo_save(page);
        cairo_translate(page, text.place.x, text.place.y);
        cairo_rotate(page, text.radians);
        cairo_scale(page, text.size / kEm, text.size / kEm);
        cairo_move_to(
            page, text.anchor == DrawingSheet::Text::Anchor::Middle ? -pango_units_to_double(extents.width) / 2 : 0, 0);
        pango_cairo_show_layout_line(page, line);
        cairo_restore(page);
    }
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
    const auto surface =
        ownedWith(cairo_pdf_surface_create_for_stream(append, &bytes, size.x, size.y), cairo_surface_destroy);
    cairo_pdf_surface_set_metadata(surface.get(), CAIRO_PDF_METADATA_TITLE, lettersForPdf(sheet.title).c_str());
    const auto page = ownedWith(cairo_create(surface.get()), cairo_destroy);
    cairo_scale(page.get(), kPointsToAMillimetre, kPointsToAMillimetre);
    cairo_set_line_cap(page.get(), CAIRO_LINE_CAP_ROUND);
    cairo_set_line_join(page.get(), CAIRO_LINE_JOIN_ROUND);
    for (const DrawingSheet::Layer& layer : sheet.layers) drawLayerInPdf(page.get(), layer);
    cairo_set_source_rgb(page.get(), 0, 0, 0);
    drawTextsInPdf(page.get(), sheet.texts);

    cairo_status_t status = cairo_status(page.get());
    cairo_surface_finish(surface.get());
    if (status == CAIRO_STATUS_SUCCESS) status = cairo_surface_status(surface.get());
    if (status != CAIRO_STATUS_SUCCESS) {
        throw Failure(std::string("Cairo failed: ") + cairo_status_to_string(status));
    }
    return bytes;
}

}  // namespace bspwalk
