#include "export/pictures/svg_writer.h"

#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "export/pictures/figure_svg.h"
#include "export/pictures/svg_text.h"
#include "geometry/polygon.h"
#include "paint/frame_planner.h"
#include "paint/inspect/palette.h"
#include "paint/light/lighting.h"
#include "paint/visibility/tangle_items.h"

namespace bspwalk {
namespace {

glm::dvec4 fromBytes(const Bytes4& bytes) { return glm::dvec4(bytes[0], bytes[1], bytes[2], bytes[3]) / 255.0; }

glm::dvec4 meanOf(const Image& image) {
    glm::dvec4 sum(0);
    for (size_t i = 0; i < image.pixels.size(); i += 4) {
        sum += glm::dvec4(image.pixels[i], image.pixels[i + 1], image.pixels[i + 2], 255) * double(image.pixels[i + 3]);
    }
    return {Vec3(sum) / std::max(sum.a, 1.0), sum.a / (255.0 * 255 * image.width * image.height)};
}

class SvgWriter {
public:
    SvgWriter(const Path& path, const std::shared_ptr<const PaintModel>& model, const Shot& shot, Progress& progress)
        : file_(path),
          progress_(progress),
          displayed_(model),
          scene_(model->scene()),
          shot_(shot),
          lights_(scene_, shot.camera.up),
          view_(scene_, shot.camera, shot.viewport, shot.cutaway) {
        for (const Image& texture : scene_.mesh->textures) textureMeans_.push_back(meanOf(texture));
        for (int i = 0; i < view_.clipCount; ++i) clips_.push_back({glm::vec3(view_.clips[i]), -view_.clips[i].w});
        const auto side = [&](const glm::vec3& row, double pixels) {
            clips_.push_back({Vec3(row) + Vec3(view_.divisor) * pixels, -view_.divisor.w * pixels});
        };
        for (const float sign : {1.0F, -1.0F}) {
            side(sign * view_.across, view_.width / 2.0 + 2);
            side(sign * view_.upward, view_.height / 2.0 + 2);
        }
        if (!shot.camera.orthographic) clips_.push_back({view_.ahead, view_.minDivisor});
    }

    void write(const SvgExtras& extras) {
        // A drawing gets zoomed into, so it keeps what would show at several times its size.
        // An odd scale keeps the picture's own pixel centres among the finer ones.
        constexpr int kFinestSide = 6000;
        Shot finer = shot_;
        const int scale =
            shot_.inspection.itemsPainted ? 1 : std::clamp(kFinestSide / std::max(view_.width, view_.height), 1, 5) | 1;
        finer.viewport.width *= scale;
        finer.viewport.height *= scale;
        displayed_.update(finer);
        plan_ = FramePlanner().plan(displayed_, finer);
        sortTangles(model(), finer.camera, Sorted::All, plan_.items);
        findSurfaceCentres(plan_.items);

        file_.write(
            fmt::format(R"(<svg xmlns="http://www.w3.org/2000/svg" width="{0}" height="{1}" viewBox="0 0 {0} {1}" )"
                        R"(stroke-width="0.8" stroke-linejoin="round">)"
                        "\n",
                        view_.width, view_.height));
        if (!extras.isClear) writeBackground();
        if (shot_.inspection.frozenEye) writeGhost();
        auto overlay = plan_.placedOverlays.begin();
        for (size_t painted = 0; painted <= plan_.items.size(); ++painted) {
            for (; overlay != plan_.placedOverlays.end() && overlay->after == painted; ++overlay) {
                writeOverlay(plan_.overlays->all[overlay->overlay]);
            }
            progress_.report(double(painted) / double(plan_.items.size() + 1));
            if (painted < plan_.items.size()) writeFragment(plan_.items[painted].fragment);
        }
        enterObject(Mesh::kNone);
        if (!shot_.inspection.frozenEye) writeGhost();
        if (extras.over != nullptr) writeSvgGroup(file_, *extras.over);
        file_.write("</svg>\n");
        file_.commit();
    }

private:
    bool isLit() const { return shot_.style.shading == Shading::Lit; }
    PosedModel model() const { return plan_.posed(); }
    double divisorAt(const Vec3& offset) const { return glm::dot(Vec3(view_.divisor), offset) + view_.divisor.w; }

