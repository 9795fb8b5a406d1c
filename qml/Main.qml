pragma ComponentBehavior: Bound

import QtQuick
import QtQuick.Controls.Basic
import Launchscope

ApplicationWindow {
    id: window

    required property Workspace workspace
    property bool mayClose: false
    readonly property bool large: width >= 1700 && height >= 900

    color: Theme.background
    minimumHeight: 600
    minimumWidth: 1000
    title: keys.heading + " – launchscope"
    visible: true
    onClosing: close => close.accepted = mayClose || files.mayQuit()

    header: Item {
        implicitHeight: keys.staged ? stageBar.implicitHeight : topBar.implicitHeight

        TopBar {
            id: topBar

            anchors.fill: parent
            commands: keys
            visible: !keys.staged
            workspace: window.workspace
        }
        WhenShown {
            id: stageBar

            anchors.fill: parent
            visible: keys.staged

            StageBar {
                commands: keys
            }
        }
    }

    Preferences {
        id: arrangement
    }
    Binding {
        property: "dark"
        target: Theme
        value: arrangement.dark
    }
    Binding {
        property: "scale"
        target: Theme
        value: {
            // Text grows only as far as the panes still fit side by side.
            const room = Math.max(1, Math.min(window.width / 1000, window.height / 580));
            if (keys.presenting)
                return Math.min(Math.max(1.25, window.height / 620) * keys.stageScale, room * (keys.lesson.shown ? 1.01 : 1.3));
            if (keys.staged)
                return Math.min(Math.max(1.125, window.height / 700) * keys.stageScale, room);
            return Math.min(arrangement.textScale * (window.large ? 1.15 : 1), room);
        }
    }
    Commands {
        id: keys

        property int visibilityBefore: Window.Windowed

        preferences: arrangement
        workspace: window.workspace
        openFile.onTriggered: files.askToOpen()
        quit.onTriggered: window.close()
        resetZoom.onTriggered: panes.diagram.view.zoom = Theme.scale
        save.onTriggered: files.save(false)
        saveAs.onTriggered: files.save(true)
        zoomIn.onTriggered: panes.diagram.view.zoomIn()
        zoomOut.onTriggered: panes.diagram.view.zoomOut()
        zoomToFit.onTriggered: panes.diagram.toggleFit()
        onOpenRequested: source => files.openSource(source)
        onPresentingChanged: {
            if (presenting)
                visibilityBefore = window.visibility;
            window.visibility = presenting ? Window.FullScreen : visibilityBefore;
        }
    }
    Panes {
        id: panes

        anchors.fill: parent
        commands: keys
        workspace: window.workspace
    }
    DropZone {
        anchors.fill: parent
        onFileDropped: file => files.openUrl(file)
    }
    FileFlow {
        id: files

        document: window.workspace.document
        lesson: window.workspace.lesson
        log: window.workspace.log
        notices: window.workspace.notices
        objectName: "files"
        onLeaving: keys.debug.documentLeaving()
        onQuitAllowed: {
            window.mayClose = true;
            window.close();
        }
    }
    OpeningQuestions {
        document: window.workspace.document
        drafts: window.workspace.drafts
    }
    Connections {
        function onFileOffered(file: url): void {
            files.openUrl(file);
        }

        target: window.workspace
    }
    OnDemand {
        opener: keys.exportDiagram

        ExportDialog {
            commands: keys
            job: window.workspace.exportJob
            lanes: panes.diagram.lanes
        }
    }
    OnDemand {
        opener: keys.debug.history

        HistorySheet {
            history: window.workspace.history
        }
    }
    OnDemand {
        opener: keys.shortcuts

        ShortcutSheet {
            commands: keys
        }
    }
}
