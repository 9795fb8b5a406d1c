#include "app/ui/lesson/stage.h"

#include "app/ui/conversions.h"
#include "app/ui/inspecting/record_reader.h"
#include "core/scene/records.h"
#include "core/trace/names.h"

#include <ranges>

namespace launchscope::ui {

namespace {

constexpr std::size_t mostOnStage = 8;

RowList stacksOf(const RecordReader& reader, std::optional<trace::EntityId> lit) {
    RowList stacks;
    const std::vector<trace::EntityId> tasks = reader.snapshot().tasks();
    for (const trace::EntityId task : tasks | std::views::take(mostOnStage)) {
        RowList names;
        const std::vector<trace::EntityId> activities = reader.snapshot().activitiesOf(task);
        for (const trace::EntityId activity : activities | std::views::take(mostOnStage)) {
            names.append({{"name", reader.heading(activity)["title"]}, {"lit", activity == lit}});
        }
        const Row heading = reader.heading(task);
        stacks.append({{"title", heading["title"]}, {"hue", heading["hue"]}, {"activities", nested(names)}});
    }
    return stacks;
}

} // namespace

Stage::Stage(const Playback& playback, const LessonPlayer& lesson, const Wording& wording)
    : playback_(&playback), lesson_(&lesson), wording_(&wording) {
    connect(playback_, &Playback::moved, this, &Stage::refresh);
    connect(lesson_, &LessonPlayer::changed, this, &Stage::refresh);
}

void Stage::setShown(bool shown) {
    shown_ = shown;
    refresh();
}

void Stage::refresh() {
    if (!shown_) {
        return;
    }
    const lesson::Pointing pointing = lesson_->pointing();
    const std::set<trace::EntityId> noneOpen;
    const RecordReader reader(playback_->trace(), playback_->step(), playback_->settledStep(), *wording_, noneOpen, 0);
    const auto record = scene::recordThatMatters(playback_->trace(), playback_->settledStep(), pointing.record);
    tasks_.assign(stacksOf(reader, record));
    const Row heading = record ? reader.heading(*record) : Row();
    recordName_ = heading["title"].toString();
    recordHue_ = heading["hue"].toInt();
    history_.assign(record ? reader.history(*record) : RowList());

    const bool isWanted = pointing.record.empty() || recordName_ == qs(pointing.record);
    const QString pointed = pointing.field && isWanted ? qs(trace::nameOf(*pointing.field)) : QString();
    RowList rows = record && (!pointed.isEmpty() || !reader.isFresh(*record))
                       ? reader.fields(*record, !pointed.isEmpty())
                       : RowList();
    rows.removeIf([&](const Row& row) {
        const QString key = row["key"].toString();
        return pointed.isEmpty() ? key == u"state" || key == u"clientState"
                                 : key != pointed; // the tracks have the states
    });
    fields_.assign(rows);
    fieldPointed_ = !pointed.isEmpty() && !rows.isEmpty();
    recordPointed_ = !fieldPointed_ && !pointing.record.empty() && isWanted;
    emit changed();
}

} // namespace launchscope::ui
