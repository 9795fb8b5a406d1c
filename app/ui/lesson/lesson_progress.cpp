#include "app/ui/lesson/lesson_progress.h"

#include "app/ui/conversions.h"
#include "core/lesson/library.h"

#include <QFileInfo>
#include <QSettings>
#include <QUrl>

namespace launchscope::ui {

namespace {

QString progressKeyOf(const std::string& origin) {
    const QString name = lesson::numberInCourse(origin) > 0 ? qs(origin) : QFileInfo(qs(origin)).absoluteFilePath();
    return "lessons/" + QString::fromLatin1(QUrl::toPercentEncoding(name));
}

} // namespace

LessonProgress LessonProgress::of(const std::string& origin) {
    QSettings settings;
    settings.beginGroup(progressKeyOf(origin));
    return {.stop = settings.value("stop").toUInt(), .finished = settings.value("finished").toBool()};
}

void LessonProgress::store(const std::string& origin) const {
    QSettings settings;
    settings.beginGroup(progressKeyOf(origin));
    settings.setValue("stop", static_cast<uint>(stop));
    settings.setValue("finished", finished);
}

} // namespace launchscope::ui
