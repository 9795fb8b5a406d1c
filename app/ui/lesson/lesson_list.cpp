#include "app/ui/lesson/lesson_list.h"

#include "app/ui/conversions.h"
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
            rows.append(result(qs(name), title, summary, {}));
        }
    }
    return rows;
}

} // namespace launchscope::ui
