#include "core/android/release/release.h"
#include "core/text/catalog.h"
#include "core/text/condition.h"

#include <gmock/gmock.h>

#include <filesystem>
#include <fstream>
#include <map>
#include <regex>
#include <set>
#include <sstream>

namespace launchscope::text {

namespace {

/// The key of each trait that the model declares.
std::map<std::string, std::string> declaredTraits() {
    const std::regex declaration(R"re(constexpr Trait\s+(\w+)\(\s*"([^"]+)")re");
    std::map<std::string, std::string> keys;
    for (const auto& file : std::filesystem::recursive_directory_iterator(LAUNCHSCOPE_MODEL_DIR)) {
        std::ostringstream stream;
        if (file.is_regular_file()) {
            stream << std::ifstream(file.path()).rdbuf();
        }
        const std::string source = stream.str();
        for (std::sregex_iterator at(source.begin(), source.end(), declaration), end; at != end; ++at) {
            EXPECT_TRUE(keys.emplace(at->str(1), at->str(2)).second) << at->str(1) << " is declared twice";
        }
    }
    return keys;
}

trace::Trace traceOn(int release) {
    return {.android = release, .traits = android::Release::of(release).traits};
}

TEST(Traits, ThoseOfTheModelAreThoseInWhichReleasesDiffer) {
    std::set<std::string> declared;
    for (const auto& [name, key] : declaredTraits()) {
        declared.insert(name);
        EXPECT_THAT(key, testing::ContainsRegex("[@!.]" + name + '$'));
    }
    std::set<std::string> changing;
    const std::vector<int>& releases = android::Release::numbers();
    for (const auto& [name, state] : android::Release::of(releases.back()).traits) {
        EXPECT_GT(state.since, releases.front()) << name << " is the same on every release";
        changing.insert(name);
    }
    EXPECT_THAT(changing, testing::ContainerEq(declared));
}

TEST(Traits, EachHasASentenceThatSomeComparisonShows) {
    const std::vector<int>& releases = android::Release::numbers();
    for (const auto& [name, key] : declaredTraits()) {
        EXPECT_TRUE(Catalog::of(Language::English).find(key)) << key;
        bool isShown = key.starts_with("error.feature.");
        for (std::size_t at = 1; at < releases.size() && !isShown; ++at) {
            isShown = arrivalBetween(key.substr(key.find('@') + 1), traceOn(releases[at - 1]), traceOn(releases[at])) ==
                      releases[at];
        }
        EXPECT_TRUE(isShown) << key;
    }
}

TEST(Condition, IsARangeOrATrait) {
    const trace::Trace ten{.android = 10, .traits = {{"has", {true, 9}}, {"lost", {false, 10}}}};
    for (const char* condition : {"10", "10+", "9+", "-10", "9-13", "has", "!lost", "!unknown"}) {
        EXPECT_TRUE(holds(condition, ten)) << condition;
    }
    for (const char* condition : {"9", "13+", "-9", "11-13", "8-9", "!has", "lost"}) {
        EXPECT_FALSE(holds(condition, ten)) << condition;
    }
}

TEST(Condition, ADifferenceIsDatedToTheReleaseThatBroughtIt) {
    EXPECT_EQ(arrivalBetween("transactions", traceOn(8), traceOn(14)), 9);
    EXPECT_EQ(arrivalBetween("transactions", traceOn(9), traceOn(14)), std::nullopt);
    EXPECT_EQ(arrivalBetween("!explicitIntentMustMatch", traceOn(13), traceOn(14)), 14);
    EXPECT_EQ(arrivalBetween("!explicitIntentMustMatch", traceOn(10), traceOn(14)), std::nullopt);
    EXPECT_EQ(arrivalBetween("10", traceOn(9), traceOn(13)), 10);
    EXPECT_EQ(arrivalBetween("10", traceOn(10), traceOn(13)), std::nullopt);
}

} // namespace

} // namespace launchscope::text
