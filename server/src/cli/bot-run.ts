import type { Identity, Player } from "@bvs/shared/protocol/player";
import { Contestant } from "../programs/contestant.ts";
import { ProgramFault } from "../programs/faults.ts";
import { defaultIdentityFile, readToken, writeToken } from "../programs/identity-file.ts";
import { Program } from "../programs/program.ts";
import { callOnce, Remote } from "../programs/remote.ts";
import type { ProgramFlags } from "./program-command.ts";
import { UsageError } from "./usage-error.ts";

export interface BotFlags extends ProgramFlags {
  readonly url: string;
  readonly name?: string;
  readonly student?: string;
  readonly game?: string;
  readonly code?: string;
  readonly identity?: string;
}

export async function runBot(command: readonly string[], flags: BotFlags): Promise<void> {
  const { url, game, code = "", json } = flags;
  const tell = json ? console.error : console.log;
  const program = new Program(command, flags.moveSeconds);
  let remote: Remote | undefined;
  let studentToken: string | undefined;
  try {
    const { player, token } = await (flags.student ? signInAsStudent(url, flags.student) : signIn(flags));
    if (player.class) studentToken = token;
    // Better found out now than with a seat taken and an opponent waiting.
    program.expectAlive();
    remote = new Remote(url, token, tell);
    const contestant = new Contestant(player.id, program, remote, tell);
    const ended = await Promise.race([game ? contestant.takeSeat(game) : contestant.enter(code), program.gone]);
    if (ended instanceof ProgramFault) throw ended;
    if (!ended.ok) throw new UsageError(ended.error.message);
    if (json) console.log(JSON.stringify({ games: contestant.played }));
  } catch (error) {
    if (!(error instanceof ProgramFault)) throw error;
    console.error(
      `bvs: ${error.message}${remote ? " Mend it and run this command again: the seat is kept, but a clock does not wait." : ""}`,
    );
    process.exitCode = 1;
  } finally {
    remote?.close();
    if (studentToken) await callOnce(url, studentToken, "POST", "/classes/sign-out");
    await program.stop();
  }
}

/** Nothing is kept on this machine: the code signs in again. */
async function signInAsStudent(url: string, code: string): Promise<Identity> {
  const signedIn = await callOnce<Identity>(url, null, "POST", "/classes/sign-in", { code, program: true });
  if (!signedIn.ok) throw new UsageError(signedIn.error.message);
  return signedIn.value;
}

/** The same player as last time, if the server still knows it. */
async function signIn({ url, name = "", identity }: BotFlags): Promise<Identity> {
  const file = identity ?? defaultIdentityFile(url, name);
  const onFile = <T>(action: () => T): T => {
    try {
      return action();
    } catch (error) {
      throw new UsageError(`Cannot use ${file}: ${(error as Error).message}. Choose another file with --identity.`);
    }
  };

  const token = onFile(() => readToken(file, url));
  if (token) {
    const known = await callOnce<{ player: Player }>(url, token, "PATCH", "/players/me", { name });
    if (known.ok) return { player: known.value.player, token };
    if (known.error.code !== "unauthorized") throw new UsageError(known.error.message);
  }

  const made = await callOnce<Identity>(url, null, "POST", "/players", { name, program: true });
  if (!made.ok) throw new UsageError(made.error.message);
  onFile(() => writeToken(file, url, made.value.token));
  return made.value;
}
