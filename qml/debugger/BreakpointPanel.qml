pragma ComponentBehavior: Bound

import QtQuick
import QtQuick.Layouts
import Launchscope

DebugPanel {
    id: panel

    readonly property Breakpoints breakpoints: commands.workspace.breakpoints

    height: Theme.px(380)
    onAboutToShow: breakpoints.offer()

    ColumnLayout {
        anchors.fill: parent

        ScrollList {
            id: list

            Layout.fillHeight: true
            Layout.fillWidth: true
            model: panel.breakpoints.choices

            delegate: Column {
                id: choice

                required property string key
                required property string label
                required property string heading
                required property bool on

                Heading {
                    padding: Theme.px(4)
                    text: choice.heading
                    visible: text !== ""
                }
                Tick {
                    on: choice.on
                    text: choice.label
                    width: list.width
                    onClicked: panel.breakpoints.toggle(choice.key)
                }
            }
        }
        RowLayout {
            Layout.alignment: Qt.AlignRight

            PushButton {
                command: panel.commands.runBack
                onClicked: panel.close()
            }
            PushButton {
                command: panel.commands.runForward
                primary: true
                onClicked: panel.close()
            }
        }
    }
}
