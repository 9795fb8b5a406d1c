#pragma once

#include "core/trace/trace.h"

#include <functional>
#include <string>
#include <utility>

namespace launchscope::testing_support {

/// Writes small traces by hand. Each step that enters a frame takes a body, which runs inside that frame.
class TraceBuilder {
public:
    using Body = std::function<void()>;
    using Detail = trace::Detail;
    using Kind = trace::StepKind;

    explicit TraceBuilder(int android = 10) {
        trace_.android = android;
        thread("user");
    }

    /// Of the latest process of that name; both are made if need be.
    trace::ThreadId thread(const std::string& process, const std::string& name = "main") {
        auto id = static_cast<trace::ProcessId>(trace_.processes.size());
        for (trace::ProcessId each = 0; each < trace_.processes.size(); ++each) {
            const bool same = trace_.processes[each].name == process && trace_.processes[each].died == trace::none;
            id = same ? each : id;
        }
        if (id == trace_.processes.size()) {
            trace_.processes.push_back({.name = process, .pid = static_cast<int>(100 + id)});
        }
        for (const trace::ThreadId each : trace_.processes[id].threads) {
            if (trace_.threads[each].name == name) {
                return each;
            }
        }
        trace_.threads.push_back({.name = name, .process = id});
        return trace_.processes[id].threads.emplace_back(trace_.threads.size() - 1);
    }

    void phase(const std::string& key) { trace_.phases.push_back({.key = key, .first = trace_.size()}); }

    /// The method's bare name is also its operation, unless `as` gives another.
    trace::StepId call(const std::string& method, Detail detail = Detail::Calls, const Body& body = {}) {
        return enter({.kind = Kind::Call, .detail = detail, .thread = current_, .parent = top_}, method, {}, body);
    }

    trace::StepId callback(const std::string& method) {
        const trace::StepId step = call(method, Detail::Overview);
        trace_.steps[step].callback = true;
        return step;
    }

    /// Comes from the frame that is running, or else from outside. Binder and Socket get their Reply.
    trace::StepId hop(Kind kind, trace::ThreadId to, const std::string& method, const Body& body = {},
                      const std::string& label = {}) {
        const Detail detail = kind == Kind::Message ? Detail::Threads : Detail::Overview;
        if (kind == Kind::Fork) {
            trace_.processes[trace_.threads[to].process].born = trace_.size();
        }
        const bool named = label.empty() && (kind == Kind::Message || kind == Kind::Fork);
        const trace::StepId step =
            enter({.kind = kind, .detail = detail, .resident = kind == Kind::Fork, .thread = to, .cause = top_}, method,
                  named ? method : label, body);
        if (kind == Kind::Binder || kind == Kind::Socket) {
            const trace::StepId reply = note(Kind::Reply, {}, Detail::Threads);
            trace_.steps[reply].cause = trace_.steps[reply].peer = step;
            trace_.steps[step].peer = reply;
        }
        return step;
    }

    /// A step that enters no frame.
    trace::StepId note(Kind kind, const std::string& label, Detail detail = Detail::Calls) {
        const trace::StepId step = trace_.size();
        trace_.steps.push_back({.kind = kind,
                                .detail = detail,
                                .thread = current_,
                                .label = trace_.texts.intern(label),
                                .parent = top_,
                                .last = step});
        return step;
    }

    void kill(const std::string& process) {
        const trace::ThreadId main = thread(process);
        const trace::StepId step = note(Kind::Death, "killed", Detail::Overview);
        trace_.steps[step].thread = main;
        trace_.steps[step].parent = trace::none;
        trace_.processes[trace_.threads[main].process].died = step;
    }

    void as(trace::StepId step, const std::string& operation) {
        trace_.steps[step].operation = trace_.texts.intern(operation);
    }

    trace::Trace finish() {
        trace_.actions = {0};
        if (trace_.phases.empty()) {
            trace_.phases.push_back({.key = "only"});
        }
        return std::move(trace_);
    }

private:
    trace::StepId enter(trace::Step step, const std::string& method, const std::string& label, const Body& body) {
        const trace::StepId id = trace_.size();
        step.key = true;
        step.method = static_cast<trace::MethodId>(trace_.methods.size());
        step.operation = trace_.texts.intern(trace_.methods.emplace_back(trace::Method{.name = method}).bareName());
        step.label = trace_.texts.intern(label);
        trace_.steps.push_back(step);
        const trace::ThreadId thread = std::exchange(current_, step.thread);
        const trace::StepId top = std::exchange(top_, id);
        if (body) {
            body();
        }
        current_ = thread;
        top_ = top;
        trace_.steps[id].last = trace_.size() - 1;
        return id;
    }

    trace::Trace trace_;
    trace::ThreadId current_ = trace::outsideThread;
    trace::StepId top_ = trace::none;
};

} // namespace launchscope::testing_support
