import QtQuick
import QtQuick.Layouts
import Launchscope

// Asks what a step from the phone's menu acts on, or how long it takes.
Sheet {
    id: form

    required property Device device
    // As a scenario file spells it.
    property string kind: "wait"
    property list<string> targets
    // Each as Device.perform takes it. Empty where the step has no caller.
    property list<string> callers
    property int target: 0
    property int caller: 0
    readonly property bool timed: kind === "wait" || kind === "busy"
    readonly property bool ready: timed ? millis.acceptableInput : targets.length > 0

    function ask(step: string): void {
        kind = step;
        targets = device.targetsFor(step);
        callers = timed || step === "forceStop" || step === "setResult" ? [] : ["activity", ...device.backgroundActivities, ...(step === "broadcast" ? ["shell"] : [])];
        target = 0;
        caller = 0;
        open();
        (timed ? millis : go).forceActiveFocus();
        millis.selectAll();
    }

    function submit(): void {
        close();
        device.perform(kind, timed ? millis.text : targets[target], callers[caller] ?? "");
    }

    title: qsTrId("window.step." + kind)
    width: Theme.px(440)

    Labelled {
        text: qsTrId("window.step.milliseconds")
        visible: form.timed

        InputField {
            id: millis

            Layout.fillWidth: true
            objectName: "milliseconds"
            text: "6000"
            Accessible.name: qsTrId("window.step.milliseconds")
            onAccepted: form.submit()

            validator: RegularExpressionValidator {
                regularExpression: /[1-9][0-9]{0,6}/
            }
        }
    }
    Labelled {
        text: form.timed ? "" : qsTrId("window.step.target." + form.kind)
        visible: form.targets.length > 0

        Dropdown {
            Layout.fillWidth: true
            current: form.target
            objectName: "stepTarget"
            options: form.targets
            onPicked: index => form.target = index
        }
    }
    PlainText {
        Layout.fillWidth: true
        text: form.kind === "unbindService" ? qsTrId("window.step.noneBound") : qsTrId("window.step.noneDeclared")
        visible: !form.timed && form.targets.length === 0
        wrapMode: Text.Wrap
    }
    Labelled {
        text: qsTrId("window.step.caller")
        visible: form.callers.length > 1 && form.targets.length > 0

        Dropdown {
            Layout.fillWidth: true
            current: form.caller
            objectName: "stepCaller"
            options: Array.from(form.callers).map(name => name === "activity" ? qsTrId("window.start.resumed") : name === "shell" ? qsTrId("window.start.caller.shell") : name)
            onPicked: index => form.caller = index
        }
    }
    PushButton {
        id: go

        Layout.alignment: Qt.AlignRight
        enabled: form.ready
        primary: true
        text: qsTrId("window.step.go")
        onClicked: form.submit()
    }
}
