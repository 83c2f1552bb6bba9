#include "io/dxf/dxf_drawing.h"

#include <fmt/format.h>

#include <charconv>
#include <glm/trigonometric.hpp>
#include <unordered_map>

#include "base/failure.h"
#include "io/dxf/dxf_shapes.h"
#include "scene/mesh_limits.h"
#include "scene/unit.h"
#include "system/encodings.h"
#include "system/file_limits.h"
#include "system/text.h"

namespace bspwalk::dxf {
namespace {

// Returns the metres in the unit that a value of $INSUNITS stands for. The values count from 1.
std::optional<double> metresOfUnit(int64_t code) {
    constexpr double kInch = kMetresToAnInch;
    constexpr double kFoot = kMetresToAFoot;
    constexpr double kSurveyFoot = 1200.0 / 3937;
    constexpr std::array<double, 24> kMetres{kInch,
                                             kFoot,
                                             5280 * kFoot,
                                             1e-3,
                                             1e-2,
                                             1,
                                             1e3,
                                             1e-6 * kInch,
                                             1e-3 * kInch,
                                             3 * kFoot,
                                             1e-10,
                                             1e-9,
                                             1e-6,
                                             0.1,
                                             10,
                                             100,
                                             1e9,
                                             1.495978707e11,
                                             9.4607e15,
                                             3.0857e16,
                                             kSurveyFoot,
                                             kSurveyFoot / 12,
                                             3 * kSurveyFoot,
                                             5280 * kSurveyFoot};
    return code >= 1 && code <= std::ssize(kMetres) ? std::optional(kMetres[code - 1]) : std::nullopt;
}

// A letter that the file's code page lacks is written as \U+ and four hexadecimal digits.
std::string withLettersUnescaped(std::string text) {
    constexpr size_t kLength = 7;
    for (size_t at = 0; (at = text.find("\\U+", at)) != std::string::npos && at + kLength <= text.size(); ++at) {
        uint32_t code = 0;
        const char* const end = text.data() + at + kLength;
        if (std::from_chars(end - 4, end, code, 16).ptr == end) {
            text.replace(at, kLength, utf8Of(std::u32string(1, code)));
        }
    }
    return text;
}

class DrawingReader {
public:
    DrawingReader(std::string bytes, Progress& progress) : records_(std::move(bytes)), progress_(progress) {
        layerNamed("0");
        blockNamed("*Model_Space");
        blockNumbers_.emplace("$model_space", Drawing::kModelSpace);  // as Release 12 calls it
        drawing_.blocks[Drawing::kModelSpace].isDefined = true;
    }

    Drawing read() {
        std::string section;
        constexpr uint32_t kNoBlock = UINT32_MAX;
        uint32_t block = kNoBlock;
        size_t count = 0;
        for (Record record = records_.next(); !record.type.empty(); record = records_.next()) {
            if (++count % 4096 == 0) progress_.report(0.8 * records_.shareRead());
            if (record.type == "SECTION") {
                section = lowerCase(record.text(2));
                if (section == "header") readHeader(record);
                if (section == "entities") block = Drawing::kModelSpace;
            } else if (record.type == "ENDSEC" || record.type == "ENDBLK") {
                block = kNoBlock;
                if (record.type == "ENDSEC") section.clear();
            } else if (section == "tables" && record.type == "LAYER") {
                readLayer(record);
            } else if (section == "blocks" && record.type == "BLOCK") {
                block = readBlock(record);
            } else if (record.type == "SPATIAL_FILTER") {
                drawing_.clippedInserts += size_t{record.whole(71) != 0};
            } else if (block != kNoBlock) {
                readEntity(record, block);
            }
        }
        if (!section.empty() && !records_.comesNext("EOF")) throw Failure("the file is cut short");
        return std::move(drawing_);
    }

private:
    void readHeader(const Record& header) {
        std::string_view variable;
        for (const Group& group : header.groups) {
            const std::string_view text = trim(group.text);
            if (group.code == 9) variable = text;
            if (variable == "$INSUNITS" && group.code == 70) {
                drawing_.metresToAUnit = metresOfUnit(wholeOf(group.number));
            }
            const bool isNumbered = lowerCase(text).starts_with("ansi_") || lowerCase(text).starts_with("dos");
            if (variable == "$DWGCODEPAGE" && group.code == 3 && isNumbered) {
                codePage_ = "CP" + std::string(text.substr(std::min(text.find_first_of("0123456789"), text.size()), 4));
            }
        }
    }

