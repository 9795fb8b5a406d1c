#include "core/android/server/pm/package_scan.h"

#include "core/android/server/server.h"

namespace launchscope::android {

void PackageScan::run() {
    const Frame scanning = sim().call("scan.begin"_op);
    sim().log("log.pmsStart"_op);
    sim().leaf("scan.readSettings"_op);
    sim().log("log.pmsSystemScan"_op);
    {
        const Frame system = sim().call("scan.system"_op);
        scan("/system", true);
    }
    {
        const Frame data = sim().call("scan.data"_op);
        sim().log("log.pmsDataScan"_op);
        scan("/data/app", false);
    }
    sim().log("log.pmsScanEnd"_op);
    {
        const Frame preparing = sim().call("scan.appData"_op);
        const auto call = world().daemons.installd.open("installd.createData"_op);
    }
    sim().leaf("scan.writeSettings"_op);
    sim().log("log.pmsReady"_op);
}

void PackageScan::scan(std::string_view folder, bool system) {
    const Frame scanning = sim().call("scan.directory"_op, folder);
    std::vector<const AppInfo*> found;
    for (const AppInfo& app : server().packages.apps()) {
        if (app.manifest.system == system) {
            found.push_back(&app);
            const Frame submitting = sim().call("scan.submit"_op, app.manifest.package);
            sim().postAndWait("scan.parse"_op, self(), [&] { sim().leaf("scan.manifest"_op, app.manifest.package); });
        }
    }
    for (const AppInfo* app : found) {
        sim().leaf("scan.take"_op);
        sim().leaf("scan.commit"_op, app->manifest.package,
                   {{"activities", std::to_string(app->activities.size())},
                    {"services", std::to_string(app->services.size())},
                    {"providers", std::to_string(app->providers.size())}});
    }
}

} // namespace launchscope::android
