# init and the native daemons.
op:
  init.firstStage:
    caption: 第一阶段：挂载
    text: init 尽早挂载系统的各个分区，因为 SELinux 策略、脚本和守护进程都要从中读取。
    text@10+: init 挂载 /dev、/proc、/sys 和系统的各个分区，后面的一切都要用到它们。随后它重新 exec init 进入下一阶段，pid 仍是 1。
  init.selinux:
    caption: 加载 SELinux 策略
    text: 在任何守护进程启动之前加载 SELinux 策略，让它们从一开始就受规则约束。随后 init 重新 exec 自己，进入第二阶段。
  init.secondStage:
    caption: 第二阶段
    text: init 从此一直停留在这个阶段：初始化系统属性，执行 .rc 脚本，然后看管各个守护进程。
    differs@10: 从 Android {since} 起，init 的第二阶段有了专门的函数 SecondStageMain；此前两个阶段都写在同一个 main 函数里。
  init.properties:
    text: init 创建存放系统属性的共享内存。其他进程直接读取它，所以读属性不必调用 init。
  init.propertyService:
    caption: 打开属性服务的 socket
    text: 只有 init 能写属性，所以它打开一个 socket，接收其他进程的修改请求。这个 socket 由它的主线程处理。
    text@11+: 只有 init 能写属性，所以它打开一个 socket，接收其他进程的修改请求。这个 socket 由单独的线程处理。
  init.parse:
    caption: 读取 .rc 脚本
    text: init 读取 init.rc 和各守护进程自己的 .rc 文件。其中声明了服务（要运行的程序）和 action（等待触发器的一组命令）。此时还不启动任何东西。
  init.trigger:
    caption: on {label}
    text: init 逐条执行等待触发器 {label} 的命令。
    text=early-init: 触发器（trigger）代表开机的某个时刻，脚本把命令挂在它上面；early-init 是第一个。init 每次只执行一条命令，这里的一步代表一个触发器的全部命令。
    text=init: 第二个触发器继续做基础设置。servicemanager 要到 post-fs 才启动。
    text=init@managerStartsAtInit: 第二个触发器启动 logd（未显示）和 servicemanager。每个 Binder 服务都要向 servicemanager 注册，所以它启动得很早。
    text=late-init: 这个触发器把后续直到 boot 的触发器依次入队，从而定下它们的顺序。这里只显示其中一部分。
    text=post-fs: 系统的文件系统已挂载。init 启动 logd（未显示）和 servicemanager，每个 Binder 服务都要向后者注册。
    text=post-fs@managerStartsAtInit: 系统的文件系统已挂载，依赖它们的命令可以执行了。图中的守护进程都不在此时启动。
    text=post-fs-data: init 准备 /data，已安装的应用及其数据都存放在这里。zygote 和 installd 要用到它，所以排在后面。
    text=zygote-start: /data 已就绪，于是按名字启动 zygote，早于同一 class 的其他服务。这样它耗时的预加载就能与其他守护进程的启动同时进行。
    text=boot: init 启动 core 这个 class 的服务，SurfaceFlinger 就在其中。开机动画也属于 core，但标记为 disabled，要等有人请求才启动。
    text=nonencrypted: init 启动 main 这个 class 的服务，installd 就在其中；zygote 也属于 main，但已经在运行。虽然名叫 nonencrypted，使用文件级加密（FBE，这里假定如此）时同样会触发。
  init.start:
    text: 脚本中的 start 命令指名启动 {label} 这一个服务，让它恰好在开机的这个时刻启动。
  init.startClass:
    text: class_start 命令启动一个 class 中所有未标记 disabled 的服务，脚本因此不必逐个点名。这里只显示 {label}。
  init.startDaemon:
    text: init fork 出子进程，执行脚本为 {label} 指定的程序。init 是它的父进程，所以它退出时 init 会知道。
  init.reap:
    caption: SIGCHLD：子进程已退出
    text: 内核通知 init：它的子进程已退出。开机动画是 oneshot 服务，所以 init 不会重启它，而是把 init.svc.bootanim 设为 stopped，WMS 查看的正是这个属性。
  property.set:
    caption: "{label}"
    text: 只有 init 能写属性，所以 {sender} 通过 socket（而不是 Binder）向它提出请求。
    text=service.bootanim.exit=0: SurfaceFlinger 先清除退出标志，以免旧值让新的动画立刻结束。只有 init 能写属性，所以请求发往它的 socket。
    text=service.bootanim.exit=1: init 保存要求开机动画退出的标志。没有任何消息发给动画，它会自己来读这个标志。
    reply: init 答复属性已写入，一直在等待的调用方继续执行。
    differs@11: 从 Android {since} 起，init 在单独的线程上处理属性 socket；此前在主线程上。
  property.control:
    caption: "{label}"
    text: SurfaceFlinger 请求 init 启动开机动画。ctl.start 的写法和属性一样，其实是一条命令，它的值就是要启动的服务名。
    myth: “开机动画由 system_server 启动。”实际上，是 SurfaceFlinger 提出请求，由 init fork 出来的。system_server 只参与结束它。
    reply: init fork 出服务进程后就答复，不等动画显示出来。
    differs@11: 从 Android {since} 起，启动服务的请求由 init 的属性线程接收；此前由主线程接收。
  property.startService:
    caption: 启动 bootanim
    text: init 在脚本声明的服务中找到 bootanim 并启动它。disabled 只是让它不随所属的 class 一起启动。
    post: 服务由 init 的主线程启动，所以请求要排队交给它。处理完之后才答复请求方。
    differs@11: 从 Android {since} 起，ctl.start 要排队交给 init 的主线程；此前主线程从 socket 读到后直接处理。
  manager.main:
    text: init fork 出 servicemanager，它是 Binder 服务的名录。服务在这里按名字注册，客户端在这里查找，所以它必须先于两者启动。
    differs@managerStartsAtInit: 从 Android {since} 起，servicemanager 在触发器 init 时启动；此前要等到 post-fs。
  manager.open:
    text: servicemanager 打开内核驱动 /dev/binder，发给它的调用都经由这个驱动到达。
  manager.becomeManager:
    caption: 成为 Binder 的 0 号句柄
    text: servicemanager 告诉驱动自己是 context manager。从此它在每个进程中都是 0 号句柄，无需查找就能访问。
  manager.loop:
    text: servicemanager 开始等待调用。它没有 Binder 线程池，所有调用都由主线程逐个处理。
  manager.add:
    caption: 注册“{label}”
    text: servicemanager 把该服务的 Binder 登记在“{label}”名下，其他进程就能找到它了。
  manager.find:
    caption: 查找“{label}”
    text: servicemanager 查找以“{label}”为名注册的 Binder。它只负责牵线，之后的调用直接发给服务本身。
    reply: 调用方得到该服务的句柄，并把它包装成代理；如果这个名字没有注册，则得到 null。
  installd.main:
    text: init fork 出 installd，它负责创建和删除应用的数据目录。PMS 自己没有这样的权限。
  installd.publish:
    text: installd 向 servicemanager 注册，system_server 之后会到那里找它。
  installd.loop:
    text: installd 在被调用之前无事可做，所以它的主线程加入 Binder 线程池。
  installd.createData:
    caption: 创建应用的数据目录
    text: installd 确保核心应用有数据目录，且属主是该应用的 uid。真机上每个核心应用各调用一次，这里用一次代表。
    text@12+: installd 确保各核心应用都有数据目录，且属主是各自的 uid。请求成批发送，以减少 Binder 调用。
    differs@12: 从 Android {since} 起，应用的数据目录成批交给 installd 创建；此前逐个应用调用。
  flinger.main:
    text: init fork 出 SurfaceFlinger，它把所有 Surface 合成为屏幕上的画面。它不依赖 Java，所以 zygote 还在预加载时它就能显示动画。
  flinger.pool:
    text: SurfaceFlinger 启动 Binder 线程，客户端的调用由它们处理，主线程得以专心合成。
  flinger.init:
    caption: 初始化显示
    text: SurfaceFlinger 初始化显示。现在可以显示画面了，所以它最后启动一个线程去请求开机动画。
  flinger.startAnimation:
    caption: 请求开机动画
    text: 开机动画是 SurfaceFlinger 通过写两个属性发起的。写属性可能要等 init，所以交给单独的线程；helper 是模拟给这个线程起的名字。
    post: 为此启动一个新线程，主线程直接继续执行。
  flinger.publish:
    text: SurfaceFlinger 向 servicemanager 注册，开机动画和 system_server 才能找到它。
  flinger.run:
    text: 主线程进入循环：有变化时合成一帧，否则休眠。
  flinger.bootFinished:
    caption: bootFinished
    text: SurfaceFlinger 得知开机已结束。它也会设置动画的退出标志，尽管 WMS 已经设置过了。
    text@flingerEndsAnimation: SurfaceFlinger 得知开机已结束，于是设置属性，要求开机动画退出。
    differs@!flingerEndsAnimation: 从 Android {since} 起，WMS 自己结束开机动画，之后才通知 SurfaceFlinger；此前是先通知 SurfaceFlinger，由它结束动画。
  animation.main:
    text: 应 SurfaceFlinger 的请求，init fork 出开机动画。它是 native 程序，没有 Activity，也没有窗口，所以能远早于 system_server 运行。
  animation.wait:
    text: 动画启动时 SurfaceFlinger 可能还没注册，所以它要等到 servicemanager 中能查到这个名字。
  animation.play:
    caption: 播放开机动画
    text: 动画在最上层的 Surface 上播放 bootanimation.zip，所以窗口可以在它下面绘制而不被看到。它不知道开机进度，会一直播放到 service.bootanim.exit 变为 1。
    post: 动画在自己单独的线程上绘制。
  animation.checkExit:
    caption: 读取退出标志
    text: 动画每画完一帧就从共享内存读取 service.bootanim.exit，并没有谁来调用它。这里只显示读到 1 的那一次。真机上它还会先播完标记为必须完整播放的片段。
  animation.show:
    text: 动画的 Surface 在 SurfaceFlinger 中出现或被移除。相关的调用没有显示。
  animation.exit:
    text: 动画进程退出，它的 Surface 随之消失，露出下面的窗口。它不会通知 WMS。
