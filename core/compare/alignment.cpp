#include "core/compare/alignment.h"

#include <algorithm>
#include <array>
#include <deque>
#include <map>
#include <span>
#include <tuple>

namespace launchscope::compare {

using trace::none;
using trace::StepId;
using trace::StepKind;
using trace::Trace;

namespace {

/// Two items may pair only if they have the same token.
struct Item {
    StepId step = none;
    std::size_t token = 0;
    int weight = 0;
};

/// An action's index on each side, or `none`.
using ActionPair = std::array<std::size_t, 2>;

/// An edit adds or removes steps in one place, so those before and after it are paired from their own ends.
std::vector<ActionPair> pairActions(const Trace& left, const Trace& right) {
    const auto same = [&](std::size_t l, std::size_t r) {
        return left.operationOf(left.actions[l]) == right.operationOf(right.actions[r]) &&
               left.labelOf(left.actions[l]) == right.labelOf(right.actions[r]);
    };
    const std::array counts{left.actions.size(), right.actions.size()};
    const auto [fewer, more] = std::minmax(counts[0], counts[1]);
    std::size_t before = 0;
    while (before < fewer && same(before, before)) {
        ++before;
    }
    std::size_t after = 0;
    while (before + after < fewer && same(counts[0] - after - 1, counts[1] - after - 1)) {
        ++after;
    }
    std::vector<ActionPair> pairs(more);
    for (std::size_t action = 0; action < more; ++action) {
        for (std::size_t side = 0; side < 2; ++side) {
            const std::size_t count = counts.at(side);
            const std::size_t early = action < count - after ? action : none;
            pairs[action].at(side) = action >= more - after ? action - (more - count) : early;
        }
    }
    return pairs;
}

/// Operation, role within it, process, and what it is about.
using Identity = std::tuple<std::string_view, int, std::string_view, std::string_view>;

/// The most exact first. A step goes by the first of these that the other side has too, so that the launcher's
/// onResume never pairs with the app's, and yet a splash that another process draws finds its partner.
std::array<Identity, 3> identitiesOf(const Trace& trace, StepId id) {
    const trace::Step& step = trace.steps[id];
    const bool helper = step.entersFrame() && !step.key;
    const int frameRole = helper ? -2 : -1;
    const int role = step.entersFrame() ? frameRole : static_cast<int>(step.kind);
    const std::string_view operation = trace.operationOf(id);
    const std::string_view process = trace.processOf(id).name;
    std::string_view subject = helper ? trace.methodOf(id)->bareName() : trace.labelOf(id);
    if (step.callback) {
        subject = trace.methodOf(id)->name;
    }
    return {Identity(operation, role, process, subject), Identity(operation, role, process, "*"),
            Identity(operation, role, "*", "*")};
}

int weightOf(const trace::Step& step) {
    static constexpr std::array weights{40, 8, 2};
    // A layer must not pull the flow itself out of line.
    return (step.entersFrame() && !step.key) || step.layer != trace::Layer::None
               ? 1
               : weights.at(static_cast<std::size_t>(step.level()));
}

std::array<std::vector<Item>, 2> itemsOf(const std::array<const Trace*, 2>& traces, ActionPair actions,
                                         trace::Layers layers) {
    struct Known {
        std::size_t token = 0;
        std::array<bool, 2> onSide{};
    };
    std::map<Identity, Known> known;
    std::array<std::vector<Item>, 2> items;
    for (std::size_t side = 0; side < 2; ++side) {
        const Trace& trace = *traces.at(side);
        const std::size_t action = actions.at(side);
        if (action == none) {
            continue;
        }
        for (StepId step = trace.actions[action]; step <= trace.lastStepOfAction(action); ++step) {
            if (!layers.has(trace.steps[step].layer)) {
                continue;
            }
            items.at(side).push_back({.step = step, .weight = weightOf(trace.steps[step])});
            for (const Identity& identity : identitiesOf(trace, step)) {
                known.try_emplace(identity, Known{.token = known.size()}).first->second.onSide.at(side) = true;
            }
        }
    }
    for (std::size_t side = 0; side < 2; ++side) {
        for (Item& item : items.at(side)) {
            for (const Identity& identity : identitiesOf(*traces.at(side), item.step)) {
                const Known& entry = known.at(identity);
                item.token = entry.token;
                if (entry.onSide.at(1 - side)) {
                    break;
                }
            }
        }
    }
    return items;
}

/// The heaviest common subsequence of the tokens.
void pairInOrder(std::span<const Item> left, std::span<const Item> right, std::vector<Pair>& pairs) {
    const std::size_t columns = right.size() + 1;
    std::vector<int> best((left.size() + 1) * columns);
    const auto at = [&](std::size_t l, std::size_t r) -> int& { return best[(l * columns) + r]; };
    const auto paired = [&](std::size_t l, std::size_t r) {
        return left[l].token == right[r].token ? at(l + 1, r + 1) + std::max(left[l].weight, right[r].weight) : -1;
    };
    for (std::size_t l = left.size(); l-- > 0;) {
        for (std::size_t r = right.size(); r-- > 0;) {
            at(l, r) = std::max({paired(l, r), at(l + 1, r), at(l, r + 1)});
        }
    }
    for (std::size_t l = 0, r = 0; l < left.size() || r < right.size();) {
        if (l < left.size() && r < right.size() && at(l, r) == paired(l, r)) {
            pairs.push_back({.left = left[l++].step, .right = right[r++].step});
        } else if (r == right.size() || (l < left.size() && at(l, r) == at(l + 1, r))) {
            pairs.push_back({.left = left[l++].step});
        } else {
            pairs.push_back({.right = right[r++].step});
        }
    }
}

/// The table grows with the square of the length, so a very long action is cut into stretches.
void pairInStretches(std::span<const Item> left, std::span<const Item> right, std::vector<Pair>& pairs) {
    constexpr std::size_t longest = 6000;
    const std::size_t count = (std::max(left.size(), right.size()) / longest) + 1;
    for (std::size_t i = 0; i < count; ++i) {
        const auto stretchOf = [&](std::span<const Item> all) {
            return all.first(all.size() * (i + 1) / count).subspan(all.size() * i / count);
        };
        pairInOrder(stretchOf(left), stretchOf(right), pairs);
    }
}

/// What is left over on both sides is done by both, but in another order.
void linkLeftovers(const std::array<std::vector<Item>, 2>& items, std::span<Pair> pairs) {
    const auto tokenOf = [&](std::size_t side, StepId step) {
        return std::ranges::lower_bound(items.at(side), step, {}, &Item::step)->token;
    };
    std::map<std::size_t, std::deque<Pair*>> leftOnly;
    for (Pair& pair : pairs) {
        if (pair.right == none) {
            leftOnly[tokenOf(0, pair.left)].push_back(&pair);
        }
    }
    for (Pair& pair : pairs) {
        if (pair.left != none) {
            continue;
        }
        if (std::deque<Pair*>& waiting = leftOnly[tokenOf(1, pair.right)]; !waiting.empty()) {
            pair.elsewhere = waiting.front()->left;
            waiting.front()->elsewhere = pair.right;
            pair.rightFirst = waiting.front()->rightFirst = &pair < waiting.front();
            waiting.pop_front();
        }
    }
}

void pairAction(const Trace& left, const Trace& right, const ActionPair& actions, trace::Layers layers,
                std::vector<Pair>& pairs) {
    const std::size_t first = pairs.size();
    const auto items = itemsOf({&left, &right}, actions, layers);
    pairInStretches(items[0], items[1], pairs);
    linkLeftovers(items, std::span(pairs).subspan(first));
}

} // namespace

std::vector<Pair> align(const Trace& left, const Trace& right, trace::Layers layers) {
    std::vector<Pair> pairs;
    for (const ActionPair& actions : pairActions(left, right)) {
        pairAction(left, right, actions, layers, pairs);
    }
    return pairs;
}

std::vector<Pair> align(const Trace& left, const Trace& right, std::size_t action, trace::Layers layers) {
    std::vector<Pair> pairs;
    pairAction(left, right, {action, action}, layers, pairs);
    return pairs;
}

} // namespace launchscope::compare
