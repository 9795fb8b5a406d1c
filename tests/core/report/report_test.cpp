#include "core/report/json_report.h"
#include "core/report/text_report.h"
#include "core/report/wrap.h"

#include <gmock/gmock.h>
#include <nlohmann/json.hpp>

#include <sstream>

namespace launchscope::report {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::Not;
using trace::Detail;
using trace::Field;
using trace::StepKind;

/// An app calls a server, which decides, logs and replies, and ends with one task.
trace::Trace smallTrace() {
    trace::Trace made;
    const auto text = [&](std::string_view value) { return made.texts.intern(value); };
    made.android = 10;
    made.processes = {{.name = "user"}, {.name = "app\x1B\"x"}, {.name = "server"}};
    made.threads = {{.name = "user"}, {.name = "main", .process = 1}, {.name = "binder", .process = 2}};
    made.methods = {{.name = "a.App.click"}, {.name = "s.Server.start", .file = "s/Server.java", .line = 7}};
    made.arguments = {{text("flags"), text("NEW_TASK")}, {text("text"), text("[0,1]")}};
    made.steps = {
        {.kind = StepKind::Action, .detail = Detail::Overview},
        {.kind = StepKind::Call, .indirect = true, .thread = 1, .method = 0},
        {.kind = StepKind::Binder,
         .detail = Detail::Overview,
         .argumentCount = 1,
         .thread = 2,
         .operation = text("ask"),
         .method = 1,
         .cause = 1},
        {.kind = StepKind::Branch, .thread = 2, .label = text("no"), .parent = 2},
        {.kind = StepKind::Log,
         .argumentCount = 1,
         .thread = 2,
         .label = text("am_x"),
         .parent = 2,
         .firstArgument = 1},
        {.kind = StepKind::Reply, .detail = Detail::Threads, .thread = 1, .parent = 1, .cause = 2},
    };
    made.phases = {{.key = "first", .first = 0}};
    made.actions = {0};
    const trace::EntityId task = made.history.create(trace::EntityKind::Task, 2);
    made.history.set(task, Field::Id, text("2"), 2);
    made.history.set(task, Field::Type, text("standard"), 2);
    for (const auto& [position, component, state] :
         {std::tuple("1", "a/.Root", "STOPPED"), {"2", "a/.Top", "RESUMED"}}) {
        const trace::EntityId activity = made.history.create(trace::EntityKind::Activity, 3);
        made.history.set(activity, Field::Task, text("2"), 3);
        made.history.set(activity, Field::Position, text(position), 3);
        made.history.set(activity, Field::Component, text(component), 3);
        made.history.set(activity, Field::State, text(state), 3);
    }
    return made;
}

trace::Trace withRecents() {
    trace::Trace made = smallTrace();
    const trace::EntityId device = made.history.create(trace::EntityKind::Device, 4);
    made.history.set(device, Field::Recents, made.texts.intern("2 a/.Root | 17 b/.Gone"), 4);
    return made;
}

trace::Trace withOtherComponents() {
    using enum trace::EntityKind;
    trace::Trace made = smallTrace();
    const auto add = [&](trace::EntityKind kind, std::initializer_list<std::pair<Field, const char*>> fields) {
        const trace::EntityId record = made.history.create(kind, 4);
        for (const auto& [field, value] : fields) {
            made.history.set(record, field, made.texts.intern(value), 4);
        }
    };
    add(Device, {{Field::Orientation, "landscape"}, {Field::Dialog, "hasStopped"}, {Field::DialogFor, "a"}});
    add(Broadcast, {{Field::Intent, "act=PING"},
                    {Field::Sender, "a"},
                    {Field::State, "delivering"},
                    {Field::Receivers, "One DELIVERED | Two PENDING"}});
    add(Connection, {{Field::Component, "b/.Sync"}, {Field::State, "connected"}, {Field::Clients, "a | a:ui"}});
    add(Provider, {{Field::Component, "b/.Store"},
                   {Field::State, "published"},
                   {Field::Authority, "b.store"},
                   {Field::Process, "b"}});
    return made;
}

std::string textAt(Detail detail, text::Language language = text::Language::English) {
    std::ostringstream out;
    writeText(out, smallTrace(), {.title = "Small", .detail = detail, .language = language});
    return out.str();
}

TEST(JsonReport, HasTheDocumentedFields) {
    using nlohmann::json;
    std::ostringstream out;
    writeJson(out, smallTrace());
    const json report = json::parse(out.str());

    EXPECT_EQ(report.at("format"), 1);
    EXPECT_EQ(report.at("android"), 10);
    const json& steps = report.at("steps");
    ASSERT_EQ(steps.size(), 6);
    EXPECT_EQ(steps[1].at("process"), "app\x1B\"x");
    EXPECT_EQ(steps[1].at("indirect"), true);
    EXPECT_FALSE(steps[1].contains("source"));
    EXPECT_EQ(steps[2], json::parse(R"({"kind": "binder", "action": 0, "process": "server", "thread": "binder",
        "parent": null, "cause": 1, "method": "s.Server.start", "source": {"file": "s/Server.java", "line": 7},
        "phase": "first", "detail": "overview", "operation": "ask", "arguments": {"flags": "NEW_TASK"}})"));
    EXPECT_EQ(steps[3].at("value"), "no");
    EXPECT_EQ(steps[4].at("parent"), 2);
    EXPECT_EQ(steps[4].at("tag"), "am_x");
    EXPECT_EQ(steps[4].at("text"), "[0,1]");
    EXPECT_EQ(report.at("states"), json::parse(R"([{"tasks": [{"id": 2, "type": "standard", "activities": [
        {"component": "a/.Top", "state": "RESUMED"}, {"component": "a/.Root", "state": "STOPPED"}]}],
        "recents": [], "broadcasts": [], "connections": [], "providers": [], "orientation": "portrait"}])"));
}

