#pragma once

#include <QProcess>
#include <QProcessEnvironment>

#include <map>
#include <string>
#include <vector>

namespace launchscope::testing_support {

struct Outcome {
    /// -1 if the program crashed or hung.
    int status = -1;
    std::string out;
    std::string err;
};

using Variables = std::map<std::string, std::string>;

/// Runs a program as a user would: in English and with no display, unless `variables` say otherwise.
inline Outcome runAsUser(const std::string& program, const std::vector<std::string>& arguments,
                         const Variables& variables = {}) {
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    for (const char* name : {"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM", "LANGUAGE", "LC_ALL", "LC_MESSAGES"}) {
        environment.remove(QString::fromLatin1(name));
    }
    environment.insert(QStringLiteral("LANG"), QStringLiteral("C.UTF-8"));
    for (const auto& [name, value] : variables) {
        environment.insert(QString::fromStdString(name), QString::fromStdString(value));
    }
    QStringList words;
    for (const std::string& argument : arguments) {
        words << QString::fromStdString(argument);
    }
    QProcess process;
    process.setProcessEnvironment(environment);
    process.start(QString::fromStdString(program), words);
    process.closeWriteChannel();
    const bool exited = process.waitForFinished(120'000) && process.exitStatus() == QProcess::NormalExit;
    return {exited ? process.exitCode() : -1, process.readAllStandardOutput().toStdString(),
            process.readAllStandardError().toStdString()};
}

inline Outcome runLaunchscope(const std::vector<std::string>& arguments, const Variables& variables = {}) {
    return runAsUser(LAUNCHSCOPE_PROGRAM, arguments, variables);
}

} // namespace launchscope::testing_support
