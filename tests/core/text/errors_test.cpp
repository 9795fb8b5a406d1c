#include "core/text/error.h"

#include <gmock/gmock.h>

#include <filesystem>
#include <fstream>
#include <map>
#include <regex>
#include <set>

namespace launchscope::text {

namespace {

/// For each key under `error` that the program's source names, the statements that name it.
std::multimap<std::string, std::string> usesOfErrorKeys() {
    const std::regex key(R"re("(error\.[\w.]+)")re");
    std::multimap<std::string, std::string> uses;
    for (const char* folder : {LAUNCHSCOPE_MODEL_DIR "/..", LAUNCHSCOPE_MODEL_DIR "/../../app"}) {
        for (const auto& file : std::filesystem::recursive_directory_iterator(folder)) {
            std::ifstream source(file.path());
            for (std::string statement; file.is_regular_file() && std::getline(source, statement, ';');) {
                if (statement.find("\"error.") == std::string::npos) {
                    continue;
                }
                for (std::sregex_token_iterator at(statement.begin(), statement.end(), key, 1), end; at != end; ++at) {
                    uses.emplace(*at, statement);
                }
            }
        }
    }
    return uses;
}

TEST(ErrorTexts, AreThoseThatTheSourceNames) {
    std::set<std::string> named;
    for (const auto& use : usesOfErrorKeys()) {
        named.insert(use.first);
    }
    std::set<std::string> written;
    for (const auto& entry : Catalog::of(Language::English).entries()) {
        if (entry.first.starts_with("error.")) {
            written.insert(entry.first);
            EXPECT_NE(Catalog::of(Language::Chinese).text(entry.first), entry.second) << entry.first;
        }
    }
    EXPECT_THAT(written, testing::Not(testing::IsEmpty()));
    EXPECT_THAT(named, testing::ContainerEq(written));
}

TEST(ErrorTexts, HaveEachPlaceholderFilledWhereTheyAreUsed) {
    const std::regex placeholder(R"(\{(\w+)\})");
    for (const auto& [key, statement] : usesOfErrorKeys()) {
        const std::string entry = Catalog::of(Language::English).text(key, {{"kind", "of a scenario::Noun"}});
        for (std::sregex_token_iterator at(entry.begin(), entry.end(), placeholder, 1), end; at != end; ++at) {
            EXPECT_THAT(statement, testing::HasSubstr("{\"" + at->str() + "\",")) << key;
        }
    }
}

TEST(ErrorTexts, TakeTextNumbersAndOtherWords) {
    const Words advice = words("error.advice.nearest", {{"name", "{bits}"}});
    const Words filled = words("error.value.unknownBits", {{"number", 7}, {"bits", "0x7"}, {"advice", advice}});
    EXPECT_EQ(filled.english, "7 has the bits 0x7, which are no flags that are modelled; did you mean '{bits}'?");
    EXPECT_EQ(filled.chinese, "7 中的 0x7 不属于任何已模拟的标志位；是否想写 '{bits}'？");
}

TEST(ErrorTexts, KeepTheirPlaceInBothLanguages) {
    const Error error(Words{"bad", "有误"}, "a.yaml:3: ");
    EXPECT_STREQ(error.what(), "a.yaml:3: bad");
    EXPECT_EQ(error.cause(), "bad");
    EXPECT_EQ(error.cause(Language::Chinese), "有误");
    EXPECT_EQ(wordsOf(error), (Words{"a.yaml:3: bad", "a.yaml:3: 有误"}));
    EXPECT_THAT(wordsOf(std::bad_alloc()).english, testing::HasSubstr("not enough memory"));
    EXPECT_EQ(wordsOf(std::logic_error("broken")), untranslated("broken"));
}

} // namespace

} // namespace launchscope::text
