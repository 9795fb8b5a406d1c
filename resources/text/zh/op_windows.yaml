# Starting windows and the first frame.
op:
  transition.end:
    caption: 过渡动画结束
    caption@8,9: 新窗口已可见
  window.place:
    caption: "{label}：摆放 Surface"
  metrics.report:
    caption: "{label}：记录启动耗时"
  splash.type:
    ask: 用哪种启动窗口？
