#include "io/dxf/dxf_reader.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <set>
#include "io/dxf/dxf_drawing.h"
#include "scene/mesh_limits.h"
#include "system/file_limits.h"
#include "system/text.h"
#include "system/warnings.h"

namespace bspwalk {
namespace dxf {
namespace {

// Their shapes are in ACIS's own format, which only its makers' kernel can turn into faces.
bool isAcis(std::string_view type) {
    return isAmong(type,
                   " 3DSOLID BODY REGION SURFACE EXTRUDEDSURFACE LOFTEDSURFACE NURBSURFACE PLANESURFACE "
                   "REVOLVEDSURFACE SWEPTSURFACE ");
}

bool isAnApplicationsOwn(std::string_view type) { return type == "ACAD_PROXY_ENTITY" || type.starts_with("AEC"); }

// Inserts a drawing's blocks, from model space down.
class Inserter {
public:
    Inserter(const Drawing& drawing, const Path& path, Progress& progress)
        : drawing_(drawing), path_(path), progress_(progress), weights_(drawing.blocks.size()) {}

    Mesh run() {
        const Weight total = weigh(Drawing::kModelSpace, 0);
        if (std::max(total.triangles, total.inserts) > kMaxTriangles) {
            throw Failure("its blocks and arrays multiply to " +
                          moreThan(kMaxTriangles, total.triangles > kMaxTriangles ? "triangles" : "inserts"));
        }
        expected_ = total.triangles;
        place(Drawing::kModelSpace, {Transform(1), Drawing::kLayerZero, {EntityColour::kPlain, EntityColour::kOpaque}},
              true);
        const std::vector<std::string> lacks = whatIsLeftOut(total);
        if (mesh_.polygons.empty()) {
            throw Failure(
                fmt::format("no faces show in its model space{}{}", lacks.empty() ? "" : ": ", fmt::join(lacks, "; ")));
        }
        for (const std::string& lack : lacks) warnings_.add(nameOf(path_), lack);
        mesh_.up = UpAxis::Z;
        mesh_.metresToAUnit = drawing_.metresToAUnit;
        mesh_.untrustedFile = nameOf(path_);
        mesh_.warnings = warnings_.list();
        return std::move(mesh_);
    }

private:
    // A Weight counts a block with all that it inserts. It is in doubles, as nested arrays can overflow any integer.
    struct Weight {
        double triangles = 0;
        double inserts = 0;  // and shapes: all that placing it has to go through
        double acis = 0;
        double proxies = 0;

        int depth = 0;
    };

    // What an insert passes on to the entities of its block.
    struct Context {
        Transform transform;
        uint32_t layer;
        EntityColour look;
    };

    // Whether one on layer 0 shows depends on where its block is inserted.
    bool neverShows(uint32_t layer, bool isAnInsert) const {
        return layer != Drawing::kLayerZero &&
               (drawing_.layers[layer].isFrozen || (drawing_.layers[layer].isOff && !isAnInsert));
    }

    Weight weighOwn(const Drawing::Block& block) {
        Weight weight{.inserts = double(block.shapes.size() + block.inserts.size())};
        for (const Drawing::Shape& shape : block.shapes) {
            if (!neverShows(shape.layer, false)) weight.triangles += double(shape.faces.triangleCount());
        }
        for (const auto& [kind, count] : block.faceless) {
            const auto& [type, layer] = kind;
            if (neverShows(layer, false)) continue;
            if (isAcis(type)) weight.acis += double(count);
            if (isAnApplicationsOwn(type)) weight.proxies += double(count);
            if (!isAcis(type) && !isAnApplicationsOwn(type)) facelessTypes_.insert(type);
        }
        for (const auto& [layer, fault] : block.faults) {
            if (!neverShows(layer, false)) faults_.push_back(fault);
        }
        smoothedMeshes_ += block.smoothedMeshes;
        return weight;
    }

