#include "core/android/release/release.h"
#include "core/report/json_report.h"
#include "core/scenario/library.h"
#include "tests/core/android/outcome.h"

#include <filesystem>
#include <fstream>
#include <set>
#include <sstream>

namespace launchscope::android {

namespace {

/// Every "name"_op in the source of the model.
std::set<std::string> operationsInSource() {
    std::set<std::string> names;
    for (const auto& file : std::filesystem::recursive_directory_iterator(LAUNCHSCOPE_CORE_DIR)) {
        std::ifstream source(file.path());
        for (std::string line;
             (file.path().extension() == ".cpp" || file.path().string().find("android") != std::string::npos) &&
             file.is_regular_file() && std::getline(source, line);) {
            for (auto end = line.find("\"_op"); end != std::string::npos; end = line.find("\"_op", end + 1)) {
                const auto begin = line.rfind('"', end - 1) + 1;
                names.insert(line.substr(begin, end - begin));
            }
        }
    }
    return names;
}

/// Generated code, and classes that the SDK's sources lack or keep in another class's file.
bool isLeftOutOfTheSdk(const std::string& method, int release) {
    return method.find("$Stub.") != std::string::npos || method.starts_with("android.os.ServiceManagerProxy.") ||
           (release <= 9 && method.starts_with("android.os.BinderProxy.")) ||
           (release >= 15 && method.starts_with("com.android.server.SystemServer."));
}

std::string jsonOf(const trace::Trace& trace) {
    std::ostringstream out;
    report::writeJson(out, trace);
    return out.str();
}

} // namespace

TEST_P(OnEveryRelease, DefinesExactlyTheOperationsThatTheModelUses) {
    static const std::set<std::string> used = operationsInSource();
    std::set<std::string> defined;
    for (const sim::Operation& operation : Release::of(release()).vocabulary.operations()) {
        if (!operation.name.starts_with("action.")) {
            defined.insert(operation.name);
        }
    }
    EXPECT_THAT(defined, testing::ContainerEq(used));
}

TEST_P(OnEveryRelease, EveryFrameworkMethodHasItsPlaceInTheSources) {
    for (const sim::Operation& operation : Release::of(release()).vocabulary.operations()) {
        for (const sim::FrameName& frame : operation.frames) {
            const std::string& name = frame.method.name;
            const bool isFramework = name.starts_with("android.") || name.starts_with("com.android.server.") ||
                                     name.starts_with("com.android.internal.") || name.starts_with("java.") ||
                                     (release() < 15 && name.starts_with("com.android.systemui.keyguard."));
            EXPECT_EQ(frame.method.line > 0, isFramework && !isLeftOutOfTheSdk(name, release()))
                << name << ": run scripts/source-lines";
        }
    }
}

TEST_P(OnEveryRelease, TwoRunsGiveTheSameBytes) {
    EXPECT_EQ(jsonOf(play("boot-and-launch").trace()), jsonOf(play("boot-and-launch").trace()));
}

TEST_P(OnEveryRelease, EveryBuiltInRunsWithoutAWarningOrIsLeftOut) {
    for (const std::string& name : scenario::builtInNames()) {
        if (canRun(scenario::loadScenario(name), release())) {
            EXPECT_TRUE(play(name).trace().warnings.empty()) << name;
        } else {
            EXPECT_LT(release(), releases().back()) << name;
        }
    }
}

TEST_P(OnEveryRelease, EveryHopOverBinderNamesItsInterface) {
    for (const sim::Operation& operation : Release::of(release()).vocabulary.operations()) {
        if (operation.mechanism == sim::Mechanism::Binder || operation.mechanism == sim::Mechanism::Oneway) {
            EXPECT_THAT(operation.frames.front().method.aidl, testing::StartsWith("I")) << operation.name;
        }
    }
    const Outcome run = play("cold-start");
    EXPECT_EQ(run.trace().interfaceOf(run.steps("start.request").front()),
              release() >= 10 ? "IActivityTaskManager" : "IActivityManager");
    EXPECT_THAT(jsonOf(run.trace()), testing::ContainsRegex(R"("interface": ?"IApplicationThread")"));
}

} // namespace launchscope::android
