#include "core/android/release/trait_names.h"

#include <map>
#include <stdexcept>

namespace launchscope::android {

namespace {

template <typename Value>
Value oneOf(const std::map<std::string, Value>& known, const std::string& word) {
    const auto found = known.find(word);
    if (found == known.end()) {
        throw std::logic_error("a release file has the unknown word '" + word + "' among its traits");
    }
    return found->second;
}

} // namespace

void setTrait(Traits& traits, const std::string& name, const std::string& value) {
    static const std::map<std::string, bool Traits::*> switches{
        {"socketBeforePreload", &Traits::socketBeforePreload},
        {"throwsToMain", &Traits::throwsToMain},
        {"sensorBootPhase", &Traits::sensorBootPhase},
        {"deviceSpecificBootPhase", &Traits::deviceSpecificBootPhase},
        {"systemUiAfterReady", &Traits::systemUiAfterReady},
        {"asyncProcessStart", &Traits::asyncProcessStart},
        {"forksDuringPause", &Traits::forksDuringPause},
        {"hostingTypeNamesTop", &Traits::hostingTypeNamesTop},
        {"simpleFork", &Traits::simpleFork},
        {"refusalIsAnswered", &Traits::refusalIsAnswered},
        {"usapPool", &Traits::usapPool},
        {"usapOnlyForActivities", &Traits::usapOnlyForActivities},
        {"appZygote", &Traits::appZygote},
        {"isolatedNameHasClass", &Traits::isolatedNameHasClass},
        {"reportsFinishAttach", &Traits::reportsFinishAttach},
        {"failedLaunchDetaches", &Traits::failedLaunchDetaches},
        {"restartAwaitsDeath", &Traits::restartAwaitsDeath},
        {"secondaryHome", &Traits::secondaryHome},
        {"homeKeyStartsHome", &Traits::homeKeyStartsHome},
        {"recentsInLauncher", &Traits::recentsInLauncher},
        {"trimsRecents", &Traits::trimsRecents},
        {"removesHiddenTasks", &Traits::removesHiddenTasks},
        {"explicitIntentMustMatch", &Traits::explicitIntentMustMatch},
        {"implicitIntentNeedsExport", &Traits::implicitIntentNeedsExport},
        {"sharedAppStack", &Traits::sharedAppStack},
        {"tasksMatchOwnTypeOnly", &Traits::tasksMatchOwnTypeOnly},
        {"reuseAlwaysMovesToFront", &Traits::reuseAlwaysMovesToFront},
        {"reuseUpdatesTaskOnHome", &Traits::reuseUpdatesTaskOnHome},
        {"recyclesTask", &Traits::recyclesTask},
        {"singleInstancePerTask", &Traits::singleInstancePerTask},
        {"dropsRedundantSingleInstance", &Traits::dropsRedundantSingleInstance},
        {"affinityPerUid", &Traits::affinityPerUid},
        {"affinityPerInstance", &Traits::affinityPerInstance},
        {"previousIsTopSkipsCaller", &Traits::previousIsTopSkipsCaller},
        {"neverDropsNewDocument", &Traits::neverDropsNewDocument},
        {"identityFollowsRoot", &Traits::identityFollowsRoot},
        {"sameIntentIgnoresPackage", &Traits::sameIntentIgnoresPackage},
        {"resetSeesAllTasks", &Traits::resetSeesAllTasks},
        {"clearDestroysDirectly", &Traits::clearDestroysDirectly},
        {"clearsTaskTopFirst", &Traits::clearsTaskTopFirst},
        {"transactions", &Traits::transactions},
        {"stopsStraightFromStart", &Traits::stopsStraightFromStart},
        {"activityLogsCallbacks", &Traits::activityLogsCallbacks},
        {"savesStateAfterStop", &Traits::savesStateAfterStop},
        {"topResumed", &Traits::topResumed},
        {"pausesImmediately", &Traits::pausesImmediately},
        {"newIntentPausesInPlace", &Traits::newIntentPausesInPlace},
        {"resultBeforeResume", &Traits::resultBeforeResume},
        {"sendsResultToResumed", &Traits::sendsResultToResumed},
        {"resumeDefersUncovering", &Traits::resumeDefersUncovering},
        {"stopWaitsForTransition", &Traits::stopWaitsForTransition},
        {"stopsWithoutIdle", &Traits::stopsWithoutIdle},
        {"finishResumesFirst", &Traits::finishResumesFirst},
        {"splashInSystemUi", &Traits::splashInSystemUi},
        {"launchTimeNeedsProcessSwitch", &Traits::launchTimeNeedsProcessSwitch},
        {"logsHotLaunch", &Traits::logsHotLaunch},
    };
    if (name == "backOnRoot") {
        traits.backOnRoot = oneOf<BackOnRoot>({{"finishes", BackOnRoot::Finishes},
                                               {"asksAndFinishes", BackOnRoot::AsksAndFinishes},
                                               {"movesLauncherRootBack", BackOnRoot::MovesLauncherRootBack},
                                               {"movesHomeStartedBack", BackOnRoot::MovesHomeStartedBack}},
                                              value);
    } else if (name == "uncovered") {
        traits.uncovered = oneOf<Uncovered>({{"staysStopped", Uncovered::StaysStopped},
                                             {"isPaused", Uncovered::IsPaused},
                                             {"countsAsPaused", Uncovered::CountsAsPaused},
                                             {"isStarted", Uncovered::IsStarted}},
                                            value);
    } else {
        traits.*oneOf(switches, name) = oneOf<bool>({{"true", true}, {"false", false}}, value);
    }
}

} // namespace launchscope::android