    Weight weigh(uint32_t number, int depth) {
        const Drawing::Block& block = drawing_.blocks[number];
        std::optional<Weight>& known = weights_[number];
        if (known && known->depth < 0) {
            throw Failure(fmt::format("the block '{}' is inserted in itself", printable(block.name)));
        }
        if (depth + (known ? known->depth : 0) > kMaxBlockDepth) {
            throw Failure(fmt::format("its blocks nest deeper than the limit of {}", kMaxBlockDepth));
        }
        if (known) return *known;
        known = {.depth = -1};
        if (!block.isDefined) {
            warnings_.add(nameOf(path_),
                          fmt::format("the block '{}' is inserted, but never defined", printable(block.name)));
        }
        if (!block.externalFile.empty()) externalFiles_.push_back("'" + printable(block.externalFile) + "'");
        Weight weight = weighOwn(block);
        for (const Drawing::Insert& insert : block.inserts) {
            if (neverShows(insert.layer, true)) continue;
            const Weight inner = weigh(insert.block, depth + 1);
            const auto add = [&](double Weight::*member) {
                weight.*member = std::min(
                    weight.*member + double(insert.counts[0]) * double(insert.counts[1]) * inner.*member, 1e15);
            };
            for (const auto member : {&Weight::triangles, &Weight::acis, &Weight::proxies}) add(member);
            if (inner.triangles > 0) add(&Weight::inserts);

            weight.depth = std::max(weight.depth, inner.depth + 1);
        }
        return *(known = weight);
    }

    std::vector<std::string> whatIsLeftOut(const Weight& total) const {
        std::vector<std::string> lacks;
        if (!faults_.empty()) {
            lacks.push_back(
                fmt::format("{} malformed entities are not drawn whole, the first at {}", faults_.size(), faults_[0]));
        }
        if (total.acis > 0) {
            lacks.push_back(
                fmt::format("{} ACIS solids, regions or surfaces are not drawn; turn them into meshes in the CAD "
                            "program, as AutoCAD's MESHSMOOTH does, or export it with solids as polyface meshes",
                            withCommas(size_t(total.acis))));
        }
        if (total.proxies > 0) {
            lacks.push_back(
                fmt::format("{} objects of another application, such as AutoCAD Architecture, are not drawn; explode "
                            "them, or export it as IFC",
                            withCommas(size_t(total.proxies))));
        }
        if (!externalFiles_.empty()) {
            lacks.push_back(fmt::format("{} external references, such as {}, are not read; bind them before saving",
                                        externalFiles_.size(), externalFiles_[0]));
        }
        if (smoothedMeshes_ > 0) {
            lacks.push_back(fmt::format("{} smoothed meshes are drawn at their level 0", smoothedMeshes_));
        }
        if (drawing_.clippedInserts > 0) {
            lacks.push_back(fmt::format("{} clipped inserts are drawn whole", drawing_.clippedInserts));
        }
        if (!facelessTypes_.empty()) {
            lacks.push_back(printable(fmt::format("lines, text and other entities with no faces are not drawn: {}",
                                                  fmt::join(facelessTypes_, ", ")),
                                      300));
        }
        return lacks;
    }

