import QtQuick
import QtQuick.Controls.Basic
import QtQuick.Layouts
import QtQuick.Templates as T
import Launchscope

// A modal dialog in the middle of the window.
Popup {
    id: sheet

    property string title
    default property alias body: column.data

    anchors.centerIn: parent
    closePolicy: Popup.CloseOnEscape
    focus: true
    modal: true
    padding: Theme.px(18)
    parent: T.Overlay.overlay

    T.Overlay.modal: Rectangle {
        color: Theme.scrim
    }
    background: Panel {}

    ColumnLayout {
        id: column

        anchors.fill: parent
        spacing: Theme.margin
        Accessible.name: sheet.title
        Accessible.role: Accessible.Dialog

        RowLayout {
            PlainText {
                Layout.fillWidth: true
                font.pixelSize: Theme.titleSize
                font.weight: Font.DemiBold
                text: sheet.title
            }
            IconButton {
                iconName: "close"
                text: qsTrId("window.close")
                onClicked: sheet.close()
            }
        }
    }
}
