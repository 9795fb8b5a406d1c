pragma ComponentBehavior: Bound

import QtQuick
import QtQuick.Layouts
import Launchscope

// A list to pick from: Recents, or the chooser.
Rectangle {
    id: screen

    required property RowModel tiles
    required property string title
    property bool removable: false

    signal opened(string target)
    signal removed(string target)

    color: Qt.alpha(Theme.screenOff, 0.45)

    PlainText {
        id: heading

        color: Theme.screenText
        font.weight: Font.Medium
        padding: Theme.gap
        text: screen.title
        width: parent.width
    }
    ScrollList {
        id: list

        anchors.fill: parent
        anchors.topMargin: heading.height
        model: screen.tiles
        spacing: Theme.px(6)

        delegate: Item {
            id: tile

            required property string target
            required property string label
            required property string detail
            required property int hue

            height: Theme.px(42)
            width: list.width

            Pressable {
                id: card

                fill: Theme.background
                height: parent.height
                leftPadding: Theme.px(6)
                text: tile.label
                width: parent.width - Theme.margin
                x: Theme.margin / 2 + (swipe.active ? swipe.translation.x : 0)
                onClicked: screen.opened(tile.target)

                contentItem: RowLayout {
                    spacing: Theme.px(5)

                    AppBadge {
                        hue: tile.hue
                        label: tile.label
                        size: Theme.px(24)
                    }
                    ColumnLayout {
                        spacing: 0

                        PlainText {
                            Layout.fillWidth: true
                            text: tile.label
                        }
                        NoteText {
                            Layout.fillWidth: true
                            text: tile.detail
                        }
                    }
                    IconButton {
                        iconName: "close"
                        implicitHeight: Theme.px(24)
                        ink: Theme.mutedText
                        text: qsTrId("window.device.swipe")
                        visible: screen.removable
                        onClicked: screen.removed(tile.target)
                    }
                }

                DragHandler {
                    id: swipe

                    property real reach: 0

                    enabled: screen.removable
                    target: null
                    yAxis.enabled: false
                    onTranslationChanged: reach = active ? Math.abs(translation.x) : reach
                    onActiveChanged: {
                        if (!active && reach > card.width / 3)
                            screen.removed(tile.target);
                    }
                }
            }
        }
    }
}
