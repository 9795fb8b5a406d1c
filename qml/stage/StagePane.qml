pragma ComponentBehavior: Bound

import QtQuick
import Launchscope

// Beside the diagram in a lesson and at the projector: the phone, the tasks, and the record that matters.
Item {
    id: pane

    required property Commands commands
    readonly property Workspace workspace: commands.workspace
    readonly property Stage stage: workspace.stage
    readonly property bool awaited: workspace.lesson.errand !== ""

    objectName: "stage"

    Binding {
        property: "shown"
        target: pane.stage
        value: pane.visible
    }
    Item {
        id: cradle

        height: phone.height * phone.scale
        width: phone.width * phone.scale
        x: Theme.gap
        y: Theme.gap

        Phone {
            id: phone

            device: pane.workspace.device
            enabled: !device.guided || pane.awaited
            height: Theme.px(250)
            scale: Math.min(pane.width * 0.53 / width, pane.height * 0.4 / height)
            transformOrigin: Item.TopLeft
            width: Theme.px(140)
        }
        Ring {
            radius: phone.radius
            visible: pane.awaited
        }
    }
    ScrollColumn {
        id: stacks

        anchors.left: cradle.right
        anchors.right: parent.right
        height: cradle.height + 2 * Theme.gap
        padding: Theme.gap
        spacing: Theme.px(5)

        Repeater {
            model: pane.stage.tasks

            StageTask {
                width: stacks.innerWidth
            }
        }
    }
    StageRecord {
        anchors.bottom: parent.bottom
        anchors.left: parent.left
        anchors.margins: Theme.gap
        anchors.right: parent.right
        anchors.top: cradle.bottom
        playback: pane.workspace.playback
        stage: pane.stage
    }
}
