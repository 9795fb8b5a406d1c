#include "app/ui/row_model.h"

#include <QSet>

#include <algorithm>

namespace launchscope::ui {

namespace {

QString keyOf(const Row& row) {
    return row.value("key").toString();
}

} // namespace

QVariant RowModel::value(int row, const QString& role) const {
    return rows_.at(static_cast<std::size_t>(row)).value(role);
}

QVariant RowModel::data(const QModelIndex& index, int role) const {
    return index.isValid() ? value(index.row(), roles_.value(role - Qt::UserRole)) : QVariant();
}

QHash<int, QByteArray> RowModel::roleNames() const {
    QHash<int, QByteArray> names;
    for (int role = 0; role < roles_.size(); ++role) {
        names.insert(Qt::UserRole + role, roles_[role].toUtf8());
    }
    return names;
}

int RowModel::roleNamed(const QString& name) const {
    return Qt::UserRole + static_cast<int>(roles_.indexOf(name));
}

void RowModel::assign(const RowList& rows) {
    const int before = count();
    if (roles_.isEmpty() && !rows.isEmpty()) {
        roles_ = rows.front().keys();
    }
    // A view's cost for changes row by row grows with their square, so a long list is replaced in one go.
    constexpr int mostRowByRow = 500;
    if (std::max<qsizetype>(before, rows.size()) > mostRowByRow) {
        replaceAll(rows);
        return;
    }
    dropUnwanted(rows);
    for (int at = 0; at < rows.size(); ++at) {
        moveOrInsert(at, rows[at]);
    }
    while (count() > rows.size()) {
        removeRowAt(count() - 1);
    }
    if (count() != before) {
        emit countChanged();
    }
}

void RowModel::replaceAll(const RowList& rows) {
    for (RowModel* child : findChildren<RowModel*>(Qt::FindDirectChildrenOnly)) {
        child->deleteLater();
    }
    beginResetModel();
    rows_.clear();
    for (const Row& row : rows) {
        fill(rows_.emplace_back(), row);
    }
    endResetModel();
    emit countChanged();
}

void RowModel::dropUnwanted(const RowList& rows) {
    QSet<QString> present;
    for (const Row& row : rows_) {
        present.insert(keyOf(row));
    }
    QSet<QString> wanted;
    QVariantList newKeys;
    for (const Row& row : rows) {
        wanted.insert(keyOf(row));
        if (spare_ == Spare::Reused && !present.contains(keyOf(row))) {
            newKeys.append(row.value("key"));
        }
    }
    for (int at = count() - 1; at >= 0; --at) {
        Row& row = rows_[static_cast<std::size_t>(at)];
        if (wanted.contains(keyOf(row))) {
            continue;
        }
        if (newKeys.isEmpty()) {
            removeRowAt(at);
        } else {
            row.insert("key", newKeys.takeLast());
            emit dataChanged(index(at), index(at), {roleNamed("key")});
        }
    }
}

void RowModel::removeRowAt(int at) {
    const Row removed = rows_[static_cast<std::size_t>(at)];
    beginRemoveRows({}, at, at);
    rows_.erase(rows_.begin() + at);
    endRemoveRows();
    // Only now, so that they outlive the delegate that shows them.
    for (const QVariant& stored : removed) {
        if (auto* child = stored.value<RowModel*>()) {
            child->deleteLater();
        }
    }
}

void RowModel::moveOrInsert(int at, const Row& row) {
    const auto place = rows_.begin() + at;
    const auto found = std::ranges::find(place, rows_.end(), keyOf(row), keyOf);
    if (found == rows_.end()) {
        Row fresh;
        fill(fresh, row);
        beginInsertRows({}, at, at);
        rows_.insert(place, fresh);
        endInsertRows();
        return;
    }
    if (found != place) {
        const auto from = static_cast<int>(found - rows_.begin());
        beginMoveRows({}, from, from, {}, at);
        std::rotate(place, found, found + 1);
        endMoveRows();
    }
    if (const QList<int> changed = fill(*place, row); !changed.isEmpty()) {
        emit dataChanged(index(at), index(at), changed);
    }
}

QList<int> RowModel::fill(Row& stored, const Row& row) {
    QList<int> changed;
    for (auto role = row.begin(); role != row.end(); ++role) {
        QVariant& slot = stored[role.key()];
        if (role->metaType() == QMetaType::fromType<RowList>()) {
            if (!slot.isValid()) {
                slot = QVariant::fromValue(new RowModel(spare_, this));
            }
            slot.value<RowModel*>()->assign(role->value<RowList>());
        } else if (slot != *role) {
            slot = *role;
            changed.append(roleNamed(role.key()));
        }
    }
    return changed;
}

} // namespace launchscope::ui
