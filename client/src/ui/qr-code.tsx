import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";

/** Loads the encoder on first use. If that fails, there is no picture: it never stands without its text. */
export function QrCode({ text }: { readonly text: string }): VNode | null {
  const [rows, setRows] = useState<boolean[][] | null>(null);
  useEffect(() => {
    import("uqr").then(
      ({ encode }) => setRows(encode(text, { border: 4 }).data),
      () => setRows(null),
    );
  }, [text]);
  if (!rows) return null;

  const squares = rows.flatMap((row, y) => row.map((dark, x) => (dark ? `M${x} ${y}h1v1h-1z` : "")));
  return (
    <svg class="qr-code" viewBox={`0 0 ${rows.length} ${rows.length}`} role="img" aria-label="QR code of the link">
      <path d={squares.join("")} />
    </svg>
  );
}
