#include "core/android/server/input/home_key.h"

#include "core/android/server/server.h"

namespace launchscope::android {

namespace trait {
/// The Home key takes the system's own path to home, and not an ordinary startActivity.
constexpr Trait homeKeyStartsHome("op.home.pressed.differs@homeKeyStartsHome");
} // namespace trait

void HomeKey::press() {
    const Frame key = sim().interrupt("input.home"_op, self());
    sim().post("home.pressed"_op, self(), [this] {
        const Frame launching = sim().call("home.fromKey"_op);
        server().switches.stop();
        const Frame starting = sim().call("home.fromPolicy"_op);
        if (holds(trait::homeKeyStartsHome)) {
            server().home.start(0, true);
            return;
        }
        Intent intent = server().home.homeIntent();
        intent.otherFlags = 0; // the policy has an intent of its own
        intent.flags = flag::newTask | flag::resetTaskIfNeeded;
        server().starter.start({.intent = intent, .caller = {.name = "system"}});
    });
}

} // namespace launchscope::android
