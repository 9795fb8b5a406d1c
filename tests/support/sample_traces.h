#pragma once

#include "tests/support/trace_builder.h"

#include <array>
#include <random>

namespace launchscope::testing_support {

/// A launch in miniature, with one arrow of each kind.
inline trace::Trace smallLaunch() {
    using Kind = trace::StepKind;
    TraceBuilder b;
    const auto launcher = b.thread("com.android.launcher3");
    b.phase("first");
    b.hop(Kind::Input, launcher, "View.onClick", [&] {
        b.call("Activity.startActivity", trace::Detail::Calls, [&] {
            b.hop(Kind::Binder, b.thread("system_server", "binder"), "Service.startActivity", [&] {
                b.note(Kind::Log, "am_create_activity");
                b.hop(Kind::Oneway, b.thread("com.android.launcher3", "binder"), "Thread.schedulePause");
            });
        });
    });
    b.hop(Kind::Message, launcher, "PAUSE", [&] { b.callback("Launcher.onPause"); });
    b.phase("second");
    b.hop(Kind::Message, b.thread("system_server", "android.display"), "START", [&] {
        b.hop(Kind::Socket, b.thread("zygote"), "Zygote.process",
              [&] { b.hop(Kind::Fork, b.thread("com.example.mail"), "main"); });
    });
    b.hop(Kind::Message, b.thread("com.example.mail"), "LAUNCH", [&] { b.callback("Inbox.onCreate"); });
    b.kill("com.example.mail");
    b.hop(Kind::Message, launcher, "RESUME", [&] { b.callback("Launcher.onResume"); });
    return b.finish();
}

/// Names that mean something in SVG, PlantUML or Mermaid.
inline const std::vector<std::string>& awkwardNames() {
    static const std::vector<std::string> names{"end",
                                                "a#b;c:d",
                                                "<b>&amp;\"q\"</b>",
                                                "$x ~y~ __z__ **w** --v-- //u//",
                                                "{{t}} [[l]] %%c %date()",
                                                "two\nlines\\n\x01",
                                                "!include x",
                                                "@enduml",
                                                "中文：进程",
                                                "'q /' `t` $$m$$ \\",
                                                "= h |a|",
                                                "“a” – «b»",
                                                "«c» “d”"};
    return names;
}

/// Each of those names as a process, a thread, a phase and a label.
inline trace::Trace awkwardTrace() {
    using Kind = trace::StepKind;
    TraceBuilder b;
    for (const std::string& name : awkwardNames()) {
        b.phase(name);
        b.hop(Kind::Message, b.thread("system_server"), name,
              [&] { b.hop(Kind::Binder, b.thread(name, name), "A.call", [&] { b.note(Kind::Log, name); }, name); });
    }
    return b.finish();
}

/// Calls and hops nested at random, the same for each seed.
inline trace::Trace randomTrace(unsigned seed, int jobs = 12) {
    using Kind = trace::StepKind;
    std::mt19937 random(seed);
    TraceBuilder b;
    const auto anyThread = [&] {
        const std::string process = "com.example.p" + std::to_string(random() % 4);
        return b.thread(process, random() % 2 == 0 ? "main" : "binder");
    };
    const std::function<void(int)> work = [&](int depth) {
        for (auto left = depth < 5 ? random() % 3 : 0; left > 0; --left) {
            const std::string name = "Type.m" + std::string(random() % 70, 'x');
            const auto detail = static_cast<trace::Detail>(random() % 3);
            const auto inside = [&] { work(depth + 1); };
            const std::array kinds{Kind::Binder, Kind::Oneway, Kind::Socket};
            if (const auto choice = random() % 6; choice < kinds.size()) {
                b.hop(kinds.at(choice), anyThread(), name, inside);
            } else if (choice == kinds.size()) {
                b.note(Kind::Log, name, detail);
            } else {
                b.call(name, detail, inside);
            }
        }
    };
    for (int job = 0; job < jobs; ++job) {
        if (job % 4 == 0) {
            b.phase("p" + std::to_string(job));
        }
        b.hop(job % 2 == 0 ? Kind::Input : Kind::Message, anyThread(), "Job.run", [&] { work(0); });
    }
    return b.finish();
}

} // namespace launchscope::testing_support
