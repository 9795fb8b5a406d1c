#include "core/scenario/writer.h"

#include "core/scenario/names.h"
#include "core/scenario/reader.h"
#include "core/scenario/schema.h"
#include "core/scenario/values.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <array>
#include <random>

namespace launchscope::scenario {
namespace {

/// Makes valid scenarios whose text is full of what YAML gives a meaning to.
class RandomScenarios {
public:
    explicit RandomScenarios(unsigned seed) : random_(seed) {}

    Scenario next() {
        Scenario scenario;
        fill(scenario);
        return scenario;
    }

private:
    std::size_t below(std::size_t count) { return random_() % count; }

    void fill(bool& value) { value = below(2) == 0; }
    void fill(int& value) { value = static_cast<int>(below(20)) + 1; }
    void fill(IntentFlags& flags) { flags = namedFlags()[below(namedFlags().size())].value | flag::newTask; }

    void fill(std::string& text) {
        static constexpr auto pieces = std::to_array<std::string_view>(
            {"a",  "Main", ".",    "...",  "---",    " ",      ": ",     ":",      " #",  "- ", "?",
             ",",  "[",    "]",    "{",    "}",      "&",      "*",      "!",      "|",   ">",  "'",
             "\"", "\\",   "%",    "@",    "`",      "~",      "null",   "true",   "0x1", "<<", "\n",
             "\r", "\t",   "\x01", "启动", "\u0085", "\u00A0", "\u2028", "\uFEFF", "😀"});
        for (std::size_t count = below(4); count > 0; --count) {
            text += pieces[below(pieces.size())];
        }
    }

    template <class Enum>
        requires std::is_enum_v<Enum>
    void fill(Enum& value) {
        value = static_cast<Enum>(below(namesOf<Enum>().size()));
    }

    template <class Value>
    void fill(std::optional<Value>& value) {
        fill(value.emplace());
    }

    template <class Item>
    void fill(std::vector<Item>& items) {
        items.resize(below(4));
        for (Item& item : items) {
            fill(item);
        }
    }

    void fill(Action& step) {
        fill(step.kind);
        if (step.kind == ActionKind::StartActivities) {
            fillStarts(step.starts);
        } else {
            fillValue(step);
        }
    }

    void fillValue(Action& step) {
        using enum ActionKind;
        const std::vector<std::string_view> options = optionsOf(step.kind);
        forEachKey<StartOptions>([&](const auto& key) {
            if (std::ranges::count(options, key.name) > 0 && below(2) == 0) {
                fill(step.start.*key.member);
            }
        });
        if (!step.start.by.empty() || (step.kind == Broadcast && step.start.from != Caller::Shell)) {
            step.start.from = Caller::Activity;
        }
        if (step.kind == Wait || step.kind == Busy || step.kind == SetResult) {
            step.target = step.kind == SetResult && below(2) == 0 ? "OK" : std::to_string(below(9000) + 1);
        } else if (allowsTarget(step.kind)) {
            fill(step.target);
            step.target += takesTarget(step.kind) && step.target.empty() && step.start.action.empty() ? "x" : "";
        }
    }

    void fillStarts(std::vector<Action>& starts) {
        starts.assign(below(3) + 1, {.kind = ActionKind::Start});
        for (Action& one : starts) {
            fillValue(one);
            one.start.forResult = false;
            if (&one != starts.data() || one.start.from != Caller::Notification) {
                one.start.from = Caller::Activity;
            }
            if (&one != starts.data()) {
                one.start.by.clear();
            }
        }
    }

    static void dropCaller(Action& step) {
        step.start.from = Caller::Activity;
        step.start.by.clear();
    }

    static void fitTo(Actor actor, Script& script) {
        std::erase_if(script, [&](const Action& step) { return !mayTake(actor, step.kind); });
        for (Action& step : script) {
            dropCaller(step);
            std::ranges::for_each(step.starts, dropCaller);
            step.start.forResult = step.start.forResult && actor == Actor::Activity;
        }
    }

    // Each `mend` takes out what the reader would refuse, or spell otherwise.
    void mend(Activity& activity) {
        for (std::string& name : activity.configChanges) {
            name = configChangeNames()[below(configChangeNames().size())];
        }
        for (Script* script : {&activity.onCreate, &activity.onStart, &activity.onResume, &activity.onPause,
                               &activity.onStop, &activity.onNewIntent}) {
            fitTo(Actor::Activity, *script);
            if (!activity.targetActivity.empty()) {
                script->clear();
            }
        }
    }

