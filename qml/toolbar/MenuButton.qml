pragma ComponentBehavior: Bound

import QtQuick
import Launchscope

IconButton {
    id: button

    required property Commands commands

    iconName: "more"
    text: qsTrId("window.more")
    onClicked: menu.show()

    OnDemand {
        id: menu

        MainMenu {
            commands: button.commands
            x: parent.width - width
            y: parent.height + Theme.px(4)
        }
    }
}
