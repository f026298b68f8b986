const VOWEL = "aeiouyáéíóúýäöü";
const CONSONANT = "b-df-hj-np-tv-xz";

/**
 * Spellings that names hardly ever have, and how much each counts against a reading. The two code pages share most
 * bytes, and a class list is too short for letter frequencies, but a wrong guess puts letters where they cannot stand.
 */
const UNLIKELY: readonly (readonly [pattern: string, weight: number])[] = [
  ["[\\ufffd\\x80-\\x9f]", 6],
  ["\\p{L}[£¥¹³¿¯º¼¾ª¡¢²½ˇ˘˛˝˙]|[£¥¹³¿¯¼¾ª¡¢²½ˇ˘˛˝˙]\\p{L}", 5],
  ["[ĺŕÿ]", 2],
  [`[${VOWEL}][øæå]|[øæå][aouáíóú]`, 2],
  ["[aoeuáí]è|è[aeiouáíý]", 2],
  [`ñ(?![${VOWEL}])|ń[${VOWEL}]`, 2],
  [`(?<![${VOWEL}ě])[řć](?=[${CONSONANT}])`, 2],
  [`(?<![${VOWEL}ěr])č(?=[${CONSONANT}])|ič[rv]e`, 2],
  ["ă[oe]|őe|[aeo]ď[csl]", 2],
  [`[ìùò]\\p{L}|ã(?=[${CONSONANT}])|[${CONSONANT}]ï|iê(?![mnt])|œ(?!u)|[ûð]|õ(?!e)`, 1],
  ["(?:cz|sz|rz|dz|ski|ska|w)\\p{L}*[êæœ]|[êæœ]\\p{L}*(?:cz|sz|rz|dz|ski|ska|w|k)", 1],
  ["[šžýáí]\\p{L}*[øè]|[øè]\\p{L}*[šžýáí]", 1],
  ["[ąćęłńśźż]\\p{L}*[ďěňřťů]|[ďěňřťů]\\p{L}*[ąćęłńśźż]", 2],
];

const PATTERNS = UNLIKELY.map(
  ([pattern, weight]) => [new RegExp(pattern.replaceAll("\\p{L}*", "\\p{L}{0,20}"), "gu"), weight] as const,
);
/** Enough to go on, and a bound on the work. */
const SAMPLE_LENGTH = 200_000;

/** How unlike real names a text is. */
export function oddness(text: string): number {
  const lower = text.slice(0, SAMPLE_LENGTH).toLowerCase();
  return PATTERNS.reduce((total, [pattern, weight]) => total + weight * (lower.match(pattern)?.length ?? 0), 0);
}
