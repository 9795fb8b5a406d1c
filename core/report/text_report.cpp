#include "core/report/text_report.h"

#include "core/diagram/rows.h"
#include "core/report/wrap.h"
#include "core/text/narrator.h"
#include "core/trace/names.h"
#include "core/trace/snapshot.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <ostream>
#include <set>

namespace launchscope::report {

namespace {

class TextReport {
public:
    TextReport(std::ostream& out, const trace::Trace& trace, const TextOptions& options)
        : out_(&out), trace_(&trace), detail_(options.detail), layers_(options.layers),
          narrator_(trace, options.language),
          numberWidth_(std::max<std::size_t>(4, std::to_string(trace.size()).size())) {}

    void write(const std::string& title) {
        line(words("report.title", {{"title", title}, {"android", std::to_string(trace_->android)}}));
        const diagram::Rows rows(*trace_, detail_, layers_);
        for (std::size_t row = 0; row < rows.size(); ++row) {
            writeRow(rows.stepAt(row));
        }
        if (!rows.empty()) {
            writeState(trace::Snapshot(*trace_, trace_->size() - 1));
        }
    }

private:
    using StepId = trace::StepId;
    using StepKind = trace::StepKind;
    using Field = trace::Field;

    static constexpr std::size_t pageWidth = 100;
    static constexpr std::size_t kindWidth = 9;

    [[nodiscard]] std::string words(std::string_view key, text::Catalog::Values values = {}) const {
        return narrator_.catalog().text(key, values);
    }

    void line(std::string text) { *out_ << printable(std::move(text)) << '\n'; }

    void heading(const std::string& title, char rule) {
        *out_ << '\n';
        const std::string start = fmt::format("{0}{0} {1} ", rule, title);
        line(start + std::string(pageWidth - std::min(pageWidth - 2, columnsOf(start)), rule));
    }

    void writeRow(StepId step) {
        const StepKind kind = trace_->steps[step].kind;
        if (kind == StepKind::Action) {
            heading(narrator_.caption(step), '=');
            said_.clear();
            explain(narrator_.ownExplanation(step), 0);
            return;
        }
        if (const std::size_t phase = trace_->phaseOf(step); phase != phase_) {
            phase_ = phase;
            heading(narrator_.phaseTitle(phase), '-');
            thread_ = trace::none;
        }
        const std::size_t depth = detail_ == trace::Detail::Calls ? depthOf(step) : 0;
        line(fmt::format("{:>{}}  {}{:{}}{}{}", step, numberWidth_,
                         padded(words(fmt::format("report.kind.{}", trace::nameOf(kind))), kindWidth), "", depth,
                         route(step), captionOf(step)));
        thread_ = trace_->steps[step].thread;

        const std::size_t indent = numberWidth_ + 2 + kindWidth + depth + 4;
        explain(narrator_.ownExplanation(step), indent);
        if (const std::string myth = narrator_.misconception(step); !myth.empty()) {
            explain(words("report.misconception", {{"text", myth}}), indent);
        }
    }

    [[nodiscard]] std::size_t depthOf(StepId step) const {
        const StepId parent = trace_->steps[step].parent;
        return parent == trace::none ? 0 : trace_->stackAt(parent).size();
    }

    [[nodiscard]] std::string placeOf(StepId step) const {
        const std::string& process = trace_->processOf(step).name;
        return detail_ == trace::Detail::Overview ? process
                                                  : fmt::format("{}/{}", process, trace_->threadOf(step).name);
    }

    /// Among calls, a place is named only when it changes.
    [[nodiscard]] std::string route(StepId id) const {
        const trace::Step& step = trace_->steps[id];
        if (step.isHop() && step.cause != trace::none && trace_->steps[step.cause].thread != trace::outsideThread &&
            placeOf(step.cause) != placeOf(id)) {
            return fmt::format("{} -> {}: ", placeOf(step.cause), placeOf(id));
        }
        const bool staysPut = detail_ == trace::Detail::Calls && step.thread == thread_ && !step.isHop();
        return staysPut || step.thread == trace::outsideThread ? std::string() : placeOf(id) + ": ";
    }

    [[nodiscard]] std::string captionOf(StepId step) const {
        const auto logged = trace_->steps[step].kind == StepKind::Log ? trace_->argumentOf(step, "text") : std::nullopt;
        return logged ? fmt::format("{} {}", narrator_.caption(step), *logged) : narrator_.caption(step);
    }

    /// Each explanation is given once in an action.
    void explain(const std::string& explanation, std::size_t indent) {
        if (said_.insert(explanation).second) {
            for (const std::string& part : wrapped(explanation, pageWidth - std::min(indent, pageWidth / 2))) {
                line(std::string(indent, ' ') + part);
            }
        }
    }

    void writeTasks(const trace::Snapshot& state) {
        heading(words("report.tasks"), '=');
        const auto tasks = state.tasks();
        if (tasks.empty()) {
            line(words("report.noTasks"));
        }
        for (const trace::EntityId task : tasks) {
            line(
                words("report.task", {{"id", state.value(task, Field::Id)}, {"type", state.value(task, Field::Type)}}));
            for (const trace::EntityId activity : state.activitiesOf(task)) {
                line(fmt::format("  {:<12} {}", state.value(activity, Field::State),
                                 state.value(activity, Field::Component)));
            }
        }
        if (const auto recents = state.recents(); !recents.empty()) {
            line(words("report.recents"));
            for (const trace::RecentTask& task : recents) {
                line(fmt::format("  {:<12} {}", task.id, task.component));
            }
        }
    }

    /// Each record's state and name, and in brackets whom it concerns.
    void writeRecords(const trace::Snapshot& state, trace::EntityKind kind, std::string_view title, Field others) {
        const std::vector<trace::EntityId> records = state.all(kind);
        if (!records.empty()) {
            line(words(title));
        }
        for (const trace::EntityId record : records) {
            const std::string_view component = state.value(record, Field::Component);
            const std::vector<std::string_view> names = state.list(record, others);
            line(fmt::format("  {:<12} {}{}", state.value(record, Field::State),
                             component.empty() ? state.value(record, Field::Intent) : component,
                             names.empty() ? std::string() : fmt::format(" ({})", fmt::join(names, ", "))));
        }
    }

    void writeState(const trace::Snapshot& state) {
        writeTasks(state);
        writeRecords(state, trace::EntityKind::Connection, "report.connections", Field::Clients);
        writeRecords(state, trace::EntityKind::Broadcast, "report.broadcasts", Field::Receivers);
        writeRecords(state, trace::EntityKind::Provider, "report.providers", Field::Clients);
        if (state.device(Field::Orientation) == "landscape") {
            line(words("report.landscape"));
        }
        if (const std::string_view exception = state.device(Field::Toast); !exception.empty()) {
            line(words("report.exception", {{"exception", exception}}));
        }
    }

    std::ostream* out_;
    const trace::Trace* trace_;
    trace::Detail detail_;
    trace::Layers layers_;
    text::Narrator narrator_;
    std::size_t numberWidth_;
    std::size_t phase_ = trace::none;
    trace::ThreadId thread_ = trace::none;
    std::set<std::string> said_;
};

} // namespace

void writeText(std::ostream& out, const trace::Trace& trace, const TextOptions& options) {
    TextReport(out, trace, options).write(options.title);
}

} // namespace launchscope::report
