#include "benchmarks/speed.h"
#include "core/android/engine.h"
#include "core/scenario/reader.h"

#include <malloc.h>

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
    Cost cost;
    cost.milliseconds = medianOf(5, [&] {
        // Else a short run would reuse the pages of the last, and only a long one would pay for new ones.
        malloc_trim(0);
        const double before = heapBytes();
        trace::Trace trace;
        const double taken = millisecondsFor([&] { trace = android::run(scenario, android::releases().back()); });
        cost.bytes = heapBytes() - before;
        cost.steps = trace.size();
        return taken;
    });
    return cost;
}

scenario::Scenario repeated(scenario::Scenario scenario, std::size_t times) {
    const std::vector<scenario::Action> round = scenario.steps;
    for (std::size_t done = 1; done < times; ++done) {
        scenario.steps.insert(scenario.steps.end(), round.begin(), round.end());
    }
    return scenario;
}

} // namespace

scenario::Scenario scenarioOfLength(std::size_t steps) {
    const scenario::Scenario once = scenario::parseScenario(oneRound, "benchmark");
    const auto stepsOf = [&](std::size_t times) -> std::size_t {
        return android::run(repeated(once, times), android::releases().back()).size();
    };
    const std::size_t perRound = stepsOf(3) - stepsOf(2);
    return repeated(once, (steps + perRound - 1) / perRound);
}

Figures measureEngine() {
    const scenario::Scenario tenth = scenarioOfLength(100'000);
    const Cost small = costOf(tenth);
    const Cost large = costOf(repeated(tenth, 10));
    return {{"Engine: a million steps", large.milliseconds * 1e6 / large.steps, "ms", 1000},
            {"Engine: memory for a step", large.bytes / large.steps, "bytes", 200},
            {"Ten times the actions: time", large.milliseconds / small.milliseconds, "x", 12},
            {"Ten times the actions: memory", large.bytes / small.bytes, "x", 12}};
}

} // namespace launchscope::benchmarks
