import QtQuick
import Launchscope

PopMenu {
    id: menu

    required property Device device
    required property LaneView view
    property string process

    function showFor(name: string, position: point): void {
        device.hold();
        process = name;
        kill.enabled = device.canKill(name);
        popup(position);
    }

    MenuEntry {
        text: qsTrId("window.lane.toggleThreads")
        onTriggered: menu.view.toggleProcess(menu.process)
    }
    MenuEntry {
        id: kill

        text: qsTrId("window.lane.kill").arg(menu.process)
        onTriggered: menu.device.perform("kill", menu.process)
    }
}
