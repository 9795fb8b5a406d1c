#pragma once

#include <QAbstractListModel>
#include <QtQml/qqmlregistration.h>

#include <vector>

namespace launchscope::ui {

/// Values by role name. The rows of one model have the same roles; "key" tells a row from the others.
using Row = QVariantMap;
using RowList = QList<Row>;

/// For a role whose value is a list of rows. Views see it as a RowModel.
inline QVariant nested(const RowList& rows) {
    return QVariant::fromValue(rows);
}

/// A list that is given its whole content and reports only the difference, so that delegates last and can animate.
class RowModel : public QAbstractListModel {
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("Controllers own their models")
    Q_PROPERTY(int count READ count NOTIFY countChanged)

public:
    using QAbstractListModel::QAbstractListModel;

    [[nodiscard]] int count() const { return static_cast<int>(rows_.size()); }
    [[nodiscard]] QVariant value(int row, const QString& role) const;

    /// Rows without a key are matched by position.
    void assign(const RowList& rows);

    [[nodiscard]] int rowCount(const QModelIndex& parent) const override { return parent.isValid() ? 0 : count(); }
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
    [[nodiscard]] QHash<int, QByteArray> roleNames() const override;

signals:
    void countChanged();

private:
    void replaceAll(const RowList& rows);
    void removeRowAt(int at);
    void moveOrInsert(int at, const Row& row);
    /// Returns whether a value of its own has changed.
    bool fill(Row& stored, const Row& row);

    QStringList roles_;
    std::vector<Row> rows_;
};

} // namespace launchscope::ui
