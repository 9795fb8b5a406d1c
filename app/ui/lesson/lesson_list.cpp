#include "app/ui/lesson/lesson_list.h"

#include "app/ui/conversions.h"
#include "app/ui/lesson/lesson_progress.h"
#include "core/lesson/library.h"

namespace launchscope::ui {

RowList LessonList::find(const QStringList& words) {
    RowList rows;
    int number = 0;
    for (const std::string& name : lesson::builtInNames()) {
        const lesson::Lesson listed = lesson::loadLesson(name);
        const QString title = QString::number(++number) + ". " + qs(listed.title.in(wording_->language()));
        const QString summary = qs(listed.summary.in(wording_->language()));
        if (hasAll(title + u' ' + summary, words)) {
            const LessonProgress progress = LessonProgress::of(name);
            QString note = progress.finished ? wording_->text("lesson.finished") : QString();
            if (!progress.finished && progress.stop > 0) {
                note = wording_->text("lesson.reached", {{"number", std::to_string(progress.stop + 1)},
                                                         {"count", std::to_string(listed.stops.size())}});
            }
            rows.append(result(qs(name), title, summary, note));
        }
    }
    return rows;
}

} // namespace launchscope::ui
