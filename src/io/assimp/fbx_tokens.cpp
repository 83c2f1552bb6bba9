#include <algorithm>
#include <cmath>

#include "io/assimp/exact_places.h"
#include "io/assimp/fbx_tree.h"

namespace bspwalk {
namespace {

class FbxRewriter {
public:
    using Node = FbxTree::Node;

    FbxRewriter(FbxTree& tree, ExactPlaces& places) : tree_(tree), places_(places) {}

    void rewrite() {
        Node* objects = tree_.root.child("Objects");
        if (objects == nullptr) return;
        const std::vector<std::string> usualDiffuse = diffuseOfTemplate();
        for (Node& object : objects->children) {
            if (object.name == "Geometry") takePositions(object);
            if (object.name == "Model") rewriteModel(object);
            if (object.name == "Material") giveDiffuse(object, usualDiffuse);
        }
    }

private:
    // A property's values are its name, two types, its flags and then its numbers.
    static constexpr size_t kFirstNumber = 4;

    Node* propertyOf(Node& object, std::string_view name) const {
        Node* table = object.child("Properties70");
        if (table == nullptr) return nullptr;
        const auto found = std::ranges::find_if(table->children, [&](const Node& property) {
            return property.values.size() > kFirstNumber && tree_.textOf(property.values[0]) == name;
        });
        return found == table->children.end() ? nullptr : &*found;
    }

    // A blend shape is a geometry too, whose vertices are only offsets.
    void takePositions(Node& geometry) {
        Node* vertices = geometry.child("Vertices");
        if (vertices == nullptr || geometry.child("PolygonVertexIndex") == nullptr) return;
        std::vector<double> numbers = tree_.arrayOf(*vertices);
        for (size_t at = 0; at + 3 <= numbers.size(); at += 3) {
            const Vec3 token = places_.tokenOfPosition({numbers[at], numbers[at + 1], numbers[at + 2]});
            for (int axis = 0; axis < 3; ++axis) numbers[at + axis] = token[axis];
        }
        if (!numbers.empty()) tree_.setArray(*vertices, numbers);
    }

    void rewriteModel(Node& model) {
        if (Node* translation = propertyOf(model, "Lcl Translation");
            translation != nullptr && translation->values.size() == kFirstNumber + 3) {
            Transform placement(1);
            for (int axis = 0; axis < 3; ++axis) {
                placement[3][axis] = tree_.numberOf(translation->values[kFirstNumber + axis]).value_or(NAN);
            }
            const Vec3 token = places_.tokenOfPlacement(placement);
            for (int axis = 0; axis < 3; ++axis) translation->values[kFirstNumber + axis] = tree_.valueOf(token[axis]);
        }
        const auto isOff = [&](std::string_view name) {
            const Node* property = propertyOf(model, name);
            return property != nullptr && tree_.numberOf(property->values[kFirstNumber]) == 0;
        };
        if (model.values.size() < 2 || (!isOff("Visibility") && !isOff("Show"))) return;
        // In a text file the name is "Model::Name", and in a binary one "Name", two odd bytes and "Model".
        std::string name(tree_.textOf(model.values[1]));
        model.values[1] = tree_.valueOf(name.insert(name.starts_with("Model::") ? 7 : 0, kInvisibleMark));
    }

    // The values of the property, as the file's template for materials has it, or else as FBX itself does.
    std::vector<std::string> diffuseOfTemplate() const {
        constexpr double kDefaultGrey = 0.8;
        if (Node* definitions = tree_.root.child("Definitions")) {
            for (Node& type : definitions->children) {
                Node* pattern = type.values.empty() || tree_.textOf(type.values[0]) != "Material"
                                    ? nullptr
                                    : type.child("PropertyTemplate");
                if (const Node* colour = pattern != nullptr ? propertyOf(*pattern, "DiffuseColor") : nullptr) {
                    return colour->values;
                }
            }
        }
        const std::string grey = tree_.valueOf(kDefaultGrey);
        return {tree_.valueOf("DiffuseColor"),
                tree_.valueOf("Color"),
                tree_.valueOf(""),
                tree_.valueOf("A"),
                grey,
                grey,
                grey};
    }

    // Some exporters write only the older "Diffuse".
    void giveDiffuse(Node& material, std::vector<std::string> values) const {
        if (propertyOf(material, "DiffuseColor") != nullptr) return;
        if (const Node* older = propertyOf(material, "Diffuse")) {
            values.resize(kFirstNumber);
            values.insert(values.end(), older->values.begin() + kFirstNumber, older->values.end());
        }
        material.isList = true;
        Node* table = material.child("Properties70");
        if (table == nullptr) table = &material.children.emplace_back(Node{"Properties70"});
        table->isList = true;
        table->children.push_back({"P", std::move(values)});
    }

    FbxTree& tree_;
    ExactPlaces& places_;
};

}  // namespace

std::optional<std::string> fbxWithTokens(std::string_view bytes, ExactPlaces& places) {
    std::optional<FbxTree> tree = FbxTree::parse(bytes);
    if (!tree) return std::nullopt;
    FbxRewriter(*tree, places).rewrite();
    return tree->write();
}

}  // namespace bspwalk
