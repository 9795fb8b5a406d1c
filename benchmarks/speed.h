#pragma once

#include "core/scenario/scenario.h"

#include <algorithm>
#include <cstdint>
#include <ctime>
#include <functional>
#include <string>
#include <vector>

namespace launchscope::benchmarks {

struct Figure {
    std::string what;
    double value = 0;
    std::string unit;
    /// The most that it may be; zero for a figure that only explains another.
    double limit = 0;
};

using Figures = std::vector<Figure>;

/// The processor time of all the process's threads. Unlike the clock's, it hardly depends on what else is running.
inline double processorMs() {
    return 1000.0 * static_cast<double>(std::clock()) / CLOCKS_PER_SEC;
}

inline double millisecondsFor(const std::function<void()>& work) {
    const double start = processorMs();
    work();
    return processorMs() - start;
}

inline double median(std::vector<double> values) {
    std::ranges::sort(values);
    return values.at(values.size() / 2);
}

inline double medianOf(int rounds, const std::function<double()>& measure) {
    std::vector<double> values(static_cast<std::size_t>(rounds));
    std::ranges::generate(values, measure);
    return median(values);
}

enum class Story : std::uint8_t {
    Repeating, ///< An app is opened, used, left and killed, over and over.
    Piling,    ///< One activity is started on another, and none ever finishes.
};

/// It goes on until the trace has at least this many steps.
scenario::Scenario scenarioOfLength(std::size_t steps, Story story = Story::Repeating);

Figures measureStart();
Figures measureEngine();
/// Needs a QGuiApplication.
Figures measureWindow();

} // namespace launchscope::benchmarks
