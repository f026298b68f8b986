import { parentPort, Worker } from "node:worker_threads";

interface Waiting<Answer> {
  resolve(answer: Answer): void;
  reject(error: unknown): void;
}

type Reply<Answer> = { readonly answer: Answer } | { readonly error: unknown };

/**
 * A function that runs off the event loop, one call at a time, in the built `NAME.worker.js` beside this file.
 * The thread starts with the first call, and again after a crash.
 */
export function inBackground<Job, Answer>(name: string): (job: Job) => Promise<Answer> {
  let thread: { readonly worker: Worker; readonly queue: Waiting<Answer>[] } | null = null;

  function start(): NonNullable<typeof thread> {
    const worker = new Worker(new URL(`${name}.worker.js`, import.meta.url), {
      resourceLimits: { maxOldGenerationSizeMb: 512 },
    });
    const queue: Waiting<Answer>[] = [];
    worker.on("message", (reply: Reply<Answer>) => {
      const waiting = queue.shift();
      if ("answer" in reply) waiting?.resolve(reply.answer);
      else waiting?.reject(reply.error);
    });
    worker.on("error", (error) => {
      thread = null;
      for (const { reject } of queue) reject(error);
    });
    worker.unref();
    return { worker, queue };
  }

  return (job) =>
    new Promise((resolve, reject) => {
      thread ??= start();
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
