import QtQuick
import Launchscope

PopMenu {
    id: menu

    required property Device device
    required property LaneView view
    required property LaneCommands commands
    readonly property int place: Array.from(view.processes).indexOf(process)
    property string process
    // The lane's class, if it has one.
    property string className
    property int step

    function showFor(name: string, type: string, position: point): void {
        device.hold();
        process = name;
        className = type;
        step = view.stepAt(position);
        kill.enabled = device.canKill(name);
        popup(position);
    }

    MenuEntry {
        text: menu.commands.foldCall.text
        onTriggered: menu.commands.playback.toggleCallFold(menu.step)
    }
    MenuEntry {
        text: menu.commands.foldPhase.text
        onTriggered: menu.commands.playback.togglePhaseFold(menu.step)
    }
    MenuEntry {
        enabled: menu.commands.playback.isBinderHop(menu.step)
        text: menu.commands.openHop.text
        onTriggered: menu.commands.playback.toggleHop(menu.step)
    }
    MenuEntry { command: menu.commands.showAll }
    MenuEntry { command: menu.commands.chain }
    MenuRule {}
    MenuEntry {
        height: visible ? implicitHeight : 0
        text: qsTrId("window.lane.foldClass").arg(menu.className)
        visible: menu.className !== ""
        onTriggered: menu.commands.playback.foldClass(menu.className)
    }
    MenuEntry {
        text: menu.commands.playback.showsClasses ? qsTrId("window.lane.toggleClasses") : qsTrId("window.lane.toggleThreads")
        onTriggered: menu.view.toggleProcess(menu.process)
    }
    MenuEntry {
        enabled: menu.place > 0
        text: qsTrId("window.lane.moveLeft")
        onTriggered: menu.view.moveProcess(menu.process, -1)
    }
    MenuEntry {
        enabled: menu.place < menu.view.processes.length - 1
        text: qsTrId("window.lane.moveRight")
        onTriggered: menu.view.moveProcess(menu.process, 1)
    }
    MenuEntry {
        enabled: menu.view.processes.length > 1
        text: qsTrId("window.lane.hide")
        onTriggered: menu.commands.playback.hideProcess(menu.process)
    }
    MenuRule {}
    MenuEntry {
        id: kill

        text: qsTrId("window.lane.kill").arg(menu.process)
        onTriggered: menu.device.perform("kill", menu.process)
    }
}
