#include "ui/widgets/icons.h"

#include "system/text.h"
#include "ui/versions.h"
#include "ui/widgets/widgets.h"

namespace bspwalk::ui {

void drawIcon(ImDrawList& list, Icon icon, const Vec2& centre, ImU32 colour, float ems) {
    list.AddText(versions::fontOf(versions::Font::Icons), em(ems), point(glm::round(centre - double{em(ems / 2)})),
                 colour, utf8Of(std::u32string(1, char32_t(icon))).c_str());
}

}  // namespace bspwalk::ui
