#include "app/ui/stepping/finder.h"

#include <algorithm>

namespace launchscope::ui {

void Finder::search(const QString& words) {
    RowList rows = find(words.split(u' ', Qt::SkipEmptyParts));
    QVariant group;
    for (Row& row : rows) {
        if (std::exchange(group, row["group"]) == row["group"]) {
            row["group"] = QString();
        }
    }
    results_.assign(rows);
}

QString Finder::targetAt(int row) const {
    return row >= 0 && row < results_.count() ? results_.value(row, "target").toString() : QString();
}

bool Finder::hasAll(const QString& text, const QStringList& words) {
    return std::ranges::all_of(words, [&](const QString& word) { return text.contains(word, Qt::CaseInsensitive); });
}

Row Finder::result(const QString& target, const QString& title, const QString& detail, const QString& note,
                   const QString& group) {
    return {{"target", target}, {"title", title}, {"detail", detail}, {"note", note}, {"group", group}};
}

} // namespace launchscope::ui
