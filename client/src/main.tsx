import "@fontsource-variable/inter/wght.css";
import "@fontsource-variable/nunito/wght.css";
import "./styles/tokens.css";
import "./styles/base.css";
import "./styles/layout.css";
import "./styles/forms.css";
import "./styles/figures.css";
import "./styles/parts.css";
import { render } from "preact";
import { obeySignOuts } from "./classes/sign-in.ts";
import { stayConnected } from "./connection/socket.ts";
import { keepUnknownTokens } from "./connection/unknown-token.ts";
import { isTooOld, loadWhatIsMissing } from "./old-browsers/support.ts";
import { App } from "./shell/app.tsx";
import { markVerbatimText } from "./translation/mark-verbatim.ts";
import { surviveTranslation } from "./translation/survive-translation.ts";

function start(): void {
  const root = document.getElementById("app") as HTMLElement;
  root.textContent = "";
  obeySignOuts();
  keepUnknownTokens();
  stayConnected();
  markVerbatimText();
  render(<App />, root);
  surviveTranslation(root);
}

if (isTooOld()) document.body.className = "too-old";
else loadWhatIsMissing().then(start, start);
