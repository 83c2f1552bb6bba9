#include "io/model_file.h"

#include <gtest/gtest.h>

#include "support/scenes.h"
#include "support/scratch.h"

namespace bspwalk {
namespace {

TEST(ModelFile, AModellersOwnFileIsRefusedWithWhatToExport) {
    const Scratch folder;
    for (const auto& [name, advice] : {std::pair("house.SKP", "GLB or OBJ"),
                                       {"house.rvt", "as IFC"},
                                       {"house.3dm", "Rhino"},
                                       {"house.usdz", "USD"}}) {
        folder.write(name, "any bytes");
        const Path path = folder / name;
        EXPECT_TRUE(mentions(failureOf([&] { checkModelPath(path); }), {name, "export it", advice}));
    }
}

}  // namespace
}  // namespace bspwalk
