// A cube that turns with the building, and a compass where north is known. A click on a face, an edge or a corner looks
// from there.

#include <numbers>

#include "building/north.h"
#include "drawing/aims.h"
#include "ui/overlays/overlays.h"
#include "ui/widgets/bars.h"
#include "ui/widgets/charts.h"
#include "ui/widgets/context.h"
#include "ui/widgets/theme.h"

namespace bspwalk {
namespace {

struct CubeFace {
    const char* name;
    Vec3 normal;
    Vec3 right;  // as its name is read
    Vec3 up() const { return glm::cross(normal, right); }
};

// The cube runs from -1 to 1, and is seen without perspective.
struct CubeView {
    Vec2 centre;
    double scale;
    Vec3 right;
    Vec3 up;
    Vec3 ahead;

    Vec2 along(const Vec3& way) const { return Vec2(glm::dot(way, right), -glm::dot(way, up)) * scale; }
    ImVec2 at(const Vec3& point) const { return ui::point(centre + along(point)); }
};

void drawPatch(ImDrawList& list, const CubeView& cube, const CubeFace& face, const Vec2& low, const Vec2& high,
               ImU32 colour) {
    const auto corner = [&](double u, double v) { return cube.at(face.normal + face.right * u + face.up() * v); };
    list.AddQuadFilled(corner(low.x, high.y), corner(high.x, high.y), corner(high.x, low.y), corner(low.x, low.y),
                       colour);
}

// The name is drawn flat, and its vertices are then laid on the face.
void drawFaceName(ImDrawList& list, const CubeView& cube, const CubeFace& face) {
    ImFont* font = versions::fontOf(versions::Font::Small);
    const float size = ui::em(kEmsOfSmallText);
    const Vec2 half = Vec2(font->CalcTextSizeA(size, FLT_MAX, 0, face.name).x, size) / 2.0;
    const Vec2 corner = glm::round(cube.centre - half);
    const int first = list.VtxBuffer.Size;
    list.AddText(font, size, ui::point(corner), ui::colourOf(kInkColour), face.name);
    for (int i = first; i < list.VtxBuffer.Size; ++i) {
        ImVec2& place = list.VtxBuffer[i].pos;
        const Vec2 flat = (Vec2(place.x, place.y) - corner - half) / cube.scale;
        place = cube.at(face.normal + face.right * flat.x - face.up() * flat.y);
    }
}

// Returns the direction that the pointer picks on this face: its middle, one of its edges or one of its corners.
std::optional<Vec3> pickOnFace(ImDrawList& list, const CubeView& cube, const CubeFace& face) {
    constexpr double kMiddle = 0.6;
    const Vec2 u = cube.along(face.right);
    const Vec2 v = cube.along(face.up());
    const Vec2 offset = ui::pointer() - cube.centre - cube.along(face.normal);
    const Vec2 onFace =
        Vec2(offset.x * v.y - offset.y * v.x, u.x * offset.y - u.y * offset.x) / (u.x * v.y - u.y * v.x);
    if (!(std::abs(onFace.x) <= 1 && std::abs(onFace.y) <= 1)) return std::nullopt;
    const Vec2 side = glm::sign(onFace) * glm::step(kMiddle, glm::abs(onFace));
    const auto edgeOf = [](double third) { return std::array{-1.0, -kMiddle, kMiddle, 1.0}[size_t(third)]; };
    drawPatch(list, cube, face, {edgeOf(side.x + 1), edgeOf(side.y + 1)}, {edgeOf(side.x + 2), edgeOf(side.y + 2)},
              kAccent);
    return face.normal + face.right * side.x + face.up() * side.y;
}

// The compass is a dial round the cube, as on a map that has what is ahead at its top.
void drawCompass(ImDrawList& list, const CubeView& cube, const Vec3& vertical, const Vec3& north) {
    const double radius = ui::em(2.85F);
    ImFont* font = versions::fontOf(versions::Font::Small);
    list.AddCircle(ui::point(cube.centre), float(radius), IM_COL32(31, 35, 42, 110), 48, ui::em(0.12F));
    for (int side = 0; side < 4; ++side) {
        const Vec3 way = rotate(north, vertical, -std::numbers::pi / 2 * side);
        const ImVec2 at = ui::point(
            cube.centre + radius * Vec2(glm::dot(way, cube.right), glm::dot(way, glm::cross(cube.right, vertical))));
        const std::string letter(1, "NESW"[side]);
        const ImVec2 size = font->CalcTextSizeA(ui::em(kEmsOfSmallText), FLT_MAX, 0, letter.c_str());
        list.AddCircleFilled(at, ui::em(0.52F),
                             side == 0 ? ui::colourOf(kVermilion) : ImGui::GetColorU32(ImGuiCol_WindowBg, 0.75F));
        list.AddText(font, ui::em(kEmsOfSmallText), {std::round(at.x - size.x / 2), std::round(at.y - size.y / 2)},
                     IM_COL32_WHITE, letter.c_str());
        if (side == 0) WidgetContext::current().controls.add("The compass's north", at, at);
    }
}

}  // namespace

std::optional<Area> drawViewCube(const Panel& panel, const Document& document, const Area& view) {
    const double side = ui::em(7.4F);
    if (std::min(view.size.x, view.size.y) < (panel.state.screen.isForTouch ? 2.4 : 1.8) * side) return std::nullopt;
    const Area area{view.corner + Vec2(view.size.x - side, 0), Vec2(side)};
    const Camera& camera = document.camera;
    const CubeView cube{area.centre(), ui::em(1.4F), camera.right(), glm::cross(camera.right(), camera.ahead()),
                        camera.ahead()};
    const Scene& scene = document.scene();
    const Vec3 up = document.upward();
    const Vec3 right = planRightOf(scene);
    const Vec3 front = glm::cross(right, up);
    const std::array<CubeFace, 6> faces{{{"Top", up, right},
                                         {"Bottom", -up, right},
                                         {"Front", front, right},
                                         {"Back", -front, -right},
                                         {"Right", right, -front},
                                         {"Left", -right, front}}};

    ImDrawList& list = *ImGui::GetBackgroundDrawList();
    const double reach = 1.75 * cube.scale;
    ui::beginFixed("view cube", {cube.centre - reach, Vec2(2 * reach)}, 0, {}, ImGuiWindowFlags_NoBackground);
    const bool pressed = ImGui::InvisibleButton("cube", ui::point(Vec2(2 * reach)));
    const bool isHovered = ImGui::IsItemHovered();
    ui::tip("Click a face, an edge or a corner to look from there");
    for (const CubeFace& face : faces) {
        const double facing = -glm::dot(face.normal, cube.ahead);
        if (facing < 0.02) continue;
        drawPatch(list, cube, face, Vec2(-1), Vec2(1), IM_COL32(70, 80, 95, 255));
        drawPatch(list, cube, face, Vec2(-0.95), Vec2(0.95),
                  ui::colourOf(glm::vec3(0.72F, 0.75F, 0.79F) + 0.22F * float(facing)));
        const std::optional<Vec3> picked = isHovered ? pickOnFace(list, cube, face) : std::nullopt;
        if (picked && pressed) panel.queue(LookFrom{*picked});
        drawFaceName(list, cube, face);
        WidgetContext::current().controls.add(std::string("The cube's ") + face.name, cube.at(face.normal),
                                              cube.at(face.normal));
    }
    if (isNorthKnown(scene, document.sun.north)) drawCompass(list, cube, up, northOf(scene, document.sun.north));
    ImGui::End();
    return area;
}

}  // namespace bspwalk
