#pragma once

#include "core/android/ipc/input_channel.h"
#include "core/android/server/server_role.h"

namespace launchscope::android {

struct ActivityRecord;

/// The reader's and the dispatcher's threads. Of a tap or a key press only the release is shown, since that is what
/// acts.
class InputManager : public ServerRole {
public:
    enum class Source : std::uint8_t { Touch, Key };
    using ServerRole::ServerRole;

    /// To the window of that activity. `handle` runs on its main thread, and calls its argument to acknowledge the
    /// event.
    void deliver(Source source, const ActivityRecord& target, InputChannel::Handler handle);

private:
    void dispatch(Source source, const ActivityRecord& target, const InputChannel::Handler& handle);
};

} // namespace launchscope::android
