import QtQuick
import Launchscope

WindowCase {
    readonly property string capture: ["000 1 1 I wm_create_activity: [0,77,5,org.mail/.Inbox]", "030 1 1 I am_proc_start: [0,900,1,org.mail,next-top-activity,{org.mail/.Inbox}]", "070 1 1 I am_proc_bound: [0,900,org.mail]", "078 1 1 I wm_restart_activity: [0,77,5,org.mail/.Inbox]", "300 9 9 I wm_on_create_called: [77,org.mail.Inbox,performCreate]", "410 1 1 I wm_activity_launch_time: [0,77,org.mail/.Inbox,412]", "700 1 1 I wm_create_activity: [0,78,5,org.mail/.Message]", "709 1 1 I wm_restart_activity: [0,78,5,org.mail/.Message]"].map(line => "03-07 10:00:00." + line).join("\n")

    name: "Log"

    function openCapture(): void {
        harness.drop(window, "capture.txt", capture);
        tryCompare(workspace.log, "current", 0);
    }

    function test_aDroppedLogShowsItsTimesAtTheStepsThatWroteThem(): void {
        openCapture();
        compare(workspace.document.release, 13);
        verify(shows("displayed in 412 ms"));
        verify(shows("not in the log"));
        click("bind");
        const lanes = find("lanes");
        const stamp = find("70 ms");
        const label = lanes.labelRect(playback.step);
        fuzzyCompare(stamp.mapToItem(lanes, 0, stamp.height / 2).y, label.y + label.height / 2, 1);
        keyClick(Qt.Key_End);
        click("410 ms");
        verify(!playback.atEnd);
    }

    function test_theEventLogTellsTheDevicesLinesFromTheModels(): void {
        openCapture();
        keyClick(Qt.Key_End);
        click("Event log");
        verify(shows("wm_activity_launch_time · line 6"));
        verify(shows("wm_stop_activity · modelled"));
    }

    function test_aClickOpensAnotherLaunch(): void {
        openCapture();
        click("Message");
        compare(workspace.document.title, "org.mail/.Message");
        verify(find("9 ms"));
        compare(lookFor("process start"), null);
    }

    function test_theSetUpIsMarkedAsNotLogged(): void {
        openCapture();
        compare(lookFor("setUp"), null);
        verify(workspace.log.caveats.startsWith("Assumed cause"));
        click("Message");
        keyClick(Qt.Key_Home);
        verify(find("setUp"));
        verify(shows("Set-up, not in the log: open org.mail/.Message"));
    }

    function test_timesOutOfOrderAreExplained(): void {
        openCapture();
        verify(!shows("out of order"));
        harness.drop(window, "late.txt", ["000 1 1 I wm_create_activity: [0,77,5,org.mail/.Inbox]", "002 1 1 I wm_pause_activity: [0,11,org.home/.Home]", "010 1 1 I wm_restart_activity: [0,77,5,org.mail/.Inbox]", "020 7 7 I wm_on_paused_called: [11,org.home.Home,performPause]"].map(line => "03-07 10:00:00." + line).join("\n"));
        tryVerify(() => shows("out of order"));
    }

    function test_aLogWithoutALaunchIsANotice(): void {
        harness.drop(window, "quiet.txt", "03-07 10:00:00.000 1 1 I Radio: on\n03-07 10:00:00.001 1 1 I Radio: off");
        verify(find("notice").text.includes("no boot and no launch"));
        verify(find("notice").text.includes("still shows “Cold start of an app”"));
        verify(!workspace.log.active);
    }

    function test_theExportHasTheMeasuredTimes(): void {
        openCapture();
        click("Export");
        click("Copy Mermaid");
        tryVerify(() => harness.clipboard().includes("70 ms (line 3)"));
    }

    function test_withoutEventsTheChartHasWhatThereIs(): void {
        harness.drop(window, "system.txt", "03-07 10:00:00.000 1 1 I ActivityManager: START u0 {cmp=a.b/.C}\n03-07 10:00:00.250 1 1 I ActivityManager: Displayed a.b/.C: +248ms");
        verify(find("request to first frame"));
        verify(find("logRemarks").text.includes("adb logcat -b all"));
        verify(shows("the lanes show a cold one"));
    }

    function test_anotherReleaseOverridesAndKeepsTheTimes(): void {
        openCapture();
        workspace.document.release = 8;
        verify(find("logRemarks").text.includes("Android 8 is used, as you chose"));
        verify(shows("wm_on_create_called"));
        compare(workspace.log.stamps.count, 5);
        click("Message");
        compare(workspace.document.release, 8);
    }

    function test_aChangedFlowHasNoTimesAndIsNotLostUnasked(): void {
        openCapture();
        keyClick(Qt.Key_End);
        workspace.device.perform("home");
        compare(lookFor("stamp"), null);
        click("Message");
        click("Discard changes");
        verify(find("stamp"));
    }

    function test_closingCancelsTheReading(): void {
        harness.drop(window, "long.txt", capture + "\n".repeat(30000000));
        verify(workspace.log.reading);
        tryVerify(() => workspace.log.progress > 0);
        click("Cancel");
        verify(!workspace.log.active);
        wait(50);
        compare(workspace.document.baseName, "cold-start");
    }

    function test_aFileWithoutALogLineIsANotice(): void {
        harness.drop(window, "list.log", "milk");
        verify(find("notice").text.includes("adb logcat"));
        verify(!workspace.log.active);
    }
}
