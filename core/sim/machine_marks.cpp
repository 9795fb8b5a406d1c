#include "core/sim/machine.h"
#include "core/text/catalog.h"

#include <algorithm>
#include <utility>

// The part of Machine that writes what enters no frame: decisions, log lines and changes to records.
namespace launchscope::sim {

using namespace literals;

bool Machine::decide(Op op, bool yes, Values values) {
    choose(op, yes ? "yes" : "no", values);
    return yes;
}

void Machine::choose(Op op, std::string_view outcome, Values values) {
    mark((*vocabulary_)[op], trace::StepKind::Branch, recorder_.subject(outcome, values));
}

void Machine::log(Op op, Values values) {
    const Operation& operation = (*vocabulary_)[op];
    if (operation.mechanism != Mechanism::Log || !recorder_.recording()) {
        return;
    }
    const std::string line = text::fillIn(operation.text, [&](std::string_view name) -> std::optional<std::string> {
        for (const Value& value : values) {
            if (value.name == name) {
                return std::string(name == "reason" ? vocabulary_->wordingOf(value.text) : value.text);
            }
        }
        return std::nullopt;
    });
    mark(operation, trace::StepKind::Log, recorder_.subject(operation.what, {{"text", line}}));
}

void Machine::raise(Op op, std::string_view exception, Values values) {
    mark((*vocabulary_)[op], trace::StepKind::Throw, recorder_.subject(exception, values));
}

void Machine::remark(Op op, std::string_view label, Values values) {
    mark((*vocabulary_)[op], trace::StepKind::Update, recorder_.subject(label, values));
}

trace::StepId Machine::mark(const Operation& operation, trace::StepKind kind, const Subject& subject, bool key) {
    if (!recorder_.recording()) {
        return trace::none;
    }
    return recorder_.append(
        {.kind = kind, .key = key, .thread = current_, .parent = stacks_[current_].top, .timeMs = now()}, operation,
        subject);
}

trace::EntityId Machine::create(trace::EntityKind kind) {
    return trace_->history.create(kind, stepForChange());
}

void Machine::set(trace::EntityId entity, trace::Field field, std::string_view value) {
    const trace::TextId text = trace_->texts.intern(value);
    auto& fields = fields_[entity];
    auto current = std::ranges::find(fields, field, &std::pair<trace::Field, trace::TextId>::first);
    if (current == fields.end()) {
        current = fields.insert(current, {field, trace::emptyText});
    }
    if (std::exchange(current->second, text) != text) {
        trace_->history.set(entity, field, text, stepForChange());
    }
}

void Machine::remove(trace::EntityId entity) {
    fields_.erase(entity);
    trace_->history.remove(entity, stepForChange());
}

/// A change belongs to the frame that makes it. If the last step lies in another frame, it needs a step of its own.
trace::StepId Machine::stepForChange() {
    const trace::StepId last = recorder_.lastStep();
    if (!recorder_.recording() || last == trace::none) {
        return trace::none;
    }
    const trace::Step& step = trace_->steps[last];
    const trace::StepId frame = step.entersFrame() ? last : step.parent;
    if (step.thread == current_ && frame == stacks_[current_].top) {
        return last;
    }
    return mark((*vocabulary_)["records.update"_op], trace::StepKind::Update, {}, false);
}

} // namespace launchscope::sim
