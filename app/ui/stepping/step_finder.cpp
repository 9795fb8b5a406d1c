#include "app/ui/stepping/step_finder.h"

#include "app/ui/conversions.h"
#include "core/text/narrator.h"

#include <map>

namespace launchscope::ui {

RowList StepFinder::find(const QStringList& words) {
    enum class Match : std::uint8_t { None, Name, Explanation };
    constexpr qsizetype mostResults = 100;
    const trace::Trace& trace = playback_->trace();
    const text::Narrator narrator(trace, wording_->language());
    const auto judge = [&](trace::StepId step) {
        const trace::Method* method = trace.methodOf(step);
        QString name =
            qs(narrator.caption(step) + ' ' + (method ? method->name : "")) + u' ' + qs(trace.interfaceOf(step));
        for (const trace::Argument& argument : trace.argumentsOf(step)) {
            name += u' ' + qs(trace.texts[argument.name]);
        }
        if (hasAll(name, words)) {
            return Match::Name;
        }
        const bool explains = trace.steps[step].key || method == nullptr; // an operation's frames share their words
        return explains && hasAll(name + u' ' + qs(narrator.ownExplanation(step)), words) ? Match::Explanation
                                                                                          : Match::None;
    };

    // A long trace repeats itself, so each kind of step is put into words once.
    std::map<std::tuple<trace::StepKind, trace::TextId, trace::MethodId, trace::TextId>, Match> judged;
    RowList byName;
    RowList byExplanation;
    for (trace::StepId step = 0; step < trace.size() && !words.isEmpty() && byName.size() < mostResults; ++step) {
        const trace::Step& at = trace.steps[step];
        const auto [entry, fresh] = judged.try_emplace({at.kind, at.operation, at.method, at.label});
        if (fresh) {
            entry->second = judge(step);
        }
        if (RowList& rows = entry->second == Match::Name ? byName : byExplanation;
            entry->second != Match::None && rows.size() < mostResults) {
            rows.append(result(QString::number(step), qs(narrator.caption(step)),
                               qs(narrator.phaseTitle(trace.phaseOf(step))), qs(trace.processOf(step).name)));
        }
    }
    return (byName + byExplanation).mid(0, mostResults);
}

} // namespace launchscope::ui
