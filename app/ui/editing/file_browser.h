#pragma once

#include "app/ui/row_model.h"

#include <QDir>
#include <QUrl>

namespace launchscope::ui {

/// Behind the file dialog. Qt 6.4's own is of no use without a desktop theme: it replaces files unasked, labels its
/// save button "Open", and cannot be read in a dark palette.
class FileBrowser : public QObject {
    Q_OBJECT
    QML_ELEMENT
    /// Files are listed if they have one of these endings. A name to save under gets the first, if it has none of them.
    Q_PROPERTY(QList<QString> endings MEMBER endings_ NOTIFY changed)
    Q_PROPERTY(bool saving MEMBER saving_ NOTIFY changed)
    Q_PROPERTY(QString folder READ folder NOTIFY changed)
    /// name, isFolder.
    Q_PROPERTY(launchscope::ui::RowModel* entries READ entries CONSTANT)

public:
    enum Verdict { Entered, Missing, Occupied, Usable };
    Q_ENUM(Verdict)

    using QObject::QObject;

    [[nodiscard]] QString folder() const { return QDir::toNativeSeparators(folder_.absolutePath()); }
    [[nodiscard]] RowModel* entries() { return &entries_; }

    /// A name is relative to the folder, absolute, or starts with "~". If it names a folder, that is entered.
    /// Returns a Verdict: Missing is a file to open, or the folder of one to save; Occupied is a file to save.
    Q_INVOKABLE int consider(const QString& name);
    Q_INVOKABLE QUrl urlOf(const QString& name) const;
    Q_INVOKABLE QString nameAt(int row) const;

signals:
    void changed();

private:
    [[nodiscard]] QString resolve(const QString& name) const;
    [[nodiscard]] bool hasEnding(const QString& name) const;
    void list();

    QStringList endings_;
    bool saving_ = false;
    QDir folder_ = QDir::current();
    RowModel entries_;
};

} // namespace launchscope::ui
