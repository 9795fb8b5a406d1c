# Which task an activity joins, and Back and Recents.
op:
  place.begin:
    text: 启动已获准，现在要为 {activity} 找位置。flag、启动模式和现有任务栈共同决定它加入哪个任务栈，以及是否复用已有实例。
  flags.initial:
    text: 把调用方的 flag 与 Activity 清单中的要求合并。
  flags.document:
    ask: 清单允许另开文档任务栈吗？
    text=added: 清单中的 documentLaunchMode 加上了 NEW_DOCUMENT，每个文档因此有自己的任务栈，在最近任务中各占一张卡片。
    text=dropped: 清单的设置优先于 Intent。启动模式或 documentLaunchMode="never" 去掉了会另开任务栈的 flag。
    differs@neverDropsNewDocument: 从 Android {since} 起，documentLaunchMode="never" 除了去掉 MULTIPLE_TASK，还会去掉 NEW_DOCUMENT。
  flags.resultAcrossTasks:
    ask: 能跨任务栈返回结果吗？
    text=no: 调用方要结果，但 NEW_TASK 会把 Activity 放进用户随时可能离开的任务栈。所以调用方立即收到 RESULT_CANCELED，启动照常继续。
  flags.newTask:
    ask: 带 NEW_TASK 吗？
    ask=launchMode: NEW_TASK 从何而来？
    text=asked: Intent 带有 NEW_TASK。别被名字误导，它的意思是“去 {activity} 所属的任务栈”；没有合适的才新建。
    text=no: 没有任何因素要求换任务栈，所以 {activity} 将加入调用方的任务栈，即使它属于别的应用。
    text=document: 文档位于自己的任务栈中，所以 NEW_DOCUMENT 会连带加上 NEW_TASK。
    text=noCaller: 请求不是由 Activity 发起的，没有可加入的任务栈，所以加上 NEW_TASK。
    text=callerAlone: 调用方是 singleInstance，不与任何 Activity 共用任务栈，所以加上 NEW_TASK。
    text=launchMode: "{activity} 的启动模式要求自行选择任务栈，所以不论调用方怎么要求都会加上 NEW_TASK。"
    text=callerFinishing: 调用方已经在结束，它的任务栈可能马上消失。所以加上 NEW_TASK，让 {activity} 按 taskAffinity 寻找任务栈。
    differs@inheritsFromEmptyTaskOnly: 从 Android {since} 起，为正在结束的调用方新建的任务栈，只有在调用方的任务栈里没有其他 Activity 时才继承其身份；此前总是继承。
    differs@!finishingSourceNeedsNewTask: 从 Android {since} 起，正在结束的 Activity 所启动的 Activity 照常加入调用方的任务栈；此前会被加上 NEW_TASK。
  task.search:
    text: 新建任务栈之前先查找现有任务栈，这样用户回到应用时看到的还是离开时的样子。
  task.match:
    ask: 复用哪个任务栈？
    ask=otherRoot: 为何不用找到的任务栈？
    text=noTask: 现有任务栈都不是由 {activity} 开启的，也不能凭 taskAffinity 接纳它，所以没有可复用的。
    text=root: 任务栈 {task} 是由 {activity} 开启的，所以复用它。这种匹配优先于按 taskAffinity 匹配。
    text=affinity: 任务栈 {task} 的 taskAffinity 与 {activity} 相同（{affinity}），所以它属于那里。除非清单另有声明，同一应用的 Activity 共用一个 taskAffinity。
    text=instance: "{activity} 是 singleInstance，它唯一的实例在任务栈 {task} 中，所以复用该任务栈。"
    text=otherRoot: 有任务栈匹配，但 {activity} 是 singleInstancePerTask，只能做任务栈的根，所以为它新建任务栈。
    text=notSearched: 不查找现有任务栈。MULTIPLE_TASK 要求新建任务栈，即使已有合适的。
    text=callersTask: 不查找任务栈，因为 {activity} 留在调用方的任务栈中。
    differs@!tasksMatchOwnTypeOnly: 从 Android {since} 起，普通 Activity 也能复用 Home 任务栈；此前只有 Home Activity 可以。
    differs@affinityPerUid: 从 Android {since} 起，taskAffinity 已包含应用的 uid，uid 不同的应用之间永远不会匹配。
    differs@identityFollowsRoot: 从 Android {since} 起，只有每个新的持有者也声明了 relinquishTaskIdentity，任务栈才继续转让身份。
    differs@singleInstanceAffinityApart: 从 Android {since} 起，singleInstance Activity 的 taskAffinity 与同一应用的其他 Activity 不同。
    differs@!singleInstanceAffinityApart: 从 Android {since} 起，singleInstance Activity 重新使用所属应用普通的 taskAffinity。
  task.takesIdentity:
    ask: 任务栈改用 {activity} 的身份吗？
    text=no: 任务栈 {task} 的根 Activity 愿意让出身份，但 {activity} 属于别的应用。任务栈保留原来的 base intent，以免一个应用接管另一个应用的任务栈。
    differs@identityStaysInApp: 从 Android {since} 起，relinquishTaskIdentity 只在同一个应用内生效，系统应用的任务栈除外。
  place.taskOnHome:
    ask: 由这次启动决定 TASK_ON_HOME 吗？
    text=yes: 这次启动与任务栈 {task} 在 TASK_ON_HOME 上不一致。以这次启动为准，由它决定任务栈是否紧贴在 Home 之上。
    text=no: 这次启动与任务栈 {task} 在 TASK_ON_HOME 上不一致。任务栈保留创建时的设置。
    differs@!reuseUpdatesTaskOnHome: 从 Android {since} 起，被复用的任务栈保留创建它的 Intent 中的 TASK_ON_HOME；此前由把它调到前台的那次启动重新决定。
    differs@reuseUpdatesTaskOnHome: 从 Android {since} 起，复用任务栈的启动会设置或清除它的 TASK_ON_HOME；此前保持不变。
  task.toFront:
    text: 任务栈 {task} 移到最前。目前只是 system_server 的记录变了，屏幕稍后才跟上。
  task.bringToFront:
    text: 任务栈 {task} 整体回到前台，其中的 Activity 保持离开时的顺序。
  place.recycle:
    text: 已有可用的任务栈。通常先把它调到前台，再由 flag 决定在其中做什么。
    differs@recyclesTask: 从 Android {since} 起，启动 flag 已统一在 recycleTask 中处理，不再区分找到的任务栈和调用方的任务栈。
  place.bringForward:
    text: 无论之后是否新建实例，选定的任务栈通常都要调到前台。
    differs@visibleTaskIsNotMoved: 从 Android {since} 起，栈顶 Activity 已经可见的任务栈不算被移到前台，所以调用方得到 START_DELIVERED_TO_TOP。
    differs@!visibleTaskIsNotMoved: 从 Android {since} 起，已经可见的任务栈又算作被移到前台，除非它正与别的任务栈分享屏幕。
  place.applyFlags:
    text: 现在由 flag 和启动模式决定：清空任务栈、复用实例，还是在栈顶新建实例。
  place.verdict:
    ask: 新建实例吗？
    ask=callersTask: 新实例放在哪？
    ask=otherRoot: 为何加入该任务栈？
    text=clearTask: NEW_TASK 加 CLEAR_TASK 会结束任务栈 {task} 中的一切。新的 {activity} 成为根，按返回键不会再回到旧界面。
    text=nothingToReorder: REORDER_TO_FRONT 在任务栈 {task} 中没找到 {activity}，所以在栈顶新建一个。
    text=reordered: REORDER_TO_FRONT 把已有的 {activity} 提到任务栈 {task} 的顶部。不结束任何 Activity，Intent 通过 onNewIntent 送达。
    text=singleTop: "{activity} 已在任务栈 {task} 的顶部，且这次启动是 singleTop，所以由该实例在 onNewIntent 中接收 Intent。"
    text=callersTask: 新的 {activity} 压在任务栈 {task} 中调用方的上面，按返回键就回到调用方。
    text=callersTask@recyclesTask: 新的 {activity} 将压在任务栈 {task} 中调用方的上面，按返回键就回到调用方。不过，如果栈顶已有 singleTop 的实例，Intent 仍可能改由它接收。
    text=sameIntent: 开启任务栈 {task} 的 Intent 与这次的被视为相同，所以只把它调到前台。点图标能回到上次离开的界面，原因就在这里。
    text=otherIntent: 任务栈 {task} 也是由 {activity} 开启的，但 Intent 不同。这被视为新的请求，所以在栈顶再建一个实例。
    text=otherRoot: 任务栈 {task} 的 taskAffinity 匹配，但它是由别的 Activity 开启的。所以在栈顶新建 {activity}，除非栈顶已经是它且这次启动是 singleTop。
    text=onlyBroughtForward: 任务栈 {task} 由别的 Activity 开启，但 RESET_TASK_IF_NEEDED 表明用户只是想回到应用。所以只把任务栈调到前台，不启动 {activity}。
    text=newInstance: 任务栈 {task} 中没有能接收 Intent 的 {activity}，所以在栈顶新建一个。
    text=existingInstance: 复用任务栈 {task} 中的 {activity}。它在 onNewIntent 中收到 Intent，不会执行 onCreate。
    differs@sameIntentIgnoresPackage: 从 Android {since} 起，指明同一 Activity 的两个 Intent，即使只有一个另外设置了包名，也被视为相同；此前这会在任务栈中多建一个实例。
    differs@recyclesTask: 从 Android {since} 起，这个决定在任务栈来到前台之后一步做出，对调用方的任务栈也是如此。
  place.clearTop:
    ask: 清理栈顶？
    text=noInstance: 任务栈中没有 {activity}，所以不清理。
    text=nothingAbove: "{activity} 已在栈顶，没有需要结束的 Activity。"
    text=cleared: 为了回到已有的 {activity}，它上面的 Activity 全部结束（共 {count} 个）。CLEAR_TOP 要求这样做，singleTask 也隐含这一行为。
    text=replaced: "{activity} 上面的全部结束，它自己也一样，因为 standard 模式要求每个 Intent 对应新实例。再加上 SINGLE_TOP 就能保留它。"
    differs@recyclesTask: 从 Android {since} 起，找到的任务栈先来到前台，再清理栈顶；此前是先清理。
    differs@clearHoldsResume: 从 Android {since} 起，清理任务栈期间不会 resume 任何 Activity。
  place.singleTop:
    ask: 由栈顶实例接收 Intent 吗？
    text=yes: "{activity} 已在最前，而启动模式或 flag 不允许在它上面再建一个。它在 onNewIntent 中收到 Intent。"
    text=no: "{activity} 已在最前，但这次启动不是 singleTop，所以再建一个实例。"
    text=no@!singleTopAllowsResult: "{activity} 已在最前，但只有启动是 singleTop 且不要求返回结果时，才由它接收 Intent。所以再建一个实例。"
    differs@previousIsTopSkipsCaller: 从 Android {since} 起，PREVIOUS_IS_TOP 会跳过调用方，把它下面的 Activity 当作栈顶；此前它不起作用。
    differs@singleTopAllowsResult: 从 Android {since} 起，栈顶的 singleTop 实例也会接下要求返回结果的启动，结果随即被取消。
  place.redundant:
    ask: 结束另一个实例吗？
    text=yes: "{activity} 是 singleInstance，却为了返回结果而加入调用方的任务栈。另一个任务栈中的实例被销毁，以保证只有一个。"
    differs@dropsRedundantSingleInstance: 从 Android {since} 起，singleInstance Activity 加入调用方的任务栈时，它在别的任务栈中的实例会被销毁。
  place.reorder:
    text: "{label} 移到栈顶，其余 Activity 的顺序不变。"
  place.deliver:
    text: 由已有的 {label} 接收 Intent，为这次启动创建的记录随之丢弃。
    differs@!reuseAlwaysMovesToFront: 从 Android {since} 起，复用任务栈的启动只投递一次 Intent；此前可能投递两次。
  place.resumeTarget:
    text: 不需要新实例，所以 resume 现在位于栈顶的 Activity。
  place.inNewTask:
    text: 这个 Activity 将成为任务栈的根 Activity。
  place.createTask:
    text: 任务栈由依次压入的 Activity 组成，在最近任务中显示为一张卡片。它记住 {activity} 的 Intent 和 taskAffinity，以后的启动凭这些找到它。
  place.add:
    text: 新记录放到任务栈顶部。此时它的 Activity 对象还不存在。
  place.show:
    text: 记录已就位，WMS 开始准备过渡动画，必要时还有启动窗口。
    text@16+: 记录已就位，WMS 可以考虑是否显示启动窗口。过渡动画在这次启动的更早阶段就已开始准备。
  reset.begin:
    text: Launcher 设置的 RESET_TASK_IF_NEEDED 允许在显示前整理任务栈 {task}。通常不会有变化，除非用了 clearTaskOnLaunch、allowTaskReparenting 之类的属性。
  reset.verdict:
    ask: 重置 {activity}：
    text=clearTaskOnLaunch: 任务栈以 clearTaskOnLaunch 方式启动，总是从根 Activity 打开，所以结束 {activity}。
    text=finishOnTaskLaunch: 结束 {activity}，因为 finishOnTaskLaunch 不允许它（或等它返回结果的 Activity）在任务栈再次启动后继续存在。
    text=movesOut: "{activity} 设置了 allowTaskReparenting 且 taskAffinity 不同，所以离开任务栈 {task}，移到与自己 taskAffinity 相同的任务栈。"
    text=movesIn: "{activity} 是在别的任务栈中启动的，但它设置了 allowTaskReparenting，且 taskAffinity 与任务栈 {task} 相同，所以移到这里。"
    differs@!sharedAppStack: 从 Android {since} 起，应用的每个任务栈各占一个 ActivityStack，而重置时只查看本 ActivityStack，所以看不到别的任务栈；此前它们共用一个。
    differs@resetSeesAllTasks: 从 Android {since} 起，重置任务栈时会查看所有任务栈，而不只是同一个 ActivityStack 中的。
    differs@resetTakesAllAbove: 从 Android {since} 起，重置从别的任务栈取回一个 Activity 时，会把它上面的所有 Activity 一并带走。
    differs@!resetTakesAllAbove: 从 Android {since} 起，重置从别的任务栈取回一个 Activity 时，又只带走那些要向它返回结果的 Activity。
    text=movesIn@resetTakesAllAbove: "{activity} 移入任务栈 {task}。允许重新归属、且 taskAffinity 与该任务栈相同的 Activity 会被取回；在这个版本上，它上面的 Activity 也一并过来。"
  back.pressed:
    text: Activity 没有重写返回行为，所以执行框架的默认逻辑。
    text@16+: 应用以这个版本为目标，又没有注册自己的回调，于是运行 Activity.onCreate 注册的默认回调。即使重写了 onBackPressed，它也不会被调用。
  back.effect:
    ask: 返回键的效果？
    text=staysHome: "{activity} 是 Home，后面没有别的界面，所以忽略返回键。"
    text=finishes: "{activity} 不是任务栈的根，所以它结束，露出下面的 Activity。"
    text=finishesRoot: "{activity} 是根 Activity，但它的任务栈不是从 Home 点图标打开的。所以它直接结束，而不是移到后台。"
    text=finishesRoot@!backMovesTask: "{activity} 是根 Activity，也和其他 Activity 一样结束。进程还在，下次启动就是温启动。"
    text=finishesRoot@reuseUpdatesLaunchSource: "{activity} 是根 Activity，但不算从 Home 点图标打开的，所以直接结束。在这个版本上，根 Activity 位于栈顶时，只要有来自别处的启动（包括它自己发起的）用到这个任务栈，它就不再算由 Home 启动。"
    text=movesBack: "{activity} 是应用入口，也是任务栈的根，所以只把任务栈移到后台。它只停止而不销毁，下次启动就是热启动。"
    differs@10: 从 Android {since} 起，返回键是否结束根 Activity 由 system_server 决定；此前 Activity 直接自行结束。
    differs@backMovesTask: 从 Android {since} 起，根 Activity 若是应用入口，按返回键只把任务栈移到后台；此前会结束它。
    differs@!backMovesAnyIcon: 从 Android {since} 起，只有从 Home 点图标打开的任务栈，按返回键才会移到后台；此前只要根 Activity 有图标就行。
    differs@reuseUpdatesLaunchSource: 从 Android {since} 起，每次用到某个任务栈的启动，都会重新决定它的栈顶 Activity 算不算由 Home 启动。
  back.request:
    text: "{activity} 是任务栈的根，所以把返回键的效果交给 system_server 决定。"
    text@backAlwaysAsks: "{activity} 把返回键的效果交给 system_server 决定，因为只有它知道任务栈是怎样启动的。"
    differs@backAsksOnRoot: 从 Android {since} 起，根 Activity 要询问 system_server 如何处理返回键；此前由它自行处理。
    differs@12: 从 Android {since} 起，根 Activity 已改用发往 ActivityClientController 的 oneway 调用询问如何处理返回键。
    differs@backAlwaysAsks: 从 Android {since} 起，不论是不是任务栈的根，Activity 都要询问 system_server 如何处理返回键。
  back.moveTask:
    text: 该任务栈移到所有任务栈之后，原来在它下面的 Activity 被 resume。
  back.requestFinish:
    caption: requestFinish
    caption@10: 让 Activity 自行结束
    text: system_server 对返回键没有别的安排，于是让 Activity 结束。由应用自己来做，它的退出动画才能执行。
  back.finishLater:
    caption: "{label}：结束 Activity"
    text: 答复是在 Binder 线程上收到的，所以把 finish 转交给 Activity 所在的主线程。
  back.finish:
    text: Activity 在退出动画（如果有）之后结束。
  recents.open:
    text: 最近任务按 id 请求打开任务栈 {task}。如果其中还有 Activity，就不投递 Intent，任务栈原样回到前台。
  recents.remove:
    text: 最近任务请求移除任务栈 {task}。先结束其中的 Activity，如果应用的进程没有别的用处，再杀死它们。
  recents.inOtherTask:
    ask: 进程还被别的任务栈使用吗？
    text=yes: "{name} 在用户还能回到的另一个任务栈中也有 Activity，所以保留应用的进程。"
    text=no: "{name} 在用户还能回到的其他任务栈中没有 Activity，可以杀死。"
  recents.kill:
    caption: "{label}：杀死进程"
    text: 进程归 AMS 管，而 AMS 有自己的锁。杀进程的操作通过消息转交，以免两把锁造成死锁。
  recents.hasActivity:
    ask: 任务栈里还有 Activity 吗？
    text=yes: 任务栈 {task} 的 Activity 还在，只需把它调到前台。
    text=no: 任务栈 {task} 的 Activity 都已结束，只剩最近任务中的卡片。所以重新发送最初开启它的 Intent。
  recents.removal:
    ask: 为何移除任务栈 {task}？
    text=remove-task: 用户划掉了任务栈 {task}，所以其中的 Activity 全部结束。
    text=remove-hidden-task: 较新的任务栈在最近任务中取代了任务栈 {task}。用户已无法回到它，所以趁 Home 空闲时将其移除。
    text=remove-hidden-task@!trimsRecentsAtIdle: 较新的任务栈在最近任务中取代了任务栈 {task}。用户已无法回到它，所以在 Home 被 resume 时将其移除。
    text=remove-hidden-task@keepsHiddenTasks: 较新的任务栈在最近任务中取代了任务栈 {task}。这类被取代的任务栈只保留最新的十个，更早的在 Home 空闲时移除。
    text=recent-task-trimmed: 最近任务丢弃了任务栈 {task}：它被排除在最近任务之外且位于 Home 之后，或者是数量超限时最旧的一个。用户已无法回到它，所以结束其中的 Activity。
    differs@trimsRecents: 从 Android {since} 起，被排除在最近任务之外的任务栈，一旦位于 Home 之后且又打开了新的任务栈，就会被移除。
    differs@removesHiddenTasks: 从 Android {since} 起，被别的任务栈挤出最近任务的任务栈，会在用户回到 Home 时被移除。
    differs@affinityPerInstance: 从 Android {since} 起，每个 singleInstance Activity 都有自己的 taskAffinity；此前同一应用的共用一个，它们的任务栈会在最近任务中互相取代。
    differs@!affinityPerInstance: 从 Android {since} 起，singleInstance Activity 重新使用所属应用的 taskAffinity，所以它的任务栈和应用的另一个任务栈会在最近任务中互相取代。
    differs@trimsRecentsAtIdle: 从 Android {since} 起，这类任务栈要等有 Activity 空闲时才移除；此前一有任务栈加入就移除。
    differs@keepsHiddenTasks: 从 Android {since} 起，最后被挤出最近任务的十个任务栈会保留；此前用户一回到 Home，其中不可见的就全部移除。
    differs@recentsHonoursMultipleTask: 从 Android {since} 起，用 MULTIPLE_TASK 启动的任务栈不会把别的任务栈挤出最近任务；此前只有文档任务栈如此。
  recents.restart:
    text: 用任务栈的 base intent 再启动一次，并带上 LAUNCHED_FROM_HISTORY，应用由此可知这不是新的请求。
  recents.trim:
    text: 最近任务丢弃不再显示的任务栈，免得它们占用内存。
  recents.removeHidden:
    text: 移除用户已无法回到的任务栈，免得它们占用内存。
  recents.clearTask:
    text: 逐个结束任务栈中的 Activity，将其清空。
    differs@!clearsTaskTopFirst: 从 Android {since} 起，清空任务栈时从栈底往上处理；此前是从栈顶往下。
    differs@clearsTaskTopFirst: 从 Android {since} 起，任务栈自顶向下清空。
    differs@clearDestroysDirectly: 从 Android {since} 起，清空任务栈时，不可见的 Activity 直接销毁，不走 finish 的常规步骤。
  place.clearTask:
    differs@clearDestroysDirectly: 从 Android {since} 起，清空任务栈时，不可见的 Activity 直接销毁，不走 finish 的常规步骤。
    differs@!clearsTaskTopFirst: 从 Android {since} 起，清空任务栈时从栈底往上处理；此前是从栈顶往下。
    differs@clearsTaskTopFirst: 从 Android {since} 起，任务栈自顶向下清空。
  place.inGivenTask:
    text: 最近任务已指定了任务栈，无需查找。已清空的任务栈重新启用，新记录成为它的根。
