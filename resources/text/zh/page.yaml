page:
  needs: 本页需要 JavaScript，以及 2023 年或更新的浏览器。
  course: Android 如何启动应用
  intro: 几节短课，一步步看清实际发生了什么。每个调用都能在所注明版本的源码中找到。
  lessons: 课程
  scenarios: 自己单步浏览
  finished: ✓ 已学完
  begun: 已开始
  language: English
  theme: 浅色或深色
  glossary: 术语表
  close: 关闭
  first: 第一步 (Home)
  previous: 上一步 (←)
  play: 播放或暂停 (空格)
  following: 下一步 (→)
  last: 最后一步 (End)
  counter: 第 {number} 步，共 {count} 步
  stop: "{number} / {count}"
  diagram: 时序图
  fields: 字段
  misconception: 常见说法：{text}
  back: 后退
  next: 继续
  reveal: 显示答案
  doIt: 替我操作
  nextLesson: 下一课
  allLessons: 全部课程
  restart: 从头开始
  right: 答对了。
  wrong: 不对。
  missed: 按的不是这个按钮。
