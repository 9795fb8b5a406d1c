// Prints the figures of docs/performance.md, and exits with 1 if one misses its target.
// Usage: speed [start] [engine] [window]

#include "benchmarks/speed.h"

#include <fmt/format.h>

#include <QApplication>
#include <QSettings>
#include <QTemporaryDir>

namespace launchscope::benchmarks {
namespace {

bool print(const Figures& figures) {
    bool allMet = !figures.empty();
    for (const auto& [what, value, unit, limit] : figures) {
        const bool met = limit == 0 || value <= limit;
        fmt::print("{:<46}{:>9.2f} {:<6}{}{}\n", what, value, unit, limit == 0 ? "" : fmt::format("at most {}", limit),
                   met ? "" : "  MISSED");
        allMet = allMet && met;
    }
    return allMet;
}

bool run(const QStringList& wanted) {
    const std::vector<std::pair<QString, Figures (*)()>> parts{
        {"start", measureStart}, {"engine", measureEngine}, {"window", measureWindow}};
    for (const QString& name : wanted) {
        if (std::ranges::find(parts, name, [](const auto& part) { return part.first; }) == parts.end()) {
            throw std::runtime_error("usage: speed [start] [engine] [window]");
        }
    }
    bool allMet = true;
    for (const auto& [name, measure] : parts) {
        if (wanted.isEmpty() || wanted.contains(name)) {
            allMet = print(measure()) && allMet;
        }
    }
    return allMet;
}

} // namespace
} // namespace launchscope::benchmarks

int main(int argc, char** argv) {
    qputenv("QT_QPA_PLATFORM", "offscreen");
    qputenv("QT_QUICK_BACKEND", "software");
    const QApplication application(argc, argv);
    // The user's own layout and theme must neither count nor change.
    const QTemporaryDir settings;
    QSettings::setDefaultFormat(QSettings::IniFormat);
    QSettings::setPath(QSettings::IniFormat, QSettings::UserScope, settings.path());
    try {
        return launchscope::benchmarks::run(QCoreApplication::arguments().mid(1)) ? 0 : 1;
    } catch (const std::exception& error) {
        qCritical("%s", error.what());
        return 1;
    }
}
