#include "app/ui/editing/step_parts.h"

#include "app/ui/editing/step_attributes.h"

#include <utility>

namespace launchscope::ui {

namespace {

/// What else has to change when the steps of a list do. Either may be null.
struct OrderKeeper {
    std::function<void(std::size_t index)> removed;
    std::function<void(std::size_t from, std::size_t to)> swapped;
};

QString subjectOfStep(const scenario::Action& step) {
    QStringList listed;
    for (const scenario::Action& start : step.starts) {
        listed.append(subjectOfStep(start));
    }
    if (!listed.isEmpty()) {
        return listed.join(", ");
    }
    return step.target.empty() ? classOf(qs(step.start.action)) : qs(step.target).section(u'/', -1);
}

ScenarioPart& listStep(PartList& list, const QString& prefix, int depth, scenario::Script& steps, std::size_t index,
                       const OrderKeeper& keeper) {
    ScenarioPart& part = list.item(
        prefix, steps, index,
        {.depth = depth, .title = qs(scenario::nameOf(steps[index].kind)), .note = subjectOfStep(steps[index])});
    if (keeper.removed) {
        part.remove = [erase = part.remove, removed = keeper.removed, index] {
            erase();
            removed(index);
        };
    }
    const auto moveTo = [&](std::size_t to) {
        return [&steps, prefix, swapped = keeper.swapped, index, to] {
            std::swap(steps[index], steps[to]);
            if (swapped) {
                swapped(index, to);
            }
            return keyFor(prefix, to);
        };
    };
    if (index > 0) {
        part.moveUp = moveTo(index - 1);
    }
    if (index + 1 < steps.size()) {
        part.moveDown = moveTo(index + 1);
    }
    return part;
}

void listStarts(PartList& list, const QString& prefix, int depth, const StepOwner& owner, scenario::Script& starts) {
    const auto keepCaller = [&starts, caller = starts.front().start](auto... /*places*/) {
        putCallerFirst(starts, caller);
    };
    for (std::size_t index = 0; scenario::Action & start : starts) {
        ScenarioPart& part = listStep(list, prefix, depth, starts, index++, {keepCaller, keepCaller});
        part.attributes = [&start] { return attributesOfListedStart(start); };
        if (starts.size() == 1) {
            part.remove = nullptr;
        }
    }
    list.adder(prefix, depth, "addStart", {},
               [&scenario = *list.scenario, &starts, prefix, owner](const QString& /*option*/) {
                   return appendPart(prefix, starts, newStep(scenario, owner, scenario::ActionKind::Start));
               });
}

void listSteps(PartList& list, const QString& prefix, int depth, const StepOwner& owner, scenario::Script& steps,
               const OrderKeeper& keeper) {
    const scenario::Scenario& scenario = *list.scenario;
    for (std::size_t index = 0; scenario::Action & step : steps) {
        const QString key = keyFor(prefix, index);
        listStep(list, prefix, depth, steps, index++, keeper).attributes = [&scenario, owner, &step] {
            return attributesOfStep(scenario, owner, step);
        };
        if (!step.starts.empty() && isWithin(list.open, key)) {
            listStarts(list, key + ":start", depth + 1, owner, step.starts);
        }
    }
    list.adder(prefix, depth, "addStep", stepKindsFor(owner), [&scenario, &steps, prefix, owner](const QString& name) {
        const auto kind = scenario::valueNamed<scenario::ActionKind>(name.toStdString());
        return kind ? appendPart(prefix, steps, newStep(scenario, owner, *kind)) : QString();
    });
}

} // namespace

void listScenarioSteps(PartList& list) {
    std::vector<scenario::Bookmark>& marks = list.scenario->bookmarks;
    const auto removed = [&marks](std::size_t index) {
        std::erase_if(marks, [&](const scenario::Bookmark& mark) { return std::cmp_equal(mark.step, index + 1); });
        for (scenario::Bookmark& mark : marks) {
            mark.step -= std::cmp_greater(mark.step, index) ? 1 : 0;
        }
    };
    const auto swapped = [&marks](std::size_t from, std::size_t to) {
        for (scenario::Bookmark& mark : marks) {
            if (const bool moves = std::cmp_equal(mark.step, from + 1); moves || std::cmp_equal(mark.step, to + 1)) {
                mark.step = static_cast<int>(moves ? to : from) + 1;
            }
        }
    };
    listSteps(list, "step", 0, {}, list.scenario->steps, {removed, swapped});
}

void listScript(PartList& list, const QString& prefix, int depth, const StepOwner& owner, scenario::Script& script) {
    listSteps(list, prefix, depth, owner, script, {});
}

} // namespace launchscope::ui
