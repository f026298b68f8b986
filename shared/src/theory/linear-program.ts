import { capacity, type Rules } from "../game/rules.ts";
import { sum } from "../lists.ts";
import { dampingProduct } from "./ratio.ts";

/** The paper's relaxation of system (1), solved. Entry 0 of `primal` and `dual` is y₁ and z₁. */
export interface LinearProgram {
  readonly x0: number;
  readonly m: number;
  /** yⱼ: how many phases have j tasks. */
  readonly primal: readonly number[];
  readonly dual: readonly number[];
  /** Σ (j − 1) yⱼ */
  readonly primalValue: number;
  /** Σ (n − i x₀) zᵢ */
  readonly dualValue: number;
  /** What the paper's closed form says that both come to. */
  readonly closedForm: number;
  /** Par is at least this, as no whole plan beats the optimum … */
  readonly leastPar: number;
  /** … and at most this, as the optimum rounded down is a plan. */
  readonly mostPar: number;
}

export function linearProgram({ size, alpha }: Rules): LinearProgram {
  const x0 = Math.floor(size / (1 + capacity(alpha)));
  const m = x0 === 0 ? size : Math.floor(size / x0);
  const primal = solvePrimal(size, x0, m);
  const dual = solveDual(m);
  const primalValue = sum(primal.map((y, index) => index * y));
  return {
    x0,
    m,
    primal,
    dual,
    primalValue,
    dualValue: sum(dual.map((z, index) => (size - (index + 1) * x0) * z)),
    closedForm: (((m - 1) * size + x0) / m) * dampingProduct(m - 1) - x0,
    leastPar: size - x0 - primalValue,
    mostPar: size - x0 - sum(primal.map((y, index) => index * Math.floor(y))),
  };
}

// Both solutions make every constraint tight, which leaves a recurrence.

function solvePrimal(size: number, x0: number, m: number): number[] {
  let y = (size - m * x0) / (1 + m * (m - 1));
  const downwards = [y];
  for (let i = m - 1; i >= 1; i--) {
    y = (i === m - 1 ? x0 + i * y : y * (i + 1) ** 2) / (1 - i + i * i);
    downwards.push(y);
  }
  return downwards.reverse();
}

function solveDual(m: number): number[] {
  const dual = [0];
  for (let j = 1, z = 0; j < m; j++) {
    z = (j === 1 ? 1 : z * (j - 1) ** 2) / (1 + j + j * j);
    dual.push(z);
  }
  return dual;
}
