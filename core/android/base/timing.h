#pragma once

#include "core/sim/scheduler.h"

/// Android's own timeouts, the same on every release that has them.
namespace launchscope::android::timeout {

inline constexpr sim::Millis pause = 500;
inline constexpr sim::Millis topResumedLoss = 500;
inline constexpr sim::Millis serviceRestart = 1'000;
inline constexpr sim::Millis serviceRanWell = 60'000;
inline constexpr sim::Millis betweenServiceRestarts = 10'000;
inline constexpr sim::Millis keyguard = 5'000;
inline constexpr sim::Millis boot = 30'000;
inline constexpr sim::Millis idle = 10'000;
inline constexpr sim::Millis processStart = 10'000;
inline constexpr sim::Millis bindApplication = 15'000;
inline constexpr sim::Millis input = 5'000;
/// On the background queue, which takes all broadcasts here.
inline constexpr sim::Millis broadcast = 60'000;
inline constexpr sim::Millis providerPublish = 10'000;
inline constexpr sim::Millis providerReady = 20'000;
inline constexpr sim::Millis providerRelease = 1'000;
inline constexpr sim::Millis appSwitch = 5'000;
inline constexpr sim::Millis foregroundAppSwitch = 500;
inline constexpr sim::Millis backgroundStartGrace = 10'000;
inline constexpr sim::Millis backgroundSettle = 60'000;
inline constexpr sim::Millis bootAllowlist = 20'000;

} // namespace launchscope::android::timeout

/// Made-up durations. They only put threads that race in the order that devices usually show.
namespace launchscope::android::delay {

/// system_server's threads get to a message before an app's main thread does.
inline constexpr sim::Millis app = 1;
inline constexpr sim::Millis composition = 1;
/// The smaller daemons are up before zygote has got far.
inline constexpr sim::Millis zygoteStart = 2;
inline constexpr sim::Millis kill = 2;
inline constexpr sim::Millis deathNotice = 5;
inline constexpr sim::Millis forkReply = 5;
inline constexpr sim::Millis childStart = 10;
inline constexpr sim::Millis frame = 16;
inline constexpr sim::Millis idle = frame + 1;
inline constexpr sim::Millis bootAnimationExit = 40;
inline constexpr sim::Millis transition = 300;
/// The user reads a dialog, and answers it.
inline constexpr sim::Millis dialog = 2'000;

/// What the injected faults cost.
inline constexpr sim::Millis slowPause = 200;
inline constexpr sim::Millis latePause = timeout::pause + 100;
inline constexpr sim::Millis lateBind = timeout::bindApplication + 2'000;
inline constexpr sim::Millis lateIdle = timeout::idle + 2'000;

} // namespace launchscope::android::delay
