// What the unit sends, as docs/http-api.md describes it. Only the type check reads this file.

type Figure = number | null;
type Point = [rpm: number, torqueNm: number];

interface Status {
  device: string;
  version: string;
  simulated: boolean;
  time: string;
  clock: { synchronised: boolean; source: string; time_zone: string };
  settings_undo_in_s: number | null;
  update?: {
    release: string;
    trusted: boolean;
    state: string;
    percent: Figure;
    message: string | null;
  };
  channels: Record<string, Channel | undefined>;
  meters: Meter[];
  ready: boolean;
  not_ready: string[];
  ready_for: string[];
  not_ready_for: Record<string, string[] | undefined>;
  needs: Need[];
  check: RunningCheck | null;
  auto_check: boolean;
  vin: string | null;
  last_check: Check | null;
  filters: Filter[];
  test: Test | null;
  last_result: Summary | null;
  alarms: Alarm[];
  warnings: string[];
  monitor: { block_s: number; last_block: { mean: Figure; max: Figure; coverage: number } | null };
  sources: {
    name: string;
    driver: string;
    channels: string[];
    error: string | null;
    dropped: number;
    flags: string[];
  }[];
  uplink: {
    configured: boolean;
    connected: boolean;
    queued: number;
    error: string | null;
    receipts: boolean;
    delivered_seq: number;
  };
  key_fingerprint: string | null;
  disk: { free_bytes: number; used_bytes: number; quota_bytes: number; error: string | null };
}

interface Channel {
  value: Figure;
  quality: "ok" | "stale" | "fault";
  unit: string;
  reason: string | null;
}

interface Meter {
  meter: number;
  channel: string;
  kind: string;
  zeroes_itself: boolean;
  warm_for: string[];
  flagged: boolean;
  warm_up_remaining_s: number;
  path_length_m: Figure;
  standard_path_m: number;
  k_per_m: Figure;
  standard_opacity: Figure;
  peak: Figure;
  checks: { zero: Check | null; span: Check | null; filters: Check[] };
}

interface Filter {
  serial: string;
  certified: number;
  date: string;
  exposed: boolean;
  expires: string;
  days_left: number;
  /** Why the certificate does not hold today. It reads on from "the certificate". */
  lapse: string | null;
}

interface Target {
  kind: string;
  serial?: string;
  certified?: number;
}

interface Need extends Target {
  meter: number;
  /** The procedures that ask for it; absent in a test. */
  for?: string[];
}

interface RunningCheck extends Target {
  stage: string;
  meters: number[];
  reading: Figure;
  spread: Figure;
  steady_s: number;
  needed_s: number;
}

interface Check extends Need {
  id: number;
  stage: string;
  outcome: "passed" | "failed" | "refused";
  reading: Figure;
  expected: number;
  deviation: Figure;
  tolerance: Figure;
  reason: string | null;
  during_warm_up: boolean;
  zero_in_doubt?: true;
  carried_from?: number;
  by: string;
}

interface Alarm {
  name: string;
  subject: string;
  message: string;
  since: string;
  acknowledged: boolean;
}

interface Test {
  id: string;
  procedure: string;
  engine: string;
  phase: "running" | "drift-check";
  notch_by_command: boolean;
  /** The notch press that can be undone. */
  undo: { notch: string | null; back_to: string | null; left_s: number } | null;
  abort_keeps_checks: boolean;
  /** The checks that would seem to read the exhaust, were they made now. */
  like_exhaust: Need[];
  elapsed_s: number;
  progress: Progress;
}

/** What a snap or free-acceleration test has. */
interface Accelerations {
  accelerations?: {
    number: number;
    role: string;
    valid: boolean;
    value: Figure;
    top_speed_rpm: Figure;
    reasons: string[];
  }[];
  limit_source?: string;
  speed_measured?: boolean;
  unit?: string;
  limit?: number;
}

