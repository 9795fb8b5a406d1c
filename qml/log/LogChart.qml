pragma ComponentBehavior: Bound

import QtQuick
import QtQuick.Layouts
import Launchscope

// One bar for each span, on a common time axis. A click goes to the span's step.
ColumnLayout {
    id: chart

    required property LogSession log
    required property Playback playback

    spacing: 0

    Heading {
        Layout.fillWidth: true
        Layout.margins: Theme.px(6)
        text: chart.log.chartTitle
        visible: chart.log.chart.count > 0
    }
    ScrollList {
        id: bars

        readonly property bool dense: count > 6
        // That of the longest label so far, so that the bars share one axis.
        property real labelWidth: Theme.px(76)

        Layout.fillWidth: true
        Layout.preferredHeight: Math.min(contentHeight, Theme.px(240))
        model: chart.log.chart

        delegate: Pressable {
            id: bar

            required property string label
            required property string meaning
            required property string time
            required property int step
            required property real start
            required property real length
            readonly property bool known: length >= 0

            height: Theme.px(bars.dense ? 17 : 23)
            hint: meaning
            horizontalPadding: Theme.px(6)
            text: label
            width: bars.width
            Accessible.description: time
            onClicked: if (step >= 0) chart.playback.seekStep(step)

            contentItem: RowLayout {
                spacing: Theme.px(4)

                NoteText {
                    Layout.preferredWidth: bars.labelWidth
                    color: bar.known ? Theme.text : Theme.mutedText
                    text: bar.text
                    onImplicitWidthChanged: bars.labelWidth = Math.min(Theme.px(128), Math.max(bars.labelWidth, Math.ceil(implicitWidth)))
                }
                Item {
                    Layout.fillHeight: true
                    Layout.fillWidth: true

                    Rectangle {
                        anchors.verticalCenter: parent.verticalCenter
                        color: Theme.measured
                        height: Math.round(parent.height * 0.6)
                        radius: 2
                        visible: bar.known
                        width: Math.max(2, parent.width * bar.length)
                        x: parent.width * bar.start
                    }
                }
                NoteText {
                    Layout.minimumWidth: Theme.px(52)
                    color: bar.known ? Theme.measured : Theme.mutedText
                    font.weight: bar.known ? Font.DemiBold : Font.Normal
                    horizontalAlignment: Text.AlignRight
                    text: bar.time
                }
            }
        }
    }
    NoteText {
        Layout.fillWidth: true
        Layout.margins: Theme.px(6)
        Layout.bottomMargin: 0
        elide: Text.ElideRight
        maximumLineCount: 9
        text: `${chart.log.stamps.count > 0 ? qsTrId("log.pane.modelled") : ""}\n${chart.log.caveats}`.trim()
        wrapMode: Text.Wrap
    }
}
