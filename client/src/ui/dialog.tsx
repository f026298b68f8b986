import type { ComponentChildren, VNode } from "preact";
import { useId, useLayoutEffect, useRef, useState } from "preact/hooks";

interface Props {
  /** The text of the button that opens it. */
  readonly label: string;
  readonly title: string;
  /** Its button's further classes. */
  readonly look?: string;
  readonly children: ComponentChildren;
  /** Makes it a question: the button that says yes, and what that does. */
  readonly confirm?: { readonly label: string; readonly action: () => void };
}

/** A button and the modal dialog that it opens. The browser traps the focus, closes on Escape and gives the focus back. */
export function DialogButton({ label, title, look = "", children, confirm }: Props): VNode {
  const [open, setOpen] = useState(false);
  const dialog = useRef<HTMLDialogElement>(null);
  const titleId = useId();
  useLayoutEffect(() => {
    if (open) dialog.current?.showModal();
  }, [open]);

  return (
    <>
      <button type="button" class={`button ${look}`} aria-haspopup="dialog" onClick={() => setOpen(true)}>
        {label}
      </button>
      {open && (
        <dialog
          ref={dialog}
          class="dialog card"
          aria-labelledby={titleId}
          onClose={() => setOpen(false)}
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
      )}
    </>
  );
}
