pragma ComponentBehavior: Bound

import QtQuick
import QtQuick.Layouts
import Launchscope

// The middle of the window: notices, the lanes, the map or the comparison, and the explanation.
ColumnLayout {
    id: pane

    required property Workspace workspace
    required property Commands commands
    readonly property alias lanes: lanes
    readonly property bool comparing: workspace.comparison.active
    readonly property Playback playback: workspace.playback
    readonly property ScrollingView view: playback.showsMap && maps.built ? (maps.built as Maps).first : (comparing ? compareView : lanes)
    // What toggleFit left, and what it will go back to. The view is -1 if it has changed nothing.
    property int viewBeforeFit: -1
    property real zoomBeforeFit: 1
    property int viewAfterFit: 0
    property real zoomAfterFit: 1

    // Brings the whole scenario step into view: by zooming out or, if it is too long for that, as the map.
    function toggleFit(): void {
        if (viewBeforeFit >= 0 && playback.view === viewAfterFit && view.zoom === zoomAfterFit) {
            playback.view = viewBeforeFit;
            view.zoom = zoomBeforeFit;
            viewBeforeFit = -1;
            return;
        }
        viewBeforeFit = playback.view;
        zoomBeforeFit = view.zoom;
        if (!view.zoomToFit())
            commands.map.triggered();
        viewAfterFit = playback.view;
        zoomAfterFit = view.zoom;
    }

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
        readonly property string hidden: pane.comparing ? "" : Array.from(pane.playback.hiddenProcesses).join(", ")
        readonly property string folded: pane.playback.showsClasses ? Array.from(pane.playback.foldedClasses).join(", ") : ""
        readonly property string hiddenNote: hidden ? qsTrId("window.lane.hidden").arg(hidden) : ""
        readonly property string foldedNote: folded ? qsTrId("window.lane.folded").arg(folded) : ""

        Layout.fillWidth: true
        Layout.margins: Theme.px(6)
        iconName: "info"
        ink: Theme.accent
        objectName: "hiddenLanes"
        text: pane.commands.presenting ? "" : hiddenNote + (hidden && folded ? " · " : "") + foldedNote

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
    WhenShown {
        Layout.fillWidth: true
        Layout.maximumHeight: pane.height * 0.27
        Layout.preferredHeight: implicitHeight
        visible: pane.comparing && pane.commands.changesShown && !pane.commands.presenting

        MainChanges {
            comparison: pane.workspace.comparison
        }
    }
    Rule {
        Layout.fillWidth: true
        visible: pane.comparing && !pane.commands.presenting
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
        filter: pane.workspace.playback.filter
        language: pane.workspace.wording.code
        notes: pane.workspace.bookmarks.notes
        objectName: "lanes"
        pointed: pane.workspace.lesson.pointed
        stops: pane.workspace.breakpoints.stops
        trace: pane.workspace.playback.trace
        visible: !pane.comparing && !pane.playback.showsMap
        Accessible.name: qsTrId("window.diagram")
        Accessible.role: Accessible.Chart
        onClassClicked: type => pane.workspace.narration.describeClass(type)
        onLaneMenuRequested: (process, type, position) => (laneMenu.popup() as LaneMenu).showFor(process, type, position)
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
            commands: pane.commands
            view: lanes
        }
        OverviewStrip {
            id: strip

            anchors.left: parent.right
            height: parent.height
            objectName: "strip"
            view: lanes
            visible: pane.playback.rowCount > 50 && !pane.commands.staged
            width: Theme.px(30)
            Accessible.name: qsTrId("window.lane.strip")
            Accessible.role: Accessible.ScrollBar
        }
        Connections {
            function onTriggered(): void {
                lanes.requestMenu();
            }

            enabled: lanes.visible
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
        id: compareView

        Layout.fillHeight: true
        Layout.fillWidth: true
        dark: Theme.dark
        filter: pane.playback.filter
        language: pane.workspace.wording.code
        objectName: "comparison"
        visible: pane.comparing && !pane.playback.showsMap
        Component.onCompleted: pane.workspace.comparison.view = compareView

        ViewChrome {
            commands: pane.commands
            view: compareView
        }
    }
    WhenShown {
        id: maps

        Layout.fillHeight: true
        Layout.fillWidth: true
        visible: pane.playback.showsMap

        Maps {
            commands: pane.commands
            compared: compareView
        }
    }
    Rule {
        Layout.fillWidth: true
    }
    RowLayout {
        Layout.fillHeight: false
        Layout.leftMargin: Theme.margin
        Layout.margins: Theme.px(3)
        Layout.rightMargin: Theme.gap

        LegendView {
            Layout.fillWidth: true
            view: pane.view
        }
        WhenShown {
            visible: pane.playback.showsClasses && !pane.commands.staged

            Tick {
                hint: pane.commands.foldMinor.hint
                on: pane.playback.minorFolded
                text: pane.commands.foldMinor.text
                onClicked: pane.commands.foldMinor.triggered()
            }
        }
        LayerButton {
            commands: pane.commands
            visible: !pane.playback.showsMap && !pane.commands.lesson.shown
        }
    }
    Rule {
        Layout.fillWidth: true
    }
    ExplanationPane {
        Layout.fillWidth: true
        Layout.maximumHeight: pane.height * 0.4
        Layout.preferredHeight: Math.max(implicitHeight, Theme.px(112))
        comparison: pane.comparing ? compareView : null
        debug: pane.commands.debug
        narration: pane.workspace.narration
        // At a stop the lesson speaks, and at a question this would often tell what comes next.
        visible: !pane.commands.lesson.shown || !(pane.workspace.lesson.inPlace || pane.commands.lesson.asking)
    }
    Scrubber {
        Layout.fillWidth: true
        Layout.leftMargin: Theme.px(6)
        Layout.rightMargin: Theme.px(6)
        Layout.bottomMargin: Theme.px(4)
        commands: pane.commands
    }
}
