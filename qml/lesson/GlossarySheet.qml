pragma ComponentBehavior: Bound

import QtQuick
import QtQuick.Layouts
import Launchscope

Sheet {
    height: Math.min(parent.height - Theme.px(40), Theme.px(640))
    title: qsTrId("lesson.command.glossary")
    width: Math.min(parent.width - Theme.px(20), Theme.px(720))

    ScrollList {
        id: list

        function scrollBy(distance: real): void {
            contentY = Math.max(originY, Math.min(contentY + distance, originY + contentHeight - height));
        }

        Layout.fillHeight: true
        Layout.fillWidth: true
        focus: true
        model: Glossary.ids.length
        spacing: Theme.margin
        Keys.onDownPressed: scrollBy(Theme.px(60))
        Keys.onUpPressed: scrollBy(-Theme.px(60))

        delegate: Row {
            id: entry

            required property int index
            readonly property string key: "glossary." + Glossary.ids[index]

            PlainText {
                id: term

                font.weight: Font.DemiBold
                text: qsTrId(entry.key + ".term").split(" | ")[0]
                width: Theme.px(150)
            }
            PlainText {
                text: qsTrId(entry.key + ".text")
                width: list.width - term.width - Theme.margin
                wrapMode: Text.Wrap
            }
        }
    }
}
