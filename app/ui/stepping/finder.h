#pragma once

#include "app/ui/row_model.h"

namespace launchscope::ui {

/// Something to type words into, and to pick one of its results from.
class Finder : public QObject {
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("It is abstract")
    /// target, title, detail, note, and on the first of each group its title as group.
    Q_PROPERTY(launchscope::ui::RowModel* results READ results CONSTANT)

public:
    [[nodiscard]] RowModel* results() { return &results_; }

    /// Finds what has each of the words, in any letter case.
    Q_INVOKABLE void search(const QString& words);
    /// Empty beyond the last row.
    Q_INVOKABLE QString targetAt(int row) const;

protected:
    [[nodiscard]] virtual RowList find(const QStringList& words) = 0;

    [[nodiscard]] static bool hasAll(const QString& text, const QStringList& words);
    [[nodiscard]] static Row result(const QString& target, const QString& title, const QString& detail,
                                    const QString& note, const QString& group = {});

private:
    RowModel results_;
};

} // namespace launchscope::ui
