#pragma once

#include <QStringList>

#include <filesystem>
#include <span>
#include <string_view>
#include <vector>

namespace launchscope::ui {

inline QString qs(std::string_view utf8) {
    return QString::fromUtf8(utf8.data(), static_cast<qsizetype>(utf8.size()));
}

inline QString qs(const std::string& utf8) {
    return QString::fromStdString(utf8);
}

inline QStringList qs(std::span<const std::string_view> names) {
    QStringList list;
    for (const std::string_view name : names) {
        list.append(qs(name));
    }
    return list;
}

inline QStringList qs(const std::vector<std::string>& names) {
    QStringList list;
    for (const std::string& name : names) {
        list.append(qs(name));
    }
    return list;
}

/// With a zero-width space wherever a long identifier may best be wrapped.
inline QString breakable(std::string_view utf8) {
    QString text;
    for (const QChar letter : qs(utf8)) {
        text += letter;
        if (QStringView(u".,/=").contains(letter)) {
            text += QChar(0x200b);
        }
    }
    return text;
}

inline std::filesystem::path pathOf(const QString& file) {
    return {file.toStdU16String()};
}

/// "Inbox" for "com.example.mail/.Inbox".
inline QString classOf(const QString& component) {
    return component.section(u'/', -1).section(u'.', -1);
}

/// "com.example.mail" for "com.example.mail/.Inbox".
inline QString packageOf(const QString& component) {
    return component.section(u'/', 0, 0);
}

/// An app's process is named after its package, which has a dot; the system's own have none.
inline bool isAppProcess(const QString& name) {
    return name.contains(u'.');
}

} // namespace launchscope::ui
