import { parentPort, Worker } from "node:worker_threads";

interface Waiting<Answer> {
  resolve(answer: Answer): void;
  reject(error: unknown): void;
}

interface Thread<Answer> {
  readonly worker: Worker;
  readonly queue: Waiting<Answer>[];
}

type Reply<Answer> = { readonly answer: Answer } | { readonly error: unknown };

/**
 * A function that runs off the event loop, in the built `NAME.worker.js` beside this file. A call that finds every
 * thread busy starts another, up to `maxThreads`, and past that waits its turn. One idle thread is kept.
 */
export function inBackground<Job, Answer>(name: string | URL, maxThreads = 1): (job: Job) => Promise<Answer> {
  const file = name instanceof URL ? name : new URL(`${name}.worker.js`, import.meta.url);
  const threads = new Set<Thread<Answer>>();

  function start(): Thread<Answer> {
    const worker = new Worker(file, { resourceLimits: { maxOldGenerationSizeMb: 512 } });
    const thread: Thread<Answer> = { worker, queue: [] };
    worker.on("message", (reply: Reply<Answer>) => {
      const waiting = thread.queue.shift();
      if ("answer" in reply) waiting?.resolve(reply.answer);
      else waiting?.reject(reply.error);
      if (thread.queue.length > 0 || threads.size === 1) return;
      threads.delete(thread);
      void worker.terminate();
    });
    worker.on("error", (error) => {
      threads.delete(thread);
      for (const { reject } of thread.queue) reject(error);
    });
    worker.unref();
    threads.add(thread);
    return thread;
  }

  return (job) =>
    new Promise((resolve, reject) => {
      const [freest] = [...threads].sort((a, b) => a.queue.length - b.queue.length);
      const thread = freest && (freest.queue.length === 0 || threads.size === maxThreads) ? freest : start();
      thread.worker.postMessage(job);
      thread.queue.push({ resolve, reject });
    });
}

/** The worker's side of `inBackground`. */
export function workOn<Job, Answer>(work: (job: Job) => Answer | Promise<Answer>): void {
  let last = Promise.resolve();
  parentPort?.on("message", (job: Job) => {
    last = last
      .then(() => work(job))
      .then(
        (answer) => parentPort?.postMessage({ answer }),
        (error) => parentPort?.postMessage({ error }),
      );
  });
}
