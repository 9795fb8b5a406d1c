#include "tests/app/ui/workbench.h"

#include <QAbstractItemModelTester>

#include <random>

namespace launchscope::ui {

class EitherRowModel : public testing::TestWithParam<RowModel::Spare> {};
INSTANTIATE_TEST_SUITE_P(Spares, EitherRowModel, testing::Values(RowModel::Spare::Removed, RowModel::Spare::Reused));

TEST_P(EitherRowModel, HoldsWhatItWasLastGiven) {
    RowModel model(GetParam());
    const QAbstractItemModelTester tester(&model, QAbstractItemModelTester::FailureReportingMode::Fatal);
    std::mt19937 random(1);
    for (int round = 0; round < 200; ++round) {
        RowList rows;
        std::vector<std::string> texts;
        for (auto left = random() % 8; left > 0; --left) {
            texts.push_back(std::to_string(random() % 5));
            rows.append({{"key", static_cast<int>(random() % 6)}, {"text", QString::fromStdString(texts.back())}});
        }
        model.assign(rows);
        ASSERT_EQ(column(model, "text"), texts);
    }
}

TEST_P(EitherRowModel, GivesASpareRowToANewKeyOnlyIfAskedTo) {
    RowModel model(GetParam());
    model.assign({{{"key", "a"}, {"text", "one"}}});
    const QPersistentModelIndex followed = model.index(0);

    model.assign({{{"key", "b"}, {"text", "two"}}});

    EXPECT_EQ(followed.isValid(), GetParam() == RowModel::Spare::Reused);
    EXPECT_THAT(column(model, "key"), testing::ElementsAre("b"));
}

TEST(RowModel, MovesARowWithItsNestedModel) {
    const Row first{{"key", "a"}, {"inner", nested({{{"text", "one"}}})}};
    const Row second{{"key", "b"}, {"inner", nested({})}};
    RowModel model;
    model.assign({first, second});
    const QPersistentModelIndex followed = model.index(0);
    const RowModel* inner = &child(model, 0, "inner");

    model.assign({second, first});

    EXPECT_EQ(followed.row(), 1);
    EXPECT_EQ(&child(model, 1, "inner"), inner);
    EXPECT_THAT(column(*inner, "text"), testing::ElementsAre("one"));
}

} // namespace launchscope::ui
