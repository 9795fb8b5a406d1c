#include "core/diagram/labels.h"

#include "core/diagram/classes.h"

namespace launchscope::diagram {

namespace {

Label labelOf(const trace::Trace& trace, const text::Narrator& narrator, trace::StepId step, Naming naming) {
    const Mark mark = markOf(trace.steps[step]);
    const trace::Method* method = trace.methodOf(step);
    if (method == nullptr || naming == Naming::Caption) {
        std::string caption = oneLine(narrator.caption(step));
        const bool code = mark != Mark::Action && mark != Mark::Branch && isIdentifier(caption);
        return {.mark = mark, .text = std::move(caption), .code = code};
    }
    std::string name(naming == Naming::Qualified ? method->shortName() : memberOf(*method));
    std::string aside = mark == Mark::Fork ? narrator.caption(step) : narrator.ownCaption(step);
    if (aside.empty() && !trace.labelOf(step).empty()) {
        name.append("(").append(trace.labelOf(step)).append(")");
    } else if (aside == memberOf(*method)) {
        aside.clear();
    }
    if (aside.empty()) {
        aside = trace.interfaceOf(step);
    }
    return {.mark = mark,
            .text = oneLine(naming == Naming::Indirect ? "…" + name : name),
            .aside = oneLine(aside),
            .code = true};
}

} // namespace

LabelId Labels::add(const trace::Trace& trace, const text::Narrator& narrator, trace::StepId step, Naming naming,
                    std::string_view suffix) {
    if (!suffix.empty()) {
        Label label = labelOf(trace, narrator, step, naming);
        label.text += oneLine(suffix);
        return intern(std::move(label));
    }
    const trace::Step& at = trace.steps[step];
    const std::uint32_t manner = (static_cast<std::uint32_t>(markOf(at)) << 8U) |
                                 (static_cast<std::uint32_t>(naming) << 2U) | (at.key ? 2U : 0U) |
                                 (at.cause == trace::none ? 1U : 0U);
    const auto [entry, isNew] = known_.try_emplace({at.operation, at.method, at.label, manner}, trace::none);
    if (entry->second != trace::none) {
        return entry->second;
    }
    const LabelId id = intern(labelOf(trace, narrator, step, naming));
    if (isNew && !narrator.captionHasArguments(step)) {
        entry->second = id;
    }
    return id;
}

LabelId Labels::intern(Label label) {
    const auto [entry, isNew] = ids_.try_emplace(std::move(label), static_cast<LabelId>(labels_.size()));
    if (isNew) {
        labels_.push_back(entry->first);
    }
    return entry->second;
}

} // namespace launchscope::diagram
