#include "io/obj/mtl_reader.h"

#include <fmt/core.h>
#include <tiny_obj_loader.h>

#include <algorithm>
#include <cmath>
#include <sstream>

#include "io/obj/statements.h"
#include "system/file_limits.h"
#include "system/text.h"

namespace bspwalk {
namespace {

// A Kd a little over 1 is only a bright colour.
bool looksLikeBytes(const std::vector<double>& values) {
    const auto isByte = [](double value) { return value >= 0 && value <= 255 && value == std::floor(value); };
    return std::ranges::all_of(values, isByte) && std::ranges::max(values) > 10;
}

// Rewrites a library in the one spelling that tinyobjloader reads rightly, and with only what we use.
class Normaliser {
public:
    Normaliser(std::string_view text, const Path& path, Warnings& warnings)
        : statements_(text), path_(path), warnings_(warnings) {}

    std::string run() {
        for (size_t materials = 0; statements_.next();) {
            const std::string_view keyword = statements_.keyword();
            if (keyword == "newmtl") {
                if (++materials > kMaxMaterials) break;
                finishMaterial();
                text_ += fmt::format("newmtl {}\nKd 0.8 0.8 0.8\n", standInFor(unquote(statements_.takeName())));
            } else if (materials > 0) {
                addProperty(keyword);
            }
        }
        if (statements_.next()) {
            warn(fmt::format("materials past the limit of {} were skipped", withCommas(kMaxMaterials)));
        }
        finishMaterial();
        return std::move(text_);
    }

    // What a word from the rewritten library stands for.
    std::string nameBehind(const std::string& standIn) const {
        return standIn.empty() ? "" : names_.at(std::stoul(standIn));
    }

private:
    // Names go through as numbers. An empty one would be dropped, and newer versions take a # in one for a comment.
    size_t standInFor(std::string_view name) {
        names_.emplace_back(name);
        return names_.size() - 1;
    }

    void warn(const std::string& text) { warnings_.add(fmt::format("{}:{}", nameOf(path_), statements_.line()), text); }

    std::vector<double> takeNumbers(size_t most) {
        std::vector<double> numbers;
        for (std::optional<double> number; numbers.size() < most && (number = parseNumber(statements_.peekWord()));) {
            if (!std::isfinite(*number)) break;
            numbers.push_back(std::clamp(*number, -1e6, 1e6));
            statements_.takeWord();
        }
        return numbers;
    }

    void addProperty(std::string_view keyword) {
        if (keyword == "map_kd") return addMap("map_Kd");
        if (keyword == "map_d" || keyword == "map_opacity") return addMap("map_d");
        if (keyword != "kd" && keyword != "d" && keyword != "tr") return;
        if (const std::string option = lowerCase(statements_.peekWord()); option == "-halo" || option == "xyz") {
            statements_.takeWord();
        }
        std::vector<double> values = takeNumbers(3);
        if (values.empty() || (keyword == "kd" && values.size() == 2)) {
            return warn(fmt::format("a '{}' without its numbers was skipped", keyword));
        }
        values.resize(3, values[0]);
        if (keyword == "kd" && looksLikeBytes(values)) {
            warn("a 'Kd' of whole numbers up to 255 was read on that scale");
            for (double& value : values) value /= 255;
        } else if (keyword != "kd" && (values[0] < 0 || values[0] > 1.001)) {
            return warn(fmt::format("a '{}' that is not from 0 to 1 was skipped", keyword));
        }
        if (keyword == "kd") text_ += fmt::format("Kd {:f} {:f} {:f}\n", values[0], values[1], values[2]);
        if (keyword == "d") dissolve_ = values[0];
        if (keyword == "tr") transparency_ = {values[0], statements_.line()};
    }

    // An option takes as many numbers as it is given, where tinyobjloader would take the name as the rest.
    void addMap(std::string_view keyword) {
        static const std::map<std::string, size_t> kNumbersTaken{
            {"-o", 3},     {"-s", 3},       {"-t", 3},      {"-mm", 2},        {"-bm", 1},
            {"-boost", 1}, {"-texres", 1},  {"-blendu", 0}, {"-blendv", 0},    {"-cc", 0},
            {"-clamp", 0}, {"-imfchan", 0}, {"-type", 0},   {"-colorspace", 0}};
        std::string options;
        while (true) {
            const auto option = kNumbersTaken.find(lowerCase(statements_.peekWord()));
            if (option == kNumbersTaken.end()) break;
            statements_.takeWord();
            const std::string setting = option->second == 0 ? lowerCase(statements_.takeWord()) : "";
            if (option->first == "-clamp" && setting == "on") options += " -clamp on";
            std::vector<double> values = takeNumbers(option->second);
            if (option->first != "-o" && option->first != "-s") continue;
            values.resize(2, option->first == "-s" ? 1 : 0);
            options += fmt::format(" {} {:f} {:f} 0", option->first, values[0], values[1]);
        }
        const std::string_view name = statements_.takeName();
        if (!name.empty()) text_ += fmt::format("{}{} {}\n", keyword, options, standInFor(name));
    }

    // Exporters disagree on what Tr means. Where there is a d, it decides.
    void finishMaterial() {
        if (!dissolve_ && transparency_ && transparency_->first >= 1) {
            warnings_.add(fmt::format("{}:{}", nameOf(path_), transparency_->second),
                          "'Tr 1' with no 'd' would hide the material, so it is drawn opaque");
        } else if (dissolve_ || transparency_) {
            text_ += fmt::format("d {:f}\n", dissolve_ ? *dissolve_ : 1 - transparency_->first);
        }
        dissolve_.reset();
        transparency_.reset();
    }

    Statements statements_;
    const Path& path_;
    Warnings& warnings_;
    std::string text_;
    std::vector<std::string> names_;
    std::optional<double> dissolve_;
    std::optional<std::pair<double, size_t>> transparency_;  // and its line
};

}  // namespace

std::vector<MtlEntry> parseMtl(std::string_view text, const Path& path, Warnings& warnings) {
    Normaliser normaliser(text, path, warnings);
    std::istringstream normalised(normaliser.run());
    std::map<std::string, int> numbers;
    std::vector<tinyobj::material_t> materials;
    tinyobj::LoadMtl(&numbers, &materials, &normalised, nullptr, nullptr);

    std::vector<MtlEntry> entries;
    for (const tinyobj::material_t& read : materials) {
        if (read.name.empty()) continue;
        const tinyobj::texture_option_t& map = read.diffuse_texname.empty() ? read.alpha_texopt : read.diffuse_texopt;
        const Wrap wrap = map.clamp ? Wrap::Clamp : Wrap::Repeat;
        const glm::vec3 colour(read.diffuse[0], read.diffuse[1], read.diffuse[2]);
        entries.push_back({{.name = normaliser.nameBehind(read.name),
                            .colour = glm::clamp(colour, 0.0F, 1.0F),
                            .opacity = std::clamp(read.dissolve, 0.0, 1.0),
                            .textureScale = {map.scale[0], map.scale[1]},
                            .textureOffset = {map.origin_offset[0], map.origin_offset[1]},
                            .wraps = {wrap, wrap}},
                           normaliser.nameBehind(read.diffuse_texname),
                           normaliser.nameBehind(read.alpha_texname),
                           path});
    }
    return entries;
}

}  // namespace bspwalk
