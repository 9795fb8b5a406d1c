#include "app/ui/editing/attribute.h"

#include "core/scenario/values.h"

#include <QRegularExpression>
#include <QVariant>

namespace launchscope::ui {

namespace {

Attribute listSplitAt(const QRegularExpression& separator, std::string_view name, std::vector<std::string>& field) {
    return {.name = qs(name),
            .control = "text",
            .value = qs(field).join(", "),
            .set = [&field, separator](const QString& value) {
                field.clear();
                for (const QString& item : value.trimmed().split(separator, Qt::SkipEmptyParts)) {
                    field.push_back(item.toStdString());
                }
            }};
}

} // namespace

Attribute switchFor(const QString& name, bool on, const std::function<void(bool)>& set) {
    return {.name = name, .control = "switch", .value = on ? "true" : "false", .set = [set](const QString& value) {
                set(value == u"true");
            }};
}

Attribute attribute(std::string_view name, bool& field) {
    return switchFor(qs(name), field, [&field](bool on) { field = on; });
}

Attribute attribute(std::string_view name, int& field) {
    return {
        .name = qs(name), .control = "text", .value = QString::number(field), .set = [&field](const QString& typed) {
            const std::string value = typed.trimmed().toStdString();
            field = value.empty() ? 0 : scenario::parseInteger(value);
        }};
}

Attribute attribute(std::string_view name, std::string& field) {
    return {.name = qs(name), .control = "text", .value = qs(field), .set = [&field](const QString& value) {
                field = value.trimmed().toStdString();
            }};
}

Attribute attribute(std::string_view name, std::optional<bool>& field) {
    return {.name = qs(name),
            .control = "choice",
            .value = field ? QVariant(*field).toString() : QString(),
            .choices = {"", "true", "false"},
            .set = [&field](const QString& value) {
                field = value.isEmpty() ? std::nullopt : std::optional(value == u"true");
            }};
}

Attribute attribute(std::string_view name, std::optional<std::string>& field) {
    static const QString emptyValue = R"("")";
    const QString shown = field && field->empty() ? emptyValue : qs(field.value_or(""));
    return {.name = qs(name), .control = "text", .value = shown, .set = [&field](const QString& typed) {
                const QString value = typed.trimmed();
                field = value.isEmpty() ? std::nullopt : std::optional(value == emptyValue ? "" : value.toStdString());
            }};
}

Attribute attribute(std::string_view name, std::vector<std::string>& field) {
    static const QRegularExpression separator(QStringLiteral("[,，;|\\s]+"));
    return listSplitAt(separator, name, field);
}

Attribute pathList(std::string_view name, std::vector<std::string>& field) {
    static const QRegularExpression separator(QStringLiteral(",\\s+"));
    return listSplitAt(separator, name, field);
}

Attribute oneOf(const QStringList& choices, Attribute line) {
    line.control = "choice";
    line.choices = choices;
    if (!choices.contains(line.value)) {
        line.choices.append(line.value);
    }
    return line;
}

Attribute followedBy(Attribute line, const std::function<void()>& after) {
    line.set = [set = line.set, after](const QString& value) {
        set(value);
        after();
    };
    return line;
}

} // namespace launchscope::ui
