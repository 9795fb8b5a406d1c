#include "core/android/content/uri.h"
#include "tests/core/android/outcome.h"

#include <fmt/format.h>

namespace launchscope::android {

namespace {

/// Whether an activity with that filter for VIEW answers the intent.
bool answers(std::string_view filter, std::string_view intent, int release = releases().back()) {
    const std::string scenario = fmt::format(R"(
apps: [{{package: a.b, activities: [{{name: .V, intentFilters: [{{actions: VIEW, categories: DEFAULT, {}}}]}}]}}]
steps: [{{start: {{from: shell, {}}}}}])",
                                             filter, intent);
    return Outcome(scenario, release).has("start.found=yes");
}

bool takes(std::string_view filter, std::string_view data, int release = releases().back()) {
    return answers(filter, fmt::format("action: VIEW, data: '{}'", data), release);
}

} // namespace

TEST(Filter, OnlyTheHostIgnoresLetterCase) {
    EXPECT_TRUE(takes("schemes: https, hosts: '*.Example.com'", "https://me@WWW.example.COM/a"));
    EXPECT_FALSE(takes("schemes: https, hosts: '*.example.com'", "https://example.com"));
    EXPECT_FALSE(takes("schemes: https", "HTTPS://example.com"));
    EXPECT_FALSE(answers("mimeTypes: text/plain", "action: VIEW, type: Text/Plain"));
}

TEST(Filter, APortMustBeSpeltOut) {
    EXPECT_TRUE(takes("schemes: http, hosts: 'a.org:80'", "http://a.org:80/x"));
    EXPECT_FALSE(takes("schemes: http, hosts: 'a.org:80'", "http://a.org/x"));
    EXPECT_TRUE(takes("schemes: http, hosts: a.org", "http://a.org:81"));
}

TEST(Filter, APathCountsOnlyWithAHost) {
    EXPECT_TRUE(takes("schemes: s, hosts: h, paths: '/a b'", "s://h/a%20b?q#f"));
    EXPECT_FALSE(takes("schemes: s, hosts: h, paths: /a, pathPrefixes: /b", "s://h/ab"));
    EXPECT_TRUE(takes("schemes: s, hosts: h, paths: /a, pathPrefixes: /b", "s://h/ba"));
    EXPECT_TRUE(takes("schemes: s, paths: /a", "s://h/other"));
}

TEST(Filter, AnOldReleaseIgnoresASuffix) {
    EXPECT_TRUE(takes("schemes: s, hosts: h, pathSuffixes: .pdf", "s://h/a.pdf"));
    EXPECT_FALSE(takes("schemes: s, hosts: h, pathSuffixes: .pdf", "s://h/a.txt"));
    EXPECT_TRUE(takes("schemes: s, hosts: h, pathSuffixes: .pdf", "s://h/a.txt", 10));
}

TEST(Filter, ASchemeSpecificPartOrAHostWillDo) {
    EXPECT_TRUE(takes("schemes: tel, sspPrefixes: '11'", "tel:112"));
    EXPECT_FALSE(takes("schemes: tel, sspPrefixes: '11'", "tel:911"));
    EXPECT_TRUE(takes("schemes: s, ssps: x, hosts: h", "s://h"));
    EXPECT_FALSE(takes("schemes: mailto, hosts: '*'", "mailto:a@b"));
}

TEST(Filter, AWildTypeNeedsAnAction) {
    EXPECT_TRUE(answers("mimeTypes: image/png", "action: VIEW, type: '*/*'"));
    EXPECT_FALSE(answers("mimeTypes: image/png", "type: '*/*'"));
    EXPECT_TRUE(answers("mimeTypes: image/png", "type: 'image/*'"));
}

TEST(Filter, AShortNameIsNotTheWordItself) {
    EXPECT_TRUE(answers("priority: 0", "action: android.intent.action.VIEW"));
    EXPECT_FALSE(answers("priority: 0", "action: =VIEW"));
}

TEST(Glob, NeverGivesBackWhatItHasTaken) {
    EXPECT_TRUE(matchesGlob(R"(.*\.pdf)", "/a.pdf"));
    EXPECT_FALSE(matchesGlob(R"(.*\.pdf)", "/a.b.pdf"));
    EXPECT_TRUE(matchesGlob("/a*b", "/b"));
    EXPECT_FALSE(matchesGlob("a*a", "aa"));
    EXPECT_TRUE(matchesGlob("/x.*", "/x"));
    EXPECT_FALSE(matchesGlob("/x.", "/x"));
    EXPECT_FALSE(matchesGlob("", "/"));
}

TEST_P(OnEveryRelease, APriorityCountsOnlyInAPrivilegedAppAndNeverForView) {
    const auto best = [](std::string_view app, std::string_view action) {
        return play(fmt::format(R"(
apps:
  - {{package: a.a, activities: [{{name: .V, intentFilters: [{{actions: {1}, categories: DEFAULT}}]}}]}}
  - {{package: b.b, {0}, activities: [{{name: .V, intentFilters: [{{actions: {1}, categories: DEFAULT, priority: 9}}]}}]}}
steps: [{{start: {{action: {1}, from: shell}}}}])",
                                app, action))
            .has("package.best=priority");
    };
    EXPECT_TRUE(best("system: true", "EDIT"));
    EXPECT_FALSE(best("system: true, privileged: false", "EDIT"));
    EXPECT_FALSE(best("system: true", "VIEW"));
    EXPECT_FALSE(best("system: true", "SENDTO"));
}

} // namespace launchscope::android
