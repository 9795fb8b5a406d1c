# Starting windows and the first frame.
op:
  transition.end:
    caption: transition ends
    caption@8,9: new window is visible
  window.place:
    caption: "{label}: place surfaces"
  metrics.report:
    caption: "{label}: log the launch time"
  splash.type:
    ask: Starting window?
