#include "io/ifc/ifc_reader.h"

#include <fmt/core.h>

#include <algorithm>

#include "io/ifc/assembly.h"
#include "io/ifc/constituents.h"
#include "io/ifc/describer.h"
#include "io/ifc/ifc_converter.h"
#include "scene/mesh_limits.h"
#include "system/encodings.h"
#include "system/file_limits.h"

namespace bspwalk {
namespace ifc {
namespace {

class ModelReader {
public:
    ModelReader(std::string_view text, const Path& path, const FileScope& scope, Progress& progress)
        : text_(text),
          path_(path),
          progress_(progress),
          file_(text),
          units_(readUnits(file_)),
          styles_(file_, faults_),
          relations_(file_, faults_),
          constituents_(file_, relations_, styles_, faults_),
          tessellator_(units_, styles_, progress),
          bodies_(units_, styles_, progress),
          files_(scope),
          materials_(file_, path, files_, mesh_, faults_, warnings_),
          describer_(file_, relations_, tessellator_, faults_, mesh_) {}

    Mesh read(bool convertsAll) {
        if (const std::optional<uint64_t> number = file_.repeatedNumber()) {
            faults_.add(Faults::Kind::BrokenFact, "", fmt::format("#{} is the number of two entities", *number));
        }
        progress_.report(0.2);
        const std::vector<Product> products =
            makeProducts(file_, relations_, bodies_, Tessellator(units_, styles_, progress_));
        progress_.report(0.9);
        convert(products, convertsAll);
        reserveFor(products);
        for (const Product& product : products) {
            if (!product.isRoom()) addElement(product, convertsAll);
        }
        const bool showsRooms = mesh_.polygons.empty() && !convertsAll;
        for (const Product& product : products) {
            if (product.isRoom()) addRoom(product, showsRooms);
        }
        describer_.finish();
        return finish();
    }

private:
    static bool needsConverter(const Product& product) { return product.fault && product.fault->isUnknown; }

    void convert(std::span<const Product> products, bool convertsAll) {
        std::vector<std::string> ids;
        for (const Product& product : products) {
            if (!convertsAll && needsConverter(product) && !product.isRoom()) ids.push_back(product.entity[0].text());
        }
        if (!convertsAll && (ids.empty() || !hasIfcConverter())) return;
        try {
            Conversion conversion = convertIfcElements(text_, ids, progress_);
            complaints_ = std::move(conversion.complaints);
            converted_.emplace(std::move(conversion.mesh));
        } catch (const Failure& failure) {
            if (convertsAll) throw;
            complaints_ = {failure.what()};
            converted_.emplace(Mesh());
        }
    }

    void reserveFor(std::span<const Product> products) {
        size_t corners = 0;
        size_t facets = 0;
        for (const Product& product : products) {
            for (const Product::Part& part : product.parts) {
                corners += part.shape().corners.size();
                facets += part.shape().facets.size();
            }
        }
        if (corners - 2 * facets > kMaxTriangles) {
            throw Failure("with its openings cut, it has " + moreThan(kMaxTriangles, "triangles"));
        }
        mesh_.positions.reserve(corners);
        mesh_.corners.reserve(corners);
        mesh_.polygons.reserve(facets);
    }

    void beginObject(const Product& product) {
        mesh_.objects.push_back(labelOf(product.entity));
        describer_.addElement(product.entity);
    }

    // The first that names the element holds the cause, and those after it the consequences.
    std::string complaintAbout(const std::string& id) const {
        const auto own =
            std::ranges::find_if(complaints_, [&](const std::string& line) { return line.find(id) != line.npos; });
        return own != complaints_.end() ? *own : (complaints_.empty() ? "" : complaints_.front());
    }

    void addElement(const Product& product, bool convertsAll) {
        const std::string id = product.entity[0].text();
        if (converted_ && (convertsAll || needsConverter(product))) {
            if (converted_->has(id)) {
                beginObject(product);
                return converted_->addFacesOf(id, mesh_);
            }
            const std::string own = product.fault ? product.fault->cause : "";
            const std::string said = complaintAbout(id);
            faults_.add(Faults::Kind::Unconverted, labelOf(product.entity),
                        own + (own.empty() || said.empty() ? "" : ", and then: ") + said);
            if (convertsAll) return;
        } else if (product.fault) {
            faults_.add(product.fault->isUnknown ? Faults::Kind::UnknownShape : Faults::Kind::BrokenShape,
                        labelOf(product.entity), product.fault->cause);
        } else if (!product.hasFaces()) {
            faults_.add(Faults::Kind::NoFaces, labelOf(product.entity), product.entity.label());
        }
        if (!product.hasFaces()) return;
        beginObject(product);
        addFacesOf(product, constituents_.of(product), materials_, mesh_);
    }

    void addRoom(const Product& room, bool isShown) {
        if (room.fault) faults_.add(Faults::Kind::BrokenFact, "", room.fault->cause);
        Polyhedron whole;
        for (const Product::Part& part : room.parts) {
            Polyhedron own = part.shape();
            own.move(part.placed.transform);
            whole.append(own);
        }
        describer_.addRoom(room.entity, whole);
        if (!isShown || !room.hasFaces()) return;
        beginObject(room);
        addFacesOf(room, constituents_.of(room), materials_, mesh_);
    }

    Mesh finish() {
        const std::vector<std::string> faults = faults_.list();
        if (mesh_.polygons.empty() && faults.empty() && !file_.all("IFCREPRESENTATIONMAP").empty()) {
            throw Failure("no faces: it is a library of types, and none of them is placed as an element");
        }
        if (mesh_.polygons.empty()) {
            throw Failure("no faces: " + (faults.empty() ? "none of its elements has a shape" : faults.front()));
        }
        for (const std::string& fault : faults) warnings_.add(nameOf(path_), fault);
        mesh_.sideFiles = files_.filesRead();
        for (const Entity& project : file_.all("IFCPROJECT")) mesh_.facts.project = printableName(project[0].text());
        mesh_.up = UpAxis::Z;
        mesh_.metresToAUnit = 1;
        mesh_.readerScale = units_.length;
        mesh_.untrustedFile = nameOf(path_);
        mesh_.warnings = warnings_.list();
        return std::move(mesh_);
    }

    std::string_view text_;
    const Path& path_;
    Progress& progress_;
    Mesh mesh_;
    Faults faults_;
    Warnings warnings_;
    const StepFile file_;
    const Units units_;
    const StyleIndex styles_;
    const Relations relations_;
    const ConstituentStyles constituents_;
    Tessellator tessellator_;
    Bodies bodies_;
    SideFiles files_;
    Materials materials_;
    Describer describer_;
    std::optional<ConvertedShapes> converted_;
    std::vector<std::string> complaints_;
};

Mesh readText(std::string bytes, const Path& path, const FileScope& scope, bool convertsAll, Progress& progress) {
    return aboutFile(path, [&] {
        const std::optional<std::string> text = decodeText(std::move(bytes));
        return ModelReader(text ? trim(*text) : "", path, scope, progress).read(convertsAll);
    });
}

}  // namespace
}  // namespace ifc

Mesh readIfc(std::string bytes, const Path& path, Progress& progress, const FileScope& scope) {
    return ifc::readText(std::move(bytes), path, scope, false, progress);
}

Mesh readIfcByConverter(std::string bytes, const Path& path, Progress& progress, const FileScope& scope) {
    return ifc::readText(std::move(bytes), path, scope, true, progress);
}

}  // namespace bspwalk
