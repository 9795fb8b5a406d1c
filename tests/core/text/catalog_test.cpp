#include "core/android/release/release.h"
#include "core/scenario/names.h"
#include "core/text/catalog.h"
#include "tests/core/text/entry_key.h"

#include <fmt/format.h>
#include <gmock/gmock.h>

#include <algorithm>
#include <filesystem>
#include <fstream>
#include <regex>
#include <set>
#include <sstream>

namespace launchscope::text {

namespace {

using android::Release;
using testing::Contains;
using testing::IsEmpty;
using testing::Not;
using WordSet = std::set<std::string>;

const Catalog& english() {
    return Catalog::of(Language::English);
}

/// What the first group of `pattern` matches, anywhere in `text`.
WordSet captured(const std::string& text, const std::regex& pattern) {
    return {std::sregex_token_iterator(text.begin(), text.end(), pattern, 1), std::sregex_token_iterator()};
}

/// The keys of that part, for all operations.
std::vector<EntryKey> keysOfPart(std::string_view part) {
    std::vector<EntryKey> keys;
    for (const auto& entry : english().entries()) {
        if (const auto key = EntryKey::parse(entry.first); key && key->part == part) {
            keys.push_back(*key);
        }
    }
    return keys;
}

WordSet piecesOf(std::string_view part, std::string EntryKey::* piece) {
    WordSet pieces;
    for (const EntryKey& key : keysOfPart(part)) {
        pieces.insert(key.*piece);
    }
    return pieces;
}

bool mentions(std::string_view text, std::initializer_list<std::string_view> marks) {
    return std::ranges::any_of(marks, [&](std::string_view mark) { return text.find(mark) != std::string_view::npos; });
}

/// The statements of those of the model's source files that contain one of the marks.
std::vector<std::string> statementsInModel(std::initializer_list<std::string_view> marks) {
    std::vector<std::string> statements;
    for (const auto& file : std::filesystem::recursive_directory_iterator(LAUNCHSCOPE_MODEL_DIR)) {
        std::stringstream source;
        if (file.is_regular_file()) {
            source << std::ifstream(file.path()).rdbuf();
        }
        if (mentions(source.view(), marks)) {
            statements.emplace_back();
            for (std::string line; std::getline(source, line);) {
                statements.back() += line;
                if (line.ends_with(';')) {
                    statements.emplace_back();
                }
            }
        }
    }
    return statements;
}

/// Outcomes reach Machine::choose by many routes, so this takes every one-word literal in the files on those routes,
/// except the names of arguments and what stands in statements that set a field, give a reason or refuse.
WordSet outcomesInModel() {
    const std::regex literal(R"re([^{]"([a-z][A-Za-z-]*)"(?!_op))re");
    WordSet words;
    for (const std::string& statement : statementsInModel({".choose(", "explain(", "how = ", "::whyLeftOut("})) {
        if (!mentions(statement, {".set(",
                                  ".log(",
                                  "setState(",
                                  "finish(",
                                  "finishAll(",
                                  "complete(",
                                  "destroy(",
                                  "addToStopping(",
                                  "requestProcess(",
                                  "die(",
                                  "usePhases(",
                                  ".reason",
                                  "hostingType",
                                  "package ==",
                                  "refuse(",
                                  ".reply(",
                                  "@",
                                  ".call(",
                                  ".leaf(",
                                  ".remark(",
                                  ".open(",
                                  "logActivity(",
                                  "ishap(",
                                  ".run(",
                                  "remove(",
                                  "launch(",
                                  "kill(",
                                  "Stop(",
                                  "stop(",
                                  "restart(",
                                  "pauseIfResumed(",
                                  "log(",
                                  "skips(",
                                  "wordingOf(",
                                  "show(",

                                  "reportTopResumed("})) {
            words.merge(captured(statement, literal));
        }
    }
    words.erase("null"); // an argument's value
    const std::regex logReason("(handle|perform)[A-Z].*");
    std::erase_if(words, [&](const std::string& word) { return std::regex_match(word, logReason); });
    words.insert({"onStart", "onResume"}); // the callbacks that a finished activity skips
    for (const std::string_view fault : scenario::namesOf<scenario::FaultKind>()) {
        words.emplace(fault);
    }
    return words;
}

TEST(Catalog, BothLanguagesHaveTheSameKeysAndPlaceholders) {
    const Catalog& chinese = Catalog::of(Language::Chinese);
    const std::regex placeholder(R"((\{\w+\}|%\d))");
    for (const auto& [key, text] : english().entries()) {
        EXPECT_THAT(text, Not(IsEmpty())) << key;
        EXPECT_THAT(chinese.find(key).value_or(""), Not(IsEmpty())) << key;
        EXPECT_EQ(captured(text, placeholder), captured(chinese.text(key), placeholder)) << key;
    }
    for (const auto& entry : chinese.entries()) {
        EXPECT_TRUE(english().find(entry.first)) << entry.first;
    }
}

TEST(Catalog, ChineseKeepsHomeAndLauncherApart) {
    for (const auto& [key, words] : Catalog::of(Language::Chinese).entries()) {
        EXPECT_EQ(std::string_view(words).find("桌面"), std::string_view::npos) << key << " could mean either";
    }
}

TEST(Catalog, KeysNameRealOperationsPartsAndReleases) {
    const WordSet parts{"ask", "caption", "differs", "log", "myth", "post", "reply", "text"};
    const std::regex number(R"((\d+))");
    const std::regex trait(R"(([A-Za-z]+))");
    const std::regex condition(R"(|\d+|\d+\+|\d*-\d+|!?[A-Za-z]+)");
    for (const auto& entry : english().entries()) {
        if (const auto key = EntryKey::parse(entry.first)) {
            EXPECT_TRUE(Release::of(Release::numbers().back()).vocabulary.defines(key->operation)) << entry.first;
            EXPECT_THAT(parts, Contains(key->part)) << entry.first;
            EXPECT_TRUE(std::regex_match(key->condition, condition)) << entry.first;
            for (const std::string& name : captured(key->condition, trait)) {
                EXPECT_TRUE(Release::of(Release::numbers().back()).traits.contains(name)) << entry.first;
            }
            for (const std::string& release : captured(key->condition, number)) {
                EXPECT_THAT(Release::numbers(), Contains(std::stoi(release))) << entry.first;
            }
        }
    }
}

TEST(Catalog, EveryHopLogLineAndPhaseOfEveryReleaseHasWords) {
    const WordSet explained = piecesOf("text", &EntryKey::operation);
    for (const int release : Release::numbers()) {
        for (const sim::Operation& operation : Release::of(release).vocabulary.operations()) {
            if (operation.mechanism == sim::Mechanism::Log) {
                EXPECT_TRUE(english().find(fmt::format("op.{}.log", operation.name))) << operation.name;
            } else if (operation.mechanism != sim::Mechanism::Call && operation.name != "records.update") {
                EXPECT_TRUE(explained.contains(operation.name)) << operation.name;
            }
            for (const auto& phase : operation.phases) {
                EXPECT_TRUE(english().find("phase." + phase.second)) << phase.second;
            }
        }
    }
}

TEST(Catalog, EveryDecisionInTheModelHasAQuestion) {
    const std::regex decision(R"re([.>](?:decide|choose)\(\s*"([\w.]+)"_op)re");
    WordSet decisions;
    for (const std::string& statement : statementsInModel({".decide(", ".choose(", ">choose("})) {
        decisions.merge(captured(statement, decision));
    }
    EXPECT_EQ(decisions, piecesOf("ask", &EntryKey::operation));
}

TEST(Catalog, EveryOutcomeInTheModelIsWordedAndExplained) {
    const WordSet outcomes = outcomesInModel();
    const WordSet explained = piecesOf("text", &EntryKey::label);
    for (const std::string& outcome : outcomes) {
        EXPECT_TRUE(english().find("outcome." + outcome)) << outcome << " is taken for an outcome";
        EXPECT_TRUE(explained.contains(outcome)) << outcome;
    }
    constexpr std::string_view prefix = "outcome.";
    for (const auto& entry : english().entries()) {
        if (entry.first.starts_with(prefix)) {
            EXPECT_TRUE(outcomes.contains(entry.first.substr(prefix.size()))) << entry.first << " is not used";
        }
    }
}

TEST(FillIn, LeavesUnknownNamesAndInsertedTextAlone) {
    const auto lookUp = [](std::string_view name) {
        return name == "a" ? std::optional<std::string>("{a}!") : std::nullopt;
    };
    EXPECT_EQ(fillIn("{a} {b} {{a}} {", lookUp), "{a}! {b} {{a}!} {");
}

} // namespace

} // namespace launchscope::text
