// The geometry is parsed here and not by tinyobjloader, which reads a broken number as zero, gives no line for most
// faults and keeps a face's corner count in one byte. Checking the text for it would be this same parser.
#include "io/obj/obj_reader.h"

#include <fmt/core.h>

#include <algorithm>
#include <charconv>
#include <cmath>
#include <unordered_map>

#include "geometry/box.h"
#include "io/obj/obj_comments.h"
#include "io/obj/obj_materials.h"
#include "io/obj/statements.h"
#include "scene/mesh_limits.h"
#include "system/encodings.h"
#include "system/file_limits.h"
#include "system/text.h"

namespace bspwalk {
namespace {

class ObjParser {
public:
    ObjParser(std::string_view text, const Path& path) : text_(text), statements_(text), path_(path) {}

    Mesh parse(const FileScope& scope, Progress& progress) {
        checkCounts();
        readOwnHeading();
        for (size_t count = 0; statements_.next(); ++count) {
            if (count % 16384 == 0) progress.report(statements_.fractionRead());
            readStatement(statements_.keyword());
        }
        if (mesh_.polygons.empty()) throw Failure(whyNoFaces());
        checkIndices();
        finishColours();
        loadMaterials(path_, libraries_, scope, mesh_, warnings_, progress);
        mesh_.warnings = warnings_.list();
        return std::move(mesh_);
    }

private:
    std::string place(size_t line) const { return fmt::format("{}:{}", nameOf(path_), line); }
    [[noreturn]] void fail(size_t line, std::string_view cause) const {
        throw Failure(fmt::format("{}: {}", place(line), cause));
    }
    [[noreturn]] void fail(std::string_view cause) const { fail(statements_.line(), cause); }
    void warn(const std::string& text) { warnings_.add(place(statements_.line()), text); }

    std::string pastLimit(size_t limit, std::string_view what) const {
        return nameOf(path_) + ": " + moreThan(limit, what);
    }

    // The comments with which bspwalk's own exports begin, whatever an editor has made of their line ends.
    void readOwnHeading() {
        std::string_view rest = text_.substr(0, 200);
        const auto takeLine = [&] {
            rest = trim(rest);
            const std::string_view line = rest.substr(0, rest.find_first_of("\r\n"));
            rest.remove_prefix(line.size());
            return trim(line);
        };
        const std::string_view first = takeLine();
        if (first == trim(kYUpComment)) mesh_.up = UpAxis::Y;
        if (first == trim(kZUpComment)) mesh_.up = UpAxis::Z;
        const std::string_view second = takeLine();
        if (!second.starts_with(kUnitComment)) return;
        const double metres = parseNumber(second.substr(kUnitComment.size())).value_or(0);
        if (metres >= 1e-9 && metres <= 1e9) mesh_.metresToAUnit = metres;
    }

    // A glance at the start of each line, to refuse a huge file before anything is allocated for it.
    void checkCounts() {
        size_t faces = 0;
        size_t vertices = 0;
        for (size_t at = 0; at < text_.size() - 1; at = std::min(text_.find('\n', at), text_.size() - 1) + 1) {
            faces += text_[at] == 'f' && text_[at + 1] == ' ';
            vertices += text_[at] == 'v' && text_[at + 1] == ' ';
        }
        if (faces > kMaxTriangles) throw Failure(pastLimit(kMaxTriangles, "triangles"));
        if (vertices > kMaxVertices) throw Failure(pastLimit(kMaxVertices, "vertices"));
        mesh_.positions.reserve(vertices);
        mesh_.polygons.reserve(faces);
        mesh_.corners.reserve(3 * faces);
    }

    void readStatement(std::string_view keyword) {
        if (keyword == "f" || keyword == "fo") return readFace();
        if (keyword == "v") return readPosition();
        if (keyword == "vt" || keyword == "vn") return readUvOrNormal(keyword == "vn");
        if (keyword == "usemtl") return useMaterial(unquote(statements_.takeName()));
        if (keyword == "o" || keyword == "g") return nameObject(keyword == "o");
        if (keyword == "s") {
            const std::string word = lowerCase(statements_.takeWord());
            smoothingGroup_ = word == "off" || word == "0" || word.empty() ? 0 : std::hash<std::string>()(word) | 1U;
        } else if (keyword == "mtllib") {
            constexpr size_t kMaxLibraries = 1000;
            const std::string names(statements_.takeName());
            if (libraries_.size() < kMaxLibraries &&
                std::ranges::count(libraries_, names, &LibraryStatement::names) == 0) {
                libraries_.push_back({names, statements_.line()});
            }
        } else {
            skip(keyword);
        }
    }

