// What is entered once: the shop's part of a sheet on the unit, and the inspector's on this phone.
import { overlaid, without } from "../sheet/paths.js";
import { command, request, session } from "../unit/api.js";

/** @type {Sheet} */
let shop = { procedure: "" };

/** Fetches the shop's part, and gives the procedure that it last used. */
export async function loadShop() {
  shop = { procedure: "", ...(await request("shop")) };
  return shop.procedure;
}

const inspectorKey = () => `inspector ${session.name}`;

/**
 * A sheet, with its blanks filled in.
 * @param {Sheet} sheet
 * @param {Lane} lane
 */
export function remembered(sheet, lane) {
  const inspector = JSON.parse(localStorage.getItem(inspectorKey()) ?? "{}");
  return overlaid(overlaid(sheet, shop, lane.of_the_shop), inspector, lane.of_the_inspector);
}

/**
 * @param {Sheet} sheet one that the unit has taken
 * @param {Lane} lane
 */
export async function remember(sheet, lane) {
  const bare = { procedure: sheet.procedure };
  localStorage.setItem(
    inspectorKey(),
    JSON.stringify(overlaid(bare, sheet, lane.of_the_inspector)),
  );
  // What only the other procedure takes stays.
  const kept = { ...without(shop, lane.of_the_shop), ...bare };
  await command("save-shop", { sheet: overlaid(kept, sheet, lane.of_the_shop) });
}
