#include "app/ui/editing/library.h"

#include "app/ui/conversions.h"
#include "core/android/engine.h"
#include "core/scenario/library.h"

#include <QFileInfo>
#include <QSettings>

namespace launchscope::ui {

namespace {

constexpr auto recentFilesKey = "recentFiles";
constexpr qsizetype mostRecentFiles = 4;

void rememberFile(const QString& file) {
    QSettings settings;
    QStringList files = settings.value(recentFilesKey).toStringList();
    if (!file.isEmpty() && files.value(0) != file) {
        files.removeAll(file);
        files.prepend(file);
        settings.setValue(recentFilesKey, files.mid(0, mostRecentFiles));
    }
}

} // namespace

Library::Library(const Document& document, const Wording& wording) : wording_(&wording) {
    connect(&document, &Document::changed, this, [&document] { rememberFile(document.file()); });
}

QList<int> Library::releases() {
    return {android::releases().begin(), android::releases().end()};
}

QStringList Library::releaseNames() {
    QStringList names;
    for (const int release : android::releases()) {
        names.append(QStringLiteral("Android %1").arg(release));
    }
    return names;
}

RowList Library::find(const QStringList& words) {
    RowList rows;
    const auto add = [&](const QString& source, const QString& title, std::string_view topic) {
        const QString group = wording_->text(std::string("topic.").append(topic));
        if (hasAll(title + u' ' + source + u' ' + group, words)) {
            rows.append(result(source, title, source, {}, group));
        }
    };
    for (const QString& file : QSettings().value(recentFilesKey).toStringList()) {
        if (const QFileInfo info(file); info.isFile()) {
            add(file, info.fileName(), "recent");
        }
    }
    for (const scenario::Topic& topic : scenario::builtInTopics()) {
        for (const std::string& name : topic.names) {
            add(qs(name), wording_->text("scenario." + name), topic.key);
        }
    }
    return rows;
}

} // namespace launchscope::ui
