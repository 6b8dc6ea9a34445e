// A unit's settings and their forms, as docs/http-api.md describes them.

type Values = Record<string, any>;

interface SettingKey {
  key: string;
  label: string;
  kind: "text" | "bytes" | "texts" | "number" | "numbers" | "flag" | "tables" | "secret" | "pem";
  unit?: string;
  hint?: string;
  /** Present if the key is required. */
  cure?: string;
  usual?: unknown;
  prominent?: boolean;
  choices?: string[];
  offers?: string;
  members?: SettingKey[];
}

interface SettingsTable {
  path: string[];
  group: string;
  title: string;
  optional: boolean;
  keys: SettingKey[];
}

interface Network {
  wifi?: string;
  own_ssid?: string;
  addresses?: string[];
  error?: string | null;
}

interface Forms {
  drivers: { name: string; title: string; keys: SettingKey[] }[];
  sections: SettingsTable[];
  offers: Record<string, string[]>;
  network: Network | null;
  fixed: boolean;
}

interface Finding {
  level: "ok" | "note" | "warning" | "fault";
  text: string;
}

/** Where a part of a form stands: the paths that a refusal may name it by, and what is on offer. */
interface Placing {
  prefixes: string[];
  offers: Record<string, string[]>;
}

/** A part of a settings form. What nobody has touched reads as it was given. */
interface Entry<Value = unknown> {
  element: HTMLElement;
  read(problems: Problem[]): Value;
}
