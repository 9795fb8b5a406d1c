#include "core/sim/recorder.h"

#include <algorithm>
#include <span>

namespace launchscope::sim {

using trace::Detail;
using trace::StepKind;

namespace {

Detail usualLevel(const trace::Step& step) {
    switch (step.kind) {
    case StepKind::Call:
        return step.callback ? Detail::Overview : Detail::Calls;
    case StepKind::Message:
    case StepKind::Branch:
    case StepKind::Reply:
        return Detail::Threads;
    case StepKind::Post:
    case StepKind::Log:
    case StepKind::Update:
        return Detail::Calls;
    default:
        return Detail::Overview;
    }
}

} // namespace

Recorder::Recorder(const Vocabulary& vocabulary, trace::Trace& trace)
    : trace_(&trace), ids_(vocabulary.operations().size()) {}

Subject Recorder::subject(std::string_view label, Values values) {
    Subject subject;
    if (!recording_) {
        return subject;
    }
    trace::TextPool& texts = trace_->texts;
    subject.label = label.empty() ? trace::emptyText : texts.intern(label);
    subject.arguments.reserve(values.size());
    for (const Value& value : values) {
        subject.arguments.push_back({texts.intern(value.name), texts.intern(value.text)});
    }
    return subject;
}

void Recorder::beginPhases(std::string_view group, std::string_view first) {
    usePhases(group);
    firstPhaseOfAction_ = trace_->phases.size();
    trace_->phases.push_back({.key = std::string(first), .first = trace_->size()});
}

trace::StepId Recorder::append(trace::Step step, const Operation& operation, const Subject& subject) {
    Ids& ids = ids_[operation.index];
    if (ids.name == trace::none) {
        ids.name = trace_->texts.intern(operation.name);
    }
    const trace::StepId id = trace_->size();
    step.operation = ids.name;
    step.last = id;
    if (step.key || !step.entersFrame()) {
        step.label = subject.label;
        step.firstArgument = static_cast<std::uint32_t>(trace_->arguments.size());
        step.argumentCount = static_cast<std::uint8_t>(subject.arguments.size());
        trace_->arguments.insert(trace_->arguments.end(), subject.arguments.begin(), subject.arguments.end());
    }
    const bool onlyChanges = step.kind == StepKind::Update && !step.key && step.parent != trace::none;
    step.layer = onlyChanges ? trace_->steps[step.parent].layer : operation.layer;
    step.detailInLayer = levelOf(step, operation);
    step.detail = step.layer == trace::Layer::None ? step.detailInLayer : Detail::Calls;
    if (step.kind != StepKind::Post && step.kind != StepKind::Reply) {
        beginPhaseOf(operation);
    }
    trace_->steps.push_back(step);
    return id;
}

trace::MethodId Recorder::method(const Operation& operation, std::size_t frame, const Subject& subject) {
    const trace::Method& named = operation.frames[frame].method;
    if (named.name.starts_with('.')) {
        const auto owner = std::ranges::find(subject.arguments, trace_->texts.intern("class"), &trace::Argument::name);
        const std::string_view ownerName = owner == subject.arguments.end() ? "" : trace_->texts[owner->value];
        return intern({.name = std::string(ownerName) + named.name});
    }
    std::vector<trace::MethodId>& known = ids_[operation.index].methods;
    known.resize(operation.frames.size(), trace::none);
    if (known[frame] == trace::none) {
        known[frame] = intern(named);
    }
    return known[frame];
}

trace::MethodId Recorder::innerMethod(const Operation& hop, std::size_t frame) {
    std::vector<trace::MethodId>& known = ids_[hop.index].innerMethods;
    while (known.size() <= frame) {
        known.push_back(intern(hop.inside[known.size()].name.method));
    }
    return known[frame];
}

trace::MethodId Recorder::intern(const trace::Method& method) {
    const auto [entry, isNew] = methods_.try_emplace(method.name, static_cast<trace::MethodId>(methods_.size()));
    if (isNew) {
        trace_->methods.push_back(method);
    }
    return entry->second;
}

Detail Recorder::levelOf(const trace::Step& step, const Operation& operation) const {
    if (step.kind == StepKind::Reply) {
        return operation.replyInOverview ? Detail::Overview
                                         : std::max(Detail::Threads, trace_->steps[step.cause].level());
    }
    if (step.key && !operation.levels.empty()) {
        for (const std::string_view label : {trace_->texts[step.label], std::string_view()}) {
            if (const auto level = operation.levels.find(label); level != operation.levels.end()) {
                return level->second;
            }
        }
    }
    return usualLevel(step);
}

/// An action goes through each of its phases once, however often their operations recur.
void Recorder::beginPhaseOf(const Operation& operation) {
    const auto phase = operation.phases.find(phaseGroup_);
    if (phase == operation.phases.end()) {
        return;
    }
    const auto ofThisAction = std::span(trace_->phases).subspan(firstPhaseOfAction_);
    if (std::ranges::find(ofThisAction, phase->second, &trace::Phase::key) == ofThisAction.end()) {
        trace_->phases.push_back({.key = phase->second, .first = trace_->size()});
    }
}

} // namespace launchscope::sim
