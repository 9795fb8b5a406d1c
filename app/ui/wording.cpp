#include "app/ui/wording.h"

#include "app/ui/conversions.h"

#include <QCoreApplication>
#include <QQmlEngine>

namespace launchscope::ui {

Wording::Wording(text::Language language, QObject* parent) : QTranslator(parent), language_(language) {
    QCoreApplication::installTranslator(this);
}

QString Wording::text(std::string_view key, text::Catalog::Values values) const {
    return qs(catalog().text(key, values));
}

QString Wording::code() const {
    return qs(text::codeOf(language_));
}

void Wording::setCode(const QString& code) {
    if (const auto language = text::languageNamed(code.toStdString()); language && *language != language_) {
        language_ = *language;
        if (auto* engine = qobject_cast<QQmlEngine*>(qjsEngine(this))) {
            engine->retranslate();
        }
        emit changed();
    }
}

QString Wording::translate(const char* context, const char* source, const char* /*disambiguation*/, int /*n*/) const {
    const bool isId = context == nullptr || *context == '\0';
    const auto entry = isId ? catalog().find(source) : std::nullopt;
    return entry ? qs(*entry) : QString();
}

} // namespace launchscope::ui
