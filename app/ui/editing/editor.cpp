#include "app/ui/editing/editor.h"

#include "app/ui/editing/scenario_parts.h"
#include "core/scenario/values.h"

#include <algorithm>

namespace launchscope::ui {

namespace {

Row lineOfPart(const ScenarioPart& part, bool expanded) {
    return {{"key", part.key},
            {"partKey", part.key},
            {"role", part.role},
            {"depth", part.depth},
            {"title", part.title},
            {"note", part.note},
            {"options", part.options},
            {"removable", part.remove != nullptr},
            {"canMoveUp", part.moveUp != nullptr},
            {"canMoveDown", part.moveDown != nullptr},
            {"openable", part.attributes != nullptr},
            {"expanded", expanded},
            {"attributes", nested({})}};
}

Row formOfPart(const ScenarioPart& part) {
    RowList lines;
    for (const Attribute& line : part.attributes()) {
        lines.append({{"key", line.name},
                      {"name", line.name},
                      {"control", line.control},
                      {"value", line.value},
                      {"choices", line.choices}});
    }
    // It needs a title only where other lines part it from its own.
    Row row = lineOfPart(
        {.key = part.key, .role = "form", .depth = part.depth, .title = part.linesBeforeForm > 0 ? part.title : ""},
        true);
    row.insert({{"key", QString(part.key + "#form")}, {"attributes", nested(lines)}});
    return row;
}

} // namespace

Editor::Editor(Document& document, Notices& notices, const Wording& wording)
    : document_(&document), notices_(&notices), wording_(&wording) {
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
        const std::vector<ScenarioPart> parts = partsOf(copy, expanded_, *wording_);
        std::vector<std::size_t> formsDue; // innermost last
        for (std::size_t at = 0; at < parts.size(); ++at) {
            const bool expanded = parts[at].attributes && isWithin(expanded_, parts[at].key);
            rows.append(lineOfPart(parts[at], expanded));
            if (expanded) {
                formsDue.push_back(at);
            }
            while (!formsDue.empty() && formsDue.back() + parts[formsDue.back()].linesBeforeForm == at) {
                rows.append(formOfPart(parts[formsDue.back()]));
                formsDue.pop_back();
            }
        }
    }
    parts_.assign(rows);
}

bool Editor::modify(const QString& key, const std::function<void(const ScenarioPart&)>& change) {
    scenario::Scenario copy = document_->scenario();
    const std::vector<ScenarioPart> parts = partsOf(copy, key, *wording_);
    const auto part = std::ranges::find(parts, key, &ScenarioPart::key);
    if (part == parts.end()) {
        return false;
    }
    try {
        change(*part);
    } catch (const scenario::BadValue& error) {
        notices_->fail(wording_->text("window.editor.refused", {{"cause", error.cause(wording_->language())}}));
        return false;
    }
    return document_->edit(copy);
}

void Editor::toggle(const QString& key) {
    expanded_ = isWithin(expanded_, key) ? outerOf(key) : key;
    refresh();
}

void Editor::add(const QString& key, const QString& option) {
    QString added = expanded_;
    if (modify(key, [&](const ScenarioPart& part) { added = part.add ? part.add(option) : added; })) {
        expanded_ = added;
        refresh();
    }
}

void Editor::remove(const QString& key) {
    if (modify(key, [](const ScenarioPart& part) { part.remove ? part.remove() : void(); })) {
        expanded_ = outerOf(key); // the keys after it have shifted
        refresh();
    }
}

void Editor::move(const QString& key, bool up) {
    QString arrived = key;
    const auto swap = [&](const ScenarioPart& part) {
        const auto& way = up ? part.moveUp : part.moveDown;
        arrived = way ? way() : key;
    };
    if (!modify(key, swap)) {
        return;
    }
    // An open form stays with its step.
    if (isWithin(expanded_, key)) {
        expanded_.replace(0, key.size(), arrived);
    } else if (isWithin(expanded_, arrived)) {
        expanded_.replace(0, arrived.size(), key);
    }
    refresh();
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
