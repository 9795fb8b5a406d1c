pragma ComponentBehavior: Bound

import QtQuick
import QtQuick.Layouts
import Launchscope

// The middle of the window: notices, the lanes or the comparison, and the explanation.
ColumnLayout {
    id: pane

    required property Workspace workspace
    required property Commands commands
    readonly property alias lanes: lanes
    readonly property bool comparing: workspace.comparison.active
    readonly property ScrollingView view: comparing ? comparison : lanes

    spacing: 0

    Callout {
        Layout.fillWidth: true
        Layout.margins: Theme.px(6)
        iconName: pane.workspace.notices.error ? "warning" : "info"
        ink: pane.workspace.notices.error ? Theme.danger : Theme.accent
        objectName: "notice"
        text: pane.workspace.notices.text
        Accessible.name: text
        Accessible.role: Accessible.AlertMessage

        IconButton {
            iconName: "close"
            implicitHeight: Theme.px(22)
            text: qsTrId("window.dismiss")
            onClicked: pane.workspace.notices.dismiss()
        }
    }
    Callout {
        readonly property string names: Array.from(pane.workspace.playback.hiddenProcesses).join(", ")

        Layout.fillWidth: true
        Layout.margins: Theme.px(6)
        iconName: "info"
        ink: Theme.accent
        objectName: "hiddenLanes"
        text: names === "" || pane.comparing || pane.commands.presenting ? "" : qsTrId("window.lane.hidden").arg(names)

        IconButton {
            iconName: "close"
            implicitHeight: Theme.px(22)
            text: pane.commands.lanes.showAll.text
            onClicked: pane.workspace.playback.showAll()
        }
    }
    WhenShown {
        Layout.fillWidth: true
        Layout.margins: Theme.px(6)
        visible: pane.workspace.lesson.offering && !pane.commands.presenting

        LessonOffer {
            commands: pane.commands
        }
    }
    WhenShown {
        Layout.margins: Theme.px(6)
        Layout.leftMargin: Theme.margin
        visible: pane.comparing && !pane.commands.presenting
        Layout.fillWidth: true

        CompareBar {
            commands: pane.commands
            workspace: pane.workspace
        }
    }
    LaneView {
        id: lanes

        Layout.fillHeight: true
        Layout.fillWidth: true
        Layout.leftMargin: measured.extent
        Layout.rightMargin: strip.visible ? strip.width : 0
        chainShown: pane.commands.lanes.chainShown
        currentStep: pane.workspace.playback.step
        futureHidden: pane.commands.lesson.shown && pane.workspace.lesson.futureHidden
        dark: Theme.dark
        detail: pane.workspace.playback.detail
        filter: pane.workspace.playback.filter
        language: pane.workspace.wording.code
        notes: pane.workspace.bookmarks.notes
        objectName: "lanes"
        trace: pane.workspace.playback.trace
        visible: !pane.comparing
        Accessible.name: qsTrId("window.diagram")
        Accessible.role: Accessible.Chart
        onLaneMenuRequested: (process, position) => (laneMenu.popup() as LaneMenu).showFor(process, position)
        onPhaseClicked: step => pane.workspace.playback.togglePhaseFold(step)
        onStepClicked: step => {
            pane.forceActiveFocus();
            pane.workspace.playback.seekStep(step);
        }

        WhenShown {
            id: measured

            // The lanes leave this much free to their left.
            readonly property int extent: visible ? Theme.px(76) : 0

            height: lanes.height
            visible: pane.workspace.log.stamps.count > 0
            width: lanes.width + extent
            x: -extent

            LogGutter {
                extent: measured.extent
                log: pane.workspace.log
                view: lanes
            }
        }
        ViewChrome {
            view: lanes
        }
        OverviewStrip {
            id: strip

            anchors.left: parent.right
            height: parent.height
            objectName: "strip"
            view: lanes
            visible: lanes.contentHeight > 1500 * lanes.zoom
            width: Theme.px(30)
            Accessible.name: qsTrId("window.lane.strip")
            Accessible.role: Accessible.ScrollBar
        }
        Connections {
            function onTriggered(): void {
                lanes.requestMenu();
            }

            target: pane.commands.lanes.menu
        }
        OnDemand {
            id: laneMenu

            LaneMenu {
                commands: pane.commands.lanes
                device: pane.workspace.device
                view: lanes
            }
        }
    }
    CompareView {
        id: comparison

        // Two diagrams need more room than one, so it shrinks them as far as they stay legible.
        function fit(): void {
            zoom = Theme.scale;
            if (contentWidth > width + 1) {
                zoomToFit();
                zoom = Math.max(zoom, 0.75 * Theme.scale);
            }
        }

        Layout.fillHeight: true
        Layout.fillWidth: true
        dark: Theme.dark
        detail: pane.workspace.playback.detail
        language: pane.workspace.wording.code
        objectName: "comparison"
        visible: pane.comparing
        Component.onCompleted: pane.workspace.comparison.view = comparison
        onShownChanged: fit()
        onWidthChanged: fit()

        ViewChrome {
            view: comparison
        }
    }
    Rule {
        Layout.fillWidth: true
    }
    LegendView {
        Layout.fillWidth: true
        Layout.leftMargin: Theme.margin
        Layout.margins: Theme.px(3)
        Layout.rightMargin: Theme.margin
        view: lanes
    }
    Rule {
        Layout.fillWidth: true
    }
    ExplanationPane {
        Layout.fillWidth: true
        Layout.maximumHeight: pane.height * 0.4
        Layout.preferredHeight: Math.max(implicitHeight, Theme.px(112))
        comparison: pane.comparing ? comparison : null
        debug: pane.commands.debug
        narration: pane.workspace.narration
        visible: !pane.commands.lesson.asking // it often tells what comes next
    }
    Scrubber {
        Layout.fillWidth: true
        Layout.leftMargin: Theme.px(6)
        Layout.rightMargin: Theme.px(6)
        Layout.bottomMargin: Theme.px(4)
        commands: pane.commands
    }
}
