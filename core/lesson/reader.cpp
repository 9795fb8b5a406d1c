#include "core/lesson/reader.h"

#include "core/diagram/views.h"
#include "core/scenario/input_error.h"
#include "core/scenario/reader.h"
#include "core/scenario/yaml_reader.h"
#include "core/scene/records.h"
#include "core/trace/names.h"

#include <array>

namespace launchscope::lesson {

namespace {

using scenario::entryNamed;
using scenario::YamlNode;
using Names = std::vector<std::string_view>;

constexpr auto topicNames =
    std::to_array<std::string_view>({"callback", "hop", "mechanism", "thread", "decision", "state", "stack"});

/// `names` are in the order of the enumeration.
template <class Enum>
Enum parseOneOf(std::string_view text, std::span<const std::string_view> names) {
    const auto found = std::ranges::find_if(names, [&](auto name) { return scenario::sameName(name, text); });
    if (found == names.end()) {
        throw scenario::unknownValue(text, names);
    }
    return static_cast<Enum>(found - names.begin());
}

Topic parseTopic(std::string_view text) {
    return parseOneOf<Topic>(text, topicNames);
}

trace::Detail parseDetail(std::string_view text) {
    using enum trace::Detail;
    return parseOneOf<trace::Detail>(text,
                                     Names{trace::nameOf(Overview), trace::nameOf(Threads), trace::nameOf(Calls)});
}

trace::Layer parseLayer(std::string_view text) {
    using enum trace::Layer;
    return trace::allLayers.at(
        parseOneOf<std::size_t>(text, Names{trace::nameOf(Input), trace::nameOf(Graphics), trace::nameOf(Binder)}));
}

int parseView(std::string_view text) {
    return parseOneOf<int>(text, diagram::viewNames);
}

trace::Field parseField(std::string_view text) {
    const std::vector<trace::Field> fields = scene::fieldsShownFor(trace::EntityKind::Activity);
    Names names(fields.size());
    std::ranges::transform(fields, names.begin(), [](trace::Field field) { return trace::nameOf(field); });
    return fields.at(parseOneOf<std::size_t>(text, names));
}

int parseOrdinal(std::string_view text) {
    const int number = scenario::parseInteger(text);
    if (number < 1) {
        throw scenario::BadValue(text::words("error.lesson.countsFromOne"));
    }
    return number;
}

Names keysFor(Topic topic) {
    Names keys{"what", "at", "text", "why"};
    if (topic == Topic::Callback || topic == Topic::Hop) {
        keys.emplace_back("process");
    }
    if (topic == Topic::Decision || topic == Topic::Callback) {
        keys.emplace_back("choices");
    } else if (topic == Topic::State) {
        keys.emplace_back("activity");
    }
    return keys;
}

class LessonReader : scenario::YamlReader {
public:
    explicit LessonReader(const std::string& origin) : YamlReader(origin) {}

    [[nodiscard]] Lesson lessonFrom(const YamlNode& root) const {
        checkFormat(root, fileFormat);
        checkKeys(root, Names{"format", "title", "summary", "scenario", "android", "detail", "layers", "stops"},
                  {"error.noun.lesson"});
        Lesson lesson{.origin = origin(),
                      .title = wordsUnder(root, "title"),
                      .summary = wordsUnder(root, "summary"),
                      .setting = settingIn(root)};
        if (!lesson.setting.scenario) {
            failForLackOf("scenario", root, {"error.noun.lesson"});
        }
        const YamlNode& stops = required(root, "stops", {"error.noun.lesson"});
        scenario::forEachItem(stops, [&](const YamlNode& stop) {
            if (lesson.stops.size() == maxStops) {
                fail(stop, text::words("error.lesson.tooManyStops", {{"limit", maxStops}}));
            }
            lesson.stops.push_back(stopFrom(stop));
        });
        if (lesson.stops.empty()) {
            fail(stops, text::words("error.lesson.noStops"));
        }
        return lesson;
    }

private:
    [[nodiscard]] const YamlNode& required(const YamlNode& map, std::string_view key, scenario::Noun noun) const {
        const YamlNode* entry = entryNamed(map, key);
        if (entry == nullptr) {
            failForLackOf(key, map, noun);
        }
        return *entry;
    }

    [[nodiscard]] std::string nameUnder(const YamlNode& map, std::string_view key) const {
        const YamlNode* entry = entryNamed(map, key);
        return entry == nullptr ? std::string() : std::string(scenario::trimmed(nameIn(*entry)));
    }

    template <class Value>
    [[nodiscard]] std::optional<Value> valueUnder(const YamlNode& map, std::string_view key,
                                                  Value (*parse)(std::string_view)) const {
        const YamlNode* entry = entryNamed(map, key);
        return entry == nullptr ? std::nullopt : std::optional(parsed(*entry, parse));
    }

    [[nodiscard]] Words wordsUnder(const YamlNode& map, std::string_view key) const {
        const YamlNode* entry = entryNamed(map, key);
        if (entry == nullptr || entry->kind != Kind::Map) {
            return text::untranslated(nameUnder(map, key));
        }
        checkKeys(*entry, Names{"en", "zh"}, {"error.noun.bilingualText"});
        return {.english = nameUnder(*entry, "en"), .chinese = nameUnder(*entry, "zh")};
    }

