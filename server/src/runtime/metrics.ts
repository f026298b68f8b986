import { Counter, collectDefaultMetrics, Gauge, Histogram, Registry } from "prom-client";

export interface Metrics {
  countRequest(outcome: string, elapsedMs: number): void;
  gauge(name: string, help: string, read: () => number): void;
  /** In Prometheus's text format. */
  report(): Promise<string>;
}

/** For a server that nobody can ask. */
export const NO_METRICS: Metrics = { countRequest: () => {}, gauge: () => {}, report: async () => "" };

export function prometheusMetrics(): Metrics {
  const registry = new Registry();
  const registers = [registry];
  collectDefaultMetrics({ register: registry });
  const requests = new Counter({
    name: "bvs_requests_total",
    help: "Socket requests, by outcome: ok, or the refusal's code",
    labelNames: ["outcome"],
    registers,
  });
  const seconds = new Histogram({
    name: "bvs_request_seconds",
    help: "Time from a socket request to its answer",
    buckets: [0.001, 0.005, 0.01, 0.05, 0.1, 0.5, 1],
    registers,
  });

  return {
    countRequest(outcome: string, elapsedMs: number): void {
      requests.inc({ outcome });
      seconds.observe(elapsedMs / 1000);
    },
    gauge(name: string, help: string, read: () => number): void {
      const gauge: Gauge = new Gauge({ name, help, registers, collect: () => gauge.set(read()) });
    },
    report: () => registry.metrics(),
  };
}
