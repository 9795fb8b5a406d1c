#include "app/ui/exporting/export_settings.h"

#include "app/ui/conversions.h"
#include "core/text/narrator.h"

#include <algorithm>
#include <utility>

namespace launchscope::ui {

ExportSettings::ExportSettings(const Playback& playback) : playback_(&playback) {
    connect(this, &ExportSettings::changed, this, &ExportSettings::listLanes);
}

void ExportSettings::startFrom(const diagram::Selection& shown, const QString& title, const std::string& titleKey,
                               text::Language language, bool dark, bool picturesOnly) {
    trace_ = playback_->sharedTrace();
    rows_ = playback_->rows();
    shown_ = shown;
    title_ = title;
    titleKey_ = titleKey;
    windowLanguage_ = language;
    view_ = playback_->view();
    minorFolded_ = shown.minorFolded;
    language_ = static_cast<int>(language);
    theme_ = static_cast<int>(dark ? render::Theme::Dark : render::Theme::Light);
    scope_ = Whole;
    if (picturesOnly && format_ > static_cast<int>(exporting::Format::Pdf)) {
        format_ = static_cast<int>(exporting::Format::Svg);
    }
    const text::Narrator narrator(*trace_, language);
    phases_.clear();
    for (std::size_t phase = 0; phase < trace_->phases.size(); ++phase) {
        phases_.append(qs(narrator.phaseTitle(phase)));
    }
    phase_ = static_cast<int>(trace_->phaseOf(playback_->step()));
    firstNumber_ = playback_->atEnd() ? 1 : playback_->row() + 1;
    lastNumber_ = playback_->rowCount();
    emit reset();
    emit changed();
}

void ExportSettings::setLanguage(int language) {
    const auto titleIn = [this](int chosen) {
        return qs(text::Catalog::of(static_cast<text::Language>(chosen)).find(titleKey_).value_or(""));
    };
    if (title_ == titleIn(language_)) {
        title_ = titleIn(language);
    }
    language_ = language;
    emit changed();
}

QString ExportSettings::problem() const {
    if (scope_ != Range) {
        return {};
    }
    const text::Catalog& catalog = text::Catalog::of(windowLanguage_);
    if (std::min(firstNumber_, lastNumber_) < 1 ||
        std::cmp_greater(std::max(firstNumber_, lastNumber_), rows_.size())) {
        return qs(catalog.text("export.rangeBeyond", {{"count", std::to_string(rows_.size())}}));
    }
    return firstNumber_ > lastNumber_ ? qs(catalog.text("export.rangeReversed")) : QString();
}

diagram::Selection ExportSettings::selection() const {
    diagram::Selection chosen = inView(shown_, view_);
    chosen.minorFolded = minorFolded_;
    if (view_ != viewOf(shown_)) {
        chosen.toggled.clear();
    }
    if (const auto phase = static_cast<std::size_t>(phase_); scope_ == Phase && phase < trace_->phases.size()) {
        chosen.first = trace_->phases[phase].first;
        chosen.last = trace_->lastStepOfPhase(phase);
    } else if (scope_ == Range && problem().isEmpty()) {
        const auto last = static_cast<std::size_t>(lastNumber_);
        chosen.first = rows_.stepAt(static_cast<std::size_t>(firstNumber_) - 1);
        chosen.last = (last == rows_.size() ? trace_->size() : rows_.stepAt(last)) - 1;
    }
    return chosen;
}

exporting::Options ExportSettings::options() const {
    const auto format = static_cast<exporting::Format>(format_);
    return {.format = format,
            .selection = selection(),
            .title = title_.toStdString(),
            .language = static_cast<text::Language>(language_),
            .theme = static_cast<render::Theme>(theme_),
            .explanations = explanations_,
            .paper = static_cast<exporting::Paper>(paper_),
            .phasePerPage = phasePerPage_,
            .split = split_,
            .messageLanguage = windowLanguage_,
            .numbered = numbered_,
            .deck = deck_ && (format == exporting::Format::Pdf || format == exporting::Format::Png)};
}

QString ExportSettings::ending() const {
    return qs(exporting::endingOf(static_cast<exporting::Format>(format_)));
}

void ExportSettings::toggleLane(const QString& name) {
    if (shown_.hidden.erase(name.toStdString()) == 0) {
        shown_.hidden.insert(name.toStdString());
    }
    emit changed();
}

void ExportSettings::listLanes() {
    RowList rows;
    for (const std::string& name : exporting::processesIn(*trace_, selection())) {
        rows.append({{"key", qs(name)}, {"name", qs(name)}, {"shown", !shown_.hidden.contains(name)}});
    }
    lanes_.assign(rows);
}

} // namespace launchscope::ui
