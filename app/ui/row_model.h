#pragma once

#include <QAbstractListModel>
#include <QtQml/qqmlregistration.h>

#include <cstdint>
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
    /// What becomes of a row whose key has gone. A reused one takes the content of a new row, which spares the view
    /// from building a delegate; it suits delegates that keep nothing of their own, such as text being typed.
    enum class Spare : std::uint8_t { Removed, Reused };

    explicit RowModel(Spare spare = Spare::Removed, QObject* parent = nullptr)
        : QAbstractListModel(parent), spare_(spare) {}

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
    [[nodiscard]] int roleNamed(const QString& name) const;
    void replaceAll(const RowList& rows);
    void dropUnwanted(const RowList& rows);
    void removeRowAt(int at);
    void moveOrInsert(int at, const Row& row);
    /// Returns the roles whose values have changed, not counting nested lists.
    QList<int> fill(Row& stored, const Row& row);

    Spare spare_;
    QStringList roles_;
    std::vector<Row> rows_;
};

} // namespace launchscope::ui
