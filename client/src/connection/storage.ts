const PREFIX = "bvs:";

/** A JSON value kept on this device. Storage may be blocked, full or edited: then there is simply no value. */
export interface Stored<T> {
  readonly key: string;
  read(): T | null;
  /** Returns whether it could. */
  write(value: T | null): boolean;
  /** Hears of what other tabs write or clear. */
  follow(listener: (value: T | null) => void): void;
}

export function stored<T>(name: string, isValid: (value: Partial<T>) => boolean): Stored<T> {
  const key = PREFIX + name;
  function read(): T | null {
    try {
      const value = JSON.parse(localStorage.getItem(key) ?? "null");
      return value && isValid(value) ? value : null;
    } catch {
      return null;
    }
  }
  return {
    key,
    read,
    write(value): boolean {
      try {
        if (value === null) localStorage.removeItem(key);
        else localStorage.setItem(key, JSON.stringify(value));
        return true;
      } catch {
        // The page still has the value in memory, for as long as it stays open.
        return false;
      }
    },
    follow(listener): void {
      addEventListener("storage", (event) => {
        if (event.key === null || event.key === key) listener(read());
      });
    },
  };
}

export function storageWorks(): boolean {
  const probe = stored<true>("probe", () => true);
  return probe.write(true) && probe.write(null);
}

/** Erases all that is kept on this device, but for these keys. */
export function eraseStored(except: readonly string[]): void {
  try {
    for (const key of Object.keys(localStorage))
      if (key.startsWith(PREFIX) && !except.includes(key)) localStorage.removeItem(key);
  } catch {
    // Where storage is blocked, nothing was kept.
  }
}
