#include "tests/docs/help.h"

#include "tests/docs/page.h"
#include "tests/support/program.h"

namespace launchscope::docs {

QString helpOf(const QString& command, const QString& language) {
    static std::map<std::vector<std::string>, QString> known;
    std::vector<std::string> arguments{command.toStdString(), "--help", "--lang", language.toStdString()};
    std::erase(arguments, "");
    QString& help = known[arguments];
    if (help.isEmpty()) {
        help = QString::fromStdString(testing_support::runLaunchscope(arguments).out);
    }
    return help;
}

QStringList commands() {
    return QStringList{""} + captures(R"(^  (\w+))", captures(R"(^Commands:\n((?:.+\n)+))", helpOf("")).value(0));
}

QStringList flagsOf(const QString& command) {
    return captures(R"(^  (?:-\w,)?(--[a-z-]+))", helpOf(command));
}

QStringList flagsIn(const QString& text) {
    return captures(R"((?<![\w-])(--[a-z][a-z-]*))", text);
}

} // namespace launchscope::docs
