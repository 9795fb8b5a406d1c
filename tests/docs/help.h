#pragma once

#include <QString>
#include <QStringList>

/// What the built program says of itself. The command "" is the window's.
namespace launchscope::docs {

QString helpOf(const QString& command, const QString& language = "en");
/// The window's first.
QStringList commands();
/// The long ones.
QStringList flagsOf(const QString& command);

/// Every word that looks like a long flag.
QStringList flagsIn(const QString& text);

} // namespace launchscope::docs
