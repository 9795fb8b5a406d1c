#pragma once

#include <cstdint>

namespace launchscope::android {

/// What Back does to the root activity of a task.
enum class BackOnRoot : std::uint8_t {
    Finishes,              ///< The activity finishes itself.
    AsksAndFinishes,       ///< It asks system_server, which tells it to finish.
    MovesLauncherRootBack, ///< The task moves back if home started it, or if the activity has an icon.
    MovesHomeStartedBack,  ///< Only if home started it. Every activity asks, root or not.
};

/// What becomes of a stopped activity that shows again, beneath a translucent one.
enum class Uncovered : std::uint8_t { StaysStopped, IsPaused, CountsAsPaused, IsStarted };

/// The ways in which releases really behave differently. Differences of name are in the vocabulary.
struct Traits {
    // Boot and processes

    /// zygote opens its socket before it preloads.
    bool socketBeforePreload = false;
    /// A new process reaches main by an exception that unwinds zygote's frames, not by a returned Runnable.
    bool throwsToMain = false;
    /// Boot phase 200.
    bool sensorBootPhase = false;
    /// Boot phase 520.
    bool deviceSpecificBootPhase = false;
    /// SystemUI's service is started after systemReady, not by its callback.
    bool systemUiAfterReady = false;
    /// The zygote request has a thread of its own and holds no lock, so that others run meanwhile.
    bool asyncProcessStart = false;
    /// The process is asked for as soon as the pause has been sent.
    bool forksDuringPause = false;
    /// The reason for a process start says whether the activity is the top one.
    bool hostingTypeNamesTop = false;
    /// Plain requests take zygote's native fork loop.
    bool simpleFork = false;
    /// zygote answers a refused request with pid -1, and does not hang up.
    bool refusalIsAnswered = false;
    bool usapPool = false;
    bool usapOnlyForActivities = false;
    bool appZygote = false;
    /// An isolated service's class is part of the name of its process.
    bool isolatedNameHasClass = false;
    /// The app reports when Application.onCreate has returned.
    bool reportsFinishAttach = false;
    /// A record whose launch has failed forgets the process, whose death then restarts nothing.
    bool failedLaunchDetaches = false;
    /// A process that is found dead is started again only after its death notice has been dealt with.
    bool restartAwaitsDeath = false;

    // Home and navigation

    bool secondaryHome = false;
    /// The Home key takes the system's own path to home, and not an ordinary startActivity.
    bool homeKeyStartsHome = false;
    bool recentsInLauncher = false;
    /// A task that falls off Recents is removed, and an excluded one falls off once it lies behind home.
    bool trimsRecents = false;
    /// A task that another has displaced from Recents is removed when home is idle. Trimming waits for idle too.
    bool removesHiddenTasks = false;
    BackOnRoot backOnRoot = BackOnRoot::Finishes;

    // Intents

    /// An explicit intent from another app must match a filter of its activity, if that has any.
    bool explicitIntentMustMatch = false;
    /// An implicit intent finds only exported activities, even in the caller's own app.
    bool implicitIntentNeedsExport = false;

    // Tasks

    /// All app tasks lie in one stack, and each remembers whether it returns to home.
    bool sharedAppStack = false;
    /// Only home may reuse the home task.
    bool tasksMatchOwnTypeOnly = false;
    /// A reuse that adds no instance always reports START_TASK_TO_FRONT, and may deliver its intent twice.
    bool reuseAlwaysMovesToFront = false;
    /// A start that reuses a task sets or clears its TASK_ON_HOME.
    bool reuseUpdatesTaskOnHome = false;
    /// Flags are applied to whichever task was chosen, found or the caller's, in one place and with resume held back.
    bool recyclesTask = false;
    bool singleInstancePerTask = false;
    /// A singleInstance activity that joins its caller's task, for a result, ends the instance that had a task alone.
    bool dropsRedundantSingleInstance = false;
    /// Affinities of different apps never match.
    bool affinityPerUid = false;
    /// Each singleInstance activity has an affinity of its own, and not one for all of them in its app.
    bool affinityPerInstance = false;
    /// PREVIOUS_IS_TOP passes over the caller; otherwise it passes over the new record, which changes nothing.
    bool previousIsTopSkipsCaller = false;
    /// documentLaunchMode="never" removes NEW_DOCUMENT as well as MULTIPLE_TASK.
    bool neverDropsNewDocument = false;
    /// A task gives up its identity only within one app, and only while each new root allows it.
    bool identityFollowsRoot = false;
    /// A task's base intent and a new one count as the same although only one of them names a package.
    bool sameIntentIgnoresPackage = false;
    /// A task reset looks at the other tasks too, and not only at its own stack. What it moves out goes alone.
    bool resetSeesAllTasks = false;
    /// Emptying a task destroys its hidden activities without finishing them first.
    bool clearDestroysDirectly = false;
    /// A task is emptied from the top down.
    bool clearsTaskTopFirst = false;

    // Lifecycle

    /// Lifecycle requests travel as ClientTransactions, whose executor fills the gaps between states.
    bool transactions = false;
    /// The transaction executor stops a started activity without resuming and pausing it first.
    bool stopsStraightFromStart = false;
    /// Activity writes the log lines of its callbacks itself, where ActivityThread once did.
    bool activityLogsCallbacks = false;
    bool savesStateAfterStop = false;
    bool topResumed = false;
    /// For resumeWhilePausing, a pause counts as complete when it is sent; otherwise the resume merely does not wait.
    bool pausesImmediately = false;
    /// onNewIntent is wrapped in a pause of ActivityThread's own, not one by the transaction executor.
    bool newIntentPausesInPlace = false;
    /// onActivityResult comes after onStart, right before onResume.
    bool resultBeforeResume = false;
    /// A result for an activity that is already resumed is sent at once, and does not wait for its next resume.
    bool sendsResultToResumed = false;
    /// What shows beneath a translucent activity hears of it only after that one has been resumed.
    bool resumeDefersUncovering = false;
    Uncovered uncovered = Uncovered::StaysStopped;
    /// A covered activity is not stopped before the transition has ended.
    bool stopWaitsForTransition = false;
    /// The end of the transition is enough for that stop, although the new activity is not idle.
    bool stopsWithoutIdle = false;
    /// A finishing activity always joins the list that idle works off, and a resume is tried before it is destroyed.
    bool finishResumesFirst = false;

    // Windows

    bool splashInSystemUi = false;
    /// No launch time is logged if the process already shows an activity.
    bool launchTimeNeedsProcessSwitch = false;
    bool logsHotLaunch = false;
};

} // namespace launchscope::android
