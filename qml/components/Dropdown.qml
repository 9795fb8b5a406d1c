pragma ComponentBehavior: Bound

import QtQuick
import Launchscope

// One of many. It shows `current`, and leaves it to the owner to act on `picked`.
DropButton {
    id: control

    required property list<string> options
    required property int current

    signal picked(int index)

    text: options[current] || qsTrId("window.notSet")
    Accessible.role: Accessible.ComboBox
    onClicked: choices.show()

    OnDemand {
        id: choices

        ChoicePanel {
            current: control.current
            leastWidth: control.width
            options: control.options
            onPicked: index => control.picked(index)
        }
    }
}