    // From AutoCAD 2007 on, text is UTF-8 whatever code page the header names.
    std::string nameFrom(std::string_view raw) const {
        raw = raw.substr(0, kMaxNameBytes);
        std::string text = toUtf8(raw);
        if (text != raw) text = recode(raw, codePage_.c_str()).value_or(text);
        return printableName(withLettersUnescaped(std::move(text)));
    }

    // Names are the same in any case. One that has not been seen is added, since a use may come before the definition.
    template <typename Item>
    uint32_t numberOf(std::string_view raw, std::unordered_map<std::string, uint32_t>& numbers,
                      std::vector<Item>& items) {
        if (const auto known = numbers.find(std::string(raw)); known != numbers.end()) return known->second;
        const std::string name = nameFrom(raw);
        const auto [entry, isNew] = numbers.try_emplace(foldCase(name), items.size());
        const uint32_t number = entry->second;
        if (isNew) items.push_back({name});
        numbers.emplace(raw, number);
        return number;
    }

    uint32_t layerNamed(std::string_view raw) {
        return numberOf(raw.empty() ? "0" : raw, layerNumbers_, drawing_.layers);
    }
    uint32_t blockNamed(std::string_view raw) { return numberOf(raw, blockNumbers_, drawing_.blocks); }

    void readLayer(const Record& record) {
        const uint32_t number = layerNamed(record.text(2));
        Drawing::Layer& layer = drawing_.layers[number];
        layer.look = lookOfLayer(record);
        layer.isOff = record.whole(62) < 0;
        layer.isFrozen = record.hasFlag(1);
    }

    uint32_t readBlock(const Record& record) {
        const uint32_t number = blockNamed(record.text(record.find(2) != nullptr ? 2 : 3));
        Drawing::Block& block = drawing_.blocks[number];
        block.isDefined = true;
        block.base = record.point(10);
        if (record.hasFlag(4) || record.hasFlag(8)) {
            block.externalFile = record.text(1).empty() ? block.name : nameFrom(record.text(1));
        }
        return number;
    }

    void readEntity(const Record& entity, uint32_t block) {
        std::vector<Record> vertices;
        while (entity.type == "POLYLINE" && records_.comesNext("VERTEX")) vertices.push_back(records_.next());
        const bool isOnPaper = block == Drawing::kModelSpace && entity.whole(67) != 0;
        if (isOnPaper || entity.whole(60) != 0 || entity.type == "SEQEND") return;
        try {
            entity.type == "INSERT" ? readInsert(entity, block) : readShape(entity, vertices, block);
        } catch (const Malformed& fault) {
            drawing_.blocks[block].faults.emplace_back(layerNamed(entity.text(8)),
                                                       fmt::format("{}: {}: {}", records_.nameOfPlace(entity.place),
                                                                   printable(entity.type, 40), fault.what()));
        } catch (const Failure& failure) {
            records_.refuse(entity.place, fmt::format("{}: {}", printable(entity.type, 40), failure.what()));
        }
    }

