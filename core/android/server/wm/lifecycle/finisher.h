#pragma once

#include "core/android/server/server_role.h"
#include "core/android/server/wm/tasks/records.h"

namespace launchscope::android {

namespace trait {
/// A finishing activity always joins the list that idle works off, and a resume is tried before it is destroyed.
inline constexpr Trait finishResumesFirst("op.finish.wait.differs@finishResumesFirst");
} // namespace trait

/// Takes an activity from finish() to the removal of its record.
class Finisher : public ServerRole {
public:
    using ServerRole::ServerRole;

    void finish(ActivityRecord& activity, std::string_view reason);
    void finishAll(Task& task, std::string_view reason);
    /// It is finishing, and neither resumed nor pausing.
    void complete(ActivityRecord& activity, std::string_view caller);
    void destroy(ActivityRecord& activity, std::string_view reason);
    /// Without waiting for anything; if its record goes at once, the next activity is resumed.
    void destroyAndResume(ActivityRecord& activity, std::string_view reason);
    /// "Don't keep activities": the instance of each stopped one goes, and its record stays.
    void destroyStopped();
    void onDestroyed(ActivityRecord& activity);
    /// Ends all that system_server was waiting for from it. The record stays in its task.
    void cleanUp(ActivityRecord& activity);
    void removeRecord(ActivityRecord& activity);

private:
    [[nodiscard]] bool mayGoAtOnce(const ActivityRecord& activity) const;
    void markFinishing(ActivityRecord& activity);
    void sendResult(ActivityRecord& activity);

    bool isEmptyingTask_ = false;
};

} // namespace launchscope::android
