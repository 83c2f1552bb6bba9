#include "io/ifc/ifc_converter.h"

#include <fmt/core.h>

#include <algorithm>

#include "base/parallel.h"
#include "io/obj/obj_reader.h"
#include "system/file_limits.h"
#include "system/process.h"
#include "system/temporary_folder.h"
#include "system/text.h"
#include "system/user_folders.h"

namespace bspwalk {
namespace {

namespace fs = std::filesystem;

// A cache entry is named after the content and this, which must change whenever the options below do.
constexpr int kConversion = 2;
constexpr uintmax_t kMaxCacheBytes = uintmax_t{2} << 30U;

// IfcConvert draws a bar of fifty marks, again and again on one line.
double progressIn(std::string_view log) {
    const size_t bar = log.rfind("\r[");
    return bar == log.npos ? 0 : double(std::ranges::count(log.substr(bar, 52), '#')) / 50;
}

// Lines such as "[Error] [2026-01-01 12:00:00] {GlobalId} Cause:", without their marks and times.
std::vector<std::string> errorsIn(std::string_view log) {
    constexpr std::string_view kMark = "[error]";
    constexpr size_t kMaxErrors = 1000;
    const std::string lower = lowerCase(log);
    std::vector<std::string> errors;
    for (size_t at = lower.find(kMark); at != lower.npos && errors.size() < kMaxErrors;
         at = lower.find(kMark, at + 1)) {
        std::string_view line = log.substr(at + kMark.size());
        line = trim(line.substr(0, line.find_first_of("\r\n")));
        while (line.starts_with('[') && line.find(']') != line.npos) line = trim(line.substr(line.find(']') + 1));
        errors.push_back(printable(line.ends_with(':') ? line.substr(0, line.size() - 1) : line));
    }
    return errors;
}

// An id of any other form could add a filter of its own.
std::string filterFor(std::span<const std::string> ids) {
    if (ids.empty()) return "exclude entities IfcOpeningElement IfcSpace IfcSpatialZone IfcVirtualElement\n";
    std::string filter = "include attribute GlobalId 0000000000000000000000";
    for (const std::string& id : ids) {
        const bool isPlain =
            std::ranges::all_of(id, [](char c) { return std::isalnum(uint8_t(c)) != 0 || c == '_' || c == '$'; });
        if (isPlain) filter += " " + id;
    }
    return filter + "\n";
}

// Leaves model.obj, model.mtl and log in `folder`. The program sees only names of our own, so none can pass for an
// option.
void convert(std::string_view step, const std::string& filter, const Path& folder, Progress& progress) {
    const std::optional<Path> program = findProgram("IfcConvert");
    if (!program) {
        throw Failure(
            "IfcOpenShell's IfcConvert is not on PATH. Install it with 'conda install -c conda-forge "
            "ifcopenshell', or download it from ifcopenshell.org");
    }
    progress.begin("Converting with IfcConvert");
    writeFile(folder / "model.ifc", step);
    writeFile(folder / "filter", filter);
    Process process({program->string(), "--yes", "--use-element-guids", "--threads", std::to_string(threadCount()),
                     "--filter-file", "filter", "model.ifc", "model.obj"},
                    folder, folder / "output", folder / "errors");
    std::optional<int> status;
    while (!(status = process.wait(0.1))) progress.report(progressIn(readFile(folder / "output", kMaxFileBytes)));
    const std::string log =
        readFile(folder / "output", kMaxFileBytes) + "\n" + readFile(folder / "errors", kMaxFileBytes);
    writeFile(folder / "log", log);
    std::error_code ignored;
    if (*status == 0 && fs::exists(folder / "model.obj", ignored)) return;
    const std::vector<std::string> errors = errorsIn(log);
    const std::string complaint =
        errors.empty() ? printable(trim(log).substr(trim(log).find_last_of("\r\n") + 1)) : errors.front();
    throw Failure(fmt::format("IfcConvert could not convert it (status {}){}{}", *status, complaint.empty() ? "" : ": ",
                              complaint));
}

Conversion readConversion(const Path& folder, Progress& progress) {
    std::string obj = readFile(folder / "model.obj", kMaxFileBytes);
    Conversion conversion{{}, errorsIn(readFile(folder / "log", kMaxFileBytes))};
    if (obj.find("\nf ") != obj.npos) conversion.mesh = readObj(std::move(obj), folder / "model.obj", progress);
    return conversion;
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
        if ((total += fs::file_size(entry / "model.obj", error)) > kMaxCacheBytes) fs::remove_all(entry, error);
    }
}

}  // namespace

bool hasIfcConverter() { return findProgram("IfcConvert").has_value(); }

Conversion convertIfcElements(std::string_view step, std::span<const std::string> ids, Progress& progress) {
    const std::string filter = filterFor(ids);
    const Path cache = inUserFolder(UserFolder::Cache, "ifc");
    const Path entry = cache / fmt::format("{}-{}-{}", fingerprint(step), fingerprint(filter), kConversion);
    std::error_code ignored;
    if (!cache.empty() && fs::exists(entry / "model.obj", ignored) && fs::exists(entry / "model.mtl", ignored)) {
        try {
            fs::last_write_time(entry / "model.obj", fs::file_time_type::clock::now(), ignored);
            return readConversion(entry, progress);
        } catch (const Failure&) {
            fs::remove_all(entry, ignored);
        }
    }
    const TemporaryFolder work;
    convert(step, filter, work.path(), progress);
    Conversion conversion = readConversion(work.path(), progress);
    if (cache.empty()) return conversion;
    try {
        fs::create_directories(entry, ignored);
        for (const char* name : {"log", "model.mtl", "model.obj"}) {
            writeFile(entry / name, readFile(work.path() / name, kMaxFileBytes));
        }
        trimCache(cache);
    } catch (const Failure&) {
        fs::remove_all(entry, ignored);  // the next opening is only slower
    }
    return conversion;
}

}  // namespace bspwalk
