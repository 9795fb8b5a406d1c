pragma ComponentBehavior: Bound

import QtQuick
import Launchscope

// Lies in the lanes, and puts each measured time to the left of its row. The lanes leave `extent` free for it.
Item {
    id: gutter

    required property LogSession log
    required property LaneView view
    required property int extent
    // Changes whenever rows may have moved.
    property int arrangement: 0

    Rectangle {
        color: Theme.wash(Theme.measured, 0.07)
        height: parent.height
        width: gutter.extent
    }
    NoteText {
        color: Theme.measured
        font.weight: Font.DemiBold
        height: gutter.view.headerHeight
        horizontalAlignment: Text.AlignHCenter
        text: qsTrId("log.pane.measured")
        width: gutter.extent
        wrapMode: Text.Wrap
    }
    Item {
        id: body

        anchors.fill: parent
        anchors.topMargin: gutter.view.headerHeight
        clip: true

        Rectangle {
            readonly property real end: gutter.arrangement >= 0 ? gutter.view.labelRect(gutter.log.firstStep).y - body.y : 0

            clip: true
            color: Theme.surface
            height: Math.max(0, Math.min(end, body.height))
            objectName: "setUp"
            visible: gutter.log.firstStep > 0 && height > 0
            width: gutter.extent

            NoteText {
                anchors.bottom: parent.bottom
                anchors.bottomMargin: Math.max(Theme.gap, (parent.height - height) / 2)
                horizontalAlignment: Text.AlignHCenter
                text: qsTrId("log.pane.setUp")
                width: parent.width - 2 * x
                wrapMode: Text.Wrap
                x: Theme.px(4)
            }
        }
        Repeater {
            model: gutter.log.stamps

            Rectangle {
                id: stamp

                required property int step
                required property string time
                required property string meaning
                readonly property rect label: gutter.arrangement >= 0 ? gutter.view.labelRect(step) : Qt.rect(0, 0, 0, 0)

                color: Qt.alpha(Theme.measured, 0.1)
                height: Math.max(label.height, Theme.px(19))
                objectName: "stamp"
                width: body.width
                y: label.y + (label.height - height) / 2 - body.y

                Pressable {
                    height: stamp.height
                    hint: stamp.meaning
                    text: stamp.time
                    width: gutter.extent - 2 * x
                    x: Theme.px(4)
                    onClicked: gutter.view.stepClicked(stamp.step)

                    contentItem: Pill {
                        ink: Theme.measured
                        solid: true
                        text: stamp.time
                    }
                }
            }
        }
    }
    Connections {
        function onContentSizeChanged(): void {
            ++gutter.arrangement;
        }

        function onScrolled(): void {
            ++gutter.arrangement;
        }

        function onShownChanged(): void {
            ++gutter.arrangement;
        }

        target: gutter.view
    }
}
