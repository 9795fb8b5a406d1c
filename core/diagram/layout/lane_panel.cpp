#include "core/diagram/layout/gaps.h"

#include <bit>
#include <limits>
#include <optional>

// Each label needs a stretch between two bars, and would rather have one between two neighbouring lifelines, and
// rather still be on one line there. The gaps are widened for those wishes in turn, for as long as the width lasts.
namespace launchscope::diagram {

namespace {

/// A mask has a bit for each post.
constexpr std::size_t mostColumns = 62;
constexpr double stubLength = 40;

constexpr std::uint64_t bitOf(std::size_t post) {
    return std::uint64_t{1} << post;
}

enum class Reach : std::uint8_t { OneGap, BetweenBars };

struct Claim {
    std::size_t row = 0;
    /// The posts at the arrow's ends. They are the same for a label beside its lane, and 0 for one that has no lane.
    std::size_t from = 0;
    std::size_t to = 0;
    /// The posts that the label must not cross.
    std::uint64_t barred = 0;
    /// What stands between the lane and its label: a loop, or a cross.
    double apart = 0;
    double narrow = 0;
    double wide = 0;

    [[nodiscard]] bool spansLanes() const { return from != to; }
    [[nodiscard]] bool liesLeftIn(Span span) const { return !spansLanes() && span.right == to; }

    /// Calls `visit` with each place for the label, the best first: near an arrow's head, or to the right of its lane.
    template <typename Visit>
    void forEachPlace(Reach reach, Visit visit) const {
        const std::uint64_t stops = reach == Reach::OneGap && to > 0 ? ~std::uint64_t{0} : barred;
        const auto after = [&](std::size_t post) {
            return post + 1 + static_cast<std::size_t>(std::countr_zero(stops >> (post + 1)));
        };
        const auto before = [&](std::size_t post) {
            return static_cast<std::size_t>(63 - std::countl_zero(stops & (bitOf(post) - 1)));
        };
        if (from < to) {
            for (std::size_t right = after(to - 1); right > from; right = before(right)) {
                visit(Span{.left = before(right), .right = right});
            }
        } else if (from > to) {
            for (std::size_t left = before(to + 1); left < from; left = after(left)) {
                visit(Span{.left = left, .right = after(left)});
            }
        } else {
            visit(Span{.left = to, .right = after(to)});
            if (to > 0) {
                visit(Span{.left = before(to), .right = to});
            }
        }
    }
};

class LaneArranger {
public:
    LaneArranger(const Metrics& metrics, RowRange rows, std::vector<Column> columns, double width)
        : metrics_(&metrics), classes_(metrics.diagram().lanes().areClasses()), rows_(rows),
          columns_(std::move(columns)), width_(width), claims_(rows.size()), gaps_(columns_, findBars()) {
        for (std::size_t row = rows.begin; row < rows.end; ++row) {
            makeClaim(row, claims_[row - rows.begin]);
        }
    }

    Panel arrange(std::span<LabelPlace> places) {
        Panel panel{.fit = meetNeeds() ? Fit::Tight : Fit::None};
        if (panel.fit == Fit::Tight && grant(Reach::OneGap, &Claim::narrow, 0)) {
            panel.fit = Fit::Clear;
        }
        if (places.empty()) {
            return panel;
        }
        // To the right of its lane a label reads best, so that side is widened even if the other has room.
        constexpr double never = std::numeric_limits<double>::infinity();
        grant(Reach::OneGap, &Claim::narrow, never);
        grant(Reach::OneGap, &Claim::wide, never);
        panel.idealWidth = static_cast<float>(gaps_.width());
        shareOut(width_ - gaps_.width());

        for (const Claim& claim : claims_) {
            const auto right = static_cast<float>(place(claim, places[claim.row - rows_.begin]));
            panel.labelsRight = std::max(panel.labelsRight, claim.to == 0 ? 0 : right);
        }
        for (std::size_t column = 0; column < columns_.size(); ++column) {
            columns_[column].x = columns_[column].headX = static_cast<float>(gaps_.xOf(column + 1));
        }
        panel.columns = std::move(columns_);
        return panel;
    }

private:
    struct Choice {
        Span span;
        double lack = 0;
    };

