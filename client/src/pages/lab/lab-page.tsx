import "./lab.css";
import type { FunctionComponent, VNode } from "preact";
import { useLocation } from "preact-iso";
import { useTitle } from "../../ui/use-title.ts";
import { ChainsView } from "./chains-view.tsx";
import { DuelView } from "./duel-view.tsx";
import { PairingsView } from "./pairings-view.tsx";
import { PlanView } from "./plan-view.tsx";
import { RatioView } from "./ratio-view.tsx";
import { parseSettings, type Settings, settingsPath, VIEWS, type ViewProps } from "./settings.ts";

const TABS: Readonly<Record<Settings["view"], readonly [string, FunctionComponent<ViewProps>]>> = {
  ratio: ["The ratio", RatioView],
  plan: ["Plan and bounds", PlanView],
  duel: ["Bot against bot", DuelView],
  pairings: ["All pairings", PairingsView],
  chains: ["Chains", ChainsView],
};

export function LabPage(): VNode {
  const { query, route } = useLocation();
  const settings = parseSettings(query);
  const [title, View] = TABS[settings.view];
  useTitle(`Lab: ${title}`);
  return (
    <div class="stack tight lab">
      <nav class="row" aria-label="Lab">
        {VIEWS.map((view) => (
          <a
            key={view}
            class={`button ${view === settings.view ? "primary" : ""}`}
            aria-current={view === settings.view}
            href={settingsPath({ ...settings, view })}
          >
            {TABS[view][0]}
          </a>
        ))}
      </nav>
      <View settings={settings} change={(changed) => route(settingsPath({ ...settings, ...changed }), true)} />
    </div>
  );
}