    static void mend(Provider& provider) {
        provider.authorities = splitNames(provider.authorities, ";");
        fitTo(Actor::Provider, provider.onCreate);
    }

    static void mend(App& app) {
        for (Activity& activity : app.activities) {
            const bool isAlias = &activity != app.activities.data() && !activity.targetActivity.empty();
            activity.targetActivity = isAlias ? app.activities.front().name : "";
        }
        fitTo(Actor::Application, app.onCreate);
    }

    static void mend(Service& service) { fitTo(Actor::Service, service.onCreate); }
    static void mend(Receiver& receiver) { fitTo(Actor::Receiver, receiver.onReceive); }
    static void mend(auto& /*record*/) {}

    template <HasSchema Record>
    void fill(Record& record) {
        forEachKey<Record>([&](const auto& key) {
            auto& value = record.*key.member;
            if (key.required || below(2) == 0) {
                fill(value);
            }
            if constexpr (std::is_same_v<decltype(value), std::string&>) {
                value += key.required ? "_" + std::to_string(++names_) : "";
            }
        });
        mend(record);
    }

    std::mt19937 random_;
    int names_ = 0;
};

TEST(Writer, AnyScenarioIsReadBackWhole) {
    RandomScenarios scenarios(1);
    for (int i = 0; i < 400; ++i) {
        const Scenario scenario = scenarios.next();
        const std::string text = toYaml(scenario);
        SCOPED_TRACE(text);
        ASSERT_TRUE(parseScenario(text, "") == scenario);
    }
}

/// Converts to the type of any member.
struct AnyMember {
    template <class Value>
    operator Value() const;
};

template <class Record, class... Members>
constexpr std::size_t memberCount() {
    if constexpr (requires { Record{Members{}..., AnyMember{}}; }) {
        return memberCount<Record, Members..., AnyMember>();
    } else {
        return sizeof...(Members);
    }
}

template <class Record>
constexpr std::size_t membersWithoutKey = memberCount<Record>() - std::tuple_size_v<decltype(Schema<Record>::keys)>;

// The test above fills what the schema lists, so it cannot notice a member that the schema lacks.
TEST(Writer, EveryMemberHasAKeyButForThoseThatOnlyServeMessages) {
    EXPECT_EQ(membersWithoutKey<IntentFilter>, 0);
    EXPECT_EQ(membersWithoutKey<StartOptions>, 0);
    EXPECT_EQ(membersWithoutKey<Bookmark>, 0);
    EXPECT_EQ(membersWithoutKey<Activity>, 1);
    EXPECT_EQ(membersWithoutKey<Service>, 1);
    EXPECT_EQ(membersWithoutKey<Receiver>, 1);
    EXPECT_EQ(membersWithoutKey<Provider>, 1);
    EXPECT_EQ(membersWithoutKey<App>, 1);
    EXPECT_EQ(membersWithoutKey<DeviceSettings>, 1);
    EXPECT_EQ(membersWithoutKey<Fault>, 1);
    EXPECT_EQ(membersWithoutKey<Scenario>, 2);
}

TEST(Writer, WritesAsAPersonWould) {
    const std::string text = R"(format: 1
title: Two screens
apps:
  - package: com.example.mail
    activities:
      - {name: .Inbox, launcher: true}
      - {name: .Message, process: ":reader"}
steps:
  - tap: com.example.mail
  - start: {activity: .Message, flags: [NEW_TASK, CLEAR_TOP]}
  - start: .Inbox
  - back
)";
    EXPECT_EQ(toYaml(parseScenario(text, "")), text);
}

TEST(SavedText, KeepsUnicodesNoncharacters) {
    Scenario scenario = parseScenario("steps: [home]", "saved");
    for (const char* title : {"a-\uFFFE", "\uFDD0 中", "-\U0010FFFF", "\x01 0000FFFE", "\\x010000FFFE \\\uFFFF"}) {
        scenario.title = title;
        EXPECT_EQ(parseScenario(toYaml(scenario), "saved").title, title);
    }
}

} // namespace
} // namespace launchscope::scenario
