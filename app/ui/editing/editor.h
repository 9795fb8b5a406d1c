#pragma once

#include "app/ui/editing/document.h"
#include "app/ui/row_model.h"

namespace launchscope::ui {

struct ScenarioPart;

/// Edits the open scenario. Each change goes to the document at once.
class Editor : public QObject {
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("The workspace owns it")
    /// While it is not, `parts` is empty.
    Q_PROPERTY(bool active READ active WRITE setActive NOTIFY activeChanged)
    /// role, depth, title, note and options as in ScenarioPart, and its key as partKey; removable, canMoveUp,
    /// canMoveDown, openable, expanded. Each that is expanded has a second row with the role "form", and attributes:
    /// name, control, value, choices.
    Q_PROPERTY(launchscope::ui::RowModel* parts READ parts CONSTANT)

public:
    Editor(Document& document, Notices& notices, const Wording& wording);

    [[nodiscard]] bool active() const { return active_; }
    void setActive(bool active);
    [[nodiscard]] RowModel* parts() { return &parts_; }

    /// Opens or closes the part.
    Q_INVOKABLE void toggle(const QString& key);
    /// For an "add" line: adds a part, and opens it. `option` is one of the line's own, if it has any.
    Q_INVOKABLE void add(const QString& key, const QString& option = {});
    Q_INVOKABLE void remove(const QString& key);
    Q_INVOKABLE void move(const QString& key, bool up);
    Q_INVOKABLE void set(const QString& key, const QString& attribute, const QString& value);

signals:
    void activeChanged();

private:
    void refresh();
    /// Lets `change` work on the part in a copy of the scenario, and hands that to the document.
    bool modify(const QString& key, const std::function<void(const ScenarioPart&)>& change);

    Document* document_;
    Notices* notices_;
    const Wording* wording_;
    bool active_ = false;
    /// The innermost part that is open.
    QString expanded_;
    RowModel parts_;
};

} // namespace launchscope::ui
