#include "tests/core/android/outcome.h"

namespace launchscope::android {

namespace {

Outcome twoActivities(int release, const std::string& second, const std::string& steps) {
    return {"apps: [{package: a.b, activities: [{name: .A, launcher: true}, {name: .B, " + second +
                "}], services: [{name: .S}, {name: .T}]}]\nsteps: [{tap: a.b}, " + steps + ']',
            release};
}

} // namespace

TEST_P(OnEveryRelease, ALogLineHidesWhatMayBePrivate) {
    const auto logged = [](const std::string& data) {
        return twoActivities(release(), "exported: true", "{start: {activity: .B, data: '" + data + "'}}")
            .lines("log.createActivity")
            .back();
    };
    EXPECT_THAT(logged("https://a.org:8/secret"), testing::HasSubstr(",https://a.org:8/...,"));
    EXPECT_THAT(logged("tel:1-2"), testing::HasSubstr(",tel:x-x,"));
    EXPECT_THAT(logged("nfc:ab"), testing::HasSubstr(release() >= 10 ? ",nfc:xx," : ",nfc:ab,"));
    EXPECT_THAT(logged("mail://1/2"), testing::HasSubstr(release() >= 13 ? ",mail://1/...," : ",mail://1/2,"));
}

TEST_P(OnEveryRelease, AResultIsLoggedFrom9) {
    EXPECT_EQ(play("start-for-result").has("log.onActivityResult"), release() >= 9);
}

TEST_P(OnEveryRelease, TheServicesOfOneProcessRestartTenSecondsApart) {
    const Outcome run =
        twoActivities(release(), "exported: true", "{startService: .S}, {startService: .T}, home, {kill: a.b}");
    EXPECT_THAT(run.lines("log.serviceRestart"),
                testing::ElementsAre(testing::EndsWith(",1000]"), testing::EndsWith(",11000]")));
}

TEST_P(OnEveryRelease, ADecisionGivesTheReasonThatCounted) {
    EXPECT_FALSE(twoActivities(release(), "launchMode: singleTask", "{start: {activity: .B, forResult: true}}")
                     .has("task.match=notSearched"));
    EXPECT_TRUE(twoActivities(release(), "documentLaunchMode: never",
                              "{start: {activity: .B, flags: [NEW_DOCUMENT, MULTIPLE_TASK]}}")
                    .has("flags.document=dropped"));
    const Outcome restarted = twoActivities(release(), "exported: true", "finish, {recents: a.b}");
    EXPECT_EQ(restarted.trace().argumentOf(restarted.steps("start.allowed").back(), "caller"), "com.android.launcher3");
}

TEST_P(OnEveryRelease, TheTopResumedActivityIsLoggedOnceForEachResume) {
    EXPECT_THAT(play("cold-start").lines("log.setResumed"),
                testing::ElementsAre(
                    testing::HasSubstr(release() >= 15 ? "realStartActivityLocked" : "minimalResumeActivityLocked")));
}

} // namespace launchscope::android
