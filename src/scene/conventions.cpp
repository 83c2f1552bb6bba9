#include "scene/conventions.h"

#include "scene/up_axis.h"

namespace bspwalk {

UpAxis believedVertical(const Scene& scene, Mesh& mesh) {
    if (!mesh.up) return guessUp(scene);
    if (!mesh.untrustedFile || mesh.up != UpAxis::Y) return *mesh.up;
    const Sideways verdict = judgeSideways(scene);
    if (verdict == Sideways::Surely) {
        mesh.warnings.push_back(*mesh.untrustedFile +
                                ": it lies on its side, so z is taken as its vertical; --up y keeps the format's");
        return UpAxis::Z;
    }
    if (verdict == Sideways::Perhaps) {
        mesh.warnings.push_back(*mesh.untrustedFile + ": it may be lying on its side; if so, --up z stands it up");
    }
    return UpAxis::Y;
}

}  // namespace bspwalk
