import { signInPath } from "@bvs/shared/tournament/code";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { ReachWarning } from "../../classes/reach-warning.tsx";
import { STUDENT_PAGE } from "../../classes/sign-in.ts";
import { publicLink, typedAddress } from "../../connection/links.ts";
import { Check } from "../../ui/form.tsx";
import { QrCode } from "../../ui/qr-code.tsx";
import type { ClassProps } from "./class-props.ts";

export function Slips({ course: { name: title, students, notSignedIn } }: ClassProps): VNode {
  const [onlyUnused, setOnlyUnused] = useState(false);
  const unused = new Set(notSignedIn);
  return (
    <>
      <section class="card stack tight unprinted">
        <ReachWarning />
        <div class="row spread">
          <Check label="Only codes that have not been used" checked={onlyUnused} onChange={setOnlyUnused} />
          <button type="button" class="button primary" onClick={() => print()}>
            Print
          </button>
        </div>
      </section>
      <ul class="slips">
        {students
          .filter(({ key }) => !onlyUnused || unused.has(key))
          .map(({ key, name, id, code }) => (
            <li key={key}>
              <div>
                <p class="small">{title}</p>
                <p>
                  <strong>{name}</strong> {id && <span class="small">{id}</span>}
                </p>
                <p class="small">
                  Scan, or go to <span translate={false}>{typedAddress(STUDENT_PAGE)}</span> and type
                </p>
                <p class="personal-code">{code}</p>
                <p class="small">Keep it to yourself. It works all term.</p>
              </div>
              <QrCode text={publicLink(signInPath(code))} />
            </li>
          ))}
      </ul>
    </>
  );
}
