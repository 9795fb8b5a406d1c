pragma ComponentBehavior: Bound

import QtQuick
import QtQuick.Layouts
import Launchscope

Sheet {
    id: form

    required property Device device
    // Activities, then the implicit intent, then services.
    property int target: 0
    property int caller: 0
    // 0 for the resumed activity, else from 1 among those in the background.
    property int by: 0
    property bool forResult: false
    property list<string> flags
    readonly property bool implicit: target === device.activities.length
    readonly property bool service: target > device.activities.length

    function ask(fromBackground: bool): void {
        target = Math.min(target, device.activities.length + device.services.length);
        by = fromBackground ? 1 : 0;
        if (fromBackground) {
            const app = device.backgroundActivities[0].split("/")[0];
            target = Math.max(0, Array.from(device.activities).findIndex(name => name.startsWith(app + "/")));
            caller = 0;
        }
        open();
    }

    function submit(): void {
        const activity = device.backgroundActivities[by - 1] ?? "activity";
        close();
        if (service)
            device.perform("startService", device.services[target - device.activities.length - 1], activity);
        else
            device.start(device.activities[target] ?? "", implicit ? action.text : "", uri.text, flags, forResult && caller === 0, caller === 0 ? activity : device.callers[caller]);
    }

    title: qsTrId("window.start.title")
    width: Theme.px(580)

    Labelled {
        text: qsTrId("window.start.component")

        Dropdown {
            Layout.fillWidth: true
            current: form.target
            objectName: "startTarget"
            options: [
                ...form.device.activities,
                qsTrId("window.start.implicit"),
                ...Array.from(form.device.services).map(name => qsTrId("window.start.service").arg(name))
            ]
            onPicked: index => form.target = index
        }
    }
    RowLayout {
        enabled: !form.service
        spacing: Theme.margin

        Labelled {
            text: qsTrId("window.start.action")
            visible: form.implicit

            InputField {
                id: action

                Layout.fillWidth: true
                text: "android.intent.action.VIEW"
                onAccepted: form.submit()
            }
        }
        Labelled {
            text: qsTrId("window.start.data")

            InputField {
                id: uri

                Layout.fillWidth: true
                onAccepted: form.submit()
            }
        }
    }
    Labelled {
        enabled: !form.service
        text: qsTrId("window.start.from")

        Segments {
            Layout.fillWidth: true
            current: form.caller
            options: Array.from(form.device.callers).map(name => qsTrId("window.start.caller." + name))
            onPicked: index => form.caller = index
        }
    }
    Labelled {
        enabled: form.service || form.caller === 0
        text: qsTrId("window.start.by")
        visible: form.device.backgroundActivities.length > 0

        Dropdown {
            Layout.fillWidth: true
            current: form.by
            objectName: "startBy"
            options: [qsTrId("window.start.resumed"), ...form.device.backgroundActivities]
            onPicked: index => form.by = index
        }
    }
    Labelled {
        enabled: !form.service
        text: qsTrId("window.start.flags")

        Grid {
            columns: 3

            Repeater {
                model: form.device.flagNames

                Tick {
                    required property string modelData

                    on: Array.from(form.flags).includes(modelData)
                    text: modelData
                    textSize: Theme.smallSize
                    width: form.availableWidth / 3
                    onClicked: form.flags = on ? Array.from(form.flags).filter(flag => flag !== modelData) : [...form.flags, modelData]
                }
            }
        }
    }
    RowLayout {
        Tick {
            enabled: !form.service && form.caller === 0
            on: form.forResult
            text: qsTrId("window.start.forResult")
            onClicked: form.forResult = !on
        }
        Item {
            Layout.fillWidth: true
        }
        PushButton {
            focus: true
            primary: true
            text: qsTrId("window.start.go")
            onClicked: form.submit()
        }
    }
}