    /// Bars the posts of each row on which a bar is already open. Returns how far each column's bars reach.
    std::vector<double> findBars() {
        std::vector<double> reaches;
        for (std::size_t column = 0; column < columns_.size(); ++column) {
            int deepest = 0;
            for (const Bar& bar : metrics_->diagram().barsIn(columns_[column].lane, rows_)) {
                deepest = std::max<int>(deepest, bar.depth);
                const std::size_t end = std::min<std::size_t>(bar.lastRow + 1, rows_.end);
                for (std::size_t row = std::max<std::size_t>(bar.firstRow + 1, rows_.begin);
                     bar.depth == 0 && row < end; ++row) {
                    claims_[row - rows_.begin].barred |= bitOf(column + 1);
                }
            }
            reaches.push_back((size::bar / 2) + (size::nesting * std::min(deepest, size::deepestNesting)));
        }
        return reaches;
    }

    [[nodiscard]] std::size_t postOf(LaneId lane) const {
        const auto column = std::ranges::find(columns_, lane, &Column::lane);
        return column == columns_.end() ? 0 : static_cast<std::size_t>(column - columns_.begin()) + 1;
    }

    void makeClaim(std::size_t index, Claim& claim) const {
        const Row& row = metrics_->diagram().rows()[index];
        const std::size_t from = postOf(row.from.lane);
        const std::size_t to = postOf(row.to.lane);
        claim.row = index;
        claim.from = from > 0 ? from : to;
        claim.to = to > 0 ? to : from;
        // A method's name is often longer than its arrow. It may go on over the head, where the bar has yet to begin.
        claim.barred |= bitOf(0) | bitOf(gaps_.lastPost()) | bitOf(claim.from) | (classes_ ? 0 : bitOf(claim.to));
        if (row.isArrow() && from == to) {
            claim.apart = size::loop;
        } else if (row.mark == Mark::Death) {
            claim.apart = size::clearance;
        }
        const double least = row.isArrow() && from != to ? stubLength : 0;
        const double trim = metrics_->trimOf(index) + claim.apart;
        claim.narrow = std::max(least, metrics_->typeOf(index).narrow() + trim);
        claim.wide = std::max(least, metrics_->typeOf(index).wide() + trim);
    }

    /// The place that lacks least. One to the left of its lane counts as lacking `againstLeft` more.
    [[nodiscard]] Choice choose(const Claim& claim, Reach reach, double wanted, double againstLeft) const {
        std::optional<Choice> best;
        double least = 0;
        claim.forEachPlace(reach, [&](Span span) {
            const double lack = gaps_.lackIn(span, wanted);
            const double cost = lack + (claim.liesLeftIn(span) ? againstLeft : 0);
            // The labels of long arrows line up in the widest gap. A method's name stays near its class.
            const bool roomier = best && cost == least && claim.spansLanes() && !classes_ &&
                                 gaps_.roomIn(span) > gaps_.roomIn(best->span);
            if (!best || cost < least || roomier) {
                best = {.span = span, .lack = lack};
                least = cost;
            }
        });
        return *best;
    }

    /// From left to right, and each at its right end, where the room also serves those that follow.
    bool meetNeeds() {
        std::vector<std::pair<std::size_t, const Claim*>> inOrder;
        for (const Claim& claim : claims_) {
            std::size_t places = 0;
            std::size_t right = 0;
            claim.forEachPlace(Reach::BetweenBars, [&](Span span) { right = places++ == 0 ? span.right : right; });
            // Those with a choice wait, since the others may have made room for them.
            const bool waits = places > 1 && (claim.spansLanes() || !classes_);
            inOrder.emplace_back((waits ? mostColumns + 2 : 0) + right, &claim);
        }
        std::ranges::sort(inOrder);
        bool met = gaps_.width() <= width_;
        for (const auto& [order, claim] : inOrder) {
            const Choice choice = choose(*claim, Reach::BetweenBars, claim->narrow, classes_ ? 150 : 0);
            const double left = std::max(0.0, std::floor(width_ - gaps_.width()));
            met = met && choice.lack <= left;
            gaps_.push(choice.span.right, std::min(choice.lack, left));
        }
        return met;
    }

