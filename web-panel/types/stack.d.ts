// A monitored stack, as docs/stack-report.md describes it. Only the type check reads this file.

type RoutineKind = "daily" | "audit" | "zero-alignment";

interface Status {
  stack: Stack | null;
}

interface Stack {
  meter: number;
  today: string;
  offset_s: number;
  limit_pct: number;
  limit: string;
  opacity: Figure;
  operating: boolean | null;
  period: {
    start: string;
    left_s: number;
    mean: Figure;
    heading: Figure;
    room: Figure;
    excess_ahead: boolean;
  };
  last_period: { start: string; standing: string; mean: Figure } | null;
  allowance: { spent: boolean; used_min: Figure } | null;
  out_of_control: boolean;
  automatic: boolean;
  compensation: number;
  clean_optics: boolean;
  due: { kind: RoutineKind; state: string; by: string; last: string | null; basis: string }[];
  routine: Routine | null;
  last_routine: Assessment | null;
}

interface RoutineStep {
  beam: "zero" | "clear-path" | "filter";
  name: string;
  certified: number;
}

interface Routine {
  kind: RoutineKind;
  automatic: boolean;
  steps: number;
  taken: number;
  next: RoutineStep | null;
  retake: RoutineStep | null;
  readings: { name: string; expected: number; reading: Figure }[];
}

interface Assessment {
  id: number;
  kind: RoutineKind;
  time: string;
  by: string;
  outcome: "passed" | "failed" | "abandoned";
  remark: string;
  measures: { name: string; value: Figure; limit: Figure; passed: boolean }[];
}

interface StackChecks {
  drift_limit: number;
  time_ms: number[];
  zero: Figure[];
  upscale: Figure[];
  assessments: Assessment[];
}

interface Episode {
  of: "excess" | "downtime" | "uncounted" | "not-operating";
  start: string;
  end: string;
  minutes: number;
  highest_pct: Figure;
  open: boolean;
  cause: string;
  note: string;
  remedy: string;
  by: string;
}

interface StackReport {
  span: string;
  full_report_needed: boolean;
  operating_min: number;
  excess_min: number;
  excess_pct: number;
  downtime_min: number;
  downtime_pct: number;
  causes: Record<"excess" | "downtime", Record<string, string>>;
  remarks: string[];
  notice: string;
  episodes: Episode[];
}
