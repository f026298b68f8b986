export const MAX_NAME_LENGTH = 60;

// Joiners stay: emoji and several scripts need them.
const HIDDEN = /(?![\u200c\u200d])[\p{Cc}\p{Cf}\p{Cs}]/gu;
const VISIBLE = /[^\s\p{M}\p{Default_Ignorable_Code_Point}\u2800]/u;

/** One line of NFC text with no control or direction characters; empty if nothing would show. */
export function cleanName(text: string): string {
  const name = text
    .replace(/[\t-\r]/g, " ")
    .replace(HIDDEN, "")
    .replace(/\s+/g, " ")
    .trim()
    .normalize("NFC");
  return VISIBLE.test(name) ? name : "";
}
