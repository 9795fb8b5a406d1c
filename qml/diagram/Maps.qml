pragma ComponentBehavior: Bound

import QtQuick
import Launchscope

// The map of the current scenario step; of both sides, while comparing.
Item {
    id: maps

    required property Commands commands
    required property CompareView compared
    readonly property Workspace workspace: commands.workspace
    readonly property Comparison comparison: workspace.comparison
    readonly property alias first: first

    component OneMap: MapView {
        id: map

        required property Commands commands

        dark: Theme.dark
        filter: commands.workspace.playback.filter
        language: commands.workspace.wording.code
        Accessible.name: qsTrId("diagram.lanes.map")
        Accessible.role: Accessible.Chart

        ViewChrome {
            commands: map.commands
            view: map
        }
    }

    OneMap {
        id: first

        commands: maps.commands
        currentStep: maps.comparison.active ? maps.compared.leftPlace : maps.workspace.playback.step
        futureHidden: maps.commands.lesson.shown && maps.workspace.lesson.futureHidden
        heading: maps.comparison.leftName
        height: maps.height
        objectName: "map"
        pointed: maps.workspace.lesson.pointed
        trace: !maps.visible ? null : maps.comparison.active ? maps.comparison.leftTrace : maps.workspace.playback.trace
        width: maps.comparison.active ? Math.floor(maps.width / 2) : maps.width
        onStepClicked: step => maps.comparison.active ? maps.compared.goToLeftStep(step) : maps.workspace.playback.seekStep(step)
    }
    OneMap {
        commands: maps.commands
        currentStep: maps.compared.rightPlace
        heading: maps.comparison.rightName
        height: maps.height
        objectName: "rightMap"
        trace: maps.visible ? maps.comparison.rightTrace : null
        visible: maps.comparison.active
        width: maps.width - first.width
        x: first.width
        zoom: first.zoom
        onStepClicked: step => maps.compared.goToRightStep(step)
    }
}
