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
        focus: true
        Keys.onDownPressed: nextItemInFocusChain(true).forceActiveFocus(Qt.TabFocusReason)

        ScrollList {
            id: list

            Layout.fillHeight: true
            Layout.fillWidth: true
            keyNavigationEnabled: false
            model: panel.breakpoints.choices

            delegate: Column {
                id: choice

                required property int index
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
                    Keys.onDownPressed: nextItemInFocusChain(true).forceActiveFocus(Qt.TabFocusReason)
                    Keys.onUpPressed: nextItemInFocusChain(false).forceActiveFocus(Qt.BacktabFocusReason)
                    onActiveFocusChanged: if (activeFocus) list.positionViewAtIndex(choice.index, ListView.Contain)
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