    /// The cheapest first. Returns whether every label has its wish.
    bool grant(Reach reach, double Claim::* wanted, double againstLeft) {
        std::vector<std::pair<double, const Claim*>> lacking;
        for (const Claim& claim : claims_) {
            if (const double lack = choose(claim, reach, claim.*wanted, againstLeft).lack; lack > 0) {
                lacking.emplace_back(lack, &claim);
            }
        }
        std::ranges::sort(lacking);
        bool all = true;
        for (const auto& [first, claim] : lacking) {
            const Choice choice = choose(*claim, reach, claim->*wanted, againstLeft);
            if (gaps_.width() + choice.lack <= width_) {
                gaps_.push(choice.span.right, choice.lack);
            } else {
                all = false;
            }
        }
        return all;
    }

    /// A few lanes do not spread over a wide picture: what they have no use for stays at the right.
    void shareOut(double spare) {
        constexpr double mostForAGap = 70;
        if (spare <= 0) {
            return;
        }
        const double share = std::floor(std::min(mostForAGap, spare / static_cast<double>(gaps_.lastPost())));
        for (std::size_t post = 2; post < gaps_.lastPost(); ++post) {
            gaps_.push(post, share);
        }
        gaps_.push(1, std::floor(share / 3));
        gaps_.push(gaps_.lastPost(), width_ - gaps_.width());
    }

    [[nodiscard]] Span bestPlace(const Claim& claim) const {
        std::array wishes{std::pair(Reach::OneGap, claim.wide), std::pair(Reach::OneGap, claim.narrow),
                          std::pair(Reach::BetweenBars, claim.wide), std::pair(Reach::BetweenBars, claim.narrow)};
        // Classes stand too close for labels to stay between them, and a callback's pill hides a lifeline neatly.
        if (classes_ || metrics_->diagram().rows()[claim.row].mark == Mark::Callback) {
            std::swap(wishes[1], wishes[2]);
        }
        for (const bool leftToo : {!classes_, true}) {
            for (const auto& [reach, wanted] : wishes) {
                const Choice choice = choose(claim, reach, wanted, leftToo ? 0 : width_ + wanted);
                if (choice.lack == 0) {
                    return choice.span;
                }
            }
        }
        return choose(claim, Reach::BetweenBars, claim.narrow, 0).span;
    }

    /// Returns where the label ends.
    double place(const Claim& claim, LabelPlace& place) const {
        const Span span = bestPlace(claim);
        const double start = gaps_.startOf(span);
        const double end = gaps_.endOf(span);
        const double width = setLabel(*metrics_, claim.row, end - start - claim.apart, place);
        double x = claim.liesLeftIn(span) ? end - claim.apart - width : start + claim.apart;
        if (claim.spansLanes()) {
            const auto [left, right] = std::minmax(claim.from, claim.to);
            const double middle = (std::max(start, gaps_.xOf(left)) + std::min(end, gaps_.xOf(right))) / 2;
            x = std::max(start, std::min(middle - (width / 2), end - width));
        }
        place.x = static_cast<float>(x);
        return x + width;
    }

    const Metrics* metrics_;
    bool classes_;
    RowRange rows_;
    std::vector<Column> columns_;
    double width_;
    std::vector<Claim> claims_;
    Gaps gaps_;
};

} // namespace

Panel arrangeLanes(const Metrics& metrics, RowRange rows, double width, std::span<LabelPlace> places) {
    std::vector<Column> columns = columnsFor(metrics, rows);
    double headers = 0;
    for (const Column& column : columns) {
        headers += column.headWidth;
    }
    if (places.empty() && (columns.size() > mostColumns || headers > width)) {
        return {};
    }
    return LaneArranger(metrics, rows, std::move(columns), width).arrange(places);
}

} // namespace launchscope::diagram
