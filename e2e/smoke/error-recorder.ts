// These run in the page, for a driver that cannot report a page's errors.

type Recording = Window & { recordedErrors?: string[] };

export function startRecordingErrors(): void {
  const errors: string[] = [];
  (window as Recording).recordedErrors = errors;
  addEventListener("error", ({ message }) => errors.push(message));
  addEventListener("unhandledrejection", ({ reason }) => errors.push(String(reason)));
  console.error = (...parts: unknown[]): void => void errors.push(parts.join(" "));
}

export function recordedErrors(): string[] {
  return (window as Recording).recordedErrors ?? ["The page loaded anew, so its errors were not recorded."];
}
