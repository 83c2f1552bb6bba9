#include "base/serialise.h"

#include <gtest/gtest.h>

#include <set>

#include "geometry/box_index.h"
#include "support/scenes.h"

namespace bspwalk {
namespace {

using SharedImage = std::shared_ptr<const Image>;

TEST(Serialising, AReplyPointsToTheAskersOwnThings) {
    const auto asked = std::make_shared<const Image>(Image{1, 1, {1, 2, 3, 4}});
    Serialiser request;
    request(std::vector<SharedImage>{asked, nullptr, asked});

    Deserialiser heard(request.bytes);
    const auto copies = heard.next<std::vector<SharedImage>>();
    ASSERT_EQ(copies.size(), 3);
    EXPECT_EQ(copies[0]->pixels, asked->pixels);
    EXPECT_EQ(copies[1], nullptr);
    EXPECT_EQ(copies[2], copies[0]);

    Serialiser reply;
    reply.objects = heard.objects;
    reply(std::pair(std::make_shared<const Image>(Image{0, 7}), copies[0]));
    const auto [made, known] = Deserialiser(reply.bytes, request.objects).next<std::pair<SharedImage, SharedImage>>();
    EXPECT_EQ(made->height, 7);
    EXPECT_EQ(known, asked);
}

TEST(Serialising, FlagsAndAClassWithPrivateMembersComeBack) {
    const std::vector flags{true, false, true};
    Serialiser serialiser;
    serialiser(flags, BoxIndex(std::array{Box{Vec3(0), Vec3(1)}, Box{Vec3(2), Vec3(3)}}));
    Deserialiser deserialiser(serialiser.bytes);
    EXPECT_EQ(deserialiser.next<std::vector<bool>>(), flags);
    std::vector<uint32_t> met;
    deserialiser.next<BoxIndex>().forEachMeeting({Vec3(2), Vec3(9)},
                                                 [&](uint32_t place, const Box& /*box*/) { met.push_back(place); });
    EXPECT_EQ(met, std::vector{1U});
}

TEST(Serialising, ChoicesAndSetsComeBackAndDamageIsRefused) {
    using Choice = std::variant<std::monostate, std::string, std::set<int>>;
    const std::vector<Choice> choices{std::set{3, 1}, {}, std::string("é")};
    Serialiser serialiser;
    serialiser(choices);
    EXPECT_TRUE(Deserialiser(serialiser.bytes).next<std::vector<Choice>>() == choices);
    serialiser.bytes[8] = 3;
    EXPECT_EQ(failureOf([&] { Deserialiser(serialiser.bytes).next<std::vector<Choice>>(); }),
              "the serialised model is damaged");
}

}  // namespace
}  // namespace bspwalk
