pragma ComponentBehavior: Bound

import QtQuick
import Launchscope

// A list that drops down, and closes when one of its options is picked.
DropPanel {
    id: panel

    required property list<string> options
    property int current: 0
    property real leastWidth: 0
    readonly property real widestOption: {
        const measured = Array.from(options).slice(0, 200);
        return Math.max(0, ...measured.map(text => metrics.advanceWidth(text)));
    }

    signal picked(int index)

    function pick(index: int): void {
        close();
        picked(index);
    }

    // Half an option shows that more follow.
    height: Math.min(options.length, 12.5) * Theme.controlHeight + 2 * padding
    width: Math.max(leastWidth, widestOption + Theme.px(40))
    onOpened: list.currentIndex = current

    ScrollList {
        id: list

        anchors.fill: parent
        focus: true
        model: panel.visible ? panel.options.length : 0
        Keys.onReturnPressed: panel.pick(currentIndex)

        delegate: Pressable {
            id: option

            required property int index

            fill: ListView.isCurrentItem ? Theme.accentWash : "transparent"
            height: Theme.controlHeight
            leftPadding: Theme.gap
            text: panel.options[index] || qsTrId("window.notSet")
            width: list.width
            onClicked: panel.pick(index)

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