    std::vector<Vec3> offsetsOf(std::span<const VertexPlace> ring, double clearance = 0) const {
        std::vector<Vec3> offsets;
        for (const VertexPlace& place : ring) {
            const Vec3 offset = Vec3(place.position) - shot_.camera.eye;
            offsets.push_back(offset + place.unpackMitre() * (view_.dilation * divisorAt(offset)));
        }
        for (const Plane& clip : clips_) {
            offsets = clipToFront(
                offsets, {clip.normal, clip.offset - (&clip - clips_.data() < view_.clipCount ? clearance : 0)});
        }
        return offsets;
    }

    std::string pointsOf(std::span<const Vec3> offsets) const {
        std::string text;
        for (const Vec3& offset : offsets) {
            const Vec2 place =
                Vec2(glm::dot(Vec3(view_.across), offset), -glm::dot(Vec3(view_.upward), offset)) / divisorAt(offset);
            text += fmt::format("{}{:.3f},{:.3f}", text.empty() ? "" : " ", place.x + view_.width / 2.0,
                                place.y + view_.height / 2.0);
        }
        return text;
    }

    // A polygon has one colour. Lighting a whole surface as at one point keeps its fragments from showing as patches.
    void findSurfaceCentres(std::span<const DrawItem> items) {
        for (const DrawItem& item : items) {
            progress_.throwIfCancelled();
            const std::vector<Vec3> offsets = offsetsOf(model().ringOf(model().fan(item.fragment)));
            if (offsets.size() < 3) continue;
            const Vec3 centre = meanCorner(offsets);
            const double weight = area(offsets) / std::pow(divisorAt(centre), 3) + 1e-300;
            centres_[scene_.faces[model().faceOf(item.fragment)].surface] += glm::dvec4(centre * weight, weight);
        }
    }

    void writeBackground() {
        constexpr int kStops = 24;
        const bool hasSky = isLit() && !shot_.background;
        if (hasSky) {
            file_.write(R"(<linearGradient id="sky" x1="0" y1="0" x2="0" y2="1">)");
            for (int i = 0; i <= kStops; ++i) {
                const Vec3 ray = shot_.camera.orthographic ? perpendicular(shot_.camera.up)
                                                           : shot_.camera.rayThrough({0, 1 - 2.0 * i / kStops});
                file_.write(fmt::format(R"(<stop offset="{:.4f}" stop-color="{}"/>)", double(i) / kStops,
                                        svgColour(lights_.sky(ray))));
            }
            file_.write("</linearGradient>\n");
        }
        file_.write(fmt::format(R"(<rect width="{}" height="{}" fill="{}"/>)"
                                "\n",
                                view_.width, view_.height,
                                hasSky ? "url(#sky)" : svgColour(shot_.background.value_or(glm::vec3(0)))));
    }

    void enterObject(uint32_t object) {
        if (object == object_) return;
        if (object_ != Mesh::kNone) file_.write("</g>\n");
        if (object != Mesh::kNone) {
            file_.write(fmt::format("<g><title>{}</title>\n", escapedForXml(scene_.mesh->objects[object])));
        }
        object_ = object;
    }

    // Neighbours that are each smoothed leave a hairline between them, so an opaque polygon is also stroked in its own
    // colour. Glass would show that overlap, so it is not smoothed if it has a seam.
    void writePolygon(std::span<const Vec3> offsets, const glm::dvec4& colour, bool hasSeam) {
        const std::string rest = colour.a < 1 ? fmt::format(R"(fill-opacity="{:.3f}"{})", colour.a,
                                                            hasSeam ? R"( shape-rendering="crispEdges")" : "")
                                              : fmt::format(R"(stroke="{}")", svgColour(colour));
        file_.write(fmt::format(R"(<polygon points="{}" fill="{}" {}/>)"
                                "\n",
                                pointsOf(offsets), svgColour(colour), rest));
    }

    void writeLines(const std::string& path, const glm::dvec4& colour, double width) {
        if (path.empty()) return;
        file_.write(fmt::format(R"(<path d="{}" fill="none" stroke="{}" stroke-opacity="{:.2f}" stroke-width="{}"/>)"
                                "\n",
                                path, svgColour(colour), colour.a, width));
    }

