import QtQuick
import QtQuick.Layouts
import Launchscope

// A small sheet with a text, and its children as the answers.
Sheet {
    id: question

    property string text
    default property alias answers: row.data

    width: Math.max(Theme.px(460), row.implicitWidth + 2 * padding)

    body: [
        PlainText {
            Layout.fillWidth: true
            text: question.text
            wrapMode: Text.Wrap
        },
        RowLayout {
            id: row

            Layout.alignment: Qt.AlignRight
            Layout.fillWidth: false
        }
    ]
}
