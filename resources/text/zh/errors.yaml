# {advice} 为空或以分号开头。以西文开头、又紧接在汉字之后的词条自带前导空格。
error:
  outOfMemory: 内存不足；请减少步骤或降低详细程度
  archive:
    damaged: 无法读取压缩包（{cause}）
    pipe: 无法从管道读取 zip；请直接给出文件名
    tooManyEntries: 压缩包中的条目数超过了 {limit} 个的上限
    tooLarge: 解压后的大小超过了 {limit} MiB 的上限
    expands: 解压后的大小超过了原大小 {limit} 倍的上限；如果文件可信，请自行解压
    entryTooLarge: 其中的 {entry} 超过了 {limit} MiB 的上限
  foreign:
    wantLog: 这是{kind}；launchscope 读取的是 logcat 日志，请先启动应用，再用此命令抓取：{command}
    wantApp: 这是{kind}；请改为打开 APK 或 AndroidManifest.xml
    binaryLog: " logcat 的二进制格式（logcat -B）"
    trace: 系统或方法跟踪（atrace、systrace 或 Perfetto），可用 ui.perfetto.dev 查看
    amStart: " 'am start -W' 的输出，其中只有启动的总耗时，没有各个步骤"
    dumpsys: " dumpsys 的输出，它显示的是某一刻的状态，而不是之前的启动过程"
    stacks: 崩溃或 ANR 之类的堆栈转储
    properties: 系统属性列表（getprop）
    kernelLog: 内核日志（dmesg）
    aaptDump: " 'aapt dump' 的输出"
    gradle: " Gradle 构建脚本"
    partOfApk: " APK 中的代码或资源，不含清单文件"
    bundle: 这是 Android App Bundle；请打开由它生成的 APK，或 'bundletool dump manifest --bundle APP.aab' 输出的文本
    archive: 这是 zip 和普通 gzip 之外的压缩包；请先解压，再打开其中的文件
    apkSet: 这是一组 APK；请按 zip 解压，再打开其中的基础 APK
  advice:
    nearest: ；是否想写 '{name}'？
    hexadecimal: ；十六进制数须以 0x 开头
    fullWidth: ；'{mark}' 是全角符号，YAML 须用半角符号
    space: ；':' 后面需要加一个空格
    oneOf: ；可选：{names}
  noun:
    intentFilter: intentFilters 项
    activity: activities 项
    service: services 项
    provider: providers 项
    receiver: receivers 项
    step: "{kind} 步骤"
    app: 应用
    device: 设备配置
    fault: 故障
    start: start 步骤
    bookmark: 书签
    scenario: 场景
    manifestApp: 从清单文件导入的应用
    item: 这一项
    questionOfKind: "'{kind}' 类问题"
    lesson: 课程
    bilingualText: 双语文本
    anchor: 锚点
    question: 问题
    stop: 讲解点
    choice: 选项
    pointer: "指向（point）"
  file:
    empty: 文件是空的
    missing: 文件或文件夹不存在（{cause}）
    denied: 没有访问权限（{cause}）
    system: 无法读写该文件（{cause}）
    folder: 这是文件夹，不是文件
    tooLarge: 文件大小超过了 {limit} MiB 的上限
    irregular: 这不是普通文件
    unknownEncoding: 无法识别编码 '{encoding}'；请将文件另存为 UTF-8
    invalidBytes: 这一行不是有效的 {encoding} 文本
    binary: 这不是文本文件
    unclearEncoding: 无法判断这一行的编码；请将文件另存为 UTF-8
    tooDeep: 嵌套深度超过了 {limit} 层的上限
    guessedEncoding: 文件不是 UTF-8 编码，已按 {encoding} 读取
  yaml:
    strayComma: 这里不应出现 ','
    tag: 以 '!' 开头的文本必须加引号
    circularAlias: 这个别名引用了包含它自身的内容
    tooManyValues: 文件中值的数量超过了 {limit} 个的上限
    secondDocument: 这里开始了第二个 YAML 文档；一个文件只能包含一个文档
    noName: "':' 前面缺少名称"
    aliasesTooLarge: 别名展开后超过了 {limit} MiB 的上限
    tab: 这一行用了制表符缩进；YAML 须用空格缩进
    oddIndent: 这一行用了不换行空格或全角空格缩进；YAML 须用半角空格
    fence: 示例前后的 ``` 行不属于示例内容，请删除
    noBreakSpace: "':' 后面是不换行空格，常见于从网页复制的文本；YAML 须用普通空格"
    brackets: 括号没有闭合、缺少逗号，或者含有 ? [ ] { } 的文本没有加引号
    needsQuotes: 含有 ? [ ] { } 的文本需要加引号
    misaligned: 这一行的缩进与前面的行没有对齐
    strayColon: "这里不应出现 ':'；请检查缩进和上一行，含有 ': ' 的文本要加引号"
    openQuote: 引号没有闭合
    invalid: 这不是有效的 YAML：{cause}
    tooLarge: 文本大小超过了 {limit} MiB 的上限
    lacksKey: "{noun}缺少 '{key}'"
    noValue: "{subject}缺少值"
    notSingle: "{subject}只能是单个值"
    unknownFormat: 不支持 format {format}；当前版本只能读取 format {known}
    listForMap: "{noun}应写成 '键: 值' 的形式，而不是列表"
    textForMap: "{noun}应写成 '键: 值' 的形式，而不是 {text}{advice}"
    unknownKey: "{noun}不支持键 {key}{advice}"
    givenTwice: "{key} 已在第 {line} 行出现过"
  value:
    unknownBits: "{number} 中的 {bits} 不属于任何已模拟的标志位{advice}"
    unknownFlag: 未知的标志位 {flag}{advice}
    unknown: 未知的值 {value}{advice}
    notBool: 应为 true 或 false，而不是 {value}
    notInteger: 应为整数，而不是 {value}
    notMillis: "{value} 不是 1 到 {limit} 之间的毫秒数"
    notRelease: 应为主版本号（如 8 或 14），而不是 {value}
  scenario:
    slashInName: 名称 {name} 中不能有 '/'，它用于分隔包名和类名
    declaredTwice: "{name} 已在第 {line} 行声明过"
    noAliasTarget: targetActivity {target} 不是 {package} 中的 Activity{advice}
    notFound: 没有叫这个名字的内置场景或文件{advice}
    packageGiven: 只有 AndroidManifest.xml 才能指定包名，而这是场景文件
    empty: 文件是空的；场景必须有 'steps'
    tooManySteps: 步骤数超过了 {limit} 个的上限
    faultCounts: "'times' 至少为 1，'after' 至少为 0"
    secondKey: "{key} 是同一步骤中的第二个键；每个步骤都要以 '- ' 开头，start 的选项要写在它里面：start: {activity: .Name, flags: [NEW_TASK]}"
    unknownStep: 未知的步骤 {step}{advice}
    needsTarget: "'{step}' 需要指明操作对象，例如 '{step}: 名称'"
    takesNoTarget: "'{step}' 后面不能带值"
    startsNothing: start 步骤需要 'activity'；隐式 Intent 则需要 'action' 或 'data'
    installedTwice: "{package} 已在第 {line} 行安装过"
    notInCallback: "'{step}' 不能写在这个回调里。这里可以写：{steps}"
    callerInCallback: 回调里的调用方就是组件自己，所以 '{step}' 不能带 from 或 by
    resultNeedsActivity: 只有 Activity 才能为获取结果而启动另一个 Activity
    twoCallers: "'{step}' 有两个调用方：from 和 by 只能写一个"
    broadcastSender: 广播只能来自 activity 或 shell
    startsTogether: startActivities 的各次启动共用一个调用方（activity 或 notification），并且都不能要求返回结果
    aliasActs: 别名没有自己的代码：请把 '{step}' 写到它的目标 Activity 的回调里
    negativeTarget: targetSdkVersion 应是 API 级别，例如 34
  manifest:
    damaged: 编译后的清单文件已损坏或不完整
    damagedResources: resources.arsc 已损坏
    withoutResources: 未读取 APK 的资源：{cause}
    notInArchive: 压缩包中没有 AndroidManifest.xml，因此不是 APK
    split: 这是拆分包 {name}，其中没有 Activity；请打开应用的基础 APK
    noApplication: 清单文件中没有 <application>{advice}
    noActivities: 清单文件没有声明任何 Activity，因此没有图标可点击{advice}
    generated: ；如果它们是构建时加入的，请打开 APK 或构建生成的清单文件：.NET MAUI 和 Xamarin 在 obj/ 下，Gradle 在 build/intermediates/merged_manifests/ 下
    secondApplication: Android 会忽略第二个 <application>
    ignored: Android 会忽略 <{element}> 中的 {name}{advice}
    onActivityOnly: ；它应写在 <activity> 上
    unknownTheme: 主题 {theme} 可能是半透明的，但仅凭清单文件无法判断，或因设备而异；已按不透明处理
    unknownDisplay: 主题 {theme} 可能设置了 windowNoDisplay，但仅凭清单文件无法判断，或因设备而异；已按有窗口处理
    noDisplay: "{name} 没有窗口，若不在 onResume 返回前结束就会崩溃，因此已为它加上 'onCreate: [finish]'；可以在场景中补上它要启动的内容"
    noBootPermission: 清单文件没有申请 RECEIVE_BOOT_COMPLETED 权限，因此 Android 不会向 {name} 发送开机广播；已从它的过滤器中略去这些 action
    unknownConfigChange: 无法识别 android:configChanges 中的 {name}，已略去{advice}
    targetFromGradle: 已采用 {file} 中的 targetSdkVersion {level}
    themesById: 应用自己的主题只有编号，已按不透明的窗口处理；打开 APK 即可读取这些主题
    defaultUsed: 已改用默认值
    keptAsWritten: 已按原样保留
    unresolved: android:{attribute} 的值是 {value}，只有构建应用时才能确定；{consequence}
    malformed: XML 格式有误：{cause}
    wrongRoot: AndroidManifest.xml 的根元素应为 <manifest>，而不是 <{element}>
    packageFromGradle: 清单文件没有写包名；已采用 {file} 中的 {package}
    packageAssumed: 清单文件没有写包名，暂用 {package}；请用 --package 或场景中的 'package:' 指定真实包名
    unresolvedApplication: Application 类是 {name}，只有构建应用时才能确定；已用 android.app.Application 代替
    disabled: 应用已被禁用，其中的组件都无法启动
    declaredAgain: "{name} 重复声明；以第一次声明为准"
    advancedPattern: android:{attribute} 没有建模；任何内容都算匹配
    notModelled: 尚未模拟 android:{attribute}，已忽略
    targetElsewhere: 目标 {target} 声明在其他清单文件中；已为它使用默认属性
    severalIcons: 应用有 {count} 个图标；将点击第一个
    homeApp: 这是没有图标的 Home 应用，因此设备开机时以它为默认 Home
    noIcon: 已启用的 Activity 都没有 MAIN 和 LAUNCHER 过滤器，因此没有图标可点击；请在场景文件中引用此清单文件，再从场景中启动 Activity
    perhapsBecause: "{error}。原因可能是：{slip}"
    variesByDevice: android:{attribute} 是因设备而异的资源，或不在这个 APK 中；{consequence}
  install:
    refused: Android 不会安装此应用：{why}
    leftOut: Android 不会安装此应用：<{element}> 缺少 {attribute}；已略去该元素
    lacks: <{element}> 缺少 {attribute}
    badName: "{attribute} 的值是 {name}，而{flaw}"
    badCharacter: 这类名称的每一段都必须以字母开头，且只能包含字母、数字和 _
    needsDot: 这类名称必须包含 '.'
    needsDotOrColon: 这类名称必须包含 '.'，或以 ':' 开头
    bareColon: " ':' 后面必须有名称"
    mimeType: MIME 类型 {type} 不是“类型/子类型”的形式
    aliasFirst: 这个别名写在了它的目标 {target} 之前
    exported: 如果应用的目标 API 为 31 或更高，Android 12 及更高版本不会安装它：{name} 有 Intent 过滤器，却没有 android:exported
    needsNewer: API {level} 之前的版本不会安装此应用：这是它的 minSdkVersion
    targetsOlder: Android 14 及更高版本不会安装此应用：它的目标 API 是 {level}，而最低要求是 23
  feature:
    secondaryHome: 副屏 Home（secondaryDisplay）
    usapPool: " USAP 进程池（usapPool）"
    finishAttach: " finishAttachApplication（waitForFinishAttach）"
    forkDuringPause: 在暂停期间 fork 进程（slowPause）
    appZygote: 应用 zygote（useAppZygote）
    singleInstancePerTask: 启动模式 singleInstancePerTask
    bindTimeout: " Application.onCreate 的超时（bindTimeout）"
  run:
    noBindTimeout: 故障 bindTimeout 需要 waitForFinishAttach，且没有为 SystemUI 建模
    unknownRelease: 尚未模拟 Android {release}，可选版本：{releases}
    noSteps: 场景中没有任何步骤
    missingFeature: Android {release} 不支持{feature}；支持的版本：{releases}
    notStock: "'without' 只能填预装的包（{packages}），不能填 '{package}'"
    notInstalled: 包 '{package}' 尚未安装{advice}
    neverBooted: 没有任何 Home Activity 启动，设备未能完成开机
    locked: 设备仍处于锁屏状态；请在这一步之前加上 'unlock' 步骤
    lateBoot: "'boot' 只能是第一个步骤"
    nothingResumed: 此时没有处于 resumed 状态的 Activity，无法执行 '{step}'
    noProcess: 此时没有名为 '{process}' 的应用进程在运行{advice}
    notLocked: "设备没有锁屏；在 'device' 下写 'lockScreen: true' 即可锁屏"
    nothingToKill: "{package} 此时没有进程在运行，无需杀死"
    noRecents: 此时最近任务是空的，没有 '{task}'
    notInRecents: 此时最近任务中没有 '{task}'；现有任务栈：{tasks}
    noIcons: "{target} 没有图标：它已启用的 Activity 都没有设置 'launcher: true'"
    noSuchIcon: "{target} 没有图标{advice}"
    noLauncher: 此时没有显示 Launcher，因此没有图标可点击
    noActivity: 没有安装 Activity {activity}，因此启动会失败{advice}
    notificationTarget: 从通知启动时，必须指定已安装应用中的 Activity
    noService: 没有安装 Service {service}，因此不会启动任何 Service{advice}
    noWindow: "{activity} 没有窗口，按键到不了它那里"
    noReceiver: 没有声明过广播接收器 {receiver}{advice}
    noProvider: 没有 authority 为 {authority} 的 ContentProvider{advice}
    noInstance: "{activity} 没有可以执行操作的实例。有实例的是：{instances}"
    notInProcess: "{activity} 在这个回调所在的进程里没有实例"
    neverEnds: 这样永远不会结束，因为应用陷入了循环：{loop}
    tooLate: 一个场景最多持续 {days} 天
    asleep: 屏幕已关闭，'{step}' 之前需要先 'wake'
    notAsleep: 屏幕本来就亮着；'wake' 要跟在 'sleep' 之后
    wakesUnlocked: 没有模拟唤醒后的锁屏，所以设备唤醒时处于已解锁状态
    persistent: "{package} 是常驻应用，强行停止不会结束它"
    noChooser: 此时没有显示选择器
    notOffered: 选择器中没有 '{choice}'；可选：{choices}
  lesson:
    countsFromOne: 编号从 1 开始
    tooManyStops: 讲解点数量超过了 {limit} 个的上限
    noStops: 课程至少需要一个讲解点
    tooManyChoices: 选项数量超过了 {limit} 个的上限
    emptyStop: 讲解点需要 'text' 或 'predict'
    noOperation: 该场景在 Android {release} 上没有操作 {operation}{advice}
    hasNoLabels: ；它没有任何标签
    noLabel: 在 Android {release} 上，{operation} 从未带有标签 {label}{advice}
    inStep: 在场景的第 {step} 步中
    fromHere: 从这里往后（要回到前面，请用 'step' 指定场景中的步骤）
    neverOccurs: "{where}，{operation} 没有出现"
    occursTooRarely: "{where}，{operation} 只出现了 {found} 次，而需要 {needed} 次"
    noStep: 没有第 {step} 步；场景的最后一步是第 {last} 步
    noProcess: ；没有进程 {process}{advice}
    wrongTopic: "{operation} 无法回答 '{topic}' 类问题"
    noAnswer: 这个讲解点之后没有任何步骤能回答 '{topic}' 类问题{advice}
    oneAnswer: 可能的答案只有一个，无需预测
    noOutcome: 这个判断没有 {outcome} 这种结果{advice}
    neverStarted: Activity {activity} 从未启动{advice}
    noTasks: 在那一步，没有任何任务栈包含 Activity
    tooLongForPage: 这个场景有 {count} 步，而一个网页最多容纳 {limit} 步，请缩短场景
    actAndPredict: 一站只能有 'act' 或 'predict' 之一，请拆成两站
    nothingToPress: "'act' 所在的一站必须位于手机上有按钮可按的操作：action.tap、home、back、rotate、sleep、wake、unlock、choose、start 或 finish"
    noLane: 这个视图中没有泳道 {lane}{advice}
    rowUnseen: 无法指向 {operation}：它在这一站之后，或者这个视图中没有它的行
    notOnMap: 全景图只显示概览中的步骤，而这一站或它的答案不在其中
  log:
    empty: 文件是空的；请用此命令抓取日志：{command}
    app: 这是应用或它的清单文件，不是日志；请在窗口中打开，或使用 'launchscope run'
    notInArchive: 压缩包中没有错误报告、日志或 AndroidManifest.xml
    notLogcat: 没有任何一行符合 logcat 的格式；请用此命令抓取日志：{command}
  usage:
    any: 命令行有误：{cause}
