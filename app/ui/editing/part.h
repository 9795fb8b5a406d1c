#pragma once

#include "app/ui/editing/attribute.h"
#include "app/ui/wording.h"

namespace launchscope::ui {

/// One line of the editor's list. It refers into a scenario, which must outlive it.
struct ScenarioPart {
    /// Such as "app/0/activity/1". What shows only while that is open has "app/0/activity/1:filter/0".
    QString key;
    /// "heading", "item", "callback" or "add".
    QString role = "item";
    int depth = 0;
    QString title;
    QString note;
    /// Null if it has no form.
    std::function<Attributes()> attributes;
    /// How many of the lines that follow stand between it and its form.
    std::size_t linesBeforeForm = 0;
    /// Null if it cannot be removed.
    std::function<void()> remove;
    /// Each swaps it with its neighbour and returns its new key. Null where it cannot go that way.
    std::function<QString()> moveUp;
    std::function<QString()> moveDown;
    /// For "add": what there is to pick from, if anything.
    QStringList options;
    /// For "add": appends a new part, and returns its key.
    std::function<QString(const QString& option)> add;
};

/// Whether `key` is that of the part `outer`, or of one inside it.
inline bool isWithin(const QString& key, const QString& outer) {
    return key == outer || key.startsWith(outer + u':');
}

/// The key of the part that it is inside; empty if there is none.
inline QString outerOf(const QString& key) {
    return key.left(std::max<qsizetype>(0, key.lastIndexOf(u':')));
}

inline QString keyFor(const QString& prefix, std::size_t index) {
    return prefix + u'/' + QString::number(index);
}

/// The list while it is being made.
struct PartList {
    scenario::Scenario* scenario;
    const Wording* wording;
    /// The innermost part that is open.
    QString open;
    std::vector<ScenarioPart> parts;

    /// Gives the part the key of that item, and the means to remove it.
    template <typename Item>
    ScenarioPart& item(const QString& prefix, std::vector<Item>& items, std::size_t index, ScenarioPart part) {
        part.key = keyFor(prefix, index);
        part.remove = [&items, index] { items.erase(items.begin() + static_cast<std::ptrdiff_t>(index)); };
        return parts.emplace_back(std::move(part));
    }

    /// `title` is a key under window.editor.
    void adder(const QString& prefix, int depth, const std::string& title, const QStringList& options,
               const std::function<QString(const QString&)>& add) {
        parts.push_back({.key = prefix + "/add",
                         .role = "add",
                         .depth = depth,
                         .title = wording->text("window.editor." + title),
                         .options = options,
                         .add = add});
    }
};

/// Returns its key.
template <typename Item>
QString appendPart(const QString& prefix, std::vector<Item>& items, Item item) {
    items.push_back(std::move(item));
    return keyFor(prefix, items.size() - 1);
}

} // namespace launchscope::ui
