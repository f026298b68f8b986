import type { ComponentChildren, VNode } from "preact";
import { useId, useLayoutEffect, useRef, useState } from "preact/hooks";

interface Content {
  readonly title: string;
  readonly children: ComponentChildren;
  /** Makes it a question: the button that says yes, and what that does. */
  readonly confirm?: { readonly label: string; readonly action: () => void };
}

/** A modal dialog. The browser traps the focus, closes on Escape or a submit button, and gives the focus back. */
export function Dialog({ title, children, confirm, onClose }: Content & { readonly onClose: () => void }): VNode {
  const dialog = useRef<HTMLDialogElement>(null);
  const titleId = useId();
  useLayoutEffect(() => dialog.current?.showModal(), []);

  return (
    <dialog
      ref={dialog}
      class="dialog card"
      aria-labelledby={titleId}
      onClose={onClose}
      // The page's own keys, such as Enter to move, must not act behind the dialog.
      onKeyDown={(event) => event.stopPropagation()}
    >
      <form method="dialog" class="stack">
        <header class="row spread">
          <h2 id={titleId}>{title}</h2>
          {!confirm && (
            // Not a submit button, or Enter in a field would close the dialog and do nothing.
            <button type="button" class="button" onClick={() => dialog.current?.close()}>
              Close
            </button>
          )}
        </header>
        {children}
        {confirm && (
          <div class="row">
            <button type="submit" class="button">
              Cancel
            </button>
            <button type="submit" class="button primary" onClick={confirm.action}>
              {confirm.label}
            </button>
          </div>
        )}
      </form>
    </dialog>
  );
}

interface Props extends Content {
  /** The text of the button that opens it. */
  readonly label: string;
  /** Its button's further classes. */
  readonly look?: string;
}

/** A button and the dialog that it opens. */
export function DialogButton({ label, look = "", ...content }: Props): VNode {
  const [open, setOpen] = useState(false);
  return (
    <>
      <button type="button" class={`button ${look}`} aria-haspopup="dialog" onClick={() => setOpen(true)}>
        {label}
      </button>
      {open && <Dialog {...content} onClose={() => setOpen(false)} />}
    </>
  );
}
