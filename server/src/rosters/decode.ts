import { isUtf8 } from "node:buffer";
import type { Verdict } from "@bvs/shared/protocol/errors";
import type { Encoding } from "@bvs/shared/protocol/roster";
import { fail, ok } from "@bvs/shared/result";
import iconv from "iconv-lite";
import { oddness } from "./code-page.ts";

export interface Decoded {
  readonly text: string;
  readonly encoding: Encoding;
  readonly warnings: readonly string[];
}

/** One code page must be this much less odd than the other to go without a warning. */
const SURE_MARGIN = 4;
const ADVICE = "Save it as .xlsx or as CSV, or paste the names.";

export function decode(bytes: Buffer, chosen: Encoding | undefined): Verdict<Decoded> {
  if (bytes.subarray(0, 4).toString("hex") === "d0cf11e0") {
    return fail("bad-request", `This is an old-style or password-protected Office file. ${ADVICE}`);
  }
  const encoding = chosen ?? unicodeForm(bytes);
  const decoded = encoding ? { text: iconv.decode(bytes, encoding), encoding, warnings: [] } : likelierCodePage(bytes);
  // DOS tools end a file with Ctrl-Z.
  const text = decoded.text.endsWith("\x1a") ? decoded.text.slice(0, -1) : decoded.text;
  if (
    /(?![\t-\r\x80-\x9f])\p{Cc}/u.test(text) ||
    /^\s*(%PDF|\{\\rtf|<(!doctype|html|table|\?xml)|[[{]\s*[{"])/i.test(text.slice(0, 200))
  ) {
    return fail("bad-request", `This file is not a table of text${chosen ? ` in ${chosen}` : ""}. ${ADVICE}`);
  }
  if (!text.includes("\ufffd")) return ok({ ...decoded, text });
  const line = text.slice(0, text.indexOf("\ufffd")).split(/\r\n|\r|\n/).length;
  return ok({
    ...decoded,
    text,
    warnings: [
      ...decoded.warnings,
      `Line ${line} has a character that could not be read as ${decoded.encoding} (\ufffd).`,
    ],
  });
}

function unicodeForm(bytes: Buffer): Encoding | null {
  const start = bytes.subarray(0, 3).toString("hex");
  if (start.startsWith("fffe")) return "utf-16le";
  if (start.startsWith("feff")) return "utf-16be";
  const zeros = (parity: number): number =>
    bytes.subarray(0, 4096).filter((byte, index) => byte === 0 && index % 2 === parity).length;
  // Even Chinese names have a zero byte in each separator and line end, but one stray zero makes no UTF-16.
  if ((zeros(0) + zeros(1)) * 25 > Math.min(bytes.length, 4096)) return zeros(1) >= zeros(0) ? "utf-16le" : "utf-16be";
  if (start === "efbbbf" || isUtf8(bytes)) return "utf-8";
  // Text in a code page almost never passes for UTF-8, so more good characters than bad mean damaged UTF-8.
  const beyondAscii = bytes.toString("utf8").match(/\P{ASCII}/gu) ?? [];
  return beyondAscii.filter((character) => character === "\ufffd").length * 2 < beyondAscii.length ? "utf-8" : null;
}

function likelierCodePage(bytes: Buffer): Decoded {
  const read = (encoding: Encoding): Decoded & { readonly odd: number } => {
    const text = iconv.decode(bytes, encoding);
    return { text, encoding, warnings: [], odd: oddness(text) };
  };
  const [western, central] = [read("windows-1252"), read("windows-1250")];
  const [likelier, other] = central.odd < western.odd ? [central, western] : [western, central];
  if (likelier.text === other.text || other.odd - likelier.odd >= SURE_MARGIN) return likelier;

  const [words, otherWords] = [likelier.text, other.text].map((text) => text.split(/[\s,;"]+/)) as [string[], string[]];
  const differs = words.findIndex((word, index) => word !== otherWords[index]);
  const doubt = `The file does not say its encoding. It was read as ${likelier.encoding}, which gives “${words[differs]}”; ${other.encoding} would give “${otherWords[differs]}”.`;
  return { ...likelier, warnings: [doubt] };
}
