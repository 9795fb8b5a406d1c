export:
  empty: 没有可导出的内容：在当前详细程度和所选泳道下，这个范围内没有任何步骤。
  rangeBeyond: 行的编号是 1 到 {count}。
  rangeReversed: 起始行不能晚于结束行。
  unwritable: 无法写入 {file}：{cause}
  isInput: "{file} 是这张图的来源，覆盖后会丢失。请换一个文件名。"
  leftOver: 这些文件不属于本次导出，可能是之前导出时留下的：{files}
  noFonts: 没有安装任何字体，所有文字都会变成方框。请安装字体，例如 fonts-inter 和 fonts-wqy-microhei。
  noFontsForSvg: 没有安装任何字体，标签的宽度只是估计值。
  missingLetters: 已安装的字体都没有这些字符，它们会显示为方框：{letters}。请安装包含它们的字体（例如 Noto），或导出为 SVG。
  tooLarge: 图片太大，内存不足。请减少步骤或泳道，或改用 SVG。
  tooLongToCopy: 内容太长，无法复制到剪贴板。请只选一个阶段、降低详细程度，或保存为多个带编号的文件。
  comparisonFormat: 版本对比只能导出为 SVG、PNG 或 PDF。
  deckFormat: 讲义幻灯片只能导出为 PDF 或 PNG。
  tooLongForPage: 一个网页最多容纳 {limit} 步，而这里有 {count} 步。请只导出一个阶段或一段范围：--phase，或 --range 0:{last}。
  noSlide: 行数太多，放进一张幻灯片会看不清，因此图片比 16:9 更高。导出为 PDF 可以分成多张幻灯片。
  cropped: PlantUML 会把 PNG 裁剪到 {limit} 像素，这张图可能超出。请拆分导出（--split）、让 PlantUML 输出 SVG，或调大 PLANTUML_LIMIT_SIZE。
  tallSvg: 这个 SVG 高于 {limit} 像素。浏览器可以显示，但许多转换工具会拒绝。请拆分导出（--split），或只导出一个阶段。
  noSuchView: Trace Event 按线程分轨，无法容纳类视图或全景图。请改用其他格式。
  send: 发送 {what}
  simulatedProcess: "{process}（模拟时间）"
  simulatedTime: 时间是模拟的，只表示事件的先后顺序，不是测量结果。
cli:
  export:
    summary: 把场景的时序图写入文件
    output: 要写入的文件，格式由扩展名决定：{endings}
    range: 只导出这些步骤，编号同 run 的 JSON 下标，两端均可省略
    launch: 导出日志中的哪次启动：log 命令列出的编号，或 boot。默认为第一次启动
    launchNeedsLog: --launch 需要用日志代替场景
    noLaunch: 日志中没有 '{launch}'；其中有 {boots} 次开机、{launches} 次启动
    phase: 只导出这个阶段，可写从 1 开始的序号或阶段的键名
    hide: 不显示这个进程的泳道
    toggle: 泳道是进程时展开这个进程的线程，否则把它合并为一条泳道
    lanes: 一条泳道代表什么；省略时，概览中是进程，其他详细程度下是线程。classes 会显示每一次调用
    foldMinor: 配合 --lanes classes，把次要的类并入调用方
    fold: 配合 --lanes classes，把这个类并入调用方
    number: 给箭头和对应的讲解编号
    foldNeedsClasses: --fold 和 --fold-minor 需要配合 --lanes classes
    noClass: 这次运行中没有类“{class}”；请写不带包名的类名，例如 ActivityStarter
    explain: 附上讲解
    deck: 把一堂课写成 16:9 的 PDF 或 PNG 幻灯片：先是全景图，再是每个阶段及其说明、手机和任务栈
    lessonIsPage: 课程只能导出为 .html，并且只接受 --lang 和 --theme
    theme: 配色；greyscale 适合打印
    paper: PDF 的页面大小；slide 也会让 SVG 和 PNG 成为 16:9
    phasePerPage: PDF 中每个阶段另起一页
    split: 把 PlantUML 和 SVG 拆成多个带编号的文件，以便其他工具完整绘制
    title: 代替场景自己的标题
    badEnding: 无法判断“{file}”的格式；扩展名应为 {endings} 之一
    badRange: “{range}”不是有效的范围；请写成 FIRST:LAST，例如 10:80，且 FIRST 不大于 LAST
    rangeBeyond: 范围从第 {first} 步开始，但总共只有 {count} 步（从 0 开始编号）
    noPhase: 没有阶段“{phase}”；现有的阶段：{phases}
    noProcess: 没有进程“{process}”；现有的进程：{processes}
  course:
    summary: 把全部课程写成网页，并附目录
    output: 写入的文件夹，不存在则新建
