#pragma once

#include <string>

#include "scene/stopwatch.h"

namespace bspwalk {

// The latest thing to tell the user. A failure stays until it is dismissed; other news goes by itself.
struct Notices {
    std::string failure;
    std::string news;
    Stopwatch sinceNews;

    void tell(std::string text) {
        news = std::move(text);
        sinceNews = {};
    }
    double secondsOfNewsLeft() const { return news.empty() ? 0 : 4 + 0.03 * double(news.size()) - sinceNews.seconds(); }
};

}  // namespace bspwalk
