import type { Alpha } from "../game/rules.ts";

/** What the best randomised algorithm achieves with α = 1. */
export const RANDOMISED_RATIO = 1 - 1 / Math.E;

const UNLIMITED_RATIO = 1 - Math.PI / Math.cosh((Math.sqrt(3) * Math.PI) / 2);
/** The ratio is within 1/α² of the unlimited one, which past this α is all that a float can tell. */
const AS_GOOD_AS_UNLIMITED = 1_000_000;
/** Past this α the fraction has more than a dozen digits a side. */
const LARGEST_READABLE_ALPHA = 12;

/** The product of (i + i²) / (1 + i + i²) for i from 1 to `last`. */
export function dampingProduct(last: number): number {
  let product = 1;
  for (let i = 1; i <= last; i++) product *= (i + i * i) / (1 + i + i * i);
  return product;
}

/** The paper's Theorem 2: the limit of par ÷ size. */
export function ratio(alpha: Alpha): number {
  if (alpha === "inf" || alpha > AS_GOOD_AS_UNLIMITED) return UNLIMITED_RATIO;
  return 1 - (alpha / (1 + alpha)) * dampingProduct(alpha - 1);
}

export interface Fraction {
  readonly numerator: bigint;
  readonly denominator: bigint;
}

/** The same in lowest terms, where it is a fraction small enough to read. */
export function ratioFraction(alpha: Alpha): Fraction | null {
  if (alpha === "inf" || alpha > LARGEST_READABLE_ALPHA) return null;
  let lost = BigInt(alpha);
  let whole = lost + 1n;
  for (let i = 1n; i < alpha; i++) {
    lost *= i + i * i;
    whole *= 1n + i + i * i;
  }
  const common = gcd(lost, whole);
  return { numerator: (whole - lost) / common, denominator: whole / common };
}

export function fractionName({ numerator, denominator }: Fraction): string {
  return `${numerator}/${denominator}`;
}

function gcd(a: bigint, b: bigint): bigint {
  return b === 0n ? a : gcd(b, a % b);
}
