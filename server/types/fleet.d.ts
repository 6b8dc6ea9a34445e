// What the server's API answers. Only the type check reads this file.

interface FleetScreen {
  element: Element;
  /** Fetches what it shows. It runs at once, and then every few seconds. */
  refresh(): Promise<void>;
  redraw?(): void;
}

interface Vitals {
  broker: { error: string | null };
  database: { error: string | null };
}

interface Trouble {
  name: string;
  weight: "trust" | "alarm" | "contact" | "upkeep" | "approval";
}

interface UnitBrief {
  device: string;
  state: "online" | "silent" | "offline" | "unapproved";
  seen: string | null;
  version: string | null;
  simulated: boolean;
  opacity: Figure;
  troubles: Trouble[];
  last_zero: string | null;
  zero_drift: Figure;
}

interface UnitList {
  total: number;
  found: number;
  troubled: number;
  states: Record<UnitBrief["state"], number>;
  units: UnitBrief[];
}

interface UnitKey {
  fingerprint: string;
  standing: "offered" | "trusted" | "refused";
  since: string;
  by: string;
}

interface UnitDetail extends UnitBrief {
  stack: boolean;
  waiting_bytes: number;
  keys: UnitKey[];
  alarms: { name: string; message: string }[];
  server_alarms: {
    name: string;
    message: string;
    count: number;
    last: string;
    acknowledged_by: string | null;
  }[];
  checks: { kind: string; meter: number; time: string; outcome: string; deviation: Figure }[];
  streams: { stream: string; last_seq: number; missing: number; dropped: number; pruned: number }[];
}

interface FleetResult extends Summary {
  device: string;
  standing: "waiting" | "confirmed" | "authentic" | "revised" | "differs";
  remark: string;
  certificate?: boolean;
}
