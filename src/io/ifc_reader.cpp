#include "io/ifc_reader.h"

#include <fmt/core.h>
#include <zip.h>

#include <algorithm>
#include <memory>

#include "io/file_limits.h"
#include "io/obj_reader.h"
#include "io/process.h"
#include "io/text.h"
#include "io/user_files.h"
#include "scene/parallel.h"

namespace bspwalk {
namespace {

namespace fs = std::filesystem;

// A cache entry is named after the content and this, which must change whenever the options below do.
constexpr int kConversion = 1;
constexpr uintmax_t kMostCacheBytes = uintmax_t{2} << 30U;

std::string unzip(std::string_view bytes) {
    zip_source_t* source = zip_source_buffer_create(bytes.data(), bytes.size(), 0, nullptr);
    const std::unique_ptr<zip_t, void (*)(zip_t*)> archive(zip_open_from_source(source, ZIP_RDONLY, nullptr),
                                                           zip_discard);
    if (!archive) {
        zip_source_free(source);
        throw Failure("the ZIP archive is damaged or cut short");
    }
    for (zip_int64_t index = 0; index < zip_get_num_entries(archive.get(), 0); ++index) {
        zip_stat_t entry;
        if (zip_stat_index(archive.get(), index, 0, &entry) != 0) continue;
        // A Mac adds a "._" file beside each.
        if (extensionOf(entry.name) != ".ifc" || Path(entry.name).filename().string().starts_with("._")) continue;
        if (entry.size > kMostFileBytes)
            throw Failure(fmt::format("the IFC in it is past the limit of {} MiB", kMostFileBytes >> 20U));
        const std::unique_ptr<zip_file_t, int (*)(zip_file_t*)> file(zip_fopen_index(archive.get(), index, 0),
                                                                     zip_fclose);
        if (!file) throw Failure(fmt::format("the IFC in it cannot be unpacked: {}", zip_strerror(archive.get())));
        // Reading on past the end is what makes libzip compare the checksum.
        std::string text(entry.size + 1, '\0');
        if (zip_fread(file.get(), text.data(), text.size()) != zip_int64_t(entry.size) ||
            zip_fread(file.get(), &text.back(), 1) != 0) {
            throw Failure("the IFC in it is damaged");
        }
        text.pop_back();
        return text;
    }
    throw Failure("the ZIP archive holds no .ifc file");
}

void appendUtf8(std::string& text, uint32_t code) {
    const int more = code < 0x80 ? 0 : (code < 0x800 ? 1 : (code < 0x10000 ? 2 : 3));
    text += char(more == 0 ? code : 0xFF80U >> more | code >> 6 * more);
    for (int i = more - 1; i >= 0; --i) text += char(0x80U | (code >> 6 * i & 0x3FU));
}

// ISO 10303-21 doubles a quote, and writes other letters as \S\c, \X\hh, or runs of \X2\hhhh or \X4\hhhhhhhh.
std::string takeStepString(std::string_view text) {
    constexpr size_t kLongest = 400;
    std::string result;
    const auto skip = [&](std::string_view prefix) {
        return text.starts_with(prefix) && (text.remove_prefix(prefix.size()), true);
    };
    const auto takeHex = [&](size_t digits) {
        const auto code = uint32_t(std::strtoul(std::string(text.substr(0, digits)).c_str(), nullptr, 16));
        appendUtf8(result, code >= 0xD800 && (code < 0xE000 || code > 0x10FFFF) ? '?' : code);
        text.remove_prefix(std::min(digits, text.size()));
    };
    while (!text.empty() && result.size() < kLongest) {
        if (skip("'") && !text.starts_with('\'')) break;
        if (const size_t digits = skip("\\X2\\") ? 4 : (skip("\\X4\\") ? 8 : 0); digits > 0) {
            while (!text.empty() && text[0] != '\'' && result.size() < kLongest && !skip("\\X0\\")) takeHex(digits);
        } else if (skip("\\X\\")) {
            takeHex(2);
        } else {
            const bool upperHalf = text.size() > 3 && skip("\\S\\");
            upperHalf ? appendUtf8(result, uint8_t(text[0]) | 0x80U) : result.push_back(text[0]);
            text.remove_prefix(text.starts_with("\\\\") ? 2 : 1);
        }
    }
    return result;
}

// IfcConvert draws a bar of fifty marks, again and again on one line.
double progressIn(std::string_view log) {
    const size_t bar = log.rfind("\r[");
    return bar == log.npos ? 0 : double(std::ranges::count(log.substr(bar, 52), '#')) / 50;
}

std::string lastComplaint(std::string_view log) {
    log = trim(log);
    const size_t error = log.rfind("[error]");
    const std::string_view rest = log.substr(error != log.npos ? error : log.find_last_of("\r\n") + 1);
    return printable(trim(rest.substr(0, rest.find_first_of("\r\n"))));
}

// Leaves model.obj and model.mtl in `folder`. The program sees only names of our own, so none can pass for an option.
void convert(std::string_view step, const Path& folder, Progress& progress) {
    const std::optional<Path> program = findProgram("IfcConvert");
    if (!program) {
        throw Failure(
            "reading IFC needs IfcOpenShell's IfcConvert on PATH. Install it with 'conda install -c conda-forge "
            "ifcopenshell', "
            "or download it from ifcopenshell.org");
    }
    progress.begin("Converting with IfcConvert");
    writeFile(folder / "model.ifc", step);
    Process process({program->string(), "--yes", "--use-element-guids", "--threads", std::to_string(threadCount()),
                     "model.ifc", "model.obj", "--exclude", "entities", "IfcOpeningElement", "IfcSpace"},
                    folder, folder / "output", folder / "errors");
    std::optional<int> status;
    while (!(status = process.wait(0.1))) progress.report(progressIn(readFile(folder / "output", kMostFileBytes)));
    std::error_code ignored;
    if (*status == 0 && fs::exists(folder / "model.obj", ignored)) return;
    const std::string complaint =
        lastComplaint(readFile(folder / "output", kMostFileBytes) + readFile(folder / "errors", kMostFileBytes));
    throw Failure(fmt::format("IfcConvert could not convert it (status {}){}{}", *status, complaint.empty() ? "" : ": ",
                              complaint));
}

// The least recently used go first.
void trimCache(const Path& cache) {
    std::vector<std::pair<fs::file_time_type, Path>> entries;
    std::error_code error;
    for (fs::directory_iterator at(cache, error), end; !error && at != end; at.increment(error)) {
        std::error_code missing;
        const fs::file_time_type used = fs::last_write_time(at->path() / "model.obj", missing);
        if (!missing) entries.emplace_back(used, at->path());
    }
    std::ranges::sort(entries, std::greater());
    uintmax_t total = 0;
    for (const auto& [used, entry] : entries) {
        if ((total += fs::file_size(entry / "model.obj", error)) > kMostCacheBytes) fs::remove_all(entry, error);
    }
}

Mesh convertOrRecall(std::string_view step, Progress& progress) {
    const auto readFrom = [&](const Path& folder) {
        return readObj(readFile(folder / "model.obj", kMostFileBytes), folder / "model.obj", progress);
    };
    const Path cache = userFolder(UserFolder::Cache).empty() ? Path() : userFolder(UserFolder::Cache) / "ifc";
    const Path entry = cache / fmt::format("{}-{}", fingerprint(step), kConversion);
    std::error_code ignored;
    if (!cache.empty() && fs::exists(entry / "model.obj", ignored) && fs::exists(entry / "model.mtl", ignored)) {
        try {
            fs::last_write_time(entry / "model.obj", fs::file_time_type::clock::now(), ignored);
            return readFrom(entry);
        } catch (const Failure&) {
            fs::remove_all(entry, ignored);
        }
    }
    const TemporaryFolder work;
    convert(step, work.path(), progress);
    if (readFile(work.path() / "model.obj", kMostFileBytes).find("\nf ") == std::string::npos)
        throw Failure("no faces: none of its elements has a shape");
    Mesh mesh = readFrom(work.path());
    if (cache.empty()) return mesh;
    try {
        fs::create_directories(entry, ignored);
        for (const char* name : {"model.mtl", "model.obj"})
            writeFile(entry / name, readFile(work.path() / name, kMostFileBytes));
        trimCache(cache);
    } catch (const Failure&) {
        fs::remove_all(entry, ignored);  // the next opening is only slower
    }
    return mesh;
}

}  // namespace

// An element is written as #12=IFCWALL('GlobalId',#5,'Name',...
void describeIfcElements(std::string_view step, std::map<std::string, std::string, std::less<>>& wanted) {
    constexpr size_t kIdLength = 22;
    for (size_t equals = step.find('='); equals != step.npos; equals = step.find('=', equals + 1)) {
        const std::string_view entity = step.substr(equals + 1, 4096);
        const size_t bracket = entity.substr(0, 80).find('(');
        if (bracket == entity.npos) continue;
        const std::string_view fields = trim(entity.substr(bracket + 1));
        const auto element = fields.starts_with('\'') ? wanted.find(fields.substr(1, kIdLength)) : wanted.end();
        if (element == wanted.end()) continue;
        element->second = trim(entity.substr(0, bracket));
        const std::string_view name = trim(fields.substr(fields.find(',', fields.find(',') + 1) + 1));
        if (name.starts_with('\'') && !name.starts_with("'',"))
            element->second += ": " + takeStepString(name.substr(1));
    }
}

Mesh readIfc(std::string bytes, const Path& path, Progress& progress) {
    try {
        const std::optional<std::string> text = decodeText(bytes.starts_with("PK") ? unzip(bytes) : std::move(bytes));
        const std::string_view step = text ? trim(*text) : "";
        if (step.substr(0, 4096).find("ISO-10303-21") == step.npos)
            throw Failure("not an IFC file: it does not start with ISO-10303-21");
        if (step.rfind("END-ISO-10303-21") == step.npos)
            throw Failure("the file is cut short: it does not end with END-ISO-10303-21");
        Mesh mesh = convertOrRecall(step, progress);
        mesh.up = UpAxis::Z;
        mesh.inMetres = true;
        mesh.warnings.clear();  // they are of the converter's files, which the user never sees

        // IfcConvert's threads finish in any order, and the tree must not depend on that.
        std::ranges::stable_sort(mesh.polygons, {}, [&](const Mesh::Polygon& polygon) {
            return std::string_view(mesh.objects[polygon.object]);
        });
        std::vector<Mesh::Corner> corners;
        corners.reserve(mesh.corners.size());
        for (Mesh::Polygon& polygon : mesh.polygons) {
            const std::span<const Mesh::Corner> own = mesh.cornersOf(polygon);
            polygon.firstCorner = corners.size();
            corners.insert(corners.end(), own.begin(), own.end());
        }
        mesh.corners = std::move(corners);

        std::map<std::string, std::string, std::less<>> names;
        for (const std::string& id : mesh.objects) names.emplace(id, id);
        describeIfcElements(step, names);
        for (std::string& object : mesh.objects) object = printable(names[object]);
        return mesh;
    } catch (const Failure& failure) {
        throw Failure(nameOf(path) + ": " + failure.what());
    }
}

}  // namespace bspwalk