interface Progress extends Accelerations {
  needed?: number;
  cue_in_s?: Figure;
  peak?: Figure;
  disagreement?: string;
  mode: string;
  label: string;
  mode_s: Figure;
  next: string;
  min_s?: number;
  max_s?: number;
  speed?: { low: number; target: number; high: number };
  complete: boolean;
  recheck_allowed: boolean;
  values: Record<string, Value>;
  warnings: string[];
  doubts: Doubt[];
  valid_cycles?: number;
  cycles?: { number: number; valid: boolean; finished: boolean; reasons: string[] }[];
  next_notch?: string | null;
  modes?: NotchMode[];
  zone?: Zone;
  point?: { speed_rpm: Figure; torque_nm: Figure; in_zone: boolean } | null;
  event_count?: number;
  valid_events?: number;
  events?: ZoneEvent[];
}

interface Doubt {
  id: string;
  message: string;
  /** The key that settles it, if a person can. `label` and `hint` come with it. */
  confirm?: string;
  label?: string;
  hint?: string;
  meter?: number;
}

interface NotchMode {
  name: string;
  label: string;
  state: "pending" | "running" | "done" | "void" | "skipped";
  seconds: Figure;
  min_s: number;
  required: boolean;
  reasons: string[];
}

interface Zone {
  lug_curve: Point[];
  polygon: Point[];
  regions: { kind: string; polygon: Point[] }[];
}

interface ZoneEvent {
  number: number;
  duration_s: number;
  valid: boolean;
  transient: Figure;
  reasons: string[];
}

interface Value {
  label: string;
  unit: string;
  value: number;
  reported: number;
  limit: Figure;
  within_limit: boolean | null;
  limit_from?: "rule" | "sheet";
  rule_limit?: Figure;
}

interface Outcome {
  procedure: string;
  engine: string;
  verdict: "PASS" | "FAIL" | "INVALID" | "UNVERIFIED";
  simulated: boolean;
  values: Record<string, Value>;
  judged?: boolean;
  vehicle?: { plate: string; vin: string };
  confirmations?: { key: string; label: string; doubt: string }[];
}

interface Summary extends Outcome {
  position: number;
  test_id: string;
  time: string;
}

interface Result extends Outcome, Accelerations {
  started?: string;
  started_by?: string;
  criteria: Criterion[];
  cycles?: { number: number; valid: boolean; criteria: Criterion[] }[];
  warnings?: string[];
}

interface Criterion {
  label: string;
  status: "passed" | "failed" | "not-checked";
  needed?: boolean;
  message?: string;
}

interface Stored<Data> {
  position: number;
  time: string;
  data: Data;
}

interface Problem {
  /** Empty where no one key is at fault. */
  path: string;
  /** With a path, it reads on from the key's label. */
  problem: string;
}

interface Session {
  name: string | null;
  open: boolean;
  password_set: boolean;
}

interface Procedure {
  name: string;
  title: string;
  fields: Field[];
  /** By path, for every key of its sheet. */
  labels: Record<string, string>;
  /** The path of the key that names an engine. */
  named_by: string;
  lane?: Lane;
  /** Each of these four lists paths, of keys or of whole tables. */
  of_the_day: string[];
  filled_by_unit: string[];
  confirmations: string[];
  limits: string[];
}

/** The paths by which a procedure serves a queue of vehicles. */
interface Lane {
  vin: string;
  names: string[];
  of_the_vehicle: string[];
  of_the_shop: string[];
  of_the_inspector: string[];
}

interface KnownVehicle {
  plate: string;
  vin: string;
  sheet: Sheet;
  tests: Summary[];
}

interface Field {
  /** Empty for the top level. */
  table: string;
  heading: string;
  label: string;
  /** The key, then the same figure's key in another unit. */
  keys: string[];
  /** A symbol for each key; empty where it has none. */
  units: string[];
  choices: string[];
  required: boolean;
  prominent: boolean;
  example: unknown;
  hint: string;
}

/** A test sheet: tables of keys, with a list of tables under `meter`. */
type Sheet = { procedure: string } & Record<string, any>;
