#include "core/export/trace_events.h"
#include "tests/support/sample_traces.h"

#include <gtest/gtest.h>
#include <nlohmann/json.hpp>

#include <map>

namespace launchscope::exporting {
namespace {

using nlohmann::json;
/// By thread: where each slice begins and ends.
using Slices = std::map<int, std::vector<std::pair<int, int>>>;

json eventsOf(const trace::Trace& trace, trace::Detail detail) {
    const diagram::Diagram diagram(trace, {.detail = detail}, text::Language::English);
    return json::parse(writeTraceEvents(diagram, "t", false)).at("traceEvents");
}

Slices slicesOf(const json& events) {
    Slices slices;
    for (const json& event : events) {
        if (event["ph"] == "X") {
            slices[event["tid"]].emplace_back(event["ts"], event["ts"].get<int>() + event["dur"].get<int>());
        }
    }
    return slices;
}

bool anyCross(const std::vector<std::pair<int, int>>& slices) {
    return std::ranges::any_of(slices, [&](const auto& a) {
        return std::ranges::any_of(
            slices, [&](const auto& b) { return a.first < b.first && b.first < a.second && a.second < b.second; });
    });
}

TEST(TraceEvents, SlicesOfAThreadNest) {
    for (unsigned seed = 0; seed < 12; ++seed) {
        const Slices slices =
            slicesOf(eventsOf(testing_support::randomTrace(seed), static_cast<trace::Detail>(seed % 3)));
        EXPECT_FALSE(slices.empty());
        EXPECT_FALSE(std::ranges::any_of(slices, [](const auto& thread) { return anyCross(thread.second); })) << seed;
    }
}

TEST(TraceEvents, EachFlowRunsForwardFromTheStartOfASliceToThatOfAnother) {
    const json events = eventsOf(testing_support::smallLaunch(), trace::Detail::Overview);
    std::map<int, std::vector<int>> flows;
    for (std::size_t at = 1; at < events.size(); ++at) {
        if (events[at].contains("id")) {
            flows[events[at]["id"]].push_back(events[at]["ts"]);
            EXPECT_EQ(events[at - 1]["ph"], "X");
            for (const char* field : {"pid", "tid", "ts", "cat"}) {
                EXPECT_EQ(events[at][field], events[at - 1][field]) << events[at];
            }
        }
    }
    EXPECT_EQ(flows.size(), 4U);
    EXPECT_TRUE(std::ranges::all_of(flows, [](const auto& flow) { return flow.second.at(0) < flow.second.at(1); }));
}

TEST(TraceEvents, ProcessesSayThatTimeIsSimulated) {
    const json events = eventsOf(testing_support::awkwardTrace(), trace::Detail::Calls);
    const auto first = std::ranges::find_if(events, [](const json& event) { return event["name"] == "process_name"; });
    EXPECT_EQ(first->at("args").at("name"), "system_server (simulated time)");
}

} // namespace
} // namespace launchscope::exporting