    glm::dvec4 colourOf(uint32_t fragment) const {
        const Fan& fan = model().fan(fragment);
        const uint32_t face = model().faceOf(fragment);
        glm::dvec4 colour(0);
        Vec3 normal(0);
        const auto [holder, own] = model().holderOf(fan);
        for (const VertexShading& look : std::span(holder->looks).subspan(own.firstVertex, own.vertexCount)) {
            colour += fromBytes(isLit() ? look.litColour : look.flatColour) / double(fan.vertexCount);
            normal += Vec3(look.normal[0], look.normal[1], look.normal[2]);
        }
        const Moved* with = movedWith(scene_, displayed_.pose(), face);
        colour.a = scene_.materialOf(face).opacity * (with != nullptr ? with->presence : 1);
        if (isLit() && scene_.materialOf(face).texture >= 0) colour *= textureMeans_[scene_.materialOf(face).texture];
        if (const std::span<const Bytes4> tints = *plan_.tints; fragment < tints.size()) {
            colour = {glm::mix(Vec3(colour), Vec3(fromBytes(tints[fragment])), fromBytes(tints[fragment]).a), colour.a};
        }
        if (!isLit()) return colour;
        const glm::dvec4& centre = centres_.at(scene_.faces[face].surface);
        const Vec3 offset = shot_.camera.orthographic ? Vec3(view_.ahead) * lights_.lampReach : Vec3(centre) / centre.w;
        const double sign = glm::dot(model().planeOf(fragment).normal, offset) < 0 ? 1 : -1;
        const double dimming = lights_.dimming(glm::dot(glm::dvec4(view_.clips[1]), centre / centre.w));
        const Material& material = scene_.materialOf(face);
        Vec3 emitted = material.emission;
        if (material.emissionTexture >= 0) emitted *= Vec3(textureMeans_[material.emissionTexture]);
        const Vec3 lit = lights_.on(colour, sign * normal / std::max(glm::length(normal), 1.0), offset);
        return {dimming * addEmission(lit, emitted), colour.a};
    }

    // Where a cut is seen edge on, the smoothed fringes of hidden fragments would show along it. A crisp line covers
    // them, and has no steps if it is level or upright.
    void writeSeams(const Fan& fan, const glm::dvec4& colour) {
        const std::span<const VertexPlace> ring = model().ringOf(fan);
        std::string path;
        for (size_t i = 0; i < ring.size(); ++i) {
            if (model().edgeOf(fan, i) == EdgeKind::Crease) continue;
            const std::vector<Vec3> line = offsetsOf(std::array{ring[i], ring[(i + 1) % ring.size()]});
            if (line.size() < 2) continue;
            const Vec3 way = boxAround(line).size();
            const auto [least, most] =
                std::minmax({glm::dot(glm::abs(Vec3(view_.across)), way), glm::dot(glm::abs(Vec3(view_.upward)), way)});
            if (least < 1e-3 * most) path += "M" + pointsOf(line);
        }
        if (path.empty()) return;
        file_.write(fmt::format(R"(<path d="{}" stroke="{}" stroke-width="1.8" shape-rendering="crispEdges"/>)"
                                "\n",
                                path, svgColour(colour)));
    }

