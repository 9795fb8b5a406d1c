#include "tests/core/android/outcome.h"

namespace launchscope::android {

using testing::HasSubstr;
using trace::Field;

using trace::EntityKind;

namespace {

constexpr std::string_view plainActivity = "{name: .A, launcher: true}";

} // namespace

TEST_P(OnEveryRelease, BootCompletedStartsAProcessThatMayStartServicesFrom12) {
    const Outcome booted = play("receiver-boot");
    EXPECT_THAT(booted.lines("log.procStart"), testing::Contains(HasSubstr("com.example.mail,broadcast,")));
    EXPECT_EQ(booted.callbacks(-1, "Boot"), "onReceive");
    EXPECT_EQ(booted.callbacks(-1, "Sync"), release() >= 12 ? "onCreate onStartCommand" : "");
}

TEST_P(OnEveryRelease, ABootThatIsNotShownLeavesNoProcessBehind) {
    const std::string receiver = "receivers: [{name: .R, intentFilters: [{actions: BOOT_COMPLETED}]}],";
    EXPECT_EQ(play(scenarioOf(plainActivity, "tap: m", receiver)).device(Field::StartKind), "cold");
    EXPECT_EQ(play(scenarioOf(plainActivity, "boot, tap: m", receiver)).device(Field::StartKind), "warm");
    EXPECT_EQ(play(scenarioOf(plainActivity, "broadcast: {action: BOOT_COMPLETED, from: shell}", receiver))
                  .device(Field::Toast),
              "SecurityException");
}

TEST_P(OnEveryRelease, AnImplicitBroadcastReachesOnlyOldAppsThatAreNotStopped) {
    const auto receives = [](const std::string& target, const std::string& before, const std::string& named = "") {
        return play(scenarioOf(plainActivity, before + "broadcast: {action: a.PING, from: shell" + named + "}",
                               "targetSdkVersion: " + target +
                                   ", receivers: [{name: .R, intentFilters: [{actions: a.PING}]}],"))
            .has("callback.onReceive");
    };
    EXPECT_FALSE(receives("26", ""));
    EXPECT_TRUE(receives("25", ""));
    EXPECT_FALSE(receives("25", "forceStop: m, "));
    EXPECT_TRUE(receives("25", "forceStop: m, tap: m, "));
    EXPECT_TRUE(receives("26", "forceStop: m, ", ", receiver: .R"));
}

TEST_P(OnEveryRelease, ASlowReceiverHoldsUpOtherProcessesUntil14) {
    const Outcome sent = play(scenarioOf(plainActivity, "broadcast: a.PING",
                                         "targetSdkVersion: 25, receivers: [{name: .Slow, intentFilters: [{actions: "
                                         "a.PING}], onReceive: [{busy: 3000}]},"
                                         " {name: .Quick, process: ':q', intentFilters: [{actions: a.PING}]}],"));
    ASSERT_EQ(sent.steps("callback.onReceive").size(), 2U);
    EXPECT_EQ(sent.steps("callback.onReceive").back() < sent.steps("app.free").front(), release() >= 14);
    const trace::Snapshot during(sent.trace(), sent.steps("app.busy").front());
    EXPECT_THAT(std::string(during.value(during.all(EntityKind::Broadcast).at(0), Field::Receivers)),
                HasSubstr("Quick PENDING"));
}

TEST_P(OnEveryRelease, AReceiverThatHangsInTheBackgroundIsKilled) {
    const Outcome sent = play(scenarioOf(plainActivity, "broadcast: {receiver: .R, from: shell}",
                                         "receivers: [{name: .R, exported: true, onReceive: [{busy: 70000}]}],"));
    EXPECT_TRUE(sent.inOrder({"receiver.timeout", "anr.seen=no", "death=bg anr"}));
    EXPECT_FALSE(sent.has("app.free"));
}

TEST_P(OnEveryRelease, BindingCreatesTheServiceAndTheLastUnbindEndsIt) {
    const Outcome bound = play("service-bind");
    EXPECT_EQ(bound.callbacks(1), "Application.onCreate Sync.onCreate Sync.onBind Inbox.onServiceConnected");
    EXPECT_EQ(bound.after(1).value(bound.after(1).all(EntityKind::Connection).at(0), Field::State), "connected");
    EXPECT_EQ(bound.callbacks(2), "Sync.onUnbind Sync.onDestroy");
    EXPECT_TRUE(bound.after(2).all(EntityKind::Connection).empty());
}

TEST_P(OnEveryRelease, AStartedServiceOutlivesItsClientsAndIsNotAskedTwice) {
    const Outcome both =
        play(scenarioOf(plainActivity, "tap: m, startService: .S, bindService: .S, unbindService: .S, bindService: .S",
                        "services: [{name: .S}],"));
    EXPECT_EQ(both.callbacks(3), "S.onUnbind");
    EXPECT_EQ(both.callbacks(4), "A.onServiceConnected");
}

TEST_P(OnEveryRelease, AConnectionOutlivesTheServicesProcessButNotItsActivity) {
    const Outcome bound = play(scenarioOf(plainActivity, "tap: m, bindService: .S, kill: 'm:s', finish",
                                          "services: [{name: .S, process: ':s'}],"));
    EXPECT_EQ(bound.callbacks(2),
              "A.onServiceDisconnected Application.onCreate S.onCreate S.onBind A.onServiceConnected");
    EXPECT_TRUE(bound.inOrder({"unbind.leaked", "callback.onUnbind", "callback.serviceOnDestroy"}));
}

TEST_P(OnEveryRelease, AQueryWaitsUntilTheProviderIsPublished) {
    const Outcome asked = play("provider-query");
    EXPECT_TRUE(asked.inOrder({release() >= 12 ? "provider.waits=inClient" : "provider.waits=inServer",
                               "app.publishProviders", "callback.query", "provider.remove"}));
    EXPECT_EQ(asked.placeOf("callback.query"), "com.example.contacts/binder");
    EXPECT_EQ(asked.placeOf("app.publishProviders"),
              release() >= 12 ? "system_server/binder" : "system_server/binder 2");
    EXPECT_THAT(asked.lines("log.procStart").back(), HasSubstr("content provider"));
}

TEST_P(OnEveryRelease, AQueryDoesNotWaitForTheProvidersApplication) {
    const Outcome asked =
        play("apps: [{package: m, activities: [{name: .A, launcher: true}]},"
             " {package: p, onCreate: [{busy: 3000}], providers: [{name: .P, authorities: p, exported: true}]}]\n"
             "steps: [tap: m, query: p]");
    EXPECT_TRUE(asked.inOrder({"app.busy", "callback.query", "app.free"}));
}

TEST_P(OnEveryRelease, AProviderThatNeverPublishesLetsItsClientGo) {
    const Outcome asked =
        play(scenarioOf(plainActivity, "tap: m, query: p",
                        "providers: [{name: .P, authorities: p, process: ':p', onCreate: [{busy: 30000}]}],"));
    EXPECT_TRUE(asked.inOrder({"anr.dialog", "provider.publishTimeout", "provider.none"}));
    EXPECT_TRUE(asked.after().all(EntityKind::Provider).empty());
}

TEST_P(OnEveryRelease, AnOwnProviderNeedsNoHopAndAnothersMustBeExported) {
    const std::string provider = "providers: [{name: .P, authorities: p}],";
    const Outcome own = play(scenarioOf(plainActivity, "tap: m, query: p", provider));
    EXPECT_FALSE(own.has("provider.request"));
    EXPECT_EQ(own.placeOf("callback.query"), "m/main");
    const Outcome foreign = play(scenarioOf(plainActivity, "query: p", provider));
    EXPECT_EQ(foreign.device(Field::Toast), "SecurityException");
    EXPECT_FALSE(foreign.has("fork.app"));
}

TEST_P(OnEveryRelease, AReceiverWhoseProcessNeverAttachesIsTriedAgainUntil13) {
    const Outcome sent = play("faults: [{kind: attachTimeout, package: m}]\n" +
                              scenarioOf(plainActivity, "broadcast: {receiver: .R, from: shell}",
                                         "receivers: [{name: .R, exported: true}],"));
    EXPECT_EQ(sent.has("callback.onReceive"), release() <= 13);
}

TEST_P(OnEveryRelease, OnlyComponentsAwareOfDirectBootRunBeforeTheUnlock) {
    const Outcome booted =
        play("device: {lockScreen: true}\n" +
             scenarioOf(
                 plainActivity, "boot, unlock",
                 "services: [{name: .S}], providers: [{name: .P, authorities: p}], receivers: [{name: .R, "
                 "directBootAware: true,"
                 " intentFilters: [{actions: LOCKED_BOOT_COMPLETED}], onReceive: [{startService: .S}, {query: p}]}],"));
    EXPECT_TRUE(booted.inOrder({"service.allowed=locked", "provider.state=locked", "action.unlock",
                                "provider.askInstall", "callback.providerOnCreate"}));
    EXPECT_EQ(booted.steps("callback.providerOnCreate").size(), 1U);
    EXPECT_EQ(booted.device(Field::Toast, 0), "");
}

TEST_P(OnEveryRelease, OfReceiversWithOnePrioritySystemAppsGoFirstAndThenThePackageDecides) {
    const auto app = [](const std::string& name, const std::string& more = "") {
        return "{package: " + name + more + ", targetSdkVersion: 25, receivers: [{name: .R" + name +
               ", intentFilters: [{actions: a.PING}]}]}";
    };
    const Outcome sent = play("apps: [" + app("z") + ", " + app("a") + ", " + app("s", ", system: true") +
                              "]\nsteps: [broadcast: {action: a.PING, from: shell}]");
    EXPECT_EQ(sent.callbacks(-1, "R"), "onReceive onReceive onReceive");
    EXPECT_TRUE(sent.inOrder({"fork.app=s", "fork.app=a", "fork.app=z"}));
}

TEST_P(OnEveryRelease, AServiceThatDiesAgainSoonWaitsLongerForItsRestart) {
    const Outcome killed =
        play(scenarioOf(plainActivity, "tap: m, startService: .S, kill: 'm:s', kill: 'm:s', wait: 61000, kill: 'm:s'",
                        "services: [{name: .S, process: ':s'}],"));
    EXPECT_THAT(killed.lines("log.serviceRestart"),
                testing::ElementsAre("[0,m/.S,1000]", "[0,m/.S,4000]", "[0,m/.S,1000]"));
}

} // namespace launchscope::android
