#pragma once

#include "app/ui/row_model.h"
#include "app/ui/stepping/playback.h"
#include "app/ui/wording.h"

#include <optional>
#include <set>

namespace launchscope::ui {

class RecordReader;

/// The state of the device at the current row. RecordReader describes the cards.
class Inspector : public QObject {
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("The workspace owns it")
    Q_PROPERTY(launchscope::ui::RowModel* tasks READ tasks CONSTANT)
    Q_PROPERTY(launchscope::ui::RowModel* looseActivities READ looseActivities CONSTANT)
    Q_PROPERTY(launchscope::ui::RowModel* services READ services CONSTANT)
    Q_PROPERTY(launchscope::ui::RowModel* connections READ connections CONSTANT)
    Q_PROPERTY(launchscope::ui::RowModel* broadcasts READ broadcasts CONSTANT)
    Q_PROPERTY(launchscope::ui::RowModel* providers READ providers CONSTANT)
    Q_PROPERTY(launchscope::ui::RowModel* processes READ processes CONSTANT)
    Q_PROPERTY(launchscope::ui::RowModel* systemProcesses READ systemProcesses CONSTANT)
    /// depth, type, label, hue. Kept up to date only while `treeShown` is set.
    Q_PROPERTY(launchscope::ui::RowModel* tree READ tree CONSTANT)
    Q_PROPERTY(bool treeShown READ treeShown WRITE setTreeShown NOTIFY changed)
    /// How many records other than activities have no card, because there are too many.
    Q_PROPERTY(int leftOut MEMBER leftOut_ NOTIFY changed)
    /// name, value.
    Q_PROPERTY(launchscope::ui::RowModel* callArguments READ callArguments CONSTANT)
    /// The rest are lists of entries: title, detail, step (-1 for none), fresh.
    Q_PROPERTY(launchscope::ui::RowModel* stack READ stack CONSTANT)
    Q_PROPERTY(launchscope::ui::RowModel* messages READ messages CONSTANT)
    /// Newest first. It is long, so it is kept up to date only while `logShown` is set.
    Q_PROPERTY(launchscope::ui::RowModel* log READ log CONSTANT)
    Q_PROPERTY(bool logShown READ logShown WRITE setLogShown NOTIFY changed)

public:
    Inspector(const Playback& playback, const Wording& wording);

    [[nodiscard]] RowModel* tasks() { return &tasks_; }
    [[nodiscard]] RowModel* looseActivities() { return &looseActivities_; }
    [[nodiscard]] RowModel* services() { return &services_; }
    [[nodiscard]] RowModel* connections() { return &connections_; }
    [[nodiscard]] RowModel* broadcasts() { return &broadcasts_; }
    [[nodiscard]] RowModel* providers() { return &providers_; }
    [[nodiscard]] RowModel* processes() { return &processes_; }
    [[nodiscard]] RowModel* systemProcesses() { return &systemProcesses_; }
    [[nodiscard]] RowModel* callArguments() { return &callArguments_; }
    [[nodiscard]] RowModel* stack() { return &stack_; }
    [[nodiscard]] RowModel* messages() { return &messages_; }
    [[nodiscard]] RowModel* log() { return &log_; }
    [[nodiscard]] bool logShown() const { return logShown_; }
    void setLogShown(bool shown);
    [[nodiscard]] RowModel* tree() { return &tree_; }
    [[nodiscard]] bool treeShown() const { return treeShown_; }
    void setTreeShown(bool shown);

    /// Opens or closes a card.
    Q_INVOKABLE void toggle(int entity);
    void closeCards();

signals:
    void changed();

private:
    void indexLog();
    [[nodiscard]] int longestList() const;
    void refresh();
    /// With at most so many cards in a list.
    void fill(int limit);
    [[nodiscard]] RowList argumentRows() const;
    [[nodiscard]] RowList stackRows() const;
    [[nodiscard]] RowList messageRows(const RecordReader& reader) const;
    void refreshLog();
    void refreshTree();

    const Playback* playback_;
    const Wording* wording_;
    std::set<trace::EntityId> expanded_;
    std::vector<trace::StepId> logSteps_;
    /// What `log_` was made for: how many lines were older than the row, and how many had been written.
    std::optional<std::pair<std::ptrdiff_t, std::ptrdiff_t>> logRange_;
    bool logShown_ = false;
    bool treeShown_ = false;
    int leftOut_ = 0;
    QTimer growth_;
    RowModel tasks_{RowModel::Spare::Reused};
    RowModel looseActivities_{RowModel::Spare::Reused};
    RowModel services_{RowModel::Spare::Reused};
    RowModel connections_{RowModel::Spare::Reused};
    RowModel broadcasts_{RowModel::Spare::Reused};
    RowModel providers_{RowModel::Spare::Reused};
    RowModel processes_{RowModel::Spare::Reused};
    RowModel systemProcesses_;
    RowModel callArguments_;
    RowModel stack_;
    RowModel messages_;
    RowModel log_;
    RowModel tree_;
};

} // namespace launchscope::ui
