#include "io/ifc/ifc_converter.h"

#include <fmt/core.h>

#include <algorithm>

#include "base/parallel.h"
#include "io/obj/obj_reader.h"
#include "io/system/file_limits.h"
#include "io/system/process.h"
#include "io/system/temporary_folder.h"
#include "io/system/text.h"
#include "io/system/user_folders.h"

namespace bspwalk {
namespace {

namespace fs = std::filesystem;

// A cache entry is named after the content and this, which must change whenever the options below do.
constexpr int kConversion = 1;
constexpr uintmax_t kMostCacheBytes = uintmax_t{2} << 30U;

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
            "ifcopenshell', or download it from ifcopenshell.org");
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

}  // namespace

Mesh convertIfc(std::string_view step, Progress& progress) {
    const Path cache = userFolder(UserFolder::Cache).empty() ? Path() : userFolder(UserFolder::Cache) / "ifc";
    const Path entry = cache / fmt::format("{}-{}", fingerprint(step), kConversion);
    std::error_code ignored;
    if (!cache.empty() && fs::exists(entry / "model.obj", ignored) && fs::exists(entry / "model.mtl", ignored)) {
        try {
            fs::last_write_time(entry / "model.obj", fs::file_time_type::clock::now(), ignored);
            return readObj(readFile(entry / "model.obj", kMostFileBytes), entry / "model.obj", progress);
        } catch (const Failure&) {
            fs::remove_all(entry, ignored);
        }
    }
    const TemporaryFolder work;
    convert(step, work.path(), progress);
    const std::string obj = readFile(work.path() / "model.obj", kMostFileBytes);
    if (obj.find("\nf ") == std::string::npos) throw Failure("no faces: none of its elements has a shape");
    Mesh mesh = readObj(obj, work.path() / "model.obj", progress);
    if (cache.empty()) return mesh;
    try {
        fs::create_directories(entry, ignored);
        writeFile(entry / "model.mtl", readFile(work.path() / "model.mtl", kMostFileBytes));
        writeFile(entry / "model.obj", obj);
        trimCache(cache);
    } catch (const Failure&) {
        fs::remove_all(entry, ignored);  // the next opening is only slower
    }
    return mesh;
}

}  // namespace bspwalk
