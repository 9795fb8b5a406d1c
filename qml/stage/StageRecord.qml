pragma ComponentBehavior: Bound

import QtQuick
import Launchscope

// The ActivityRecord that matters, with the end of its history in view.
Rectangle {
    id: record

    required property Stage stage
    required property Playback playback

    border.color: Theme.border
    color: Theme.background
    objectName: "stageRecord"
    radius: Theme.radius

    Column {
        id: head

        spacing: Theme.px(3)
        visible: record.stage.recordName !== ""
        width: record.width - 2 * x
        x: Theme.gap
        y: Theme.px(6)

        Heading {
            font.capitalization: Font.MixedCase
            text: "ActivityRecord"
        }
        PlainText {
            color: Theme.hues[record.stage.recordHue]
            font.pixelSize: Theme.titleSize
            font.weight: Font.DemiBold
            objectName: "stageRecordName"
            text: record.stage.recordName
            width: head.width
        }
        Repeater {
            model: record.stage.fields

            FieldLine {
                required oldValue
                required changed

                width: head.width

                Ring {
                    anchors.margins: -2
                    visible: record.stage.fieldPointed
                }
            }
        }
        TrackNames {
            topPadding: Theme.px(3)
            width: head.width
        }
    }
    ScrollColumn {
        id: tracks

        readonly property real end: Math.max(0, contentHeight - height)

        anchors.bottom: parent.bottom
        anchors.bottomMargin: Theme.px(4)
        anchors.top: head.bottom
        padding: 0
        width: record.width - x - 2
        x: Theme.gap
        onEndChanged: contentY = end

        StateHistory {
            entries: record.stage.history
            playback: record.playback
            width: head.width
        }
    }
    NoteText {
        anchors.fill: parent
        horizontalAlignment: Text.AlignHCenter
        padding: Theme.margin
        text: qsTrId("window.inspector.noRecord")
        visible: !head.visible
        wrapMode: Text.Wrap
    }
    Ring {
        visible: record.stage.recordPointed
    }
}
