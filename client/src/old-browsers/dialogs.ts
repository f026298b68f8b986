import "./dialogs.css";
import polyfill from "dialog-polyfill";

// Safari has `<dialog>` from 15.4. Before that it is an unknown element, which is made one when it is first shown.
Object.assign(Object.getPrototypeOf(document.createElement("dialog")), {
  showModal(this: HTMLDialogElement): void {
    polyfill.forceRegisterDialog(this);
    this.showModal();
  },
});
