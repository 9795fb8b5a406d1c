import QtQuick
import Launchscope

WindowCase {
    name: "Device"

    // Clicks, and goes to where the action has played out.
    function act(name: string): void {
        click(name);
        keyClick(Qt.Key_End);
    }

    function test_iconsAndNavigation(): void {
        keyClick(Qt.Key_End);
        act("Home");
        compare(workspace.device.screen, "launcher");
        act("Mail");
        compare(workspace.device.activity, "Inbox");
        verify(shows("Hot start"));
        act("Back");
        compare(workspace.device.screen, "launcher");
        keyClick(Qt.Key_Z, Qt.ControlModifier);
        compare(workspace.device.screen, "app");
    }

    function test_recentsOpensAndSwipesATask(): void {
        keyClick(Qt.Key_End);
        act("Home");
        click("Recents");
        act("Mail");
        compare(workspace.device.activity, "Inbox");
        click("Recents");
        mouseDrag(find("Mail"), 20, 20, 100, 0);
        keyClick(Qt.Key_End);
        compare(workspace.device.recentTasks.count, 0);
    }

    function test_theStartFormSendsItsFlags(): void {
        const inboxes = () => allItems().filter(item => item.title === "Inbox" && item.serverState).length;
        keyClick(Qt.Key_End);
        click("Start activity…");
        act("Start");
        compare(inboxes(), 2);
        click("Start activity…");
        click("SINGLE_TOP");
        act("Start");
        compare(inboxes(), 2);
        act("finish()");
        compare(inboxes(), 1);
    }

    function test_aProcessIsKilledFromTheInspector(): void {
        keyClick(Qt.Key_End);
        act("Kill com.example.mail");
        verify(!workspace.device.canKill("com.example.mail"));
    }

    function test_aProcessIsKilledFromItsLane(): void {
        keyClick(Qt.Key_End);
        const lanes = find("lanes");
        mouseClick(lanes, lanes.headerRect("com.example.mail").x + 20, lanes.headerHeight / 2, Qt.RightButton);
        act("Kill com.example.mail");
        verify(!workspace.device.canKill("com.example.mail"));
    }

    function test_recentsHoldsThePlayback(): void {
        keyClick(Qt.Key_End);
        click("Home");
        verify(playback.playing);
        click("Recents");
        verify(!playback.playing);
    }

    function test_theChooserAndTheLockScreenTakeAClick_data(): var {
        return [{ tag: "home-chooser", screen: "chooser", button: "Launcher" }, { tag: "home-lock-screen", screen: "lockScreen", button: "Unlock" }];
    }

    function test_theChooserAndTheLockScreenTakeAClick(data: var): void {
        verify(workspace.document.open(data.tag));
        while (workspace.device.screen !== data.screen && !playback.atEnd)
            keyClick(Qt.Key_Right);
        click(data.button);
        verify(playback.playing);
        keyClick(Qt.Key_End);
        compare(workspace.device.screen, "launcher");
    }

    function test_thePhoneTurnsAndSleeps(): void {
        keyClick(Qt.Key_End);
        act("Rotate the phone");
        verify(find("phone").width > find("phone").height);
        keyClick(Qt.Key_P, Qt.ControlModifier);
        keyClick(Qt.Key_End);
        verify(shows("The screen is off"));
        act("Wake");
        keyClick(Qt.Key_R, Qt.ControlModifier);
        keyClick(Qt.Key_End);
        compare(workspace.device.activity, "Inbox");
        verify(find("phone").width < find("phone").height);
    }

    function test_theMenuBindsAndUnbindsAService(): void {
        harness.drop(window, "bind.yaml", "apps: [{package: a.b, activities: [{name: .A, launcher: true}], services: [{name: .S}]}]\nsteps: [{tap: a.b}]");
        tryCompare(workspace.document, "title", "bind.yaml");
        keyClick(Qt.Key_End);
        keyClick(Qt.Key_A);
        click("Bind a service…");
        keyClick(Qt.Key_Return);
        keyClick(Qt.Key_End);
        verify(allItems().some(item => item.type === "ConnectionRecord" && item.serverState === "connected"));
        click("More to do on the phone");
        click("Unbind a service…");
        act("Do it");
        compare(workspace.inspector.connections.count, 0);
    }

    function test_theMenuSetsAnyOfTheNamedResults(): void {
        harness.drop(window, "pick.yaml", "apps: [{package: a.b, activities: [{name: .A, launcher: true}, {name: .B}]}]\nsteps: [{tap: a.b}, {start: {activity: .B, forResult: true}}]");
        tryCompare(workspace.document, "title", "pick.yaml");
        keyClick(Qt.Key_End);
        keyClick(Qt.Key_A);
        click("Set a result…");
        click("stepTarget");
        click("FIRST_USER");
        act("Do it");
        click("Back");
        while (!workspace.narration.caption.includes("onActivityResult") && !playback.atEnd)
            keyClick(Qt.Key_Right);
        verify(workspace.narration.caption.includes("RESULT_FIRST_USER"), workspace.narration.caption);
    }

    function test_anAnrShowsItsDialogWhileStepping(): void {
        keyClick(Qt.Key_End);
        keyClick(Qt.Key_A);
        click("Keep the main thread busy…");
        type("x9000"); // only the digits are taken
        keyClick(Qt.Key_Return);
        while (workspace.device.dialog === "" && !playback.atEnd)
            keyClick(Qt.Key_Right);
        verify(shows("Mail isn't responding"));
        keyClick(Qt.Key_End);
        verify(!lookFor("systemDialog"));
    }

    function test_anActivityStartsAnotherFromTheBackground(): void {
        keyClick(Qt.Key_End);
        act("Home");
        keyClick(Qt.Key_A);
        click("Start from the background…");
        compare(find("startTarget").text, "com.example.mail/.Inbox");
        compare(find("startBy").text, "com.example.mail/.Inbox");
        act("Start");
        verify(!workspace.notices.error);
    }
}
