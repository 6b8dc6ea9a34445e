// The page's own types. Only the type check reads this file.

type Child = Node | string | number | false | null | undefined | Child[];
type Attributes = Record<string, unknown>;
type Tone = "good" | "bad" | "warn" | "idle" | "busy";

/** A part of the page. It is given each new status for as long as it is shown. */
interface View {
  element: Element;
  update?(status: Status): void;
}

interface Line {
  label: string;
  unit: string;
  /** The name of a CSS variable. */
  colour: string;
  dashed?: boolean;
  dots?: boolean;
  /** Drawn against the right axis. */
  right?: boolean;
  /** Its axis shows at least this range. */
  range: [number, number];
}

/** What the page asks before an action. */
interface Question {
  question: string;
  effect: Child;
  yes: string;
  /** Going back is the likelier answer. */
  wary?: boolean;
}

/** A form's sheet as it stands, and each entry of it that cannot be read. */
interface Typed {
  sheet: Sheet;
  problems: Problem[];
}
