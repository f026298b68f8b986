import "./menu.css";
import type { ComponentChildren, VNode } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";

interface Props {
  readonly label: string;
  readonly children: ComponentChildren;
}

/** A button that drops a list of others. It closes with a dialog that was opened from it, on Escape, or on a press outside. */
export function Menu({ label, children }: Props): VNode {
  const [open, setOpen] = useState(false);
  const menu = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (!open) return undefined;
    function close(): void {
      setOpen(false);
      menu.current?.querySelector("button")?.focus();
    }
    const onPress = ({ target }: Event): unknown => menu.current?.contains(target as Node) || setOpen(false);
    const onKey = ({ key }: KeyboardEvent): unknown => key === "Escape" && close();
    document.addEventListener("pointerdown", onPress);
    document.addEventListener("keydown", onKey);
    document.addEventListener("close", close, true);
    return () => {
      document.removeEventListener("pointerdown", onPress);
      document.removeEventListener("keydown", onKey);
      document.removeEventListener("close", close, true);
    };
  }, [open]);

  return (
    <div class="menu" ref={menu}>
      <button type="button" class="button" aria-expanded={open} onClick={() => setOpen(!open)}>
        {label}
      </button>
      {open && <div class="menu-items card">{children}</div>}
    </div>
  );
}
