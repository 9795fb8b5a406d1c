#include "core/export/trace_events.h"

#include "core/trace/names.h"

#include <nlohmann/json.hpp>

#include <set>

namespace launchscope::exporting {

namespace {

using Json = nlohmann::ordered_json;
using trace::StepId;

/// Each step has a slot of this many microseconds, so that steps at the same simulated time still nest and can be seen.
/// A frame ends in the middle of its last step's slot; the slice that sends a hop lies in one half or the other.
constexpr std::int64_t slot = 100;
constexpr std::int64_t sendLength = 30;
/// Between that slice and the step before or after it.
constexpr std::int64_t sendGap = 10;

std::string dumped(const Json& value) {
    return value.dump(-1, ' ', false, Json::error_handler_t::replace);
}

class EventWriter {
public:
    explicit EventWriter(const diagram::Diagram& diagram)
        : diagram_(&diagram), trace_(&diagram.trace()), catalog_(&diagram.narrator().catalog()) {}

    void addRow(std::size_t index, bool explanations) {
        const diagram::Row& row = diagram_->rows()[index];
        const trace::Step& step = trace_->steps[row.step];
        const std::string name = diagram_->caption(index);
        const bool sent = row.from.lane != diagram::noLane && row.mark != diagram::Mark::Reply;
        if (sent) {
            addSending(row, name);
        }
        if (row.to.lane == diagram::noLane && row.mark != diagram::Mark::Action) {
            return;
        }
        Json event = eventOn(step.thread, step.entersFrame() ? "X" : "i", name, timeOf(row.step));
        event["cat"] = trace::nameOf(step.kind);
        if (step.entersFrame()) {
            event["dur"] = timeOf(step.resident ? row.step : step.last) + (slot / 2) - timeOf(row.step);
        } else {
            event["s"] = "t";
        }
        event["args"] = argumentsOf(row.step, explanations);
        if (const auto note = diagram_->notes().find(index); note != diagram_->notes().end()) {
            event["args"]["note"] = note->second;
        }
        if (const auto found = trace_->measured.find(row.step); found != trace_->measured.end()) {
            const trace::Measurement& measured = found->second;
            event["args"]["measured"] = {
                {"ms", measured.ms ? Json(*measured.ms) : Json()}, {"line", measured.line}, {"text", measured.text}};
        }
        add(event);
        if (sent) {
            addFlowEnd(event, row.step, "f");
        }
    }

    std::string finish(std::string_view title) {
        std::set<trace::ProcessId> named;
        for (const trace::ThreadId thread : threads_) {
            const trace::ProcessId process = trace_->threads[thread].process;
            addMetadata(thread, "thread_name", trace_->threads[thread].name);
            if (named.insert(process).second) {
                addMetadata(thread, "process_name",
                            catalog_->text("export.simulatedProcess", {{"process", trace_->processes[process].name}}));
            }
        }
        const Json about{
            {"title", title}, {"android", trace_->android}, {"time", catalog_->text("export.simulatedTime")}};
        return R"({"displayTimeUnit":"ms","otherData":)" + dumped(about) + R"(,"traceEvents":[)" + events_ + "\n]}\n";
    }

private:
    [[nodiscard]] std::int64_t timeOf(StepId step) const {
        return (std::int64_t{trace_->steps[step].timeMs} * 1000) + ((step + 1) * slot);
    }

    Json eventOn(trace::ThreadId thread, std::string_view phase, std::string_view name, std::int64_t time) {
        // Linux gives a main thread the id of its process. The others get ids that no simulated process has.
        constexpr int firstThreadId = 10'000'000;
        threads_.insert(thread);
        const trace::Process& process = trace_->processes[trace_->threads[thread].process];
        const int pid = thread == trace::outsideThread ? firstThreadId : process.pid;
        const int tid = process.threads.front() == thread ? pid : firstThreadId + static_cast<int>(thread);
        return {{"ph", phase}, {"name", name}, {"pid", pid}, {"tid", tid}, {"ts", time}};
    }

    [[nodiscard]] Json argumentsOf(StepId step, bool explanations) const {
        Json arguments = Json::object();
        for (const trace::Argument& argument : trace_->argumentsOf(step)) {
            arguments[std::string(trace_->texts[argument.name])] = trace_->texts[argument.value];
        }
        arguments["step"] = step;
        if (const trace::Method* method = trace_->methodOf(step)) {
            arguments["method"] = method->name;
        }
        if (const std::string text = explanations ? diagram_->narrator().ownExplanation(step) : ""; !text.empty()) {
            arguments["explanation"] = text;
        }
        return arguments;
    }

    /// A flow needs a slice at each end, and the sender's frame may not be shown, so sending has a slice of its own.
    void addSending(const diagram::Row& row, const std::string& name) {
        const trace::Step& hop = trace_->steps[row.step];
        const trace::Step& sender = trace_->steps[hop.cause];
        std::int64_t time = timeOf(row.step) - sendLength - sendGap;
        if (hop.kind == trace::StepKind::Message && hop.peer != trace::none) {
            time = timeOf(hop.peer) + sendGap;
        } else if (sender.last < row.step) {
            time = timeOf(hop.cause) + sendGap;
        }
        Json slice = eventOn(sender.thread, "X", catalog_->text("export.send", {{"what", name}}), time);
        slice.update({{"cat", trace::nameOf(hop.kind)}, {"dur", sendLength}});
        add(slice);
        if (row.to.lane != diagram::noLane) {
            addFlowEnd(slice, row.step, "s");
        }
    }

    /// Perfetto binds a flow to the slice that is open by then, and Chrome's DevTools only to one of the same time and
    /// category. So each end directly follows its slice, and takes both from it.
    void addFlowEnd(const Json& slice, StepId hop, std::string_view phase) {
        Json event{{"ph", phase},
                   {"name", slice["cat"]},
                   {"pid", slice["pid"]},
                   {"tid", slice["tid"]},
                   {"ts", slice["ts"]},
                   {"cat", slice["cat"]},
                   {"id", hop}};
        if (phase == "f") {
            event["bp"] = "e"; // to the enclosing slice, and not the next
        }
        add(event);
    }

    void addMetadata(trace::ThreadId thread, std::string_view what, const std::string& name) {
        Json event = eventOn(thread, "M", what, 0);
        event["args"] = {{"name", name}};
        add(event);
    }

    void add(const Json& event) {
        events_ += events_.empty() ? "\n" : ",\n";
        events_ += dumped(event);
    }

    const diagram::Diagram* diagram_;
    const trace::Trace* trace_;
    const text::Catalog* catalog_;
    std::set<trace::ThreadId> threads_;
    std::string events_;
};

} // namespace

std::string writeTraceEvents(const diagram::Diagram& diagram, std::string_view title, bool explanations) {
    EventWriter writer(diagram);
    for (std::size_t row = 0; row < diagram.rows().size(); ++row) {
        writer.addRow(row, explanations);
    }
    return writer.finish(title);
}

} // namespace launchscope::exporting
