import type { ProjectorScreen } from "@bvs/shared/protocol/tournament-screens";
import { codeName } from "@bvs/shared/tournament/code";
import type { VNode } from "preact";
import { publicLink, typedAddress, worksOnlyHere } from "../../connection/links.ts";
import { QrCode } from "../../ui/qr-code.tsx";

export function Welcome({ tournament: { name, code }, entrants, joined }: ProjectorScreen): VNode {
  const link = publicLink(`/join/${code}`);
  return (
    <div class="projector with-welcome">
      <header>
        <h1>{name}</h1>
        <p>
          <b>{entrants} joined</b>
        </p>
      </header>
      <div class="projector-welcome">
        <div>
          <p>Scan the code, or go to</p>
          <p class="projector-address">
            <Address />
          </p>
          <p>and type</p>
          <p class="projector-code">{codeName(code)}</p>
          {worksOnlyHere(link) && (
            <p class="problem">Other devices cannot reach this address. Connect to a network and restart the server.</p>
          )}
        </div>
        <QrCode text={link} />
      </div>
      <ul class="row centred projector-names" aria-label="Who has joined">
        {joined.map((name) => (
          <li key={name}>{name}</li>
        ))}
      </ul>
    </div>
  );
}

/** If it must wrap, it does so before its path. */
function Address(): VNode {
  return (
    <span translate={false}>
      {typedAddress("/join").replace(/\/join$/, "")}
      <wbr />
      /join
    </span>
  );
}

/** For latecomers, during play. */
export function JoinCorner({ code }: { readonly code: string }): VNode {
  return (
    <section class="card projector-corner" aria-label="How to join">
      <small>
        <Address />
      </small>
      <b>{codeName(code)}</b>
      <QrCode text={publicLink(`/join/${code}`)} />
    </section>
  );
}
