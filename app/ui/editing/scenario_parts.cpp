#include "app/ui/editing/scenario_parts.h"

#include "app/ui/editing/app_parts.h"
#include "app/ui/editing/attributes.h"
#include "app/ui/editing/installed_apps.h"
#include "app/ui/editing/step_parts.h"

namespace launchscope::ui {

namespace {

void listFaults(PartList& list) {
    scenario::Scenario& scenario = *list.scenario;
    for (std::size_t index = 0; scenario::Fault & fault : scenario.faults) {
        list.item("fault", scenario.faults, index++,
                  {.title = qs(scenario::nameOf(fault.kind)), .note = classOf(qs(fault.package)), .attributes = [&] {
                       return attributesOf(scenario, fault);
                   }});
    }
    list.adder("fault", 0, "addFault", {}, [&scenario](const QString& /*option*/) {
        return appendPart("fault", scenario.faults,
                          {.package = InstalledApps(scenario).packages().value(0).toStdString()});
    });
}

} // namespace

std::vector<ScenarioPart> partsOf(scenario::Scenario& scenario, const QString& open, const Wording& wording) {
    PartList list{.scenario = &scenario, .wording = &wording, .open = open};
    list.parts.push_back({.key = "device", .title = wording.text("window.editor.device"), .attributes = [&scenario] {
                              return attributesOf(scenario);
                          }});
    const auto heading = [&](const std::string& name) {
        list.parts.push_back({.key = qs(name), .role = "heading", .title = wording.text("window.editor." + name)});
    };
    heading("apps");
    listApps(list);
    heading("faults");
    listFaults(list);
    heading("steps");
    listScenarioSteps(list);
    return std::move(list.parts);
}

} // namespace launchscope::ui
