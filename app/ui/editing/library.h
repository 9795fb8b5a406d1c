#pragma once

#include "app/ui/editing/document.h"
#include "app/ui/stepping/finder.h"

namespace launchscope::ui {

/// What there is to choose from: releases, and as a Finder, recent files and then the built-in scenarios.
class Library : public launchscope::ui::Finder {
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("The workspace owns it")
    Q_PROPERTY(QList<int> releases READ releases CONSTANT)
    /// "Android 10" and so on, in the same order.
    Q_PROPERTY(QList<QString> releaseNames READ releaseNames CONSTANT)

public:
    Library(const Document& document, const Wording& wording);

    [[nodiscard]] static QList<int> releases();
    [[nodiscard]] static QStringList releaseNames();

    Q_INVOKABLE int indexOfRelease(int release) const { return static_cast<int>(releases().indexOf(release)); }

protected:
    [[nodiscard]] RowList find(const QStringList& words) override;

private:
    const Wording* wording_;
};

} // namespace launchscope::ui
