import QtQuick
import QtQuick.Layouts
import Launchscope

// A device's log: its release, its boots and launches, and where the time of the chosen one went.
Item {
    id: pane

    required property Commands commands
    readonly property LogSession log: commands.workspace.log
    readonly property Playback playback: commands.workspace.playback

    ColumnLayout {
        anchors.fill: parent
        spacing: Theme.px(4)

        RowLayout {
            Layout.leftMargin: Theme.margin
            Layout.rightMargin: Theme.px(4)
            Layout.topMargin: Theme.px(4)

            PlainText {
                Layout.fillWidth: true
                elide: Text.ElideMiddle
                font.weight: Font.DemiBold
                text: pane.log.fileName
            }
            IconButton {
                iconName: "close"
                text: qsTrId("log.pane.close")
                onClicked: pane.log.close()
            }
        }
        ColumnLayout {
            Layout.margins: Theme.margin
            spacing: Theme.gap
            visible: pane.log.reading

            PlainText {
                text: qsTrId("log.pane.reading").arg(Math.round(pane.log.progress * 100))
            }
            Rectangle {
                Layout.fillWidth: true
                color: Theme.border
                implicitHeight: Theme.px(4)
                Accessible.role: Accessible.ProgressBar

                Rectangle {
                    color: Theme.accent
                    height: parent.height
                    width: parent.width * pane.log.progress
                }
            }
            PushButton {
                text: qsTrId("window.cancel")
                onClicked: pane.log.close()
            }
        }
        // An editor that cannot be changed, so that the adb command can be copied.
        TextEdit {
            Layout.fillWidth: true
            Layout.leftMargin: Theme.margin
            Layout.rightMargin: Theme.margin
            color: Theme.mutedText
            font.pixelSize: Theme.smallSize
            objectName: "logRemarks"
            readOnly: true
            selectByMouse: true
            text: (pane.log.release + "\n" + pane.log.remarks).trim()
            textFormat: TextEdit.PlainText
            wrapMode: TextEdit.Wrap
        }
        LogList {
            Layout.fillHeight: true
            Layout.fillWidth: true
            log: pane.log
        }
        Rule {
            Layout.fillWidth: true
            visible: pane.log.current >= 0
        }
        LogChart {
            Layout.bottomMargin: Theme.gap
            Layout.fillWidth: true
            Layout.leftMargin: Theme.px(6)
            Layout.rightMargin: Theme.px(6)
            log: pane.log
            playback: pane.playback
            visible: pane.log.current >= 0
        }
    }
}
