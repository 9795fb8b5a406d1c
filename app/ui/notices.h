#pragma once

#include "app/ui/wording.h"
#include "core/text/error.h"

#include <QObject>
#include <QtQml/qqmlregistration.h>

namespace launchscope::ui {

/// The one message above the diagram. It stays until it is dismissed or the next change succeeds.
class Notices : public QObject {
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("The workspace owns it")
    /// Empty if there is none.
    Q_PROPERTY(QString text READ text NOTIFY changed)
    Q_PROPERTY(bool error READ error NOTIFY changed)

public:
    explicit Notices(const Wording& wording) : wording_(&wording) {}

    [[nodiscard]] QString text() const { return text_; }
    [[nodiscard]] bool error() const { return error_; }

    void inform(const QString& text) { show(text, false); }
    void fail(const QString& text) { show(text, true); }
    /// In the window's language. text::wordsOf gives an exception's words.
    void report(const text::Words& error) { fail(QString::fromStdString(error.in(wording_->language()))); }
    Q_INVOKABLE void dismiss() { show({}, false); }

signals:
    void changed();

private:
    void show(const QString& text, bool error) {
        text_ = text;
        error_ = error;
        emit changed();
    }

    const Wording* wording_;
    QString text_;
    bool error_ = false;
};

} // namespace launchscope::ui
