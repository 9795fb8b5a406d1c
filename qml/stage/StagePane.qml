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

            commands: pane.commands.phone
            enabled: !device.guided || pane.awaited
            height: Theme.px(landscape ? 129 : 258)
            scale: Math.min(pane.width * (landscape ? 0.9 : 0.53) / width, pane.height * (landscape ? 0.25 : 0.4) / height)
            transformOrigin: Item.TopLeft
            width: Theme.px(landscape ? 200 : 140)
        }
        Ring {
            radius: phone.radius
            visible: pane.awaited
        }
    }
    ScrollColumn {
        id: stacks

        // Beside the upright phone, and beneath the one that lies on its side.
        height: phone.landscape ? Math.min(contentHeight, pane.height * 0.25) : cradle.height + 2 * Theme.gap
        padding: Theme.gap
        spacing: Theme.px(5)
        width: pane.width - x
        x: phone.landscape ? 0 : cradle.x + cradle.width
        y: phone.landscape ? cradle.y + cradle.height : 0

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
        anchors.top: stacks.bottom
        anchors.topMargin: 0
        playback: pane.workspace.playback
        stage: pane.stage
    }
}
