#include "core/export/parts.h"

#include <gtest/gtest.h>

namespace launchscope::exporting {
namespace {

/// Where the parts end if each holds at most so many rows, and phases end at 4, 9, 30 and 32.
std::vector<std::size_t> endsOf(bool everyPhase, std::size_t most) {
    const std::vector<diagram::Band> bands{{.rows = {0, 4}}, {.rows = {4, 9}}, {.rows = {9, 30}}, {.rows = {30, 32}}};
    std::vector<std::size_t> ends;
    for (const diagram::RowRange part :
         split(bands, everyPhase, [&](diagram::RowRange rows) { return rows.size() <= most; })) {
        EXPECT_EQ(part.begin, ends.empty() ? 0 : ends.back());
        ends.push_back(part.end);
    }
    return ends;
}

TEST(Parts, BreakAtPhasesAndWithinOnlyAPhaseThatIsTooLong) {
    EXPECT_EQ(endsOf(false, 16), (std::vector<std::size_t>{9, 25, 32}));
    EXPECT_EQ(endsOf(false, 32), (std::vector<std::size_t>{32}));
}

TEST(Parts, EachPhaseCanHaveItsOwn) {
    EXPECT_EQ(endsOf(true, 16), (std::vector<std::size_t>{4, 9, 25, 30, 32}));
}

TEST(Parts, ARowThatNeverFitsIsStillWritten) {
    EXPECT_EQ(endsOf(false, 0).size(), 32U);
}

} // namespace
} // namespace launchscope::exporting
