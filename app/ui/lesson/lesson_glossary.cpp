#include "app/ui/lesson/lesson_glossary.h"

#include "app/ui/conversions.h"
#include "core/lesson/glossary.h"

namespace launchscope::ui {

QStringList Glossary::ids() {
    QStringList all;
    for (const std::string& id : lesson::termIds()) {
        all.append(qs(id));
    }
    return all;
}

QString Glossary::marked(const QString& prose) {
    const std::string utf8 = prose.toStdString();
    const auto escaped = [&](std::size_t first, std::size_t length) {
        return qs(utf8.substr(first, length)).toHtmlEscaped().replace(u'\n', "<br>");
    };
    QString markup;
    std::size_t done = 0;
    for (const lesson::TermUse& use : lesson::termsIn(utf8)) {
        markup += escaped(done, use.first - done) + "<a href=\"" + qs(use.id) + "\">" + escaped(use.first, use.length) +
                  "</a>";
        done = use.first + use.length;
    }
    return markup + escaped(done, std::string::npos);
}

} // namespace launchscope::ui
