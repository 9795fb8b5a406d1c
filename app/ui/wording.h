#pragma once

#include "core/text/catalog.h"

#include <QTranslator>
#include <QtQml/qqmlregistration.h>

namespace launchscope::ui {

/// The window's language. While it exists, qsTrId in QML reads the catalogue of that language.
class Wording : public QTranslator {
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("The workspace owns it")
    /// "en" or "zh".
    Q_PROPERTY(QString code READ code WRITE setCode NOTIFY changed)

public:
    explicit Wording(text::Language language, QObject* parent = nullptr);

    [[nodiscard]] text::Language language() const { return language_; }
    [[nodiscard]] const text::Catalog& catalog() const { return text::Catalog::of(language_); }
    [[nodiscard]] QString text(std::string_view key, text::Catalog::Values values = {}) const;

    [[nodiscard]] QString code() const;
    void setCode(const QString& code);

    [[nodiscard]] bool isEmpty() const override { return false; }
    QString translate(const char* context, const char* source, const char* disambiguation, int n) const override;

signals:
    void changed();

private:
    text::Language language_;
};

} // namespace launchscope::ui
