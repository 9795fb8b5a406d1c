#pragma once

#include <bitset>
#include <cstdint>
#include <limits>

namespace launchscope::trace {

using StepId = std::uint32_t;
using TextId = std::uint32_t;
using MethodId = std::uint32_t;
using ThreadId = std::uint32_t;
using ProcessId = std::uint32_t;

/// Stands for "no such thing" in every kind of id.
inline constexpr std::uint32_t none = std::numeric_limits<std::uint32_t>::max();
inline constexpr TextId emptyText = 0;

/// Process 0 and thread 0 stand for the world outside the device: the user and the hardware. They get no lane.
inline constexpr ProcessId outsideProcess = 0;
inline constexpr ThreadId outsideThread = 0;

enum class StepKind : std::uint8_t {
    Action,  ///< A scenario step begins. Runs on the outside thread; the label names its subject.
    Call,    ///< Enters a frame on the same thread.
    Binder,  ///< Enters a frame in another process; the sender waits for the Reply.
    Oneway,  ///< Enters a frame in another process; the sender does not wait.
    Socket,  ///< Enters a frame in another process; the sender waits for the Reply.
    Fork,    ///< The first frame of a new process. It has no cause for init.
    Message, ///< A thread takes a message or Runnable from its queue and enters a frame.
    Input,   ///< Something that is no call enters a frame: a touch, a key, a death notice, a frame signal.
    Reply,   ///< A Binder or Socket call returns; it lies on the caller's thread. The label is the result.
    Post,    ///< A message joins a queue.
    Branch,  ///< A decision. The label is its outcome: "yes", "no" or a word of the operation's own.
    Log,     ///< An event-log line. The label is the tag, and the argument "text" the rest.
    Update,  ///< Records change, in the middle of a frame.
    Throw,   ///< An exception is thrown. The label is its class.
    Death,   ///< A process ends; it lies on that process's main thread. The label is the reason.
};

/// The levels of detail, coarsest first. Each shows what the ones before it show.
enum class Detail : std::uint8_t { Overview, Threads, Calls };

/// What goes on around the flow. The trace always has it, and a diagram only when asked.
enum class Layer : std::uint8_t { None, Input, Graphics, Binder };

/// Those that are switched on.
class Layers {
public:
    [[nodiscard]] bool has(Layer layer) const { return layer == Layer::None || on_[static_cast<std::size_t>(layer)]; }
    [[nodiscard]] Layers with(Layer layer, bool on = true) const {
        Layers changed = *this;
        changed.on_[static_cast<std::size_t>(layer)] = on && layer != Layer::None;
        return changed;
    }
    bool operator==(const Layers&) const = default;

private:
    std::bitset<4> on_;
};

struct Step {
    StepKind kind = StepKind::Call;
    /// The coarsest level that shows this step. In a layer it is Calls, so that what knows no layers passes over it.
    Detail detail = Detail::Calls;
    Layer layer = Layer::None;
    /// The coarsest level that shows it while its layer is on.
    Detail detailInLayer = Detail::Calls;
    /// Its real caller is left out: reflection, or an iteration helper.
    bool indirect : 1 = false;
    /// An operation may take several frames; this is the one that stands for it and carries its arguments.
    bool key : 1 = false;
    /// A lifecycle callback in an app's own code.
    bool callback : 1 = false;
    /// The frame stays on the stack for good, as main and Looper.loop do. `last` is then where the thread goes idle.
    bool resident : 1 = false;
    std::uint8_t argumentCount = 0;
    /// Where it runs; for a hop, where it arrives.
    ThreadId thread = outsideThread;
    /// What is being done, in words that are the same on every release, such as "start.request".
    TextId operation = emptyText;
    /// On a step that enters a frame.
    MethodId method = none;
    /// What it is about: a message's name, a transaction's items, an activity, an outcome.
    TextId label = emptyText;
    /// The frame beneath on this thread.
    StepId parent = none;
    /// For a hop: the frame that sent it, or the Action. For a Reply: the call.
    StepId cause = none;
    /// Pairs a Binder or Socket call with its Reply, and a Post with its Message, both ways.
    StepId peer = none;
    /// The last step before this frame returns; the step itself if it enters none.
    StepId last = none;
    std::uint32_t firstArgument = 0;
    /// Simulated time. It orders timeouts and is no measurement.
    std::uint32_t timeMs = 0;

    [[nodiscard]] Detail level() const { return layer == Layer::None ? detail : detailInLayer; }
    [[nodiscard]] bool isShownAt(Detail shown, Layers layers) const { return level() <= shown && layers.has(layer); }
    [[nodiscard]] bool entersFrame() const { return method != none; }
    /// Control arrives from `cause`, which may lie on another thread.
    [[nodiscard]] bool isHop() const { return kind >= StepKind::Binder && kind <= StepKind::Reply; }
};

} // namespace launchscope::trace