    void writeFragment(uint32_t fragment) {
        const Fan& fan = model().fan(fragment);
        const std::span<const VertexPlace> ring = model().ringOf(fan);
        const std::vector<Vec3> offsets = offsetsOf(ring);
        if (offsets.size() < 3) return;
        const uint32_t object = scene_.surfaceOf(model().faceOf(fragment)).object;
        enterObject(scene_.mesh->objects[object].empty() ? Mesh::kNone : object);
        const glm::dvec4 colour = colourOf(fragment);
        bool hasSeam = false;
        for (size_t i = 0; i < ring.size(); ++i) hasSeam |= model().edgeOf(fan, i) != EdgeKind::Crease;
        writePolygon(offsets, colour, hasSeam);
        if (hasSeam && colour.a == 1 && shot_.camera.orthographic) writeSeams(fan, colour);

        std::map<EdgeKind, std::string> paths;
        for (size_t i = 0; i < ring.size(); ++i) {
            const auto [holder, own] = model().holderOf(fan);
            const auto [vertex, byte] = holder->placeOfEdge(own, i);
            const auto kind = EdgeKind((plan_.looks ? *plan_.looks : holder->looks)[vertex].outline[byte]);
            if (kind == EdgeKind::Inner) continue;
            if (!shot_.showsOutlines() && !(kind == EdgeKind::Crease && isLit() && shot_.creases)) continue;
            std::vector<Vec3> line = offsetsOf(std::array{ring[i], ring[(i + 1) % ring.size()]});
            const auto along = [&](const Vec3& offset) {
                return glm::dot(offset, Vec3(ring[(i + 1) % ring.size()].position - ring[i].position));
            };
            if (line.size() >= 2) {
                paths[kind] +=
                    "M" + pointsOf(std::array{std::ranges::min(line, {}, along), std::ranges::max(line, {}, along)});
            }
        }
        for (const auto& [kind, path] : paths) {
            if (shot_.showsOutlines()) {
                writeLines(
                    path, kind == EdgeKind::Cut ? glm::dvec4(kCutEdgeColour, 1) : glm::dvec4(kOwnEdgeColour, 0.5), 0.8);
            } else {
                writeLines(path, {0, 0, 0, 0.3 * colour.a}, shot_.camera.orthographic ? 1.3 : 0.8);
            }
        }
    }

    void writeGhost() {
        for (const DrawItem& item : plan_.ghost) {
            const std::vector<Vec3> offsets = offsetsOf(model().ringOf(model().fan(item.fragment)));
            if (offsets.size() >= 3) writePolygon(offsets, {kGhostColour, plan_.ghostOpacity}, true);
        }
    }

    // A stroke is cut off where it would be half faded.
    void writeStroke(const Stroke& stroke) {
        const uint32_t none = VertexPlace::packMitre(Vec3(0));
        std::vector<Vec3> line =
            offsetsOf(std::array{VertexPlace{stroke.from, none}, VertexPlace{stroke.to, none}}, view_.capClearance);
        if (!shot_.camera.orthographic) line = clipToFront(line, {view_.ahead, 1.5 * stroke.style.fadesAt});
        if (line.size() < 2) return;
        enterObject(Mesh::kNone);
        writeLines("M" + pointsOf(line), {stroke.style.colour, stroke.style.opacity},
                   std::round(10 * stroke.style.width * widthScaleOf(view_.height)) / 10.0);
    }

    void writeOverlay(const Overlay& overlay) {
        const Overlays& overlays = *plan_.overlays;
        for (uint32_t i = overlay.firstStroke; i < overlay.firstStroke + overlay.strokeCount; ++i) {
            if (nextStroke_ < plan_.strokes.size() && plan_.strokes[nextStroke_] == i) {
                writeStroke(overlays.strokes[plan_.strokes[nextStroke_++]]);
            }
        }
        const std::vector<Vec3> offsets = offsetsOf(overlays.ringOf(overlay), view_.capClearance);
        if (offsets.size() < 3) return;
        enterObject(Mesh::kNone);
        const VertexShading& look = overlays.looks[overlay.firstVertex];
        writePolygon(offsets, fromBytes(look.litColour), look.outline[1] == 0);
        if (look.outline[1] > 0) {
            writeLines("M" + pointsOf(offsets) + "Z", {0.75 * Vec3(fromBytes(look.litColour)), look.outline[1] / 255.0},
                       1.5);
        }
    }

    OutputFile file_;
    Progress& progress_;
    DisplayedTree displayed_;
    FramePlan plan_;
    const Scene& scene_;
    const Shot& shot_;
    Lights lights_;
    Projection view_;
    std::vector<Plane> clips_;  // on offsets from the eye; the projection's own come first
    std::vector<glm::dvec4> textureMeans_;
    std::map<uint32_t, glm::dvec4> centres_;  // of what shows of each surface, as a weighted sum and its weight
    uint32_t object_ = Mesh::kNone;
    size_t nextStroke_ = 0;
};

}  // namespace

void writeSvg(const Path& path, const std::shared_ptr<const PaintModel>& model, const Shot& shot,
              const SvgExtras& extras, Progress& progress) {
    progress.begin("Writing polygons");
    SvgWriter(path, model, shot, progress).write(extras);
}

}  // namespace bspwalk
