#pragma once

#include "core/trace/step.h"
#include "core/trace/text_pool.h"

#include <array>
#include <cstdint>
#include <vector>

namespace launchscope::trace {

using EntityId = std::uint32_t;

enum class EntityKind : std::uint8_t {
    Device,
    Task,
    Activity,
    Process,
    Service,
    Message,
    Broadcast,
    Connection,
    Provider
};

/// A field belongs to the kinds named beside it. Every value is text; an unset one is empty.
enum class Field : std::uint8_t {
    Screen,      ///< Device: off, bootAnimation, starting, lockScreen, launcher, splash, app, chooser, recents, error
    Showing,     ///< Device: the component on the screen, or the one whose splash it is
    Toast,       ///< Device: the exception that the last action ended in, or ANR
    Choices,     ///< Device: the components that the chooser offers, as package/class, joined by " | "
    Recents,     ///< Device: the tasks that Recents offers, latest first, each as "id package/class", joined by " | "
    BootPhase,   ///< Device
    UserState,   ///< Device
    StartKind,   ///< Device: cold, warm or hot, for the launch of the current action
    Id,          ///< Task
    Type,        ///< Task: standard or home
    Display,     ///< Task: the display's id
    Position,    ///< Task, Activity: a number; higher is nearer the front or the top
    Affinity,    ///< Task, Activity
    Intent,      ///< Task (its base intent), Activity, Service, Broadcast: action, categories and data
    Flags,       ///< Task, Activity: the intent's flags by name, joined by " | "
    Component,   ///< Task, Activity, Service, Provider. Broadcast: if it names one. Connection: its service
    State,       ///< Activity (as system_server sees it), and each kind but Device, Task and Message
    ClientState, ///< Activity, Service: as the app's process sees it
    Token,       ///< Activity
    Task,        ///< Activity: the Id of its task
    LaunchMode,  ///< Activity
    Process,     ///< Activity, Service, Provider: the process that it is in. Message: the process of its queue
    LaunchedBy,  ///< Activity
    Finishing,   ///< Activity: true, or empty
    SavedState,  ///< Activity: true, or empty
    ResultTo,    ///< Activity
    Name,        ///< Process, Message
    Pid,         ///< Process
    Uid,         ///< Process
    StartedFor,  ///< Process
    StartCount,  ///< Service
    Thread,      ///< Message
    Delay,       ///< Message: milliseconds, for a timeout
    Orientation, ///< Device: landscape, or empty
    Dialog,      ///< Device: hasStopped, keepsStopping or notResponding, while one lies over the screen
    DialogFor,   ///< Device: the package that it is about
    Sender,      ///< Broadcast
    Receivers,   ///< Broadcast: each as "Class STATE", joined by " | "
    Authority,   ///< Provider
    Clients,     ///< Service, Connection, Provider: the names of the processes that use it, joined by " | "
};

inline constexpr std::size_t fieldCount = static_cast<std::size_t>(Field::Clients) + 1;

struct Change {
    /// `none` for a value that was set before the trace begins.
    StepId step = none;
    TextId value = emptyText;
    Field field = Field::Name;
};

struct Entity {
    EntityKind kind = EntityKind::Device;
    /// The step that created it; `none` if it is older than the trace.
    StepId born = none;
    /// The step that removed it; `none` if it outlives the trace.
    StepId died = none;
    /// In order.
    std::vector<Change> changes;
    /// Every field's value after each `changesPerSummary` changes, so that no search goes further back than that.
    std::vector<std::array<TextId, fieldCount>> summaries;

    static constexpr std::size_t changesPerSummary = 64;

    /// After `step` has run; `none` asks for the state before the first step.
    [[nodiscard]] bool aliveAt(StepId step) const;
    [[nodiscard]] TextId valueAt(Field field, StepId step) const;
};

/// Every record of the simulated device and each change to it. Reading any step costs the same, forward or back.
class History {
public:
    /// Steps never decrease from one write to the next.
    EntityId create(EntityKind kind, StepId step);
    void set(EntityId entity, Field field, TextId value, StepId step);
    void remove(EntityId entity, StepId step);

    [[nodiscard]] const Entity& entity(EntityId id) const { return entities_[id]; }
    [[nodiscard]] std::size_t size() const { return entities_.size(); }
    /// Oldest first.
    [[nodiscard]] std::vector<EntityId> aliveAt(StepId step) const;

private:
    /// Those of the entities before `firstUnborn` that were alive when that one was created.
    struct Checkpoint {
        EntityId firstUnborn = 0;
        std::vector<EntityId> alive;
    };

    void addCheckpointIfDue();

    std::vector<Entity> entities_;
    std::vector<Checkpoint> checkpoints_{1};
};

} // namespace launchscope::trace
