/** "2½" */
export function pointsName(points: number): string {
  return Number.isInteger(points) ? String(points) : `${Math.floor(points) || ""}½`;
}
