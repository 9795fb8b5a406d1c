#include "benchmarks/speed.h"
#include "core/android/engine.h"
#include "core/scenario/reader.h"

#include <malloc.h>

#include <utility>

namespace launchscope::benchmarks {

namespace {

constexpr std::string_view oneRound = R"(format: 1
apps:
  - package: com.example.mail
    activities:
      - {name: .Inbox, launcher: true}
      - {name: .Message}
steps:
  - tap: com.example.mail
  - start: .Message
  - back
  - home
  - kill: com.example.mail
)";

struct Cost {
    double milliseconds = 0;
    double bytes = 0;
    double steps = 0;
};

double heapBytes() {
    const struct mallinfo2 heap = mallinfo2();
    return static_cast<double>(heap.uordblks + heap.hblkhd);
}

Cost costOf(const scenario::Scenario& scenario) {
    // Else a short run would reuse the pages of the last, and only a long one would pay for new ones.
    malloc_trim(0);
    const double before = heapBytes();
    trace::Trace trace;
    const double taken = millisecondsFor([&] { trace = android::run(scenario, android::releases().back()); });
    return {.milliseconds = taken, .bytes = heapBytes() - before, .steps = static_cast<double>(trace.size())};
}

scenario::Scenario told(Story story, std::size_t rounds) {
    scenario::Scenario scenario = scenario::parseScenario(oneRound, "benchmark");
    std::vector<scenario::Action> round = std::exchange(scenario.steps, {});
    if (story == Story::Piling) {
        scenario.steps = {round.at(0)};
        round = {round.at(1)};
    }
    for (std::size_t done = 0; done < rounds; ++done) {
        scenario.steps.insert(scenario.steps.end(), round.begin(), round.end());
    }
    return scenario;
}

std::size_t roundsFor(std::size_t steps, Story story) {
    const auto stepsOf = [&](std::size_t rounds) -> std::size_t {
        return android::run(told(story, rounds), android::releases().back()).size();
    };
    const std::size_t perRound = stepsOf(3) - stepsOf(2);
    return (steps + perRound - 1) / perRound;
}

} // namespace

scenario::Scenario scenarioOfLength(std::size_t steps, Story story) {
    return told(story, roundsFor(steps, story));
}

Figures measureEngine() {
    Figures figures;
    for (const auto& [story, name] : {std::pair(Story::Repeating, "repeating"), {Story::Piling, "piling up"}}) {
        const std::size_t rounds = roundsFor(100'000, story);
        Cost small;
        Cost large;
        std::vector<double> times;
        // The two take turns, so that a slow spell of the machine meets both.
        const double growth = medianOf(9, [&, which = story] {
            small = costOf(told(which, rounds));
            large = costOf(told(which, 10 * rounds));
            times.push_back(large.milliseconds);
            return large.milliseconds / small.milliseconds;
        });
        figures.insert(figures.end(), {{std::string("Engine, a million steps: ") + name,
                                        median(times) * 1e6 / large.steps, "ms", 1000},
                                       {"  memory for a step", large.bytes / large.steps, "bytes", 200},
                                       {"  ten times the actions: time", growth, "x", 12},
                                       {"  ten times the actions: memory", large.bytes / small.bytes, "x", 12}});
    }
    return figures;
}

} // namespace launchscope::benchmarks
