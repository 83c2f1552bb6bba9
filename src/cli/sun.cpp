#include "building/sun.h"

#include "cli/report.h"
#include "cli/subcommand.h"

namespace bspwalk {
namespace {

class SunCommand : public Subcommand {
public:
    Syntax syntax() override {
        OptionList options = only(optionsOf(view_), {"place", "zone", "when"});
        for (Option& option : options) option.isRequired = option.name != "zone";
        return {"sun", "Say where the sun stands", {}, options + jsonOption()};
    }

    void run() override;

private:
    View view_;
};

void SunCommand::run() {
    const Sun& asked = view_.sun.value();
    const SunPosition sun = sunAt(asked.place.value(), asked.when.value().utc);
    print({{"azimuth", sun.azimuth}, {"altitude", sun.altitude}}, json_);
}

}  // namespace

SubcommandPointer makeSunCommand() { return std::make_unique<SunCommand>(); }

}  // namespace bspwalk
