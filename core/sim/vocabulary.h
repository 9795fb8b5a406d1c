#pragma once

#include "core/trace/trace.h"

#include <cstdint>
#include <map>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

namespace launchscope::sim {

/// Names something that a model does, such as "pause.start". The vocabulary says which frames that takes.
struct Op {
    std::string_view name;
    std::uint64_t hash = 0;

    static constexpr Op named(std::string_view name) {
        std::uint64_t hash = 0xcbf29ce484222325; // FNV-1a
        for (const char letter : name) {
            hash = (hash ^ static_cast<unsigned char>(letter)) * 0x100000001b3;
        }
        return {name, hash};
    }
};

namespace literals {
consteval Op operator""_op(const char* name, std::size_t size) {
    return Op::named({name, size});
}
} // namespace literals

enum class Mechanism : std::uint8_t {
    Call,
    Binder,
    Oneway,
    Socket,
    Post,  ///< Through a message queue.
    Event, ///< Onto a thread from no queue that is modelled: a touch, a frame signal, a death notice.
    Log,
    Note, ///< A decision, an action or an exception: it has words, and no frames.
};

struct FrameName {
    /// If the name begins with a dot, the caller supplies the class: it is the app's own.
    trace::Method method;
    bool indirect = false;
};

/// One frame of what lies between the sender of a Binder call and the method that it reaches.
struct InnerFrame {
    /// The index of the operation that it belongs to.
    std::size_t operation = 0;
    FrameName name;
    bool key = false;
    /// It runs in the process that is called.
    bool arrived = false;
    /// It returns before the next one begins.
    bool leaf = false;
};

struct Operation {
    std::string name;
    Mechanism mechanism = Mechanism::Call;
    /// Outermost first. None for something that the release does in line, or not at all.
    std::vector<FrameName> frames;
    /// Where it runs. A hop without one arrives on a Binder thread, and a socket on the main thread.
    std::string thread;
    /// Post: the message's name. Log: the tag.
    std::string what;
    /// Log: the line, with {placeholders}.
    std::string text;

    /// The level that shows it, by label, if that is not the usual one for its kind. "" stands for any label.
    std::map<std::string, trace::Detail, std::less<>> levels;
    bool replyInOverview = false;
    trace::Layer layer = trace::Layer::None;
    /// Binder and Oneway: in order.
    std::vector<InnerFrame> inside;
    /// The phase that it begins, in each group of actions.
    std::map<std::string, std::string, std::less<>> phases;
    /// Dense, from 0.
    std::size_t index = 0;
};

/// What one release calls each operation.
class Vocabulary {
public:
    /// The operation of that name, which is created if it is new.
    Operation& define(std::string_view name);

    /// Throws std::logic_error for a name that is not defined.
    [[nodiscard]] const Operation& operator[](Op op) const;
    [[nodiscard]] bool defines(std::string_view name) const { return indices_.contains(Op::named(name).hash); }
    [[nodiscard]] const std::vector<Operation>& operations() const { return operations_; }

    /// The release gives a reason in its log lines in other words than the model does.
    void reword(const std::string& reason, const std::string& wording) { wordings_[reason] = wording; }
    [[nodiscard]] std::string_view wordingOf(std::string_view reason) const;

private:
    std::map<std::string, std::string, std::less<>> wordings_;
    std::vector<Operation> operations_;
    std::unordered_map<std::uint64_t, std::size_t> indices_;
};

} // namespace launchscope::sim
