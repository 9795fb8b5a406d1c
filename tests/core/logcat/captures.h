#pragma once

#include "core/logcat/reader.h"

#include <sstream>
#include <string>
#include <vector>

namespace launchscope::logcat::captures {

inline Log read(const std::string& bytes) {
    std::istringstream stream(bytes);
    return readLog(stream, "capture.txt").value();
}

/// A line in the format threadtime, `ms` after ten o'clock.
inline std::string at(int ms, const std::string& text, int pid = 500) {
    const auto padded = [](int number, std::size_t width) { return std::to_string(1000 + number).substr(4 - width); };
    return "03-07 10:" + padded(ms / 60'000, 2) + ':' + padded(ms / 1000 % 60, 2) + '.' + padded(ms % 1000, 3) + "  " +
           std::to_string(pid) + "  620 I " + text + '\n';
}

inline std::string start(int ms, const std::string& component = "org.mail/.Inbox") {
    return at(ms, "ActivityTaskManager: START u0 {flg=0x10200000 cmp=" + component + "} from uid 10090");
}

inline std::string coldEvents() {
    return at(2, "wm_create_activity: [0,77,5,org.mail/.Inbox,android.intent.action.MAIN,NULL,NULL,270532608]") +
           at(5, "wm_pause_activity: [0,11,org.home/.Home,userLeaving=true,pauseBackTasks]") +
           at(17, "wm_on_paused_called: [11,org.home.Home,performPause]", 700) +
           at(30, "am_proc_start: [0,900,10100,org.mail,next-top-activity,{org.mail/org.mail.Inbox}]") +
           at(70, "am_proc_bound: [0,900,org.mail]") + at(78, "wm_restart_activity: [0,77,5,org.mail/.Inbox]") +
           at(300, "wm_on_create_called: [77,org.mail.Inbox,performCreate]", 900) +
           at(320, "wm_on_resume_called: [77,org.mail.Inbox,RESUME_ACTIVITY]", 900) +
           at(410, "wm_activity_launch_time: [0,77,org.mail/.Inbox,412]");
}

/// "component kind outcome displayed", for each launch.
inline std::vector<std::string> launchesIn(const std::string& bytes) {
    std::vector<std::string> launches;
    for (const Launch& launch : read(bytes).launches) {
        std::ostringstream words;
        words << launch.component << ' ' << nameOf(launch.kind) << ' ' << nameOf(launch.outcome) << ' '
              << (launch.displayedMs ? std::to_string(*launch.displayedMs) : "-");
        launches.push_back(words.str());
    }
    return launches;
}

} // namespace launchscope::logcat::captures
