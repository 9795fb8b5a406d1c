# The steps of a scenario, the input that they cause, and injected faults.
op:
  action.boot:
    caption: Power on
  action.unlock:
    caption: Enter the PIN
  action.tap:
    caption: Tap the icon of {label}
  action.start:
    caption: Start {label}
  action.startService:
    caption: Start the service {label}
  action.choose:
    caption: Choose {label}
  action.home:
    caption: Press Home
  action.back:
    caption: Press Back
  action.finish:
    caption: Finish the top activity
  action.recents:
    caption: Open {label} from Recents
  action.swipe:
    caption: Swipe {label} out of Recents
  action.kill:
    caption: Kill {label}
  records.update:
    caption: records change
  device.idle:
    caption: "{activity} is in front"
    caption=nothingResumed: No activity is resumed
    caption=locked: Waiting at the lock screen
    caption=cold: Cold start of {activity} done
    caption=warm: Warm start of {activity} done
    caption=hot: Hot start of {activity} done
  fault:
    ask: "Injected fault:"
  input.icon:
    caption: click on the icon
  input.button:
    caption: click in {activity}
  input.installer:
    caption: click on Open
  input.notification:
    caption: click on the notification
  input.choice:
    caption: click on a choice
  input.recents:
    caption: touch in Recents
  input.credential:
    caption: PIN entered
  input.shell:
    caption: am start
  input.home:
    caption: Home key
  input.back:
    caption: Back key
