pragma ComponentBehavior: Bound

import QtQuick
import Launchscope

ScrollColumn {
    id: view

    required property Workspace workspace
    readonly property Inspector inspector: workspace.inspector

    component Section: Column {
        id: section

        required property string title
        required property RowModel cards
        property bool showsState: true
        property bool hasClient: showsState

        spacing: Theme.px(6)
        topPadding: Theme.px(4)
        visible: cards.count > 0

        Heading {
            text: section.title
        }
        CardStack {
            cards: section.cards
            hasClient: section.hasClient
            showsState: section.showsState
            width: view.innerWidth
            workspace: view.workspace
        }
    }

    objectName: "records"
    padding: Theme.px(10)

    Section {
        cards: view.inspector.looseActivities
        title: qsTrId("window.inspector.loose")
    }
    Heading {
        text: qsTrId("window.inspector.tasks")
        width: view.innerWidth

        PushButton {
            anchors.right: parent.right
            anchors.verticalCenter: parent.verticalCenter
            flat: true
            implicitHeight: Theme.px(22)
            ink: Theme.accent
            text: view.inspector.treeShown ? qsTrId("window.inspector.cards") : qsTrId("window.inspector.tree")
            onClicked: view.inspector.treeShown = !view.inspector.treeShown
        }
    }
    WhenShown {
        visible: view.inspector.treeShown && view.inspector.tasks.count > 0
        width: view.innerWidth

        ContainerTree {
            containers: view.inspector.tree
        }
    }
    NoteText {
        text: qsTrId("window.inspector.noTasks")
        visible: view.inspector.tasks.count === 0
    }
    Repeater {
        model: view.inspector.tasks

        TaskStack {
            visible: !view.inspector.treeShown
            width: view.innerWidth
            workspace: view.workspace
        }
    }
    Section {
        cards: view.inspector.services
        title: qsTrId("window.inspector.services")
    }
    Section {
        cards: view.inspector.connections
        hasClient: false
        title: qsTrId("window.inspector.connections")
    }
    Section {
        cards: view.inspector.broadcasts
        hasClient: false
        title: qsTrId("window.inspector.broadcasts")
    }
    Section {
        cards: view.inspector.providers
        hasClient: false
        title: qsTrId("window.inspector.providers")
    }
    Section {
        cards: view.inspector.processes
        title: qsTrId("window.inspector.processes")
        showsState: false
    }
    Flow {
        objectName: "systemProcesses"
        spacing: Theme.px(4)
        width: view.innerWidth

        Repeater {
            model: view.inspector.systemProcesses

            Pill {
                required property string name
                required property int pid
                required property int hue

                ink: Theme.hues[hue]
                text: name + " " + pid
            }
        }
    }
    NoteText {
        text: qsTrId("window.inspector.more").arg(view.inspector.leftOut)
        visible: view.inspector.leftOut > 0
    }
}
