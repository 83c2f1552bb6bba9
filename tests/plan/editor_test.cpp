#include "plan/editor.h"

#include <gtest/gtest.h>

#include "base/failure.h"
#include "generate/plan_generators.h"

namespace bspwalk {
namespace {

TEST(Editor, UndoRestoresThePlanAndWhetherItIsSaved) {
    const Plan original = makeDemoPlan();
    PlanEditor editor(original, 1, 2);
    editor.makeDoor(0, {0, 11});
    EXPECT_EQ(editor.plan().segments.size(), original.segments.size() + 2);
    EXPECT_TRUE(editor.plan().segments[0].moves());
    EXPECT_TRUE(editor.messages().empty());
    editor.markSaved();
    editor.remove(1);
    EXPECT_THROW(editor.addWall({Vec2(1), Vec2(1)}), Failure);
    EXPECT_TRUE(editor.hasUnsavedWork());
    editor.undo();
    EXPECT_FALSE(editor.hasUnsavedWork());
    editor.undo();
    EXPECT_TRUE(editor.plan() == original);
    EXPECT_TRUE(editor.hasUnsavedWork());
    editor.redo();
    EXPECT_FALSE(editor.hasUnsavedWork());
    EXPECT_TRUE(editor.tree().structure() == KineticTree(editor.plan(), 1, 2).structure());
}

}  // namespace
}  // namespace bspwalk
