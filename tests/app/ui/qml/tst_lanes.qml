import QtQuick
import Launchscope

WindowCase {
    name: "Lanes"

    function test_steppingLeavesAFoldedCallOut(): void {
        const all = playback.rowCount;
        keyClick(Qt.Key_Right);
        keyClick(Qt.Key_Right);
        const inside = playback.step;
        keyClick(Qt.Key_Z);
        compare(playback.row, 1);
        keyClick(Qt.Key_Right);
        verify(playback.step > inside);
        playback.revealStep(inside);
        compare(playback.step, inside);
        compare(playback.rowCount, all);
    }

    function test_aPhaseFoldsByKeyAndUnfoldsByItsTitle(): void {
        const all = playback.rowCount;
        keyClick(Qt.Key_Right);
        keyClick(Qt.Key_Z, Qt.ShiftModifier);
        verify(playback.rowCount < all);
        const lanes = find("lanes");
        mouseClick(lanes, 20, lanes.labelRect(playback.step).y + 8);
        compare(playback.rowCount, all);
    }

    function test_theMenuMovesAndHidesALane(): void {
        const lanes = find("lanes");
        keyClick(Qt.Key_Right);
        keyClick(Qt.Key_K);
        click("Move this lane left");
        compare(lanes.processes[0], "system_server");
        mouseClick(lanes, lanes.headerRect("system_server").x + 20, 20, Qt.RightButton);
        click("Hide this lane");
        compare(lanes.processes.indexOf("system_server"), -1);
        compare(find("hiddenLanes").text, "Hidden lanes: system_server");
        keyClick(Qt.Key_X);
        compare(lanes.processes[0], "system_server");
    }

    // The geometry tests hold every scenario to these sizes.
    function test_thePanesLeaveTheRoomThatTheGeometryTestsAssume(): void {
        const lanes = find("lanes");
        keyClick(Qt.Key_3);
        settle();
        verify(lanes.width >= 756 && lanes.height >= 400, lanes.width + "×" + lanes.height);
        verify(workspace.lesson.takeSource("lesson-3"));
        settle();
        verify(lanes.width >= 606 * lanes.zoom && lanes.height >= 400 * lanes.zoom, lanes.width + "×" + lanes.height);
        keyClick(Qt.Key_W, Qt.ControlModifier);
        keyClick(Qt.Key_C);
        const both = find("comparison");
        verify(both.width >= 1280 && both.height >= 270, both.width + "×" + both.height);
    }

    function test_aLongCaptionMayWrapAfterItsClass(): void {
        keyClick(Qt.Key_3);
        keyClick(Qt.Key_Slash);
        type("ActivityStarter.execute");
        keyClick(Qt.Key_Return);
        tryVerify(() => find("caption").text.startsWith("ActivityStarter.\u200bexecute"));
    }

    function test_layersAndHopsAreClosedUntilAskedFor(): void {
        const rows = playback.rowCount;
        keyClick(Qt.Key_Right);
        keyClick(Qt.Key_O);
        compare(playback.rowCount, rows + 5);
        compare(find("caption").text, "startActivity(Inbox)");
        keyClick(Qt.Key_O);
        compare(playback.rowCount, rows);
        click("Layers");
        click(qsTrId("window.layer.graphics"));
        keyClick(Qt.Key_Escape);
        verify(Array.from(find("lanes").processes).includes("surfaceflinger"));
        keyClick(Qt.Key_7);
        compare(playback.rowCount, rows);
    }

    function test_theInspectorShowsTheContainerTree(): void {
        click("Container tree");
        verify(shows("RootActivityContainer") && shows("TaskRecord"));
        workspace.document.release = 14;
        verify(shows("TaskDisplayArea") && !shows("TaskRecord"));
    }

    function test_aClassHeaderSaysWhatTheClassIsForAndTheMenuFoldsIt(): void {
        const lanes = find("lanes");
        keyClick(Qt.Key_4);
        keyClick(Qt.Key_Right);
        settle();
        const header = lanes.headerRect("ItemClickHandler");
        mouseClick(lanes, header.x + 10, header.y + 10);
        verify(find("classPurpose").text.startsWith("ItemClickHandler: "));
        const all = playback.rowCount;
        mouseClick(lanes, header.x + 10, header.y + 10, Qt.RightButton);
        click("Fold ItemClickHandler into its callers");
        compare(lanes.headerRect("ItemClickHandler").width, 0);
        compare(find("hiddenLanes").text, "Folded classes: ItemClickHandler");
        keyClick(Qt.Key_X);
        compare(playback.rowCount, all);
    }

    function test_searchingUnfoldsAMinorClassAndStaysAmongTheClasses(): void {
        click("Classes");
        const all = playback.rowCount;
        keyClick(Qt.Key_V);
        verify(playback.rowCount < all);
        keyClick(Qt.Key_Slash);
        type("ClientLifecycleManager");
        keyClick(Qt.Key_Return);
        tryCompare(playback, "rowCount", all);
        verify(playback.showsClasses);
        verify(find("classPurpose").text.startsWith("ClientLifecycleManager: "));
    }

    function test_theMapStepsAndAClickOnAnArrowGoesThere(): void {
        keyClick(Qt.Key_5);
        const map = find("map");
        keyClick(Qt.Key_Right);
        compare(map.arrowCount(), 1);
        const fork = map.arrowRect(5);
        mouseClick(map, fork.x + 5, fork.y + 5);
        compare(find("caption").text, "fork");
        keyClick(Qt.Key_F11);
        verify(find("lanes"));
    }

    function test_oneKeyFitsTheFlowAndTakesItBack(): void {
        const lanes = find("lanes");
        keyClick(Qt.Key_F);
        verify(lanes.contentHeight <= lanes.height);
        keyClick(Qt.Key_F);
        compare(lanes.zoom, 1);
        keyClick(Qt.Key_3);
        keyClick(Qt.Key_F);
        verify(find("map"));
        keyClick(Qt.Key_F);
        compare(playback.view, 2);
    }

    function test_aMessageTravelsWhilePlayingUnlessThatIsOff_data(): var {
        return [{ tag: "overview", key: Qt.Key_1 }, { tag: "classes", key: Qt.Key_4 }, { tag: "map", key: Qt.Key_5 }, { tag: "comparison", key: Qt.Key_C }];
    }

    function test_aMessageTravelsWhilePlayingUnlessThatIsOff(data: var): void {
        keyClick(data.key);
        keyClick(Qt.Key_Space);
        const places = new Set();
        tryVerify(() => places.add(lookFor("traveller")?.x).size > 2, 20000);
        keyClick(Qt.Key_T);
        const row = workspace.transport.row;
        tryVerify(() => workspace.transport.row > row || lookFor("traveller") !== null);
        compare(lookFor("traveller"), null);
        keyClick(Qt.Key_T);
    }

    function test_aBreakpointIsMarkedOnTheScrubber(): void {
        keyClick(Qt.Key_Right);
        compare(lookFor("breakpointMark"), null);
        keyClick(Qt.Key_F9);
        verify(find("breakpointMark"));
    }

    function test_theStripAppearsForALongDiagramAndScrollsIt(): void {
        const lanes = find("lanes");
        const width = lanes.width;
        keyClick(Qt.Key_3);
        tryVerify(() => lanes.width < width);
        const strip = find("strip");
        mouseClick(strip, 10, strip.height / 2);
        fuzzyCompare(lanes.contentY + lanes.height / 2, lanes.contentHeight / 2, 40);
    }
}
