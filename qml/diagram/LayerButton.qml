pragma ComponentBehavior: Bound

import QtQuick
import QtQuick.Layouts
import Launchscope

// Switches on what goes on around the flow.
PushButton {
    id: button

    required property Commands commands
    readonly property list<bool> on: commands.workspace.playback.layers
    readonly property list<Command> switches: [commands.inputLayer, commands.graphicsLayer, commands.binderLayer]

    flat: true
    implicitHeight: Theme.px(22)
    lit: on[0] || on[1] || on[2]
    text: qsTrId("window.layer.title")
    onClicked: panel.show()

    OnDemand {
        id: panel

        DropPanel {
            padding: Theme.gap
            x: parent.width - width
            y: -height - Theme.px(4)

            ColumnLayout {
                Repeater {
                    model: button.switches.length

                    Tick {
                        required property int index

                        hint: button.switches[index].hint
                        on: button.on[index]
                        text: button.switches[index].text
                        onClicked: button.switches[index].triggered()
                    }
                }
            }
        }
    }
}
