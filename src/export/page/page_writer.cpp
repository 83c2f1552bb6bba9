#include "export/page/page_writer.h"

#include <fmt/core.h>
#include <zlib.h>

#include <algorithm>
#include <cstdlib>

#include "export/page/page_model.h"
#include "io/json/notes_json.h"
#include "io/json/plan_file.h"
#include "io/serialised_mesh.h"
#include "system/file_limits.h"
#include "system/temporary_folder.h"
#include "system/user_folders.h"

namespace bspwalk {
namespace {

// A browser holds no longer string than 2^29 letters, and base64 takes four for three bytes.
constexpr size_t kMaxBytesInAPage = size_t{350} << 20U;

std::string deflated(std::string_view bytes, Progress& progress) {
    constexpr size_t kBytesToAStep = size_t{1} << 20U;
    z_stream stream{};
    if (deflateInit(&stream, Z_DEFAULT_COMPRESSION) != Z_OK) throw std::bad_alloc();
    const std::unique_ptr<z_stream, int (*)(z_stream*)> ending(&stream, deflateEnd);
    std::string result(deflateBound(&stream, bytes.size()), '\0');
    stream.next_out = reinterpret_cast<Bytef*>(result.data());
    stream.avail_out = std::min<size_t>(result.size(), kMaxBytesInAPage);
    for (size_t at = 0; at <= bytes.size() && stream.avail_out > 0; at += kBytesToAStep) {
        progress.report(double(at) / double(bytes.size() + 1));
        stream.next_in = reinterpret_cast<Bytef*>(const_cast<char*>(bytes.data() + at));
        stream.avail_in = std::min(kBytesToAStep, bytes.size() - at);
        deflate(&stream, at + kBytesToAStep > bytes.size() ? Z_FINISH : Z_NO_FLUSH);
    }
    if (stream.total_out >= kMaxBytesInAPage) {
        throw Failure(
            fmt::format("it packs to over {} MiB, which is more than a page can hold", kMaxBytesInAPage >> 20U));
    }
    result.resize(stream.total_out);
    return result;
}

// Embeds the bytes, deflated and in base64, so that nothing in them can be taken for markup.
std::string blockOf(std::string_view id, std::string_view bytes, Progress& progress) {
    constexpr std::string_view kDigits = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    const std::string packed = deflated(bytes, progress);
    std::string block = fmt::format(R"(<script type="application/octet-stream" id="{}">)", id);
    for (size_t at = 0; at < packed.size(); at += 3) {
        const size_t count = std::min<size_t>(3, packed.size() - at);
        uint32_t bits = 0;
        for (size_t i = 0; i < count; ++i) bits |= uint32_t{uint8_t(packed[at + i])} << (16 - 8 * i);
        for (size_t i = 0; i < 4; ++i) block += i <= count ? kDigits[bits >> (18 - 6 * i) & 63U] : '=';
    }
    return block + "</script>\n";
}

std::string bytesOf(const Plan& plan) {
    const TemporaryFolder folder;
    writePlan(folder.path() / "plan.json", plan);
    return readFile(folder.path() / "plan.json", kMaxPlanBytes);
}

}  // namespace

Path findWebViewer() {
    std::error_code ignored;
    const Path beside = std::filesystem::read_symlink("/proc/self/exe", ignored).parent_path();
    std::vector<Path> folders{beside / "web", beside.parent_path() / "share/bspwalk/web"};
    if (const char* given = std::getenv("BSPWALK_WEB")) folders = {given};
    for (const Path& folder : folders) {
        if (std::filesystem::exists(folder / "bspwalk.wasm", ignored)) return folder;
    }
    throw Failure(fmt::format("a web page needs the browser's viewer, which is not in {}; scripts/web builds it",
                              nameOf(folders[0])));
}

std::vector<std::string> writePage(const Path& path, const PageContents& contents, Progress& progress) {
    constexpr std::string_view kPlace = "<!-- contents -->";
    const Path viewer = findWebViewer();
    std::string page = readFile(viewer / "index.html", kMaxSideFileBytes);
    const std::string program = readFile(viewer / "bspwalk.wasm", kMaxSideFileBytes);
    const size_t place = page.find(kPlace);
    if (place == std::string::npos || program.find(kSerialisedMeshMark) == std::string::npos) {
        throw Failure(nameOf(viewer) + ": this viewer is of another version of bspwalk; run scripts/web again");
    }
    progress.begin("Packing the page");
    ModelNotes notes = contents.notes;
    if (contents.scene) notes.up = contents.scene->up;
    // There is no telling what a later release's fields hold.
    notes.otherFields.clear();
    if (notes.lastView) notes.lastView->viewpoint.otherFields.clear();
    for (KeptDoor& door : notes.doors) door.otherFields.clear();
    const auto markAsAuthors = [](auto& item) {
        item.isAuthors = true;
        item.otherFields.clear();
    };
    std::ranges::for_each(notes.viewpoints, markAsAuthors);
    // The page may lack what a dimension was taken from, and will never be revised.
    std::erase_if(notes.dimensions, [&](const Dimension& one) { return !stillHolds(one, *contents.scene); });
    for (Dimension& dimension : notes.dimensions) {
        markAsAuthors(dimension);
        dimension.anchors.emplace();
    }
    std::vector<std::string> warnings;
    const std::string bytes = aboutFile(path, [&] {
        return contents.scene ? serialiseMesh(meshForPage(*contents.scene, notes, contents.sharing, warnings, progress))
                              : bytesOf(*contents.plan);
    });
    Json about{{"name", contents.name}, {"isPlan", !contents.scene}, {"notes", notesToJson(notes).dump()}};
    // What a visitor adds is kept under this, so a page that is exported anew starts afresh.
    about["key"] = fingerprint(fingerprint(bytes) + about.dump());
    page.replace(place, kPlace.size(), aboutFile(path, [&] {
                     return blockOf("about", about.dump(), progress) + blockOf("program", program, progress) +
                            blockOf("contents", bytes, progress);
                 }));
    writeFile(path, page);
    return warnings;
}

}  // namespace bspwalk
