// The screens that need a login. They are fetched when one is first opened.
import { filtersScreen } from "./checks/filters.js";
import { checksScreen } from "./checks/screen.js";
import { historyScreen } from "./history/screen.js";
import { resultScreen } from "./test/result.js";
import { testScreen } from "./test/screen.js";
import { loading } from "./ui/loading.js";

/** @type {Record<string, (argument: string) => View>} */
export const screens = {
  checks: checksScreen,
  filters: filtersScreen,
  test: testScreen,
  history: historyScreen,
  result: resultScreen,
  settings: (part) =>
    loading(async () => (await import("./settings/screen.js")).settingsScreen(part)),
  stack: (part) => loading(async () => (await import("./stack/screen.js")).stackScreen(part)),
};