    void skip(std::string_view keyword) {
        static const std::map<std::string_view, const char*> kShapes{
            {"l", "lines"}, {"p", "points"}, {"curv", "NURBS curves"}, {"surf", "NURBS surfaces"}};
        static constexpr std::string_view kHarmless =
            " vp cstype deg bmat step curv2 parm trim hole scrv sp end con mg bevel c_interp d_interp lod maplib usemap"
            " shadow_obj trace_obj ctech stech ";
        if (const auto shape = kShapes.find(keyword); shape != kShapes.end()) {
            ++skipped_[shape->second];
            warn(fmt::format("{} are not drawn, and were skipped", shape->second));
        } else if (!isAmong(keyword, kHarmless)) {
            if (firstUnknown_.second == 0) firstUnknown_ = {printable(keyword, 24), statements_.line()};
            warn(fmt::format("statements that are not OBJ were skipped, the first of them '{}'", firstUnknown_.first));
        }
    }

    void readPosition() {
        if (mesh_.positions.size() == kMaxVertices) throw Failure(pastLimit(kMaxVertices, "vertices"));
        std::array<double, 7> values{};
        size_t count = 0;
        for (std::string_view word; count < values.size() && !(word = statements_.takeWord()).empty(); ++count) {
            const std::optional<double> value = parseNumber(word);
            if (!value && count >= 3) break;
            if (!value) fail(fmt::format("'{}' is not a number", printable(word, 40)));
            values[count] = *value;
        }
        if (count < 3) fail(fmt::format("a vertex needs three coordinates, and this has {}", count));
        const Vec3 position(values[0], values[1], values[2]);
        if (!isWithinLimit(position)) unusablePositions_.emplace(mesh_.positions.size(), statements_.line());
        if (count >= 6 && std::isfinite(values[3] + values[4] + values[5])) {
            mesh_.colours.resize(mesh_.positions.size(), glm::vec3(-1));
            mesh_.colours.emplace_back(glm::clamp(Vec3(values[3], values[4], values[5]), 0.0, 255.0));
        }
        mesh_.positions.push_back(position);
    }

    // A bad one keeps its place in the list, so that those after it keep their numbers.
    void readUvOrNormal(bool isNormal) {
        if ((isNormal ? mesh_.normals.size() : mesh_.uvs.size()) == kMaxVertices) {
            throw Failure(pastLimit(kMaxVertices, "vertices"));
        }
        Vec3 value(0);
        bool usable = true;
        for (int i = 0; i < (isNormal ? 3 : 2); ++i) {
            const std::string_view word = statements_.takeWord();
            value[i] = word.empty() && !isNormal && i == 1 ? 0 : parseNumber(word).value_or(NAN);
            usable &= std::abs(value[i]) <= kMaxCoordinate;
        }
        if (!usable) {
            warn(fmt::format("{} that are not numbers were left out", isNormal ? "normals" : "texture coordinates"));
            value = Vec3(0);
        }
        if (isNormal) {
            mesh_.normals.emplace_back(glm::length(value) > 0 ? glm::normalize(value) : Vec3(0));
        } else {
            mesh_.uvs.emplace_back(value);
        }
    }

    // Takes a number from the front of a corner's word, and the slash after it. An empty place is 0.
    int64_t takeIndex(std::string_view& rest, std::string_view word) const {
        int64_t index = 0;
        if (rest.starts_with('+')) rest.remove_prefix(1);
        const auto [end, error] = std::from_chars(rest.data(), rest.data() + rest.size(), index);
        rest.remove_prefix(end - rest.data());
        if (error == std::errc::result_out_of_range || (!rest.empty() && rest[0] != '/' && rest != ",")) {
            fail(fmt::format("'{}' is not a face's corner, such as 7 or 7/2/3", printable(word, 40)));
        }
        if (!rest.empty()) rest.remove_prefix(1);
        return index;
    }

    // Past the end is allowed for now, since the list may still grow.
    static uint32_t resolve(int64_t index, size_t count) {
        const int64_t place = index < 0 ? int64_t(count) + index : index - 1;
        return place < 0 || place >= int64_t{kMaxVertices} ? Mesh::kNone : uint32_t(place);
    }

    void readFace() {
        const size_t first = mesh_.corners.size();
        for (std::string_view word; !(word = statements_.takeWord()).empty();) {
            std::string_view rest = word;
            const int64_t index = takeIndex(rest, word);
            Mesh::Corner corner{resolve(index, mesh_.positions.size())};
            if (corner.position == Mesh::kNone) {
                fail(fmt::format(
                    "a face uses vertex {}, but {}", index,
                    index == 0 ? "vertices count from 1" : fmt::format("there are {} so far", mesh_.positions.size())));
            }
            if (!rest.empty()) corner.uv = resolve(takeIndex(rest, word), mesh_.uvs.size());
            if (!rest.empty()) corner.normal = resolve(takeIndex(rest, word), mesh_.normals.size());
            if (corner.position >= mesh_.positions.size() &&
                (ahead_.empty() || corner.position > ahead_.back().first)) {
                ahead_.emplace_back(corner.position, statements_.line());
            }
            if (mesh_.corners.size() - first == kMaxCornersToAFace) {
                fail("a face has " + moreThan(kMaxCornersToAFace, "corners"));
            }
            mesh_.corners.push_back(corner);
        }
        const uint32_t count = mesh_.corners.size() - first;
        if (count < 3) {
            mesh_.corners.resize(first);
            ++skipped_["faces with fewer than three corners"];
            return warn("faces with fewer than three corners were skipped");
        }
        if ((triangles_ += count - 2) > kMaxTriangles) throw Failure(pastLimit(kMaxTriangles, "triangles"));
        mesh_.polygons.push_back({uint32_t(first), count, material_, object_, smoothingGroup_});
    }

