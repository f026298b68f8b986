import type { VNode } from "preact";
import { useLocation } from "preact-iso";
import { STUDENT_PAGE } from "../classes/sign-in.ts";
import { me } from "../connection/identity.ts";
import { PRODUCT_NAME } from "../ui/use-title.ts";
import logo from "./logo.svg";

export function Header(): VNode {
  const { path } = useLocation();
  const link = (href: string): { href: string; "aria-current"?: "page" } => ({
    href,
    "aria-current": href === path ? "page" : undefined,
  });
  const isStudent = Boolean(me.value?.player.class);
  return (
    <header class="site-header">
      <a class="site-name" {...link("/")}>
        <img src={logo} alt="" width={28} height={28} />
        <span>{PRODUCT_NAME}</span>
      </a>
      <nav aria-label="Site">
        <a {...link("/challenges")}>Learn</a>
        <a {...link("/new")}>Play</a>
        <a {...link("/puzzles")}>Puzzles</a>
        <a {...link(isStudent ? STUDENT_PAGE : "/classroom")}>
          Class{!isStudent && <span class="site-wide-only">room</span>}
        </a>
        <a {...link("/lab")}>Lab</a>
        <a class="site-wide-only" {...link("/games")}>
          My games
        </a>
        {me.value && (
          <a class="site-player" {...link("/me")}>
            <span class="visually-hidden">Your profile: </span>
            <span class="site-player-name site-wide-only" dir="auto" translate={false}>
              {me.value.player.name}
            </span>
            <span class="site-narrow-only">Me</span>
          </a>
        )}
      </nav>
    </header>
  );
}
