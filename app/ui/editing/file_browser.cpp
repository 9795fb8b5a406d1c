#include "app/ui/editing/file_browser.h"

#include <algorithm>

namespace launchscope::ui {

QString FileBrowser::resolve(const QString& name) const {
    const bool fromHome = name == u"~" || name.startsWith(u"~/");
    return QDir::cleanPath(folder_.absoluteFilePath(fromHome ? QDir::homePath() + name.mid(1) : name));
}

bool FileBrowser::hasEnding(const QString& name) const {
    return std::ranges::any_of(endings_,
                               [&](const QString& ending) { return name.endsWith(ending, Qt::CaseInsensitive); });
}

QUrl FileBrowser::urlOf(const QString& name) const {
    return QUrl::fromLocalFile(resolve(name) + (saving_ && !hasEnding(name) ? endings_.value(0) : QString()));
}

int FileBrowser::consider(const QString& name) {
    if (const QFileInfo named(resolve(name)); named.isDir()) {
        folder_.setPath(named.canonicalFilePath());
        list();
        return Entered;
    }
    const QFileInfo file(urlOf(name).toLocalFile());
    if (file.exists()) {
        return saving_ ? Occupied : Usable;
    }
    return saving_ && file.dir().exists() ? Usable : Missing;
}

QString FileBrowser::nameAt(int row) const {
    return row >= 0 && row < entries_.count() ? entries_.value(row, "name").toString() : QString();
}

void FileBrowser::list() {
    RowList rows;
    for (const QFileInfo& entry :
         folder_.entryInfoList(QDir::AllEntries | QDir::NoDotAndDotDot, QDir::DirsFirst | QDir::IgnoreCase)) {
        if (entry.isDir() || hasEnding(entry.fileName())) {
            rows.append({{"name", entry.fileName()}, {"isFolder", entry.isDir()}});
        }
    }
    entries_.assign(rows);
    emit changed();
}

} // namespace launchscope::ui