    void useMaterial(std::string_view name) {
        const auto [known, isNew] = materials_.try_emplace(std::string(name), mesh_.materials.size());
        if (isNew && mesh_.materials.size() > kMaxMaterials) throw Failure(pastLimit(kMaxMaterials, "materials"));
        if (isNew) mesh_.materials.push_back({.name = known->first});
        material_ = known->second;
    }

    void nameObject(bool isObject) {
        std::string name = printableName(unquote(statements_.takeName()));
        if (isObject) {
            // A group may be taken up again, but a later object of the same name is another thing, unless it comes
            // straight after.
            if (name != objectName_) objects_ = {{"", 0}};
            objectName_ = name;
        } else if (!objectName_.empty()) {
            name = name.empty() || name == objectName_ ? objectName_ : objectName_ + " / " + name;
        }
        const auto [known, isNew] = objects_.try_emplace(name, mesh_.objects.size());
        if (isNew && mesh_.objects.size() > kMaxTriangles) throw Failure(pastLimit(kMaxTriangles, "objects"));
        if (isNew) mesh_.objects.push_back(name);
        object_ = known->second;
    }

    std::string whyNoFaces() const {
        std::string held;
        for (const auto& [what, count] : skipped_) {
            held += fmt::format("{}{} ({})", held.empty() ? "" : ", ", what, count);
        }
        if (held.empty() && !mesh_.positions.empty()) held = fmt::format("vertices ({})", mesh_.positions.size());
        if (!held.empty()) {
            return fmt::format("{}: no faces, only {}; export it as a polygon mesh", nameOf(path_), held);
        }
        if (firstUnknown_.second == 0) return nameOf(path_) + ": no faces, and no other geometry";
        return fmt::format("{}: no faces, and '{}' is not an OBJ statement", place(firstUnknown_.second),
                           firstUnknown_.first);
    }

    void checkIndices() {
        for (const auto& [position, line] : ahead_) {
            if (position < mesh_.positions.size()) continue;
            fail(line,
                 fmt::format("a face uses vertex {}, but the file has only {}", position + 1, mesh_.positions.size()));
        }
        bool anyMissing = false;
        for (Mesh::Corner& corner : mesh_.corners) {
            if (const auto unusable = unusablePositions_.find(corner.position); unusable != unusablePositions_.end()) {
                fail(unusable->second,
                     fmt::format("a face's vertex is not a number within the limit of {:g}", kMaxCoordinate));
            }
            for (const auto& [index, count] :
                 {std::pair(&corner.uv, mesh_.uvs.size()), std::pair(&corner.normal, mesh_.normals.size())}) {
                if (*index == Mesh::kNone || *index < count) continue;
                *index = Mesh::kNone;
                anyMissing = true;
            }
        }
        if (anyMissing) warnings_.add(nameOf(path_), "faces use normals or texture coordinates that the file lacks");
        for (const auto& [position, line] : unusablePositions_) mesh_.positions[position] = Vec3(0);
    }

    // Scanners write colours from 0 to 255.
    void finishColours() {
        if (mesh_.colours.empty()) return;
        mesh_.colours.resize(mesh_.positions.size(), glm::vec3(-1));
        const bool bytes = std::ranges::any_of(mesh_.colours, [](const glm::vec3& c) {
            return std::max({c.r, c.g, c.b}) > 2;
        });
        for (glm::vec3& colour : mesh_.colours) colour /= bytes ? 255.0F : 1.0F;
    }

    std::string_view text_;
    Statements statements_;
    const Path& path_;
    Mesh mesh_;
    Warnings warnings_;
    std::vector<LibraryStatement> libraries_;
    std::unordered_map<std::string, uint32_t> materials_{{"", 0}};
    std::unordered_map<std::string, uint32_t> objects_{{"", 0}};
    std::string objectName_;
    uint32_t material_ = 0;
    uint32_t object_ = 0;
    uint32_t smoothingGroup_ = 0;
    size_t triangles_ = 0;
    std::map<std::string, size_t> skipped_;
    // Each of these three keeps a line number, for the message that it may lead to.
    std::pair<std::string, size_t> firstUnknown_;
    std::vector<std::pair<uint32_t, size_t>> ahead_;  // positions used before they were given
    std::map<uint32_t, size_t> unusablePositions_;
};

}  // namespace

Mesh readObj(std::string bytes, const Path& path, Progress& progress, const FileScope& scope) {
    const std::optional<std::string> text = decodeText(std::move(bytes));
    if (!text) throw Failure(nameOf(path) + ": not a Wavefront OBJ file: it is binary, not text");
    if (trim(*text).empty()) throw Failure(nameOf(path) + ": the file is empty");
    return ObjParser(*text, path).parse(scope, progress);
}

}  // namespace bspwalk
