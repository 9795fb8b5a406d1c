#pragma once

#include <QObject>
#include <QStringList>
#include <QtQml/qqmlregistration.h>

namespace launchscope::ui {

/// Terms by id. QML gets their words from qsTrId, as `glossary.<id>.term` and `glossary.<id>.text`.
class Glossary : public QObject {
    Q_OBJECT
    QML_ELEMENT
    QML_SINGLETON
    Q_PROPERTY(QList<QString> ids READ ids CONSTANT)

public:
    using QObject::QObject;

    [[nodiscard]] static QStringList ids();

    /// For Text.StyledText: the prose, escaped, with each term as a link to its id.
    Q_INVOKABLE static QString marked(const QString& prose);
};

} // namespace launchscope::ui
