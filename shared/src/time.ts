export type Cancel = () => void;

/** Time is passed in, so that tests and the simulation can drive it. */
export interface Time {
  /** Milliseconds from any fixed moment. Never goes back. */
  now(): number;
  after(ms: number, action: () => void): Cancel;
}
