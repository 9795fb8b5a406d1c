import QtQuick
import QtQuick.Controls.Basic
import Launchscope

// A column that scrolls when it is too tall. Its children take its width from `innerWidth`.
Flickable {
    id: area

    default property alias items: column.data
    property alias spacing: column.spacing
    property int padding: Theme.margin
    readonly property real innerWidth: width - 2 * padding

    boundsBehavior: Flickable.StopAtBounds
    clip: true
    contentHeight: column.implicitHeight
    implicitHeight: contentHeight
    ScrollBar.vertical: ThinScrollBar {}

    Column {
        id: column

        padding: area.padding
        spacing: Theme.gap
    }
}
