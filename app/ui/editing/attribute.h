#pragma once

#include "app/ui/conversions.h"
#include "core/scenario/names.h"

#include <QStringList>

#include <functional>

namespace launchscope::ui {

/// One line of an editor form. It refers into a scenario, which must outlive it.
struct Attribute {
    /// As a scenario file spells it.
    QString name;
    /// "switch", "choice" or "text". A switch is "true" or "false".
    QString control;
    QString value;
    /// An empty one stands for "not set".
    QStringList choices;
    /// Throws scenario::BadValue for text that the field cannot hold.
    std::function<void(const QString&)> set;
};

using Attributes = std::vector<Attribute>;

Attribute switchFor(const QString& name, bool on, const std::function<void(bool)>& set);

/// There is one for each type of field.
Attribute attribute(std::string_view name, bool& field);
Attribute attribute(std::string_view name, int& field);
Attribute attribute(std::string_view name, std::string& field);
Attribute attribute(std::string_view name, std::optional<bool>& field);
/// The manifest's empty affinity, which means none at all, is typed as two quotes.
Attribute attribute(std::string_view name, std::optional<std::string>& field);
/// Names, between which stand commas, spaces or the manifest's own | and ;.
Attribute attribute(std::string_view name, std::vector<std::string>& field);

template <typename Enum>
    requires std::is_enum_v<Enum>
Attribute attribute(std::string_view name, Enum& field) {
    return {.name = qs(name),
            .control = "choice",
            .value = qs(scenario::nameOf(field)),
            .choices = qs(scenario::namesOf<Enum>()),
            .set = [&field](const QString& value) {
                field = scenario::valueNamed<Enum>(value.toStdString()).value_or(field);
            }};
}

/// For paths and the like, which may hold any of those: only a comma with a space after it parts them.
Attribute pathList(std::string_view name, std::vector<std::string>& field);
/// Its present value stays among the choices.
Attribute oneOf(const QStringList& choices, Attribute line);
/// Runs `after` each time that the value has been set.
Attribute followedBy(Attribute line, const std::function<void()>& after);

} // namespace launchscope::ui