    // An array runs along the insert's turned axes, and its spacing is not scaled.
    void readInsert(const Record& entity, uint32_t block) {
        const double angle = glm::radians(entity.number(50));
        const Transform turned = objectAxesOf(entity) * transformOf(rotate(unitVector(0), unitVector(2), angle),
                                                                    rotate(unitVector(1), unitVector(2), angle),
                                                                    unitVector(2), entity.point(10));
        // Some programs write a scale of 0 for one that they do not use.
        const auto axis = [&](int i) {
            return unitVector(i) * (entity.number(41 + i) == 0 ? 1 : entity.number(41 + i));
        };
        const Vec2 spacing(entity.number(44), entity.number(45));
        // Copies with no space between them are one.
        const auto countOf = [&](int i) { return spacing[i] == 0 ? 1 : std::max<int64_t>(entity.whole(70 + i), 1); };
        const Drawing::Insert insert{blockNamed(entity.text(2)),
                                     layerNamed(entity.text(8)),
                                     lookOfEntity(entity),
                                     turned * transformOf(axis(0), axis(1), axis(2), Vec3(0)),
                                     {Vec3(turned[0]) * spacing.x, Vec3(turned[1]) * spacing.y},
                                     {countOf(0), countOf(1)}};
        drawing_.blocks[block].inserts.push_back(insert);
    }

    void readShape(const Record& entity, std::span<const Record> vertices, uint32_t block) {
        const uint32_t layer = layerNamed(entity.text(8));
        const EntityColour look = lookOfEntity(entity);
        const bool isAMesh = entity.type == "MESH" || (entity.type == "POLYLINE" && entity.hasFlag(16 | 64));
        drawing_.blocks[block].smoothedMeshes += size_t{entity.type == "MESH" && entity.whole(91) > 0};
        std::vector<Drawing::Shape>& shapes = drawing_.blocks[block].shapes;
        std::map<uint32_t, size_t> own;  // its shapes, by layer
        makeFaces(entity, vertices, [&](std::span<const Vec3> corners, const Record& owner, bool isCurved) {
            std::vector<Vec3> outline(corners.begin(), corners.end());
            if (!std::ranges::all_of(outline, isWithinLimit)) {
                throw Failure(fmt::format("a vertex is not a number within the limit of {:g}", kMaxCoordinate));
            }
            if (outline.size() > kMaxCornersToAFace) {
                throw Failure("a face has " + moreThan(kMaxCornersToAFace, "corners"));
            }
            outline.erase(std::unique(outline.begin(), outline.end()), outline.end());
            if (outline.size() > 1 && outline.back() == outline.front()) outline.pop_back();
            if (outline.size() < 3) return;
            if ((triangles_ += outline.size() - 2) > kMaxTriangles) {
                throw Failure("with it there are " + moreThan(kMaxTriangles, "triangles"));
            }
            const uint32_t named = &owner == &entity ? layer : layerNamed(owner.text(8));
            const uint32_t faceLayer = named == Drawing::kLayerZero ? layer : named;
            const size_t next =
                isAMesh ? shapes.size() : looseShapes_.try_emplace({block, layer}, shapes.size()).first->second;
            const size_t shape = own.try_emplace(faceLayer, next).first->second;
            if (shape == shapes.size()) shapes.push_back({faceLayer, layer});
            shapes[shape].faces.addFace(outline,
                                        {labelOf(&owner == &entity ? look : lookOfEntity(owner, look)), isCurved});
        });
        if (own.empty()) ++drawing_.blocks[block].faceless[{printable(entity.type, 40), layer}];
    }

    uint32_t labelOf(const EntityColour& look) {
        const auto [known, isNew] = labels_.try_emplace(look, drawing_.looks.size());
        if (isNew) drawing_.looks.push_back(look);
        return known->second;
    }

    RecordReader records_;
    Progress& progress_;
    Drawing drawing_;
    std::string codePage_ = "CP1252";
    std::unordered_map<std::string, uint32_t> layerNumbers_;  // by names as they are written, and folded
    std::unordered_map<std::string, uint32_t> blockNumbers_;
    std::map<std::pair<uint32_t, uint32_t>, size_t> looseShapes_;  // by block and layer
    std::map<EntityColour, uint32_t> labels_;
    size_t triangles_ = 0;
};

}  // namespace

Drawing readDrawing(std::string bytes, Progress& progress) { return DrawingReader(std::move(bytes), progress).read(); }

}  // namespace bspwalk::dxf