TEST(Reports, ListRecentsWithATaskThatHasNoActivityLeft) {
    using nlohmann::json;
    std::ostringstream asJson;
    writeJson(asJson, withRecents());
    EXPECT_EQ(json::parse(asJson.str()).at("states").at(0).at("recents"),
              json::parse(R"([{"id": 2, "component": "a/.Root"}, {"id": 17, "component": "b/.Gone"}])"));
    std::ostringstream asText;
    writeText(asText, withRecents(), {.title = "Small"});
    EXPECT_THAT(asText.str(), testing::EndsWith("by task\n  2            a/.Root\n  17           b/.Gone\n"));
}

TEST(Reports, ListBroadcastsConnectionsAndProviders) {
    using nlohmann::json;
    std::ostringstream asJson;
    writeJson(asJson, withOtherComponents());
    json state = json::parse(asJson.str()).at("states").at(0);
    state.erase("tasks");
    EXPECT_EQ(state, json::parse(R"({"recents": [], "orientation": "landscape",
        "dialog": {"kind": "hasStopped", "package": "a"},
        "broadcasts": [{"intent": "act=PING", "sender": "a", "state": "delivering",
            "receivers": [{"name": "One", "state": "DELIVERED"}, {"name": "Two", "state": "PENDING"}]}],
        "connections": [{"component": "b/.Sync", "state": "connected", "clients": ["a", "a:ui"]}],
        "providers": [{"component": "b/.Store", "state": "published", "authority": "b.store", "process": "b",
            "clients": []}]})"));
    std::ostringstream asText;
    writeText(asText, withOtherComponents(), {.title = "Small"});
    EXPECT_THAT(asText.str(), HasSubstr("  connected    b/.Sync (a, a:ui)\n"));
    EXPECT_THAT(asText.str(), HasSubstr("  delivering   act=PING (One DELIVERED, Two PENDING)\n"));
    EXPECT_THAT(asText.str(), testing::EndsWith("  published    b/.Store\nThe screen is in landscape.\n"));
}

TEST(TextReport, EachLevelAddsToTheOneBefore) {
    EXPECT_THAT(textAt(Detail::Overview), HasSubstr("   2  binder   app \"x -> server: start\n"));
    EXPECT_THAT(textAt(Detail::Overview), Not(HasSubstr("reply")));
    EXPECT_THAT(textAt(Detail::Threads), HasSubstr("   5  reply    server/binder -> app \"x/main: return\n"));
    EXPECT_THAT(textAt(Detail::Threads), Not(HasSubstr("am_x")));
    EXPECT_THAT(textAt(Detail::Calls), HasSubstr("   4  log       am_x [0,1]\n"));
}

TEST(TextReport, ExplainsAndEndsWithTheTasks) {
    const std::string report = textAt(Detail::Calls);
    EXPECT_THAT(report, testing::StartsWith("Small (Android 10)\n"));
    EXPECT_THAT(report, HasSubstr("am_x to its event log"));
    EXPECT_THAT(report, testing::EndsWith("Task 2 (standard)\n  RESUMED      a/.Top\n  STOPPED      a/.Root\n"));
    EXPECT_THAT(textAt(Detail::Threads, text::Language::Chinese), HasSubstr("   5  返回     server/binder"));
}

TEST(Wrap, BreaksAtSpacesAndKeepsALongWordWhole) {
    EXPECT_THAT(wrapped("one two three ActivityThread x", 7), ElementsAre("one two", "three", "ActivityThread", "x"));
}

TEST(Wrap, CountsTwoColumnsForChineseAndBeginsNoLineWithAComma) {
    EXPECT_THAT(wrapped("启动应用，再返回", 8), ElementsAre("启动应", "用，再返", "回"));
}

} // namespace
} // namespace launchscope::report
