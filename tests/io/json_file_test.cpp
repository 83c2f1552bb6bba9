#include "io/json/json_file.h"

#include "support/scenes.h"
#include "support/scratch.h"

namespace bspwalk {
namespace {

TEST(JsonFile, AnErrorsLineIsRightInALegacyCodePage) {
    std::string text = "[\"";
    for (int i = 0; i < 20; ++i) text += "T\xFCr ";
    text += "\",\n?\n\n\n\n]";
    EXPECT_TRUE(mentions(failureOf([&] { parseStored(text, "a.json", "any", 1); }), {"a.json:2:"}));
}

}  // namespace
}  // namespace bspwalk
