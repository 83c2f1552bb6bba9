#include "building/sun.h"

#include "cli/options.h"
#include "cli/report.h"

namespace bspwalk {

void runSun(const Options& options) {
    const SunPosition sun = sunAt(options.sun.place.value(), options.sun.when.value().utc);
    print({{"azimuth", sun.azimuth}, {"altitude", sun.altitude}}, options.json);
}

}  // namespace bspwalk
