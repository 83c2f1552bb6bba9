#include "export/page/page_model.h"

#include <gtest/gtest.h>

#include "generate/shapes.h"
#include "io/serialised_mesh.h"
#include "support/scenes.h"
#include "support/scratch.h"

namespace bspwalk {
namespace {

// Three boxes, two of one name, each with a material and a property of its own.
class PageModel : public testing::Test {
protected:
    PageModel() {
        Mesh mesh{.up = UpAxis::Y};
        mesh.facts.elements.resize(1);
        for (const std::string name : {"Box", "Box", "Vault"}) {
            const auto number = uint32_t(mesh.objects.size());
            mesh.objects.push_back(name);
            mesh.facts.elements.push_back({.name = name, .propertySets = {number - 1}});
            mesh.facts.propertySets.push_back({"Tender", {{"Price" + std::to_string(number), 1.0}}});
            addBox(mesh, {{2 * number, 0, 0}, {2 * number + 1, 3, 1}},
                   mesh.addMaterial("Finish" + std::to_string(number), {1, 0, 0}));
        }
        scene = sceneOf(mesh);
        notes.lastView = LastView{{.view = {.hiding = KeptHiding{{{"Box"}, {"Box#2"}}}}}};
        notes.viewpoints = {{.name = "Says nothing"},
                            {.name = "Second", .view = {.hiding = KeptHiding{.isolated = {{"Box#2", 0}}}}}};
    }

    std::string packed(const Sharing& sharing) {
        Progress progress;
        return serialiseMesh(meshForPage(*scene, notes, sharing, warnings, progress));
    }

    std::shared_ptr<const Scene> scene;
    ModelNotes notes;
    std::vector<std::string> warnings;
};

TEST_F(PageModel, LacksPropertiesAndWhatEveryViewHidesAndItsViewsStillNameTheRightThings) {
    const std::string bytes = packed({});
    EXPECT_FALSE(mentions(bytes, {"Price"}));
    EXPECT_FALSE(mentions(bytes, {"Finish1"}));
    EXPECT_EQ(boxAround(deserialiseMesh(bytes).positions), (Box{{4, 0, 0}, {7, 3, 1}}));
    EXPECT_EQ(notes.lastView.value().viewpoint.view.hiding.value().hidden, std::vector<ThingKey>{{"Box"}});
    EXPECT_EQ(notes.viewpoints[1].view.hiding.value().isolated, (std::vector<ThingKey>{{"Box", 0}}));
    EXPECT_TRUE(mentions(warnings.at(0), {"--with-hidden"}));
}

TEST_F(PageModel, HoldsEachOnlyWhenAskedAndNeverTheHiddenOnesProperties) {
    ModelNotes before = notes;
    const std::string withProperties = packed({.withProperties = true});
    EXPECT_TRUE(mentions(withProperties, {"Price2", "Price3"}));
    EXPECT_FALSE(mentions(withProperties, {"Price1"}));
    notes = before;
    EXPECT_TRUE(mentions(packed({.withHidden = true}), {"Finish1"}));
    EXPECT_TRUE(notes == before);
}

}  // namespace
}  // namespace bspwalk