    [[nodiscard]] Setting settingIn(const YamlNode& map) const {
        Setting setting{.android = valueUnder(map, "android", scenario::parseRelease),
                        .detail = valueUnder(map, "detail", parseDetail)};
        if (const YamlNode* entry = entryNamed(map, "layers")) {
            trace::Layers layers;
            scenario::forEachItem(*entry,
                                  [&](const YamlNode& item) { layers = layers.with(parsed(item, parseLayer)); });
            setting.layers = layers;
        }
        if (const YamlNode* entry = entryNamed(map, "scenario")) {
            setting.scenario = entry->kind == Kind::Map
                                   ? ScenarioSource{.written = scenarioIn(*entry, origin()), .line = entry->line}
                                   : ScenarioSource{.name = nameIn(*entry), .line = entry->line};
        }
        return setting;
    }

    [[nodiscard]] std::optional<Anchor> anchorIn(const YamlNode& map, std::string_view key = "at") const {
        const YamlNode* at = entryNamed(map, key);
        if (at == nullptr) {
            return std::nullopt;
        }
        if (at->kind != Kind::Map) {
            return Anchor{.operation = nameIn(*at), .line = at->line};
        }
        checkKeys(*at, Names{"operation", "label", "step", "occurrence"}, {"error.noun.anchor"});
        return Anchor{.operation = nameIn(required(*at, "operation", {"error.noun.anchor"})),
                      .label = nameUnder(*at, "label"),
                      .step = valueUnder(*at, "step", parseOrdinal),
                      .occurrence = valueUnder(*at, "occurrence", parseOrdinal).value_or(1),
                      .line = at->line};
    }

    [[nodiscard]] Choice choiceFrom(const YamlNode& node) const {
        if (node.kind != Kind::Map) {
            return {.value = textOf(node)};
        }
        checkKeys(node, Names{"value", "text"}, {"error.noun.choice"});
        return {.value = textOf(required(node, "value", {"error.noun.choice"})), .text = wordsUnder(node, "text")};
    }

    [[nodiscard]] Pointer pointerFrom(const YamlNode& node) const {
        checkKeys(node, Names{"lane", "row", "record", "field"}, {"error.noun.pointer"});
        return {.lane = nameUnder(node, "lane"),
                .row = anchorIn(node, "row"),
                .record = nameUnder(node, "record"),
                .field = valueUnder(node, "field", parseField),
                .line = node.line};
    }

    [[nodiscard]] Question questionFrom(const YamlNode& node) const {
        const bool hasOptions = node.kind == Kind::Map;
        Question question{.topic =
                              parsed(hasOptions ? required(node, "what", {"error.noun.question"}) : node, parseTopic),
                          .line = node.line};
        const scenario::Noun noun{"error.noun.questionOfKind", nameOf(question.topic)};
        if (hasOptions) {
            checkKeys(node, keysFor(question.topic), noun);
        }
        question.at = anchorIn(node);
        question.process = nameUnder(node, "process");
        question.text = wordsUnder(node, "text");
        question.why = wordsUnder(node, "why");
        if (question.topic == Topic::State) {
            question.activity = nameIn(required(node, "activity", noun));
        }
        if (const YamlNode* choices = entryNamed(node, "choices")) {
            scenario::forEachItem(*choices,
                                  [&](const YamlNode& item) { question.choices.push_back(choiceFrom(item)); });
            if (question.choices.size() > maxChoices) {
                fail(*choices, text::words("error.lesson.tooManyChoices", {{"limit", maxChoices}}));
            }
        }
        return question;
    }

    [[nodiscard]] Stop stopFrom(const YamlNode& node) const {
        checkKeys(node,
                  Names{"at", "text", "predict", "scenario", "android", "detail", "layers", "view", "point", "act"},
                  {"error.noun.stop"});
        Stop stop{.setting = settingIn(node),
                  .at = anchorIn(node),
                  .text = wordsUnder(node, "text"),
                  .view = valueUnder(node, "view", parseView),
                  .acts = valueUnder(node, "act", scenario::parseBool).value_or(false),
                  .line = node.line};
        if (const YamlNode* point = entryNamed(node, "point")) {
            stop.pointer = pointerFrom(*point);
        }
        if (const YamlNode* predict = entryNamed(node, "predict")) {
            stop.question = questionFrom(*predict);
            if (stop.acts) {
                fail(node, text::words("error.lesson.actAndPredict"));
            }
        } else if (stop.text.empty()) {
            fail(node, text::words("error.lesson.emptyStop"));
        }
        return stop;
    }
};

} // namespace

Lesson parseLesson(std::string_view text, const std::string& origin) {
    return LessonReader(origin).lessonFrom(scenario::parseYaml(text, origin));
}

std::string_view nameOf(Topic topic) {
    return topicNames.at(static_cast<std::size_t>(topic));
}

} // namespace launchscope::lesson
