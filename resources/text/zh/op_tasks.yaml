# Which task an activity joins, and Back and Recents.
op:
  place.begin:
    text: 启动已获准，现在要为 {activity} 找位置。flag、启动模式和现有任务共同决定它加入哪个任务，以及是否复用已有实例。
  flags.initial:
    text: 把调用方的 flag 与 Activity 清单中的要求合并。
  flags.document:
    ask: 清单允许另开文档任务吗？
    text=added: 清单中的 documentLaunchMode 加上了 NEW_DOCUMENT，每个文档因此有自己的任务和最近任务卡片。
    text=dropped: 清单的设置优先于 Intent。启动模式或 documentLaunchMode="never" 去掉了会另开任务的 flag。
    differs@neverDropsNewDocument: 到 Android 13 时，documentLaunchMode="never" 除了去掉 MULTIPLE_TASK，还会去掉 NEW_DOCUMENT。
  flags.resultAcrossTasks:
    ask: 能跨任务返回结果吗？
    text=no: 调用方要结果，但 NEW_TASK 会把 Activity 放进用户随时可能离开的任务。所以调用方立即收到 RESULT_CANCELED，启动照常继续。
  flags.newTask:
    ask: 带 NEW_TASK 吗？
    ask=launchMode: 什么加上了 NEW_TASK？
    text=asked: Intent 带有 NEW_TASK。别被名字误导，它的意思是“去 {activity} 所属的任务”；没有合适的才新建。
    text=no: 没有任何因素要求换任务，所以 {activity} 将加入调用方的任务，即使它属于别的应用。
    text=document: 文档位于自己的任务中，所以 NEW_DOCUMENT 会连带加上 NEW_TASK。
    text=noCaller: 请求不是由 Activity 发起的，没有可加入的任务，所以加上 NEW_TASK。
    text=callerAlone: 调用方是 singleInstance，不与任何 Activity 共用任务，所以加上 NEW_TASK。
    text=launchMode: "{activity} 的启动模式要求自行选择任务，所以不论调用方怎么要求都会加上 NEW_TASK。"
  task.search:
    text: 新建任务之前先查找现有任务，这样用户回到应用时看到的还是离开时的样子。
  task.match:
    ask: 复用哪个任务？
    ask=otherRoot: 为何不用找到的任务？
    text=noTask: 没有由 {activity} 开启的任务，也没有能凭 affinity 接纳它的任务，所以没有可回去的任务。
    text=root: 任务 {task} 是由 {activity} 开启的，所以复用它。这种匹配优先于按 affinity 匹配。
    text=affinity: 任务 {task} 的 affinity 与 {activity} 相同（{affinity}），所以它属于那里。除非清单另有声明，同一应用的 Activity 共用一个 affinity。
    text=instance: "{activity} 是 singleInstance，它唯一的实例在任务 {task} 中，所以复用该任务。"
    text=otherRoot: 有任务匹配，但 {activity} 是 singleInstancePerTask，只能做任务的根，所以为它新建任务。
    text=notSearched: 不查找现有任务。MULTIPLE_TASK 要求新建任务，即使已有合适的。
    text=callersTask: 不查找任务，因为 {activity} 留在调用方的任务中。
    differs@!tasksMatchOwnTypeOnly: 从 Android 9 起，普通 Activity 也能复用 home 任务；8 上只有桌面可以。
    differs@affinityPerUid: 到 Android 13 时，任务的 affinity 已包含应用的 uid，uid 不同的应用之间永远不会匹配。
  task.takesIdentity:
    ask: 任务改用 {activity} 的身份吗？
    text=no: 任务 {task} 的根 Activity 愿意让出身份，但 {activity} 属于别的应用。任务保留原来的 base intent，以免一个应用接管另一个应用的任务。
    differs@identityFollowsRoot: 到 Android 13 时，relinquishTaskIdentity 只在同一应用内生效（系统应用的任务除外），而且每个新的持有者都要允许，任务的身份才能再变。
  place.taskOnHome:
    ask: 由这次启动决定 TASK_ON_HOME 吗？
    text=yes: 这次启动与任务 {task} 在 TASK_ON_HOME 上不一致。以这次启动为准，由它决定任务是否紧贴在桌面之上。
    text=no: 这次启动与任务 {task} 在 TASK_ON_HOME 上不一致。任务保留创建时的设置。
    differs@!reuseUpdatesTaskOnHome: Android 9 上，被复用的任务保留创建它的 Intent 中的 TASK_ON_HOME；8 上由复用它的那次启动重新决定。
    differs@reuseUpdatesTaskOnHome: 从 Android 10 起，复用任务的启动会设置或清除任务的 TASK_ON_HOME；9 上则保持不变。
  task.toFront:
    text: 任务 {task} 移到最前。目前只是 system_server 的记录变了，屏幕稍后才跟上。
  task.bringToFront:
    text: 任务 {task} 整体回到前台，其中的 Activity 保持离开时的顺序。
  place.recycle:
    text: 已有可用的任务。先把它调到前台，再由 flag 决定在其中做什么。
    differs@recyclesTask: 到 Android 13 时，启动 flag 已统一在 recycleTask 中应用，不再对找到的任务和调用方的任务分别处理。
  place.bringForward:
    text: 无论之后是否新建实例，选定的任务都必须位于前台。
  place.applyFlags:
    text: 现在由 flag 和启动模式决定：清空任务、复用实例，还是在栈顶新建实例。
  place.verdict:
    ask: 新建实例吗？
    ask=callersTask: 新实例放在哪？
    ask=otherRoot: 为何加入该任务？
    text=clearTask: NEW_TASK 加 CLEAR_TASK 会结束任务 {task} 中的一切。新的 {activity} 成为根，按返回键不会再回到旧界面。
    text=nothingToReorder: REORDER_TO_FRONT 在任务 {task} 中没找到 {activity}，所以在栈顶新建一个。
    text=reordered: REORDER_TO_FRONT 把已有的 {activity} 提到任务 {task} 的栈顶。不结束任何 Activity，Intent 通过 onNewIntent 送达。
    text=singleTop: "{activity} 已在任务 {task} 的栈顶，且这次启动是 singleTop，所以由该实例在 onNewIntent 中接收 Intent。"
    text=callersTask: 新的 {activity} 压在任务 {task} 中调用方的上面，按返回键就回到调用方。
    text=sameIntent: 开启任务 {task} 的 Intent 与这次的被视为相同，所以只把它调到前台。点图标能回到上次离开的界面，原因就在这里。
    text=otherIntent: 任务 {task} 也是由 {activity} 开启的，但 Intent 不同。这被视为新的请求，所以在栈顶再建一个实例。
    text=otherRoot: 任务 {task} 的 affinity 匹配，但它是由别的 Activity 开启的。只调到前台看不到 {activity}，所以在栈顶新建实例。
    text=onlyBroughtForward: 任务 {task} 由别的 Activity 开启，但 RESET_TASK_IF_NEEDED 表明用户只是想回到应用。所以只把任务调到前台，不启动 {activity}。
    text=newInstance: 任务 {task} 中没有能接收 Intent 的 {activity}，所以在栈顶新建一个。
    text=existingInstance: 复用任务 {task} 中的 {activity}。它在 onNewIntent 中收到 Intent，不会执行 onCreate。
    differs@sameIntentIgnoresPackage: 到 Android 13 时，是否在任务中新建实例已改由 recycleTask 判断，比较 Intent 与任务的 Intent 时忽略包名。
  place.clearTop:
    ask: 清理栈顶？
    text=noInstance: 任务中没有 {activity}，所以不清理。
    text=nothingAbove: "{activity} 已在任务的栈顶，无需结束谁。"
    text=cleared: 为了回到已有的 {activity}，它上面的 Activity 全部结束（共 {count} 个）。CLEAR_TOP 要求这样做，singleTask 也隐含这一行为。
    text=replaced: "{activity} 上面的全部结束，它自己也一样，因为 standard 模式要求每个 Intent 对应新实例。再加上 SINGLE_TOP 就能保留它。"
  place.singleTop:
    ask: 由栈顶实例接收 Intent 吗？
    text=yes: "{activity} 已在最前，而启动模式或 flag 不允许在它上面再建一个。它在 onNewIntent 中收到 Intent。"
    text=no: "{activity} 已在最前，但这次启动不是 singleTop，所以再建一个实例。"
    differs@previousIsTopSkipsCaller: 从 Android 10 起，PREVIOUS_IS_TOP 会跳过调用方，把它下面的 Activity 当作栈顶；8 和 9 上它不起作用。
  place.redundant:
    ask: 结束另一个实例吗？
    text=yes: "{activity} 是 singleInstance，却为了返回结果而加入调用方的任务。另一个任务中的实例被销毁，以保证只有一个。"
    differs@dropsRedundantSingleInstance: 从 Android 14 起，singleInstance Activity 加入调用方的任务时，它在别的任务中的实例会被销毁。
  place.reorder:
    text: "{label} 移到任务的栈顶，其余的顺序不变。"
  place.deliver:
    text: 由已有的 {label} 接收 Intent，为这次启动创建的记录随之丢弃。
    differs@!reuseAlwaysMovesToFront: Android 8 复用任务时可能把 Intent 投递两次；从 9 起只投递一次。
  place.resumeTarget:
    text: 不需要新实例，所以恢复现在位于栈顶的 Activity。
  place.inNewTask:
    text: 这个 Activity 将成为任务的根。
  place.createTask:
    text: 任务是一叠 Activity，在最近任务中显示为一张卡片。它记住 {activity} 的 Intent 和 affinity，以后的启动凭这些找到它。
  place.add:
    text: 新记录放到任务的栈顶。此时它的 Activity 对象还不存在。
  place.show:
    text: 记录已就位，窗口管理器开始准备过渡动画，必要时还有启动窗口。
  reset.begin:
    text: 桌面设置的 RESET_TASK_IF_NEEDED 允许在显示前整理任务 {task}。只有清单中提出要求的 Activity 才受影响。
  reset.verdict:
    ask: 重置 {activity}：
    text=clearTaskOnLaunch: 任务以 clearTaskOnLaunch 方式启动，总是从根 Activity 打开，所以结束 {activity}。
    text=finishOnTaskLaunch: 结束 {activity}，因为 finishOnTaskLaunch 不允许它（或等它返回结果的 Activity）在任务再次启动后继续存在。
    text=movesOut: "{activity} 允许更换任务且 affinity 不同，所以离开任务 {task}，去往与自己 affinity 相同的任务。"
    text=movesIn: "{activity} 是在别的任务中启动的，但它允许更换任务，且 affinity 与任务 {task} 相同，所以移到这里。"
    differs@!sharedAppStack: Android 9 上每个应用任务各有一个栈，而重置任务时只查看本栈，所以看不到别的任务；8 上它们共用一个栈。
    differs@resetSeesAllTasks: 到 Android 13 时，重置任务会查看所有任务，而不只是同一个栈中的任务。
  back.pressed:
    text: Activity 没有重写返回行为，所以执行框架的默认逻辑。
  back.effect:
    ask: 返回键的效果？
    text=staysHome: "{activity} 是桌面，后面没有别的界面，所以忽略返回键。"
    text=finishes: "{activity} 不是任务的根，所以它结束，露出下面的 Activity。"
    text=finishesRoot: "{activity} 是根，但它的任务不是从桌面作为应用打开的。所以它直接结束，而不是移到后台。"
    text=finishesRoot@!backMovesTask: "{activity} 是根，它和其他 Activity 一样结束。进程还在，下次启动就是温启动。"
    text=movesBack: "{activity} 是应用入口，也是任务的根，所以只把任务移到后台。它只停止而不销毁，下次启动就是热启动。"
    differs@10: Android 10 上返回键仍会结束根 Activity，但做决定的是 system_server，而不是 Activity 自己。
    differs@backMovesTask: Android 13 上，若任务由桌面启动或根 Activity 有图标，在根 Activity 上按返回键会把任务移到后台，而不是结束它。
    differs@!backMovesAnyIcon: Android 14 上，任何 Activity 的返回键都由 system_server 决定；只有由桌面启动的任务才移到后台，仅有图标还不够。
  back.request:
    text: "{activity} 是任务的根，所以把返回键的效果交给 system_server 决定。"
    text@backAlwaysAsks: "{activity} 把返回键的效果交给 system_server 决定，因为只有它知道任务是怎样启动的。"
    differs@backAsksOnRoot: 从 Android 10 起，根 Activity 要询问 system_server 如何处理返回键；8 和 9 上由它自行处理。
    differs@13: 到 Android 13 时，根 Activity 已改用发往 ActivityClientController 的 oneway 调用询问如何处理返回键。
    differs@backAlwaysAsks: 从 Android 14 起，不论是不是任务的根，Activity 都要询问 system_server 如何处理返回键。
  back.moveTask:
    text: 任务移到所有任务之后，原来在它下面的界面被恢复。
  back.requestFinish:
    caption: requestFinish
    caption@10: 让 Activity 自行结束
    text: system_server 对返回键没有别的安排，于是让 Activity 结束。由应用自己来做，它的退出动画才能执行。
  back.finishLater:
    caption: "{label}：结束 Activity"
    text: 答复到达的是 Binder 线程，所以把结束操作转交给 Activity 所在的主线程。
  back.finish:
    text: Activity 在退出动画（如果有）之后结束。
  recents.open:
    text: 最近任务按 id 请求任务 {task}。如果任务中还有 Activity，就不投递 Intent，任务原样回来。
  recents.remove:
    text: 最近任务请求移除任务 {task}。先结束其中的 Activity，如果应用的进程没有别的用处，再杀死它们。
  recents.inOtherTask:
    ask: 进程还被别的任务使用吗？
    text=yes: "{name} 在用户还能回到的另一个任务中也有 Activity，所以保留应用的进程。"
    text=no: "{name} 在用户还能回到的其他任务中没有 Activity，可以杀死。"
  recents.kill:
    caption: "{label}：杀死进程"
    text: 进程归 ActivityManagerService 管，它有自己的锁。杀进程的操作通过消息转交，以免两把锁死锁。
  recents.hasActivity:
    ask: 任务里还有 Activity 吗？
    text=yes: 任务 {task} 的 Activity 还在，只需把它调到前台。
    text=no: 任务 {task} 的 Activity 都已结束，只剩最近任务中的卡片。所以重新发送最初开启它的 Intent。
  recents.removal:
    ask: 为何移除任务 {task}？
    text=remove-task: 用户划掉了任务 {task}，所以其中的 Activity 全部结束。
    text=remove-hidden-task: 较新的任务在最近任务中取代了任务 {task}。用户已无法回到它，所以趁桌面空闲时将其移除。
    text=recent-task-trimmed: 任务 {task} 不在最近任务中显示，现在又位于桌面之后。用户已无法回到它，所以结束其中的 Activity。
    differs@trimsRecents: 从 Android 9 起，不在最近任务中显示的任务一旦位于桌面之后就被移除。
    differs@removesHiddenTasks: 到 Android 13 时，在最近任务中被取代的任务会在桌面空闲时被移除。
    differs@affinityPerInstance: 从 Android 14 起，每个 singleInstance Activity 各有各的 affinity；13 上同一应用的共用一个，它们的任务会在最近任务中互相取代。
  recents.restart:
    text: 重新启动任务的 base intent，并带上 LAUNCHED_FROM_HISTORY，应用由此可知这不是新的请求。
  recents.trim:
    text: 最近任务丢弃不再显示的任务，免得它们占用内存。
  recents.removeHidden:
    text: 移除用户已无法回到的任务，免得它们占用内存。
  recents.clearTask:
    text: 逐个结束任务中的 Activity，将其清空。
    differs@13: Android 13 上，清空任务时从栈顶往下处理，其中不可见的 Activity 直接销毁，不先走结束流程。
    differs@14: Android 14 上，清空任务时从栈底往上处理；13 上是从栈顶往下。
  place.clearTask:
    differs@clearDestroysDirectly: Android 13 上，清空任务时从栈顶往下处理，其中不可见的 Activity 直接销毁，不先走结束流程。
    differs@!clearsTaskTopFirst: Android 14 上，清空任务时从栈底往上处理；13 上是从栈顶往下。
  place.inGivenTask:
    text: 最近任务已指定了任务，无需查找。已清空的任务重新启用，新记录成为它的根。