    // In model space, each shape and each insert is an object.
    void place(uint32_t number, const Context& context, bool isModelSpace) {
        const Drawing::Block& block = drawing_.blocks[number];
        const auto layerOf = [&](uint32_t own) { return own == Drawing::kLayerZero ? context.layer : own; };
        for (const Drawing::Shape& shape : block.shapes) {
            const Drawing::Layer& layer = drawing_.layers[layerOf(shape.layer)];
            if (layer.isOff || layer.isFrozen || drawing_.layers[layerOf(shape.entityLayer)].isFrozen) continue;
            if (isModelSpace) beginObject(layer.name);
            addFaces(shape.faces, {context.transform, layerOf(shape.layer), context.look});
        }
        for (const Drawing::Insert& insert : block.inserts) {
            const Drawing::Layer& layer = drawing_.layers[layerOf(insert.layer)];
            if (layer.isFrozen || weights_[insert.block].value().triangles == 0) continue;
            const Drawing::Block& inner = drawing_.blocks[insert.block];
            for (int64_t copy = 0; copy < insert.counts[0] * insert.counts[1]; ++copy) {
                const int64_t row = copy / insert.counts[0];
                const int64_t column = copy % insert.counts[0];
                Transform placing = insert.placing;
                placing[3] += glm::dvec4(
                    insert.steps[0] * double(column) + insert.steps[1] * double(row) - turned(placing, inner.base), 0);
                // An anonymous block's name, such as *U12, says less than its layer's.
                if (isModelSpace) beginObject(inner.name.starts_with('*') ? layer.name : inner.name);
                place(
                    insert.block,
                    {context.transform * placing, layerOf(insert.layer), insert.look.within(layer.look, context.look)},
                    false);
            }
        }
    }

    void beginObject(const std::string& name) {
        const bool isLastEmpty = mesh_.objects.size() > 1 &&
                                 (mesh_.polygons.empty() || mesh_.polygons.back().object + 1 < mesh_.objects.size());
        (isLastEmpty ? mesh_.objects.back() : mesh_.objects.emplace_back()) = name;
    }

    void addFaces(const Polyhedron& faces, const Context& context) {
        progress_.report(0.8 + 0.2 * std::min(1.0, double(mesh_.polygons.size()) / expected_));
        const bool isMirrored = mirrors(context.transform);
        std::vector<Vec3> outline;
        for (const Polyhedron::Facet& facet : faces.facets) {
            outline.clear();
            for (const Vec3& corner : faces.cornersOf(facet)) {
                if (!isWithinLimit(outline.emplace_back(moved(context.transform, corner)))) {
                    throw Failure(fmt::format("in '{}', a vertex is not a number within the limit of {:g}",
                                              printable(mesh_.objects.back()), kMaxCoordinate));
                }
            }
            if (isMirrored) std::ranges::reverse(outline);
            mesh_.addPolygon(outline,
                             materialOf(context.layer, drawing_.looks[facet.mark.label].within(
                                                           drawing_.layers[context.layer].look, context.look)));
            if (facet.mark.isCurved) mesh_.polygons.back().smoothingGroup = mesh_.objects.size();
        }
    }

    uint32_t materialOf(uint32_t layer, const EntityColour& look) {
        constexpr double kMinOpacity = 0.1;  // as in AutoCAD
        const auto [known, isNew] = materials_.try_emplace({layer, look});
        if (!isNew) return known->second;
        if (mesh_.materials.size() > kMaxMaterials) throw Failure(moreThan(kMaxMaterials, "materials"));
        return known->second = mesh_.addMaterial(drawing_.layers[layer].name, look.rgb(),
                                                 std::max(kMinOpacity, double(look.alpha) / EntityColour::kOpaque));
    }

    const Drawing& drawing_;
    const Path& path_;
    Progress& progress_;
    Mesh mesh_;
    Warnings warnings_;
    std::vector<std::optional<Weight>> weights_;  // one that is still being weighed has a negative depth
    std::vector<std::string> externalFiles_;
    std::vector<std::string> faults_;
    std::set<std::string> facelessTypes_;
    size_t smoothedMeshes_ = 0;
    std::map<std::pair<uint32_t, EntityColour>, uint32_t> materials_;
    double expected_ = 1;
};

}  // namespace
}  // namespace dxf

Mesh readDxf(std::string bytes, const Path& path, Progress& progress, const FileScope& /*scope*/) {
    return aboutFile(path,
                     [&] { return dxf::Inserter(dxf::readDrawing(std::move(bytes), progress), path, progress).run(); });
}

}  // namespace bspwalk
