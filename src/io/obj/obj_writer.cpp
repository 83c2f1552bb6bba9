#include "io/obj/obj_writer.h"

#include <fmt/core.h>

namespace bspwalk {

void writeObj(const Path& path, const Mesh& mesh) {
    const Path libraryPath = Path(path).replace_extension(".mtl");
    OutputFile file(path);
    OutputFile library(libraryPath);
    for (const Material& material : std::span(mesh.materials).subspan(1)) {
        library.write(fmt::format("newmtl {}\nKd {} {} {}\nd {}\n\n", material.name, material.colour.r,
                                  material.colour.g, material.colour.b, material.opacity));
    }
    file.write(fmt::format("{}mtllib {}\n", kYUpComment, nameOf(libraryPath.filename())));
    for (const Vec3& position : mesh.positions) {
        file.write(fmt::format("v {:.12g} {:.12g} {:.12g}\n", position.x, position.y, position.z));
    }
    Mesh::Polygon previous{};
    for (const Mesh::Polygon& polygon : mesh.polygons) {
        std::string text;
        if (polygon.object != previous.object) text += fmt::format("o {}\n", mesh.objects[polygon.object]);
        if (polygon.material != previous.material) {
            text += fmt::format("usemtl {}\n", mesh.materials[polygon.material].name);
        }
        text += 'f';
        for (const Mesh::Corner& corner : mesh.cornersOf(polygon)) text += fmt::format(" {}", corner.position + 1);
        file.write(text + '\n');
        previous = polygon;
    }
    library.commit();
    file.commit();
}

}  // namespace bspwalk
