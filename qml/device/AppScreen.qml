import QtQuick
import QtQuick.Layouts
import Launchscope

Rectangle {
    id: app

    required property Device device
    required property bool splash
    readonly property bool low: device.landscape

    signal startRequested

    color: splash ? Theme.wash(Theme.hues[device.hue], 0.15) : Theme.background

    Column {
        anchors.centerIn: parent
        spacing: Theme.gap
        visible: app.splash

        AppBadge {
            anchors.horizontalCenter: parent.horizontalCenter
            hue: app.device.hue
            label: app.device.appLabel
            size: Theme.px(52)
        }
        NoteText {
            text: qsTrId("window.device.screen.splash")
        }
    }
    ColumnLayout {
        anchors.fill: parent
        spacing: Theme.px(app.low ? 3 : 6)
        visible: !app.splash

        Rectangle {
            Layout.fillWidth: true
            color: Theme.hues[app.device.hue]
            implicitHeight: Theme.px(app.low ? 22 : 32)

            PlainText {
                anchors.fill: parent
                anchors.leftMargin: Theme.gap
                anchors.rightMargin: Theme.gap
                color: Theme.background
                font.weight: Font.DemiBold
                text: app.device.appLabel
            }
        }
        PlainText {
            Layout.fillHeight: true
            Layout.fillWidth: true
            Layout.leftMargin: Theme.px(4)
            Layout.rightMargin: Theme.px(4)
            elide: Text.ElideRight
            font.pixelSize: app.low ? Theme.textSize : Theme.titleSize
            font.weight: Font.Medium
            horizontalAlignment: Text.AlignHCenter
            text: app.device.activity
            wrapMode: app.low ? Text.NoWrap : Text.Wrap
        }
        PushButton {
            Layout.fillWidth: true
            Layout.leftMargin: Theme.gap
            Layout.rightMargin: Theme.gap
            implicitHeight: app.low ? Theme.px(24) : Theme.controlHeight
            text: qsTrId("window.device.startActivity")
            onClicked: app.startRequested()
        }
        PushButton {
            Layout.fillWidth: true
            Layout.bottomMargin: app.low ? Theme.px(5) : app.device.toast === "" ? Theme.gap : Theme.px(46)
            Layout.leftMargin: Theme.gap
            Layout.rightMargin: Theme.gap
            implicitHeight: app.low ? Theme.px(24) : Theme.controlHeight
            text: qsTrId("window.device.finish")
            onClicked: app.device.perform("finish")
        }
    }
}
