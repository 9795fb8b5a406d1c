pragma ComponentBehavior: Bound

import QtQuick
import Launchscope

// One of many. It shows `current`, and leaves it to the owner to act on `picked`.
DropButton {
    id: control

    required property list<string> options
    required property int current

    signal picked(int index)

    function labelOf(index: int): string {
        return options[index] || qsTrId("window.notSet");
    }

    function pick(index: int): void {
        choices.popup().close();
        picked(index);
    }

    text: labelOf(current)
    Accessible.role: Accessible.ComboBox
    onClicked: choices.show()

    OnDemand {
        id: choices

        DropPanel {
            id: popup

            readonly property real widestOption: {
                const measured = Array.from(control.options).slice(0, 200);
                return Math.max(0, ...measured.map(text => metrics.advanceWidth(text)));
            }

            height: Math.min(control.options.length, 12) * Theme.controlHeight + 2 * padding
            width: Math.max(control.width, widestOption + Theme.px(40))
            onOpened: list.currentIndex = control.current

            ScrollList {
                id: list

                anchors.fill: parent
                focus: true
                model: popup.visible ? control.options.length : 0
                Keys.onReturnPressed: control.pick(currentIndex)

                delegate: Pressable {
                    id: option

                    required property int index

                    fill: ListView.isCurrentItem ? Theme.accentWash : "transparent"
                    height: Theme.controlHeight
                    leftPadding: Theme.gap
                    text: control.labelOf(index)
                    width: list.width
                    onClicked: control.pick(index)

                    contentItem: PlainText {
                        text: option.text
                    }
                }
            }
            FontMetrics {
                id: metrics

                font.pixelSize: Theme.textSize
            }
        }
    }
}
