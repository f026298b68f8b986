/** Runs jobs one after another. */
export class SerialQueue {
  private last: Promise<unknown> = Promise.resolve();
  private pending = 0;

  get busy(): boolean {
    return this.pending > 0;
  }

  run<T>(job: () => Promise<T>): Promise<T> {
    const result = this.pending++ === 0 ? job() : this.last.then(job);
    const leave = (): number => this.pending--;
    this.last = result.then(leave, leave);
    return result;
  }
}
