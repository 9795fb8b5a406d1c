#pragma once

#include "app/ui/editing/document.h"

#include <QJsonObject>
#include <QLockFile>

#include <memory>

namespace launchscope::ui {

/// Keeps a copy of the document's unsaved changes on disk, and offers back those of a window that did not close.
class Drafts : public QObject {
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("The workspace owns it")
    /// What was being edited, and when; empty if nothing is on offer.
    Q_PROPERTY(QString offer READ offer NOTIFY changed)

public:
    Drafts(Document& document, Notices& notices, const Wording& wording);
    /// Removes its own copy: whoever closes the window has been asked.
    ~Drafts() override;
    Q_DISABLE_COPY_MOVE(Drafts)

    /// Until this is called, it neither writes nor offers anything.
    void keepIn(const QString& folder);

    [[nodiscard]] QString offer() const;
    /// One that is neither restored nor discarded is offered again at the next start.
    Q_INVOKABLE void restore();
    Q_INVOKABLE void discard();

signals:
    void changed();

private:
    /// A draft's file, and the lock by which other windows know that it is not theirs to take.
    struct Claim {
        QString file;
        std::unique_ptr<QLockFile> lock;
    };

    static std::optional<Claim> claim(const QString& file);
    void offerNewestOrphan();
    /// False if the changes could not be written.
    bool update();

    Document* document_;
    Notices* notices_;
    const Wording* wording_;
    QString folder_;
    std::optional<Claim> own_;
    std::optional<Claim> orphan_;
    QJsonObject offered_;
    bool failed_ = false;
    QTimer settle_;
};

} // namespace launchscope::ui
