import type { Alpha } from "@bvs/shared/game/rules";
import { InvalidArgumentError, Option } from "commander";

/** A parser for a whole number from `least` to `most`. */
export function whole(least: number, most: number = Number.MAX_SAFE_INTEGER): (text: string) => number {
  return (text) => {
    if (/^-?\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    const bounds = most === Number.MAX_SAFE_INTEGER ? `from ${least} up` : `from ${least} to ${most}`;
    throw new InvalidArgumentError(`Give a whole number ${bounds}.`);
  };
}

export function sizeOption(most: number): Option {
  return new Option("--size <n>", `the size of the board, up to ${most}`)
    .argParser(whole(1, most))
    .makeOptionMandatory();
}

export function alphaOption(): Option {
  return new Option("--alpha <a>", 'the most servers for one task, or "inf"')
    .argParser(parseAlpha)
    .makeOptionMandatory();
}

export function jsonOption(): Option {
  return new Option("--json", "print one JSON value");
}

export function parseAlpha(text: string): Alpha {
  if (/^(inf|infinity|unlimited|∞)$/i.test(text)) return "inf";
  if (/^\d+$/.test(text) && Number(text) >= 1 && Number.isSafeInteger(Number(text))) return Number(text);
  throw new InvalidArgumentError('Give a whole number from 1 up, or "inf" for unlimited.');
}

/** An option whose value was left out takes the next one for it. */
export function parseFileName(text: string): string {
  if (text.startsWith("--")) throw new InvalidArgumentError("Give a file's name after it.");
  return text;
}

export function parseUrl(text: string): string {
  const url = URL.canParse(text) ? new URL(text) : null;
  if (!url || !/^https?:$/.test(url.protocol) || url.href !== `${url.origin}/`) {
    throw new InvalidArgumentError(
      "Give an address that starts with http:// or https:// and has no path, such as https://bvs.example.edu.",
    );
  }
  return url.origin;
}
