#include "core/text/narrator.h"

#include "core/text/condition.h"
#include "core/trace/names.h"

#include <fmt/format.h>

namespace launchscope::text {

using trace::StepId;
using trace::StepKind;

namespace {

std::optional<std::string_view> entryForRelease(const Catalog& catalog, const std::string& key,
                                                const trace::Trace& trace) {
    const std::string variants = key + '@';
    const Catalog::Entries& entries = catalog.entries();
    for (auto at = entries.lower_bound(variants); at != entries.end() && at->first.starts_with(variants); ++at) {
        if (holds(at->first.substr(variants.size()), trace)) {
            return at->second;
        }
    }
    return catalog.find(key);
}

/// The frame that stands for the operation that `step` is one of the frames of.
StepId keyFrameOf(const trace::Trace& trace, StepId step) {
    const auto continues = [&](StepId next) {
        return next < trace.size() && trace.steps[next].kind == StepKind::Call &&
               trace.steps[next].parent == next - 1 && trace.steps[next].operation == trace.steps[next - 1].operation;
    };
    StepId at = step;
    while (trace.steps[at].entersFrame() && !trace.steps[at].key && continues(at + 1)) {
        ++at;
    }
    return at;
}

} // namespace

Narrator::Narrator(const trace::Trace& trace, Language language) : trace_(&trace), catalog_(&Catalog::of(language)) {}

std::map<StepId, std::string> Narrator::measurements(bool withLines) const {
    std::map<StepId, std::string> notes;
    for (const auto& [step, measured] : trace_->measured) {
        std::string& note = notes[step];
        note.append(note.empty() ? "" : " ")
            .append(catalog_->text(
                measured.ms ? "log.measuredAt" : "log.measuredUntimed",
                {{"ms", std::to_string(measured.ms.value_or(0))}, {"line", std::to_string(measured.line)}}))
            .append(withLines ? ' ' + measured.text : "");
    }
    if (!notes.empty()) {
        notes.emplace(trace_->actions.back(), catalog_->text("log.measuredOnly"));
    }
    return notes;
}

std::string Narrator::caption(StepId step) const {
    const StepKind kind = trace_->steps[step].kind;
    const std::string_view label = trace_->labelOf(step);
    switch (kind) {
    case StepKind::Branch:
        return fmt::format("{} {}", condition(step), outcome(step));
    case StepKind::Log:
        return std::string(label);
    case StepKind::Reply:
        return label.empty() ? catalog_->text("caption.reply") : std::string(label);
    case StepKind::Post:
    case StepKind::Throw:
    case StepKind::Death:
        return catalog_->text(fmt::format("caption.{}", trace::nameOf(kind)), {{"label", label}});
    case StepKind::Action:
    case StepKind::Update:
        return partForLabel(step, "caption");
    default:
        return frameCaption(step);
    }
}

std::string Narrator::ownCaption(StepId step) const {
    return trace_->steps[step].key ? partForLabel(step, "caption") : std::string();
}

bool Narrator::captionHasArguments(StepId step) const {
    const bool asks = trace_->steps[step].kind == StepKind::Branch;
    const std::string key = fmt::format("op.{}.{}", trace_->operationOf(step), asks ? "ask" : "caption");
    bool found = false;
    for (const std::string& pattern : {forRelease(key), forRelease(fmt::format("{}={}", key, trace_->labelOf(step)))}) {
        fillIn(pattern, [&](std::string_view name) {
            found = found || name != "label" || trace_->argumentOf(step, name);
            return std::nullopt;
        });
    }
    return found;
}

std::string Narrator::frameCaption(StepId step) const {
    const trace::Step& frame = trace_->steps[step];
    if (std::string own = ownCaption(step); !own.empty()) {
        return own;
    }
    const std::string_view label = trace_->labelOf(step);
    if (frame.kind == StepKind::Fork && frame.cause != trace::none) {
        return catalog_->text("caption.fork");
    }
    if (frame.kind == StepKind::Message || frame.kind == StepKind::Fork) {
        return std::string(label);
    }
    const trace::Method& method = trace_->methods[frame.method];
    const bool crossesProcesses = frame.isHop() && frame.kind != StepKind::Input;
    const std::string_view name = crossesProcesses ? method.bareName() : method.shortName();
    return label.empty() ? std::string(name) : fmt::format("{}({})", name, label);
}

std::string Narrator::explanation(StepId step) const {
    for (StepId at = step; at != trace::none; at = trace_->steps[at].parent) {
        if (std::string own = ownExplanation(keyFrameOf(*trace_, at)); !own.empty()) {
            return own;
        }
    }
    return {};
}

std::string Narrator::ownExplanation(StepId step) const {
    const StepKind kind = trace_->steps[step].kind;
    switch (kind) {
    case StepKind::Reply:
    case StepKind::Post:
    case StepKind::Log: {
        // These share their operation with a frame, so they have entries of their own kind, or a general one.
        std::string own = part(step, trace::nameOf(kind));
        if (!own.empty()) {
            return own;
        }
        return fillIn(catalog_->text(fmt::format("explain.{}", trace::nameOf(kind))),
                      [&](std::string_view name) { return placeholder(step, name); });
    }
    default:
        // The frames that only lead to an operation's key frame have no arguments to fill its words with.
        return trace_->steps[step].key ? partForLabel(step, "text") : std::string();
    }
}

std::string Narrator::condition(StepId step) const {
    return partForLabel(step, "ask");
}

std::string Narrator::outcome(StepId step) const {
    const std::string_view label = trace_->labelOf(step);
    return std::string(catalog_->find(fmt::format("outcome.{}", label)).value_or(label));
}

std::string Narrator::misconception(StepId step) const {
    return trace_->steps[step].key ? partForLabel(step, "myth") : std::string();
}

std::string Narrator::phaseTitle(std::size_t phase) const {
    return catalog_->text("phase." + trace_->phases[phase].key);
}

std::string Narrator::forRelease(const std::string& key) const {
    return std::string(entryForRelease(*catalog_, key, *trace_).value_or(""));
}

std::string Narrator::part(StepId step, std::string_view name) const {
    const auto entry = entryForRelease(*catalog_, fmt::format("op.{}.{}", trace_->operationOf(step), name), *trace_);
    return entry ? fillIn(*entry, [&](std::string_view wanted) { return placeholder(step, wanted); }) : std::string();
}

/// `text=yes` goes before `text`, so that each outcome, message or transaction can have its own words.
std::string Narrator::partForLabel(StepId step, std::string_view name) const {
    const std::string specific = part(step, fmt::format("{}={}", name, trace_->labelOf(step)));
    return specific.empty() ? part(step, name) : specific;
}

std::optional<std::string> Narrator::placeholder(StepId step, std::string_view name) const {
    const trace::Step& at = trace_->steps[step];
    if (const auto argument = trace_->argumentOf(step, name)) {
        return std::string(*argument);
    }
    if (name == "label") {
        return std::string(trace_->labelOf(step));
    }
    if (name == "process") {
        return trace_->processOf(step).name;
    }
    if (name == "thread") {
        return trace_->threadOf(step).name;
    }
    if (name == "sender" && at.cause != trace::none) {
        return trace_->processOf(at.cause).name;
    }
    if (const StepId frame = at.entersFrame() ? step : at.parent; name == "method" && frame != trace::none) {
        return std::string(trace_->methodOf(frame)->shortName());
    }
    return std::nullopt;
}

} // namespace launchscope::text
