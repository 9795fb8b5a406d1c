# Queries to content providers.
op:
  action.query:
    caption: Query {label}
    text: An activity queries the content provider with the authority {label}. Unlike a start or a bind, a query blocks its thread until the answer is there.
  call.query:
    text: The app knows the provider only by its authority, {authority}. ContentResolver first gets hold of the provider, and then puts the query to it.
  provider.acquire:
    text: ActivityThread keeps the providers that this process is using. It turns to system_server only for one that it does not have.
  provider.existing:
    text: The process looks among its own providers and those that it still holds, because a hit saves a Binder call.
  provider.known:
    ask: Provider at hand?
    text=own: The provider of {authority} lives in this very process. The query is an ordinary method call, and system_server never hears of it.
    text=held: This process still holds the provider of {authority} from an earlier query, so it need not ask system_server again.
    text=no: This process has no provider for {authority}, so it has to ask system_server.
  provider.request:
    text: "{sender} asks the activity manager for the provider of {authority}. It wants only the provider's Binder object; the query itself is not sent here."
    reply: The caller's thread was blocked until now. It gets a holder with the provider's Binder object, null if no provider could be had, or a SecurityException.
    reply@providerWaitInClient: The call returns without waiting for the provider, so the holder has its Binder object only if that is already published. An unknown authority gives null, and a refusal a SecurityException.
  provider.state:
    ask: Provider ready?
    text=published: The provider of {authority} is already published, so the caller gets it at once. The connection is noted, because its process is now in use.
    text=launching: The provider of {authority} is on its way but not yet published. Nothing more is started; the caller just waits for it.
    text=noProcess: The provider of {authority} has no process that is ready, so one is asked for. A process creates its providers as it starts, and the caller has to wait for that.
    text=notFound: There is no provider to be had for {authority}. That throws nothing; the caller only gets null.
    text=notExported: The provider of {authority} belongs to another app and is not exported. The caller is refused before any process is started.
    text=locked: The user is still locked, and the provider for {authority} is not aware of direct boot, so it is not found.
  provider.waits:
    caption=inServer: system_server waits for {provider}
    caption=inClient: The caller waits for {provider}
    text=inServer: A Binder thread of system_server waits until {provider} is published, with no time limit of its own. The caller is stuck in its call meanwhile, so a query on the main thread freezes the app.
    text=inServer@providerWaitIsLimited: A Binder thread of system_server waits until {provider} is published, for 20 seconds at most. The caller is stuck in its call meanwhile, so a query on the main thread freezes the app.
    text=inClient: The holder came back empty, so the caller's own thread waits until {provider} is published, for 20 seconds at most. That ties up no thread of system_server, but a query on the main thread still freezes the app.
    differs@providerWaitIsLimited: From Android {since} the wait for a provider ends after 20 seconds; before, it had no limit of its own.
    differs@providerWaitInClient: From Android {since} the caller waits for a provider in its own process; before, it waited inside its call, on a Binder thread of system_server.
  provider.published:
    text: The provider is published, so each client that waits for it is told.
    differs@12: From Android {since} publishing a provider notifies each waiting client; before, it only woke the threads that waited inside system_server.
  provider.failed:
    text: The provider is not going to be published. Its clients are told so, which spares them the rest of their wait.
    differs@12: From Android {since} waiting clients are sent word that a provider has failed, because they no longer wait inside system_server.
  provider.notify:
    text: The client gets the Binder object of {provider}, or word that there will be none. The call arrives on a Binder thread, so it can wake the thread that is waiting.
    differs@12: From Android {since} a provider that had to be waited for arrives in a oneway call of its own, not in the reply to getContentProvider.
  provider.keep:
    text: The client keeps the provider's proxy and counts its uses, so that further calls need no lookup. Despite the method's name, no provider is created here.
  provider.askInstall:
    text: The process was started while the user was locked, and so without {provider}. Its storage can now be read, so it is told to create that provider.
  provider.whenUnlocked:
    differs@9: From Android {since} UserController installs the providers that had to wait for the unlock; before, ActivityManagerService's handler does.
  provider.receiveInstall:
    text: The main thread creates {provider} and publishes it, as it would have done at the start of the process.
  provider.query:
    text: The query for {authority} goes straight from the client to the provider. The activity manager only introduced the two, and sees none of the data.
    reply: The client gets a Cursor, and its thread can go on at last. The simulated app closes the cursor at once.
  callback.query:
    text: "The provider answers: on a Binder thread if the caller is in another process, and otherwise on the caller's thread. Several queries can run at once, so this code must be thread-safe."
    myth: “A provider is queried only after Application.onCreate.” In fact, it is published before that, and a query from another process needs no main thread. It can run while Application.onCreate is still to come, or under way.
  provider.none:
    caption: query returns null
    text: No provider could be had for {label}, so query returns null and throws nothing. Code that uses the cursor without checking would crash.
  provider.denied:
    text: The provider is not exported, and system_server's refusal surfaces here. The simulated app catches it; an app that did not would crash.
  provider.release:
    text: Nothing in this process uses {provider} any more, so its proxy is dropped. The next query will have to ask system_server again.
    post: The cursor is closed, and it was the last use of {provider}. The release is left to a message on the main thread.
    post@retainsProviders: The cursor is closed, but {provider} is kept for a second. Queries often come in bursts, and the next would otherwise have to ask system_server again.
    differs@retainsProviders: From Android {since} a client keeps a provider for a second after its last use; before, it let go at once.
  provider.remove:
    text: The client tells the activity manager that it has let go, so it no longer keeps the provider's process important. The provider itself stays for as long as its process lives.
    differs@11: From Android {since} the simulation makes removeContentProvider oneway, so the client does not wait. The exact release of that change is an assumption.
  provider.publishTimeout:
    text: "{name} has attached, but has not published its providers in time. Clients are waiting, so system_server gives up on it."
    post: A client is waiting, so {name} has 10 seconds to publish its providers. Publishing cancels this message.
  provider.removeProcess:
    text: The process is killed, with no ANR dialog. The clients that waited for its providers get null.
  provider.again:
    ask: Start {provider} again?
    text=yes: The process died before it published {provider}, and a client is still waiting, so it is started again. The simulation does that three times at most; this release has no such count.
    text=yes@11+: The process died before it published {provider}, and a client is still waiting, so it is started again, three times at most.
    text=no: The process of {provider} has been given up, or has died too often. The clients that waited get null.
