#include "app/ui/editing/editor.h"

#include "app/ui/editing/scenario_parts.h"

#include <algorithm>

namespace launchscope::ui {

Editor::Editor(Document& document, const Wording& wording) : document_(&document), wording_(&wording) {
    connect(document_, &Document::changed, this, &Editor::refresh);
    connect(wording_, &Wording::changed, this, &Editor::refresh);
}

void Editor::setActive(bool active) {
    active_ = active;
    refresh();
    emit activeChanged();
}

void Editor::refresh() {
    RowList rows;
    if (active_) {
        scenario::Scenario copy = document_->scenario();
        for (const ScenarioPart& part : partsOf(copy, *wording_)) {
            const bool expanded = part.attributes && part.key == expanded_;
            RowList form;
            for (const Attribute& line : expanded ? part.attributes() : Attributes()) {
                form.append({{"key", line.name},
                             {"name", line.name},
                             {"control", line.control},
                             {"value", line.value},
                             {"choices", line.choices}});
            }
            rows.append({{"key", part.key},
                         {"role", part.role},
                         {"depth", part.depth},
                         {"title", part.title},
                         {"note", part.note},
                         {"removable", part.remove != nullptr},
                         {"canMoveUp", part.moveUp != nullptr},
                         {"canMoveDown", part.moveDown != nullptr},
                         {"openable", part.attributes != nullptr},
                         {"expanded", expanded},
                         {"attributes", nested(form)}});
        }
    }
    parts_.assign(rows);
}

bool Editor::modify(const QString& key, const std::function<void(const ScenarioPart&)>& change) {
    scenario::Scenario copy = document_->scenario();
    const std::vector<ScenarioPart> parts = partsOf(copy, *wording_);
    const auto part = std::ranges::find(parts, key, &ScenarioPart::key);
    if (part == parts.end()) {
        return false;
    }
    change(*part);
    return document_->edit(copy);
}

void Editor::choose(const QString& key) {
    QString opened = key == expanded_ ? QString() : key;
    if (modify(key, [&](const ScenarioPart& part) { opened = part.add ? part.add() : opened; })) {
        expanded_ = opened;
        refresh();
    }
}

void Editor::remove(const QString& key) {
    if (modify(key, [](const ScenarioPart& part) { part.remove ? part.remove() : void(); })) {
        expanded_.clear(); // the keys after it have shifted
        refresh();
    }
}

void Editor::move(const QString& key, bool up) {
    QString arrived = key;
    const auto swap = [&](const ScenarioPart& part) {
        const auto& way = up ? part.moveUp : part.moveDown;
        arrived = way ? way() : key;
    };
    if (modify(key, swap) && (expanded_ == key || expanded_ == arrived)) {
        expanded_ = expanded_ == key ? arrived : key; // an open form stays with its step
        refresh();
    }
}

void Editor::set(const QString& key, const QString& attribute, const QString& value) {
    modify(key, [&](const ScenarioPart& part) {
        for (const Attribute& line : part.attributes ? part.attributes() : Attributes()) {
            if (line.name == attribute) {
                line.set(value);
            }
        }
    });
}

} // namespace launchscope::ui
