import { roleName } from "@bvs/shared/game/notation";
import type { Position } from "@bvs/shared/game/position";
import { MAX_RECORD_BYTES, parseRecordFile } from "@bvs/shared/game/record-file";
import { byRole } from "@bvs/shared/game/rules";
import { fail, type Result } from "@bvs/shared/result";
import { tooLargeToReview } from "@bvs/shared/review/limit";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { MessagePage } from "../../ui/message-page.tsx";
import { Problem } from "../../ui/problem.tsx";
import { Review } from "./review.tsx";

async function read(file: File): Promise<Result<Position>> {
  const bytes = await file
    .slice(0, MAX_RECORD_BYTES + 1)
    .arrayBuffer()
    .catch(() => null);
  if (!bytes) return fail("bad-record", "The file could not be read.");
  const record = parseRecordFile(new Uint8Array(bytes));
  const tooLarge = record.ok && tooLargeToReview(record.value.rules);
  return tooLarge ? fail("bad-record", tooLarge) : record;
}

export function OpenRecord(): VNode {
  const [record, setRecord] = useState<Result<Position> | null>(null);
  if (record?.ok) {
    const another = (
      <button type="button" class="button" onClick={() => setRecord(null)}>
        Open another record
      </button>
    );
    return <Review {...record.value} names={byRole(roleName)} bots={byRole(() => undefined)} actions={another} />;
  }

  async function open(input: HTMLInputElement): Promise<void> {
    const file = input.files?.[0];
    if (file) setRecord(await read(file));
    // So that the same file, once mended, can be chosen again.
    input.value = "";
  }
  return (
    <MessagePage title="Review a game record">
      <p>Open a record that you downloaded from a game, or that the command line saved. It stays on this device.</p>
      <label class="field">
        Record file
        <input type="file" onChange={({ currentTarget }) => open(currentTarget)} />
      </label>
      <Problem message={record?.error.message ?? null} />
    </MessagePage>
  );
}
