import { Command, Option } from "commander";
import { parseUrl, whole } from "./options.ts";
import type { ServeFlags } from "./serve-run.ts";
import { databaseUrlOption, dataOption, serviceUrlOption } from "./storage-options.ts";

export function serveCommand(): Command {
  const options = [
    new Option("--port <n>", "the port; 0 takes any free one").env("PORT").default(3000).argParser(whole(0, 65_535)),
    new Option("--host <address>", "listen on this address alone (default: all of them)").env("BVS_HOST"),
    dataOption(),
    databaseUrlOption(),
    serviceUrlOption("--redis-url", "a Redis, for servers that share a database", /^rediss?:/, "redis://host:6379").env(
      "REDIS_URL",
    ),
    new Option("--public-url <url>", "the address that other people use").env("BVS_PUBLIC_URL").argParser(parseUrl),
    onOff("--rate-limits", "off is for load tests", "on").env("BVS_RATE_LIMITS"),
    onOff("--trust-proxy", "believe the forwarding headers of one proxy in front", "off").env("BVS_TRUST_PROXY"),
    new Option("--metrics-token <secret>", "serve /metrics to whoever sends this token").env("BVS_METRICS_TOKEN"),
    new Option("--log-level <level>", "what to log on stderr")
      .env("BVS_LOG_LEVEL")
      .choices(["info", "warn", "error", "silent"])
      .default(process.stderr.isTTY ? "warn" : "info", "warn in a terminal, else info"),
    new Option("--json", "print the addresses as JSON"),
  ];
  const command = new Command("serve").description("run the game server");
  for (const option of options) command.addOption(option);
  return command.action(async (flags: ServeFlags) => (await import("./serve-run.ts")).serve(flags));
}

function onOff(flag: string, description: string, initial: "on" | "off"): Option {
  return new Option(`${flag} <on|off>`, description).choices(["on", "off"]).default(initial);
}
