#pragma once

#include "core/diagram/hues.h"
#include "core/trace/snapshot.h"

#include <optional>

namespace launchscope::scene {

/// Those that a card of that kind lists, in order.
std::vector<trace::Field> fieldsShownFor(trace::EntityKind kind);

/// That of the process which the record belongs to, or else of its package.
diagram::Hue hueOfRecord(const trace::Trace& trace, const trace::Snapshot& now, trace::EntityId record);

/// The end of its action's name, or else its receiver's class.
std::string_view titleOfBroadcast(const trace::Snapshot& now, trace::EntityId broadcast);

/// The ActivityRecord that the story is about: the newest of the class `wanted` if there is one, and else the one whose
/// state changed last. Home is the backdrop, and counts only while there is no other.
std::optional<trace::EntityId> recordThatMatters(const trace::Trace& trace, trace::StepId step,
                                                 std::string_view wanted = {});

/// A point on one of a record's two tracks.
struct StateChange {
    std::string_view state;
    /// On the app's track, and not on system_server's.
    bool client = false;
    /// It is the last on its track.
    bool current = false;
    /// `none` for what was so before the trace began.
    trace::StepId step = trace::none;
    /// What set the thread to work: a call from another process, a timeout or the user. `none` likewise.
    trace::StepId cause = trace::none;
};

/// Up to and including `step`, oldest first; of a long life, only the end.
std::vector<StateChange> historyOf(const trace::Trace& trace, trace::EntityId record, trace::StepId step);

} // namespace launchscope::scene
