#include "bsp/explanation.h"

#include <gtest/gtest.h>

#include "analysis/survey.h"
#include "bsp/algorithms/given.h"
#include "bsp/blame.h"
#include "bsp/builder.h"
#include "generate/examples.h"
#include "generate/generators.h"
#include "generate/plan_generators.h"
#include "plan/plan_algorithms.h"
#include "support/scenes.h"
#include "support/scratch.h"

namespace bspwalk {
namespace {

double termOf(const Explanation& explanation, const std::string& name) {
    const std::vector<Reasons::Term>& terms = explanation.reasons.terms;
    const auto term = std::ranges::find(terms, name, &Reasons::Term::name);
    return term == terms.end() ? NAN : term->value;
}

Explanation explainRoot(const Mesh& mesh, std::string_view name, const BuildOptions& options = {}) {
    Progress progress;
    const Algorithm& algorithm = findAlgorithm(name);
    return explainNode(*buildTree(sceneOf(mesh), algorithm, options, progress), algorithm, options, 0, progress);
}

TEST(Explaining, EveryNodeOfEveryAlgorithmIsExplainedByItsOwnPlaneWithNumbers) {
    Progress progress;
    for (const Mesh& mesh : {makeRectangles(40, 6, 1), makeUncluttered(24, 1)}) {
        const auto scene = sceneOf(mesh);
        for (const Algorithm& algorithm : algorithms()) {
            const auto tree = buildTree(scene, algorithm, {}, progress);
            for (uint32_t node = 0; node < tree->nodes.size(); node += 1 + tree->nodes.size() / 120) {
                SCOPED_TRACE(std::string(algorithm.name) + " " + std::to_string(node));
                const Explanation explanation = explainNode(*tree, algorithm, {}, node, progress);
                const Explanation::Candidate& chosen = explanation.candidates.at(0);
                ASSERT_TRUE(chosen.plane == scene->frame.toFile(tree->nodes[node].plane));
                ASSERT_EQ(chosen.split, tree->nodes[node].facesSplit);
                ASSERT_EQ(explanation.splitPieces.size(), chosen.split);
                ASSERT_EQ(chosen.front + chosen.split > 0, tree->nodes[node].front != kNoNode);
                if (explanation.kind == CutKind::Fallback || explanation.kind == CutKind::Free) continue;
                ASSERT_NE(explanation.reasons.why, describe(explanation.kind).reason);
                // The planar OPA weighs something else before the score.
                if (explanation.kind == CutKind::OpaLine || !chosen.score) continue;
                const double sign = explanation.reasons.higherIsBetter ? -1 : 1;
                for (const Explanation::Candidate& rival : explanation.candidates) {
                    ASSERT_LE(sign * (*chosen.score - rival.score.value()), 1e-6);
                }
            }
        }
    }
}

TEST(Explaining, ItsNumbersAddUp) {
    Progress progress;
    for (const Mesh& mesh : {makeRectangles(30, 4, 2), randomBlocks(1, 5)}) {
        const auto scene = sceneOf(mesh);
        for (const Algorithm& algorithm : algorithms()) {
            const auto tree = buildTree(scene, algorithm, {}, progress);
            for (uint32_t node = 0; node < tree->nodes.size(); node += 1 + tree->nodes.size() / 60) {
                SCOPED_TRACE(std::string(algorithm.name) + " " + std::to_string(node));
                const Explanation explanation = explainNode(*tree, algorithm, {}, node, progress);
                for (const char* count : {"planes", "tried"}) {
                    const double planes = termOf(explanation, count);
                    ASSERT_TRUE(std::isnan(planes) || planes == double(explanation.candidates.size())) << count;
                }
                for (const Explanation::Candidate& one : explanation.candidates) {
                    ASSERT_LE(one.front + one.back + one.split, explanation.pieces);
                }
                const Explanation::Candidate& chosen = explanation.candidates[0];
                ASSERT_GE(explanation.piecesIn(chosen), tree->nodes[node].fragmentCount);
                if (!std::isnan(termOf(explanation, "f+")) && std::isnan(termOf(explanation, "slanted"))) {
                    ASSERT_EQ(Vec3(termOf(explanation, "f+"), termOf(explanation, "f-"), termOf(explanation, "f")),
                              Vec3(chosen.front, chosen.back, chosen.split));
                }
                if (explanation.kind == CutKind::BestCovered) {
                    ASSERT_EQ(chosen.score, termOf(explanation, "cover"));
                }
            }
        }
    }
}

TEST(Explaining, EveryFreeCutIsCountedAndListed) {
    const Mesh corner =
        sheets({{{0, 0, 0}, {8, 0, 6}}, {{0, 0, 0}, {8, 3, 0}}, {{0, 0, 0}, {0, 3, 6}}, {{3, 1, 1}, {3, 2, 4}}});
    for (const char* name : {"hybrid", "random", "teller", "rounds", "paterson-yao", "cylindrical"}) {
        const Explanation explanation = explainRoot(corner, name);
        EXPECT_EQ(termOf(explanation, "free"), 3) << name;
        EXPECT_EQ(explanation.candidates.size(), 3) << name;
    }
}

TEST(Explaining, FacesThatCrossAreCountedAndThoseThatTouchAreNot) {
    const Mesh crossing =
        sheets({{{2, 0, 0}, {2, 4, 4}}, {{0, 2, 1}, {4, 2, 3}}, {{2, 1, 0}, {5, 1, 4}}, {{0, 3, 4}, {5, 3, 6}}});
    EXPECT_EQ(crossingsOfFaces(*sceneOf(crossing)).pairs, 1);
    EXPECT_TRUE(mentions(explainRoot(crossing, "teller").reasons.why, {"1 pair of pieces crosses"}));
    EXPECT_EQ(termOf(explainRoot(crossing, "rounds"), "broken"), 1);
    EXPECT_EQ(remarkOnCrossings(*sceneOf(makeRectangles(300, 20, 1))), "");
}

TEST(Explaining, EachAlgorithmsExampleHasEveryKindOfItsCutsAndNoOther) {
    for (const Algorithm& algorithm : algorithms()) {
        ASSERT_NE(exampleOf(algorithm), nullptr) << algorithm.name;
        const auto scene = sceneOf(makeExample(*exampleOf(algorithm)));
        CutKinds made = 0;
        const auto tree = treeOf(scene, algorithm.name);
        for (const Node& node : tree->nodes) made |= bitOf(node.kind);
        EXPECT_EQ(made, algorithm.kinds) << algorithm.name;
        EXPECT_LE(scene->faces.size(), 10);
        EXPECT_EQ(crossingsOfFaces(*scene).pairs, 0);
    }
}

// In a box 10 by 4 by 4: walls across x at 0, 4 and 10, of which the middle is largest, and a shelf through that one.
Mesh shelfThroughAWall() {
    Mesh mesh;
    mesh.up = UpAxis::Y;
    addSheet(mesh, {0, 0, 0}, {0, 1, 1});
    addSheet(mesh, {4, 0, 0}, {4, 3, 4});
    addSheet(mesh, {10, 3, 3}, {10, 4, 4});
    addSheet(mesh, {3, 3.5, 1}, {6, 3.5, 2});
    return mesh;
}

TEST(Explaining, TheHeuristicsGiveThePapersTerms) {
    const Explanation covered = explainRoot(shelfThroughAWall(), "teller");
    EXPECT_EQ(equationOf(covered.candidates[0].plane), "x = 4");
    EXPECT_EQ(termOf(covered, "cover"), 0.75);
    EXPECT_TRUE(mentions(covered.reasons.why, {"0.75", "reaches τ = 0.5"}));
    EXPECT_EQ(covered.candidates.size(), 4);
    EXPECT_TRUE(mentions(explainRoot(shelfThroughAWall(), "teller", {.tau = 0.8}).reasons.why,
                         {"short of τ = 0.8", "splits decide"}));
    EXPECT_NEAR(explainRoot(shelfThroughAWall(), "airey").candidates[0].score.value(), 0.5 * 0.75 + 0.3 + 0.2 * 0.75,
                1e-12);
    EXPECT_TRUE(mentions(explainRoot(shelfThroughAWall(), "thibault-naylor-1", {.weight = 0.5}).reasons.why,
                         {"|1 - 1| + 0.5 × 1 = 0.5"}));
}

TEST(Explaining, ThePapersAlgorithmsGiveTheirCounts) {
    const Mesh mesh = makeRectangles(200, 0, 1);
    Progress progress;
    const auto yaosTree = treeOf(sceneOf(mesh), "paterson-yao");
    const auto firstMeasureCut =
        uint32_t(std::ranges::find(yaosTree->nodes, CutKind::Measure, &Node::kind) - yaosTree->nodes.begin());
    const Explanation yao = explainNode(*yaosTree, findAlgorithm("paterson-yao"), {}, firstMeasureCut, progress);
    EXPECT_NEAR(termOf(yao, "edges_x") + termOf(yao, "edges_y") + termOf(yao, "edges_z"), 4.0 * double(yao.pieces), 12);
    EXPECT_LE(4 * termOf(yao, "product_left"), termOf(yao, "product"));
    EXPECT_NEAR(termOf(explainRoot(mesh, "de-berg"), "corners"), 800, 24);
    EXPECT_GE(termOf(explainRoot(mesh, "cylindrical"), "rank"), 1);

    const Algorithm& rounds = findAlgorithm("rounds");
    const auto tree = buildTree(sceneOf(mesh), rounds, {}, progress);
    double lastRound = 0;
    for (uint32_t node = 0; node < tree->nodes.size(); ++node) {
        if (tree->nodes[node].kind != CutKind::Dividing) continue;
        const Explanation explanation = explainNode(*tree, rounds, {}, node, progress);
        EXPECT_GE(termOf(explanation, "f") + termOf(explanation, "a") * termOf(explanation, "k"),
                  termOf(explanation, "limit"));
        EXPECT_EQ(termOf(explanation, "class_x") + termOf(explanation, "class_y") + termOf(explanation, "class_z"),
                  termOf(explanation, "f"));
        lastRound = std::max(lastRound, termOf(explanation, "round"));
    }
    EXPECT_GE(lastRound, 3);
}

TEST(Explaining, AnotherAlgorithmsTreeAndANodeOutOfRangeAreRefused) {
    Progress progress;
    const auto tree = treeOf(sceneOf(makeRectangles(30, 0, 1)));
    EXPECT_TRUE(mentions(failureOf([&] { explainNode(*tree, findAlgorithm("de-berg"), {}, 5, progress); }),
                         {"not built by de-berg"}));
    EXPECT_TRUE(
        mentions(failureOf([&] { explainNode(*tree, algorithms()[0], {}, 9999, progress); }), {"no node 9999"}));
}

TEST(Explaining, APlansNodesAreExplainedUnderEveryAlgorithm) {
    const Plan plan = makeCrowd(12, 2, 1);
    Progress progress;
    for (const std::string_view algorithm : planAlgorithms()) {
        const PlanTree tree = buildPlanTree(plan, 2, algorithm, {}, progress);
        for (uint32_t node = 0; node < tree.nodes.size(); ++node) {
            const Explanation::Candidate chosen =
                explainPlanNode(plan, 2, algorithm, {}, node, progress).candidates.at(0);
            ASSERT_EQ(chosen.plane.offset, tree.nodes[node].offset) << algorithm << node;
            ASSERT_EQ(chosen.split, tree.nodes[node].segmentsSplit) << algorithm << node;
        }
    }
    EXPECT_EQ(termOf(explainPlanNode(plan, 2, "cylindrical", {}, 0, progress), "priority"), 1);
}

TEST(GivenPlanes, OneThatPartsNothingIsKeptAndTheFallbackFinishes) {
    const auto given = std::make_shared<GivenCuts>(GivenCuts{
        "mine.json", {{Plane::atCoordinate(0, 50), 1, 2}, {Plane::atCoordinate(1, 1)}, {Plane::atCoordinate(0, 5)}}});
    Progress progress;
    const auto tree = buildTree(sceneOf(shelfThroughAWall()), givenAlgorithm(), {.given = given}, progress);
    EXPECT_EQ(faultOf(*tree), "");
    EXPECT_EQ(equationOf(tree->scene->frame.toFile(tree->nodes[0].plane)), "x = 50");
    EXPECT_EQ(equationOf(tree->scene->frame.toFile(tree->nodes[1].plane)), "x = 5");
    EXPECT_TRUE(mentions(misfitOf(*given, measure(*tree)), {"mine.json", "2 of its 3 planes", "left to the fallback"}));
    EXPECT_EQ(termOf(explainNode(*tree, givenAlgorithm(), {.given = given}, 1, progress), "given_node"), 2);
}

TEST(Blaming, TheWorstComeFirstAndAccountForTheExtraFragments) {
    Mesh mesh = makeRectangles(300, 30, 1);
    for (uint32_t i = 0; i < mesh.polygons.size(); ++i) mesh.polygons[i].object = i % 10;
    mesh.objects.resize(10);
    const auto tree = treeOf(sceneOf(mesh), "random");
    const TreeIndex index(*tree);
    const Blame blame = findBlame(*tree, index, SIZE_MAX);
    const auto sum = [](const auto& list, const auto& valueOf) {
        ptrdiff_t total = 0;
        for (const auto& entry : list) total += ptrdiff_t(std::invoke(valueOf, entry));
        EXPECT_TRUE(std::ranges::is_sorted(list, std::greater(), valueOf));
        return total;
    };
    EXPECT_EQ(sum(blame.cuts, &Blame::Cut::split), measure(*tree).extraFragments());
    EXPECT_EQ(sum(blame.objects, &Blame::Object::extra), measure(*tree).extraFragments());
    EXPECT_GT(sum(blame.subtrees, &Blame::Cut::split), 0);
    EXPECT_EQ(blame.objects[0].faces, 33);
    for (const Blame::Cut& a : blame.subtrees) {
        for (const Blame::Cut& b : blame.subtrees) EXPECT_EQ(index.isWithin(a.node, b.node), a.node == b.node);
    }
    EXPECT_EQ(findBlame(*tree, index, 3).cuts.size(), 3);
}

}  // namespace
}  // namespace bspwalk
