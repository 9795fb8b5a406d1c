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
    /// key, role, depth, title and note as in ScenarioPart; removable, canMoveUp, canMoveDown, openable, expanded; and
    /// for the one that is expanded, attributes: name, control, value, choices.
    Q_PROPERTY(launchscope::ui::RowModel* parts READ parts CONSTANT)

public:
    Editor(Document& document, const Wording& wording);

    [[nodiscard]] bool active() const { return active_; }
    void setActive(bool active);
    [[nodiscard]] RowModel* parts() { return &parts_; }

    /// Opens or closes the part's form or, for an "add" line, adds a part and opens that.
    Q_INVOKABLE void choose(const QString& key);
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
    const Wording* wording_;
    bool active_ = false;
    QString expanded_;
    RowModel parts_;
};

} // namespace launchscope::ui
