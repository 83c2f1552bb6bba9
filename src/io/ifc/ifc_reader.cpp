#include "io/ifc/ifc_reader.h"

#include <fmt/core.h>
#include <zip.h>

#include <algorithm>
#include <memory>

#include "io/ifc/ifc_converter.h"
#include "io/ifc/ifc_names.h"
#include "io/system/encodings.h"
#include "io/system/file_limits.h"
#include "io/system/text.h"

namespace bspwalk {
namespace {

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
        if (entry.size > kMostFileBytes) {
            throw Failure(fmt::format("the IFC in it is past the limit of {} MiB", kMostFileBytes >> 20U));
        }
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

// IfcConvert's threads finish in any order, and the tree must not depend on that.
void sortByObject(Mesh& mesh) {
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
}

}  // namespace

Mesh readIfc(std::string bytes, const Path& path, Progress& progress) {
    return aboutFile(path, [&] {
        const std::optional<std::string> text = decodeText(bytes.starts_with("PK") ? unzip(bytes) : std::move(bytes));
        const std::string_view step = text ? trim(*text) : "";
        if (step.substr(0, 4096).find("ISO-10303-21") == step.npos) {
            throw Failure("not an IFC file: it does not start with ISO-10303-21");
        }
        if (step.rfind("END-ISO-10303-21") == step.npos) {
            throw Failure("the file is cut short: it does not end with END-ISO-10303-21");
        }
        Mesh mesh = convertIfc(step, progress);
        mesh.up = UpAxis::Z;
        mesh.inMetres = true;
        mesh.warnings.clear();  // they are of the converter's files, which the user never sees
        sortByObject(mesh);
        nameIfcElements(step, mesh.objects);
        return mesh;
    });
}

}  // namespace bspwalk
