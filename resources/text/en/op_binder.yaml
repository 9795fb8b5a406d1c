# Finding a service, the pool of Binder threads, and the inside of a Binder call.
op:
  lookup.activity:
    text: The process needs a proxy for the activity manager, an IActivityManager. A Singleton keeps it, so that it is looked up only once in each process.
  lookup.task:
    text: The process needs a proxy for the task manager, an IActivityTaskManager. A Singleton keeps it, so that it is looked up only once in each process.
    text@12+: The process needs a proxy for the task manager, an IActivityTaskManager, which a Singleton keeps after the first look-up. The simulation takes a home app to have it already, and any other app to ask at its first start request.
    differs@10: From Android {since} an app needs a second proxy, IActivityTaskManager, for activities; before, IActivityManager served for those too.
    differs@launchAsksForDisplay: From Android {since} a new process looks up the task manager while it makes its first activity's Context, to ask for the display.
    differs@!launchAsksForDisplay: From Android {since} an activity's Context asks ActivityClientController for the display. That proxy comes with the launch, so the task manager is not looked up here.
  lookup.cached:
    ask: Proxy for “{name}” at hand?
    text=yes: This process has looked up “{name}” before and kept the proxy, so servicemanager is not asked.
    text=no: This process has no proxy for “{name}” yet, so it has to ask servicemanager.
  lookup.activityCreate:
    text: "The proxy is made in two steps: the Binder object is fetched by its name, “activity”, and then wrapped in its interface."
  lookup.activityWrap:
    text: A bare Binder object can only carry Parcels. This one belongs to another process, so asInterface wraps it in the generated proxy, which has the methods of IActivityManager.
  lookup.taskCreate:
    text: "The proxy is made in two steps: the Binder object is fetched by its name, “activity_task”, and then wrapped in its interface."
    differs@10: From Android {since} the task manager is a service of its own, looked up as “activity_task”.
  lookup.taskWrap:
    text: A bare Binder object can only carry Parcels. This one belongs to another process, so asInterface wraps it in the generated proxy, which has the methods of IActivityTaskManager.
    differs@10: From Android {since} an app's start requests go through an IActivityTaskManager proxy; before, through IActivityManager.
  lookup.get:
    text: A system service is found by its name, here “{label}”. ServiceManager first tries the process's own cache, which does not have it.
  lookup.miss:
    text: The name goes to servicemanager, in a Binder call. That one needs no look-up itself, because it is handle 0 in every process.
  lookup.commonServices:
    text: system_server picks the Binder objects of services that nearly every app needs, to send along with bindApplication. That saves the app a call to servicemanager for each. An isolated process gets hardly any.
  lookup.fillCache:
    text: The services that came with the call go into ServiceManager's cache. It is filled only this once; the answers to later look-ups are not added.
  lookup.package:
    text: The process gets its proxy for the package manager. “package” came with bindApplication and is in the cache, so servicemanager is not asked.
  lookup.window:
    text: An activity will need the window manager, so the process makes sure of its proxy. “window” is in the cache, so servicemanager is not asked. On a device only the first use gets as far as the cache, since the proxy is kept.
  pool.start:
    text: The Binder thread pool starts with a single thread. The driver asks for more when they are needed, up to 15 in an app and 31 in system_server.
  pool.join:
    text: The new thread joins the pool, and sleeps in the driver until a call comes. In the simulation this one thread stands for the whole pool.
  hop.proxy:
    caption: proxy
    text: What looks like a plain call goes to a proxy, which only packs it up for the other process. Proxy and stub are both generated from one AIDL interface, so they agree on how a call is packed.
  hop.parcel:
    caption: Parcel
    text: "Processes cannot read each other's objects, so the call is written into a Parcel: first the name of the interface, then the arguments. This step stands for all of those writes."
  hop.transact:
    text: BinderProxy stands for the object in the other process. It takes the Parcel, a number for the method, and a flag that says whether the call is oneway.
  hop.native:
    text: Native code hands the call to the driver. The thread then sleeps until the reply comes; in a oneway call it waits only until the driver has taken the data.
  hop.driver:
    caption: driver
    text: The Binder driver, in the kernel, copies the data once, into memory that the receiver has mapped, and wakes a thread there. It adds the caller's uid itself, so that cannot be forged.
  hop.thread:
    caption: Binder thread
    text: A thread of the receiver's Binder pool wakes up with the call. It is not the main thread, so the call is served even while that is busy.
  hop.manager:
    caption: main thread
    text: servicemanager has no pool of Binder threads. Its one thread takes the calls in turn.
  hop.java:
    text: The object that is called is written in Java, so the call passes from native code into the runtime. If it throws, the exception goes into the reply; in a oneway call it is only logged.
  hop.stub:
    caption: stub
    text: The stub is the proxy's counterpart. It checks the name of the interface, reads the arguments from the Parcel, and calls the real method that the number stands for.
