#include "core/android/engine.h"
#include "core/scenario/library.h"
#include "core/text/catalog.h"
#include "tests/core/text/entry_key.h"

#include <fmt/format.h>
#include <gmock/gmock.h>
#include <yaml-cpp/yaml.h>

#include <algorithm>
#include <fstream>
#include <map>
#include <regex>
#include <set>

namespace launchscope::text {

namespace {

using ByTrait = std::map<std::string, std::string>;

/// The sentence with which a comparison explains each trait.
const ByTrait& sentenceKeys() {
    static const ByTrait keys{
        {"socketBeforePreload", "op.zygote.openSocket.differs@10"},
        {"throwsToMain", "op.child.unwind.differs@9"},
        {"sensorBootPhase", "op.server.phase.differs@13"},
        {"deviceSpecificBootPhase", "op.server.phase.differs@9"},
        {"systemUiAfterReady", "op.server.startSystemUi.differs@13"},
        {"asyncProcessStart", "op.process.spawn.differs@9"},
        {"forksDuringPause", "op.resume.forkEarly.differs@13"},
        {"hostingTypeNamesTop", "op.log.procStart.differs@13"},
        {"simpleFork", "op.zygote.simple.differs@13"},
        {"refusalIsAnswered", "op.zygote.failed.differs@9"},
        {"usapPool", "op.usap.use.differs@10"},
        {"usapOnlyForActivities", "op.usap.use.differs@13"},
        {"isolatedNameHasClass", "op.fork.fromWebView.differs@10"},
        {"reportsFinishAttach", "op.attach.finish.differs@14"},
        {"failedLaunchDetaches", "op.death.keepsRecord.differs@13"},
        {"restartAwaitsDeath", "op.death.isNews.differs@13"},
        {"secondaryHome", "op.home.afterUnlock.differs@10"},
        {"homeKeyStartsHome", "op.home.pressed.differs@10"},
        {"recentsInLauncher", "op.input.recents.differs@9"},
        {"trimsRecents", "op.recents.removal.differs@9"},
        {"removesHiddenTasks", "op.recents.removal.differs@13"},
        {"backOnRoot", "op.back.effect.differs@13"},
        {"explicitIntentMustMatch", "op.package.matchesFilter.differs@13"},
        {"implicitIntentNeedsExport", "op.package.exported.differs@14"},
        {"sharedAppStack", "op.reset.verdict.differs@9"},
        {"tasksMatchOwnTypeOnly", "op.task.match.differs@9"},
        {"reuseAlwaysMovesToFront", "op.place.deliver.differs@9"},
        {"reuseUpdatesTaskOnHome", "op.place.taskOnHome.differs@9"},
        {"recyclesTask", "op.place.recycle.differs@13"},
        {"dropsRedundantSingleInstance", "op.place.redundant.differs@14"},
        {"affinityPerUid", "op.task.match.differs@13"},
        {"affinityPerInstance", "op.recents.removal.differs@14"},
        {"previousIsTopSkipsCaller", "op.place.singleTop.differs@10"},
        {"neverDropsNewDocument", "op.flags.document.differs@13"},
        {"identityFollowsRoot", "op.task.takesIdentity.differs@13"},
        {"sameIntentIgnoresPackage", "op.place.verdict.differs@13"},
        {"resetSeesAllTasks", "op.reset.verdict.differs@13"},
        {"clearDestroysDirectly", "op.place.clearTask.differs@13"},
        {"clearsTaskTopFirst", "op.place.clearTask.differs@13"},
        {"transactions", "op.send.launch.differs@9"},
        {"stopsStraightFromStart", "op.executor.fillGap.differs@13"},
        {"activityLogsCallbacks", "op.log.onCreate.differs@9"},
        {"savesStateAfterStop", "op.callback.onSaveInstanceState.differs@9"},
        {"topResumed", "op.send.topGained.differs@10"},
        {"pausesImmediately", "op.report.paused.differs@13"},
        {"newIntentPausesInPlace", "op.callback.onNewIntent.differs@10"},
        {"resultBeforeResume", "op.callback.onActivityResult.differs@13"},
        {"sendsResultToResumed", "op.result.sendLater.differs@14"},
        {"resumeDefersUncovering", "op.visibility.uncover.differs@9"},
        {"uncovered", "op.send.show.differs@9"},
        {"stopWaitsForTransition", "op.transition.end.differs@10"},
        {"stopsWithoutIdle", "op.stop.withoutIdle.differs@13"},
        {"finishResumesFirst", "op.finish.wait.differs@13"},
        {"splashInSystemUi", "op.splash.draw.differs@13"},
        {"launchTimeNeedsProcessSwitch", "op.metrics.drawn.differs@10"},
        {"logsHotLaunch", "op.metrics.report.differs@14"},
    };
    return keys;
}

/// These need none: a scenario that uses one is refused by a release without it, so no comparison can show it.
const ByTrait& refusedScenarios() {
    static const ByTrait names{{"appZygote", "service-app-zygote"},
                               {"singleInstancePerTask", "task-single-instance-per-task"}};
    return names;
}

std::set<std::string> declaredTraits() {
    const std::regex member(R"( +\w+ (\w+) = .*;)");
    std::ifstream header(LAUNCHSCOPE_MODEL_DIR "/release/traits.h");
    std::set<std::string> names;
    for (std::string line; std::getline(header, line);) {
        if (std::smatch found; std::regex_match(line, found, member)) {
            names.insert(found[1]);
        }
    }
    return names;
}

/// For each trait, the releases on which it is not as on the one before. A file lists what it changes in its neighbour.
std::map<std::string, std::set<int>> changesOfTraits() {
    std::map<std::string, std::set<int>> changes;
    for (const int release : android::releases()) {
        const YAML::Node file =
            YAML::LoadFile(fmt::format(LAUNCHSCOPE_MODEL_DIR "/../../resources/releases/android-{}.yaml", release));
        if (const YAML::Node base = file["extends"]) {
            for (const auto& trait : file["traits"]) {
                changes[trait.first.Scalar()].insert(std::max(release, base.as<int>()));
            }
        }
    }
    return changes;
}

TEST(Traits, EachDiffersBetweenReleasesAndIsListedHere) {
    std::set<std::string> listed;
    for (const ByTrait* table : {&sentenceKeys(), &refusedScenarios()}) {
        for (const auto& entry : *table) {
            listed.insert(entry.first);
        }
    }
    std::set<std::string> changing;
    for (const auto& entry : changesOfTraits()) {
        changing.insert(entry.first);
    }
    EXPECT_THAT(listed, testing::ContainerEq(declaredTraits()));
    EXPECT_THAT(changing, testing::ContainerEq(declaredTraits()));
}

TEST(Traits, EachHasASentenceForReleasesThatDifferInIt) {
    const auto changes = changesOfTraits();
    for (const auto& [trait, key] : sentenceKeys()) {
        EXPECT_TRUE(Catalog::of(Language::English).find(key)) << trait << " needs " << key;
        const EntryKey parsed = EntryKey::parse(key).value_or(EntryKey());
        EXPECT_EQ(parsed.part, "differs") << key;
        if (!parsed.releases.empty()) {
            EXPECT_THAT(changes.at(trait), testing::Contains(std::stoi(parsed.releases))) << trait;
        }
    }
}

TEST(Traits, OneWithoutASentenceCannotBeCompared) {
    const auto changes = changesOfTraits();
    for (const auto& [trait, name] : refusedScenarios()) {
        for (const int release : android::releases()) {
            EXPECT_EQ(android::canRun(scenario::loadScenario(name), release), release >= *changes.at(trait).begin())
                << trait << " on " << release;
        }
    }
}

} // namespace

} // namespace launchscope::text
