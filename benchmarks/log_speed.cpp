// Streams a generated capture of 1 GiB. Exits with 1 below 100 MB/s, from 200 MB of memory, or if a launch is missed.
#include "core/logcat/reader.h"
#include "tests/support/scratch_folder.h"

#include <fmt/format.h>

#include <sys/resource.h>

#include <chrono>
#include <ctime>

namespace {

using namespace launchscope;

/// One cold start among a hundred other lines, which is far busier than any device.
std::string launchAmidNoise(std::uint64_t number) {
    const std::string head =
        fmt::format("03-07 {:02}:{:02}:{:02}.250  1500  1620 I ", number / 3600 % 24, number / 60 % 60, number % 60);
    std::string lines =
        fmt::format("{0}ActivityTaskManager: START u0 {{flg=0x10200000 cmp={1}/.Inbox}} from uid 10090\n"
                    "{0}wm_create_activity: [0,{2},5,{1}/.Inbox,android.intent.action.MAIN,NULL,NULL,0]\n"
                    "{0}wm_pause_activity: [0,11,org.home/.Home,userLeaving=true,pauseBackTasks]\n"
                    "{0}wm_on_paused_called: [11,org.home.Home,performPause]\n"
                    "{0}am_proc_start: [0,{2},10100,{1},next-top-activity,{{{1}/{1}.Inbox}}]\n"
                    "{0}am_proc_bound: [0,{2},{1}]\n"
                    "{0}wm_restart_activity: [0,{2},5,{1}/.Inbox]\n"
                    "{0}wm_on_create_called: [{2},{1}.Inbox,performCreate]\n"
                    "{0}wm_on_resume_called: [{2},{1}.Inbox,RESUME_ACTIVITY]\n"
                    "{0}wm_activity_launch_time: [0,{2},{1}/.Inbox,412]\n",
                    head, fmt::format("com.example.app{}", number), number + 100);
    for (int i = 0; i < 50; ++i) {
        lines += head + "ActivityManager: Slow operation: 92ms so far, now at startProcess\n";
        lines += head + "am_pss  : [2702,10155,org.search,185773056,120262656,0,3,20]\n";
    }
    return lines;
}

} // namespace

int main() try {
    const testing_support::ScratchFolder folder;
    const std::string file = folder.pathOf("capture.txt");
    std::uint64_t bytes = 0;
    std::uint64_t launches = 0;
    for (std::ofstream stream(file, std::ios::binary); bytes < (std::uint64_t{1} << 30); ++launches) {
        const std::string lines = launchAmidNoise(launches);
        stream << lines;
        bytes += lines.size();
    }

    const auto start = std::chrono::steady_clock::now();
    const std::clock_t cpuStart = std::clock();
    const logcat::Log log = logcat::readLog(file).value();
    const double seconds = std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
    const double cpuSeconds = static_cast<double>(std::clock() - cpuStart) / CLOCKS_PER_SEC;
    rusage usage{};
    getrusage(RUSAGE_SELF, &usage);

    const double megabytes = static_cast<double>(bytes) / 1e6;
    const double memory = static_cast<double>(usage.ru_maxrss) * 1024 / 1e6;
    const std::uint64_t found = log.launches.size() + log.omittedLaunches;
    fmt::print("{} of {} launches, {:.0f} MB/s ({:.0f} MB/s of CPU time), {:.0f} MB of memory\n", found, launches,
               megabytes / seconds, megabytes / cpuSeconds, memory);
    return found == launches && megabytes / seconds >= 100 && memory < 200 ? 0 : 1;
} catch (const std::exception& error) {
    std::fputs(error.what(), stderr);
    return 2;
}
